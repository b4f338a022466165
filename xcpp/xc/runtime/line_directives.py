"""Where each line of a translation was written, for `#line` directives."""

from __future__ import annotations

import re

from xcpp.source import Source
from xcpp.xc.runtime.steps import count_solid
from xcpp.xc.syntax.layout import code_of
from xcpp.xc.syntax.lexicon import CPP
from xcpp.xc.syntax.literals import quote

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Step, Trace

_MAY_END_SKIPPED_GROUP = r"[ \t]*#[ \t]*(?:else|elif|endif)"
_BRACKET_OR_C_LINE = r"(?m)[()]|^[ \t]*#(?:.*\\\r?\n)*.*"
_CALLEE = r"(?:(?P<qualifier>\.|->|::)\s*)?(?P<name>\b\w+|\))\s*\Z"
_KEYWORDS = {"if", "for", "while", "switch", "return", "sizeof", "catch", "constexpr"}
_LONGEST_CALLEE = 200


class LocatedText(str):
    """A translation that knows its origins. Any operation on it gives a plain `str`."""

    origins: Origins


class Origins:
    def __init__(self) -> None:
        #: For each line, where its first character other than a blank came from.
        self.lines: list[tuple[Source, int] | None] = [None]
        #: Whether the last line's origin is only the tail end of a longer translation.
        self._is_tail = False

    def add(self, step: Step, piece: str) -> None:
        """Go on with a step's text, and the translation of its construct."""
        solid_before = 0
        for index, line in enumerate(step.text.split("\n")):
            if index:
                self.lines.append(None)
                self._is_tail = False
            solid = count_solid(line)
            if solid and (not self.lines[-1] or (self._is_tail and re.search(r"\w", line))):
                self._is_tail = False
                self.lines[-1] = step.block.source, step.source_offset(solid_before)
            solid_before += solid
        if step.node:
            self.add_translation(piece, step.node)

    def add_translation(self, text: str, node: Node) -> None:
        # A macro that gives one line is best shown where it is used, as a C macro would be.
        if isinstance(text, LocatedText) and ("\n" in text or node.blocks):
            first, *rest = text.origins.lines[: text.count("\n") + 1]
        else:
            here = node.source, node.start
            first, *rest = [here if count_solid(line) else None for line in text.split("\n")]
        self.lines[-1] = self.lines[-1] or first
        self.lines += rest
        self._is_tail |= bool(rest)

    def attach(self, text: str) -> LocatedText:
        located = LocatedText(text)
        located.origins = self
        return located


def with_origins(text: str, trace: Trace) -> str:
    origins = Origins()
    for step, piece in trace:
        origins.add(step, piece)
    return origins.attach(text)


def join_with_origins(iterations: list[str], separator: str, joined: str, loop: Node) -> str:
    origins = Origins()
    for text in iterations:
        origins.add_translation(text, loop)
        origins.add_translation(separator, loop)
    return origins.attach(joined)


def insert_line_directives(text: str, origins: Origins, newline: str) -> str:
    """Put `#line` before each line that the compiler would otherwise number wrongly."""
    barred = _line_starts_inside_tokens(text) | _line_starts_inside_calls(text)
    lines = text.split("\n")
    file, number, offset = None, 0, 0
    follows_backslash = False
    for index, (line, origin) in enumerate(zip(lines, origins.lines, strict=True)):
        if origin and not follows_backslash and offset not in barred:
            place = origin[0].position(origin[1])
            if (place.file, place.line) != (file, number):
                file, number = place.file, place.line
                lines[index] = f"#line {number} {quote(file)}{newline}{line}"
        if re.match(_MAY_END_SKIPPED_GROUP, line):  # the compiler may have skipped a `#line`
            file = None
        follows_backslash = line.rstrip("\r").endswith("\\")
        number += 1
        offset += len(line) + 1
    return "\n".join(lines)


def _line_starts_inside_tokens(text: str) -> set[int]:
    """Of block comments and raw strings, where a directive would be mere text."""
    return {
        token.start() + linefeed.end()
        for token in CPP.tokens.finditer(text)
        if "\n" in token[0]
        for linefeed in re.finditer("\n", token[0])
    }


def _line_starts_inside_calls(text: str) -> set[int]:
    """Of whatever may be the invocation of a C macro, where a directive is undefined behaviour."""
    code = code_of(text)
    opened: list[int] = []
    calls: list[tuple[int, int]] = []
    for found in re.finditer(_BRACKET_OR_C_LINE, code):
        if found[0] == "(":
            opened.append(found.start())
        elif found[0] == ")" and opened:
            opening = opened.pop()
            if text.find("\n", opening, found.end()) < 0 and not _starts_line(code, opening):
                continue
            callee = re.compile(_CALLEE).search(code, max(opening - _LONGEST_CALLEE, 0), opening)
            if callee and _may_be_macro(callee["name"], bool(callee["qualifier"])):
                while calls and calls[-1][0] > opening:
                    calls.pop()
                calls.append((callee.end("name"), found.end()))
    linefeeds = re.compile("\n").finditer
    return {linefeed.end() for start, end in calls for linefeed in linefeeds(text, start, end)}


def _starts_line(code: str, offset: int) -> bool:
    return code[max(offset - _LONGEST_CALLEE, 0) : offset].rstrip(" \t").endswith("\n")


def _may_be_macro(name: str, is_qualified: bool) -> bool:
    return name.isupper() if is_qualified else name not in _KEYWORDS
