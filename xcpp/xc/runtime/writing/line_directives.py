"""Inserting `#line` directives, where they are needed and allowed."""

from __future__ import annotations

import re

from xcpp.xc.runtime.writing.origins import LINES_PER_FILE
from xcpp.xc.syntax.layout import code_of
from xcpp.xc.syntax.lexicon import CPP
from xcpp.xc.syntax.literals import quote

_MAY_END_SKIPPED_GROUP = r"[ \t]*#[ \t]*(?:else|elif|endif)"
_BRACKET_OR_C_LINE = r"(?m)[()]|^[ \t]*#(?:.*\\\r?\n)*.*"
_CALLEE = r"(?:(?P<qualifier>\.|->|::)\s*)?(?P<name>\b\w+|\))\s*\Z"
_KEYWORDS = {"if", "for", "while", "switch", "return", "sizeof", "catch", "constexpr"}
_LONGEST_CALLEE = 200


def insert_line_directives(
    text: str, origins: list[int], files: dict[str, int], newline: str
) -> str:
    """Put `#line` before each line that the compiler would otherwise number wrongly."""
    barred = _line_starts_inside_tokens(text) | _line_starts_inside_calls(text)
    names = [quote(name) for name in files]
    lines = text.split("\n")
    expected, offset = -LINES_PER_FILE, 0
    follows_backslash = False
    for index, (line, origin) in enumerate(zip(lines, origins, strict=True)):
        if origin and origin != expected and not follows_backslash and offset not in barred:
            file, number = divmod(origin, LINES_PER_FILE)
            lines[index] = f"#line {number} {names[file]}{newline}{line}"
            expected = origin
        if re.match(_MAY_END_SKIPPED_GROUP, line):  # the compiler may have skipped a `#line`
            expected = -LINES_PER_FILE
        follows_backslash = line.rstrip("\r").endswith("\\")
        expected += 1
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
