"""Inserting `#line` directives, where they are needed and allowed."""

from __future__ import annotations

import re
from itertools import accumulate, compress, pairwise

from xcpp.xc.runtime.writing.origins import LINES_PER_FILE
from xcpp.xc.syntax import stretches
from xcpp.xc.syntax.layout import code_of, may_hold_multi_line_literal, may_hold_raw_string
from xcpp.xc.syntax.lexicon import CPP
from xcpp.xc.syntax.literals import quote

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

_MAY_END_SKIPPED_GROUP = r"\n[ \t\f\v]*+(?:#|%:)(?:[ \t]|/\*.*?\*/)*(?:else|elif|endif)"
#: Compilers allow blanks after the backslash.
_CONTINUATION = r"\\[ \t\r]*\n"
#: A `(` whose callee may be on an earlier line.
_DISTANT_ARGUMENTS = r"\n[ \t\f\v]*+\(", r"\*/[ \t\f\v]*+\("
#: All but what decides where comments, literals and round brackets end.
_INERT = bytes(set(range(256)) - set(b"()\"'/*\\\n"))
_BRACKET_OR_C_LINE = rf"(?m)[()]|^[ \t]*#(?:.*{_CONTINUATION})*.*"
_CALLEE = rf"""(?x)(?:(?P<qualifier>\.|->|::)[ \t]*)?
    (?P<name>(?<![\w$])[\w$]+|\))(?:\s|/[/*]|{_CONTINUATION})*\Z"""
_KEYWORDS = {"if", "for", "while", "switch", "return", "sizeof", "catch", "constexpr"}
_LONGEST_CALLEE = 200


class _Directives(dict[int, str]):
    """For each origin, a linefeed and the directive that gives it to the next line."""

    def __init__(self, files: dict[str, int], newline: str) -> None:
        self._endings = [f" {quote(name)}{newline}" for name in files]

    def __missing__(self, origin: int) -> str:
        file, number = divmod(origin, LINES_PER_FILE)
        self[origin] = f"\n#line {number}{self._endings[file]}"
        return self[origin]


def insert_line_directives(
    text: str, origins: list[int], files: dict[str, int], newline: str
) -> str:
    """Put `#line` before each line that the compiler would otherwise number wrongly."""
    lines, directives = text.split("\n"), _Directives(files, newline)
    for index in _barred_lines(text, lines):
        origins[index] = 0
    # After one of these the compiler may have skipped a `#line`, so counting starts afresh.
    has_c_lines = "#" in text or "%:" in text
    ends = _lines_where(_MAY_END_SKIPPED_GROUP, "\n" + text) if has_c_lines else ()
    joints = ["\n"] * len(lines)
    for start, end in pairwise([0, *ends, len(lines)]):
        lead = None  # how far the compiler's count of lines is ahead of `index`
        for index, origin in enumerate(origins[start:end], start):
            if origin and origin - index != lead:
                lead = origin - index
                joints[index] = directives[origin]
    parts = lines * 2
    parts[::2], parts[1::2] = joints, lines
    parts[0] = parts[0].removeprefix("\n")
    return "".join(parts)


def _lines_where(pattern: str, text: str) -> Iterator[int]:
    """For each match, the index of the line in which it ends."""
    index = offset = 0
    for found in re.finditer(pattern, text):
        index += text.count("\n", offset, found.end())
        offset = found.end()
        yield index


def _barred_lines(text: str, lines: list[str]) -> Iterator[int]:
    """Those that no directive may precede. Only the lines that bear on that are scanned."""
    continued = list(_lines_where(_CONTINUATION, text)) if "\\" in text else []
    yield from continued
    kept = sorted({*_unsettled_lines(text, lines), *continued})
    excerpt = "\n".join([lines[index] for index in kept])
    barred = _line_starts_inside_tokens(excerpt) | _line_starts_inside_calls(excerpt)
    starts = accumulate([len(lines[index]) + 1 for index in kept])
    for (before, index), start in zip(pairwise(kept), starts, strict=False):
        if start in barred:
            yield from range(before + 1, index + 1)


def _unsettled_lines(text: str, lines: list[str]) -> Iterator[int]:
    """Those that may open or close a comment, a literal or a bracket, or hold a distant callee."""
    if may_hold_raw_string(text):
        yield from range(len(lines))
        return
    shapes = text.encode(errors="replace").translate(None, _INERT).split(b"\n")
    if unsettled := {shape for shape in set(shapes) if not _is_settled(shape.decode())}:
        yield from compress(range(len(lines)), map(unsettled.__contains__, shapes))
    for index in [n for pattern in _DISTANT_ARGUMENTS for n in _lines_where(pattern, text)]:
        yield index
        length = 0
        while index and length < _LONGEST_CALLEE:
            index -= 1
            length += len(lines[index]) + 1
            yield index


def _is_settled(shape: str) -> bool:
    """Whether a line with this punctuation surely closes all that it opens, and nothing else."""
    if "/*" in shape or "*/" in shape or "\\" in shape or len(shape) > _LONGEST_CALLEE:
        return False
    for part in shape.replace("''", "", 1).split("//"):  # which may or may not start a comment
        rest = re.sub(r'"[^"]*"|[*/]', "", part)
        while "()" in rest:
            rest = rest.replace("()", "")
        if rest:
            return False
    return True


def _line_starts_inside_tokens(text: str) -> set[int]:
    """Of block comments and raw strings, where a directive would be mere text."""
    if "/*" not in text and not may_hold_multi_line_literal(text):
        return set()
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
    #: By where each call's callee ends, the end of its arguments.
    calls: dict[int, int] = {}
    for found in re.finditer(_BRACKET_OR_C_LINE, code):
        if found[0] == "(":
            opened.append(found.start())
        elif found[0] == ")" and opened:
            opening = opened.pop()
            lead = stretches.before(code, opening, _LONGEST_CALLEE)
            starts_line = lead.replace("/*", "").rstrip(" \t\f\v").endswith("\n")
            if starts_line or stretches.holds(text, "\n", opening, found.end()):
                callee = _callee_that_ends(lead)
                if callee and _may_be_macro(callee["name"], bool(callee["qualifier"])):
                    calls[opening - len(lead) + callee.end("name")] = found.end()
    starts: set[int] = set()
    covered = 0
    for start, end in sorted(calls.items()):
        linefeeds = re.compile("\n").finditer(text, max(start, covered), end)
        starts.update(linefeed.end() for linefeed in linefeeds)
        covered = max(covered, end)
    return starts


def _callee_that_ends(lead: str) -> re.Match[str] | None:
    """Only the last line with code is searched, as trying each offset is slow."""
    code = lead.replace("/", " ").replace("*", " ").replace("\\", " ").rstrip()
    return re.compile(_CALLEE).search(lead, stretches.line_start(code, len(code)))


def _may_be_macro(name: str, is_qualified: bool) -> bool:
    return name.isupper() if is_qualified else name not in _KEYWORDS
