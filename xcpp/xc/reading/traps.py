"""Directives that are valid, but whose shape shows that something else was meant.

Parsed directives are shared between runs, so these only record doubts. A node gives them as
warnings each time it is expanded.
"""

from __future__ import annotations

import re

from xcpp.xc import codes
from xcpp.xc.syntax import stretches
from xcpp.xc.syntax.layout import code_of
from xcpp.xc.syntax.lexicon import BLOCK_COMMENT, LINE_COMMENT

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.xc.directives.control import Branch
    from xcpp.xc.reading.cursor import Cursor
    from xcpp.xc.runtime.blocks import Block

_COMMENTS_THEN_BLOCK = rf"(?s)(?:@?(?:{LINE_COMMENT}|{BLOCK_COMMENT})[ \t]*|(?!))++\n\s*\{{"
_GROUP_OF_DEFINITIONS = r"(?:[ \t]*@(?:def|let)\b.*\n\s*|(?!))++#[ \t]*(?:el|endif)"
_DEFINITION = r"@(?:(?:naked)?def(?:python)?\+?[ \t]+(?:\w+[ \t]+)?|let[ \t]+\w+[ \t]+)"
_C_CONDITIONAL = r"(?m)^[ \t]*#[ \t]*(if|el|endif).*"
_TRAILING_OPERATORS = ("+", "-", "|", "&&", "?", "<<")
_LONGEST_LINE = 200
_LONGEST_GROUP = 2000
_FARTHEST_USE = 20_000


def check_clauses(cursor: Cursor, last: Branch) -> None:
    """`@else if`, and an `else` with no `@`. The cursor is at the end of a conditional."""
    if cursor.syntax.is_python:
        return
    if last.condition is None:
        if _match(r"@else[ \t]+if[ \t]*\(", cursor, last.start):
            message = (
                "'if' here is C++ text, not a condition; write @elseif, or put the body in braces"
            )
            cursor.doubts.append((codes.MISSPELT_CLAUSE, message, last.start))
    elif found := _match(r"\s*(else)\s*(?:\{|if\b)", cursor, cursor.offset):
        body = code_of(last.body.unexpanded()).rstrip()
        before = stretches.before(cursor.text, last.start, _LONGEST_LINE)
        has_if = re.search(r"\bif\b", body) or re.search(r"(?<![@\w])if\b.*\)\s*\Z", before)
        if not has_if and (body.endswith(";") or "(" not in body):
            message = "'else' here is C++ text; write @else, or @@else if that is meant"
            cursor.doubts.append((codes.MISSPELT_CLAUSE, message, found.start(1)))


def check_definition(cursor: Cursor, body: Block) -> None:
    """The cursor is at the end of a definition or an assignment."""
    if cursor.is_skimming:
        return
    if cursor.offset > body.end and cursor.text[cursor.offset - 1] == "}":
        if cursor.block.has_lines and _match(r";[ \t]*(?:\n|\Z)|,[ \t]*\{", cursor, cursor.offset):
            message = "the body ends at this brace, and loses its pair; put it all in another pair"
            cursor.doubts.append((codes.LOST_BRACES, message, cursor.offset - 1))
    elif problem := _cut_short(cursor, body):
        cursor.doubts.append((codes.BODY_CUT_SHORT, problem, body.start))
    if _is_chosen_by_c_line(cursor) or _outlives_c_group(cursor):
        message = f"{cursor.directive} runs whatever the # line above it decides; use @if"
        cursor.doubts.append((codes.DEFINITION_IN_C_GROUP, message, cursor.start))


def _cut_short(cursor: Cursor, body: Block) -> str:
    text = cursor.text
    if text.startswith(("/", "@/"), body.start) and _match(
        _COMMENTS_THEN_BLOCK, cursor, body.start
    ):
        return (
            "this comment is the whole body, and the block below is plain text;"
            " put the comment above the definition"
        )
    endings = ("\\", ",", *_TRAILING_OPERATORS)
    if not (
        text.startswith(("[", "("), body.start) or text.endswith(endings, body.start, body.end)
    ):
        return ""
    code = code_of(text[body.start : body.end])
    is_open = code.count("[") + code.count("(") > code.count("]") + code.count(")")
    below = _match(r"\n+([ \t]*)([^\s@].*)", cursor, cursor.offset)
    is_open = is_open and code.startswith(("[", "("))
    ends_a_row = code.endswith(",") and code.count(",") > 1
    lacks_operand = " " in code and code.split()[-1] in _TRAILING_OPERATORS
    if not below or not (is_open or ends_a_row or lacks_operand or code.endswith("\\")):
        return ""
    column = cursor.start - stretches.line_start(text, cursor.start)
    goes_on = is_open and below[2].rstrip().endswith((",", "]"))
    is_next = below.start(1) == cursor.offset + 1 and not below[2].startswith("#")
    if len(below[1]) > column or goes_on or (code.endswith("\\") and is_next):
        return "the body ends with this line; put braces around a body of several lines"
    return ""


def _is_chosen_by_c_line(cursor: Cursor) -> bool:
    """Whether it opens a conditional group that holds nothing but definitions."""
    before = stretches.before(cursor.text, cursor.start, _LONGEST_LINE)
    line_above = before.rstrip().rpartition("\n")[2]
    return bool(
        "#" in line_above
        and not cursor.syntax.is_python
        and re.match(r"[ \t]*#[ \t]*(?:if|el)", line_above)
        and _match(_GROUP_OF_DEFINITIONS, cursor, cursor.start)
    )


def _outlives_c_group(cursor: Cursor) -> bool:
    """Whether it is one of two meanings, or is under `#if 0`, and is used after the `#endif`."""
    text, start = cursor.text, cursor.start
    floor = max(start - _LONGEST_GROUP, cursor.block.start)
    ceiling = min(start + _LONGEST_GROUP, cursor.block.end)
    if not stretches.holds(text, "endif", start, ceiling):
        return False
    lines = re.compile(_C_CONDITIONAL)
    opening = _unmatched(reversed(list(lines.finditer(text, floor, start))), "if", "endif")
    closing = _unmatched(lines.finditer(text, cursor.offset, ceiling), "endif", "if")
    found = _match(rf"{_DEFINITION}(\w+)", cursor, start)
    if not (opening and closing and found) or cursor.syntax.is_python:
        return False
    definitions = re.compile(rf"{_DEFINITION}{found[1]}\b")
    has_rival = definitions.search(text, floor, opening.start()) or any(
        lines.search(text, start, other.start())
        for other in definitions.finditer(text, cursor.offset, closing.start())
    )
    if not has_rival and opening[0].split()[-2:] not in (["#if", "0"], ["if", "0"]):
        return False
    later = code_of(text[closing.end() : min(ceiling + _FARTHEST_USE, cursor.block.end)])
    use = re.search(rf"({_DEFINITION})?\b{found[1]}\b", later)
    return bool(use and not use[1])


def _unmatched(lines: Iterable[re.Match[str]], wanted: str, partner: str) -> re.Match[str] | None:
    depth = 0
    for line in lines:
        depth += (line[1] == partner) - (line[1] == wanted)
        if depth < 0:
            return line
    return None


def _match(pattern: str, cursor: Cursor, offset: int) -> re.Match[str] | None:
    return re.compile(pattern).match(cursor.text, offset, cursor.block.end)
