"""Text that the rules divide otherwise than its writer can have meant."""

from __future__ import annotations

import re

from xcpp.codes import Code
from xcpp.diagnostics import abbreviate
from xcpp.xc import codes
from xcpp.xc.syntax import stretches
from xcpp.xc.syntax.layout import code_of, is_url, without_marks
from xcpp.xc.syntax.lexicon import EXPRESSION

#: A warning that is yet to be given: its code, its message and its offset.
Doubt = tuple[Code, str, int]

_PARTNERS = {"(": ")", "[": "]", "{": "}"}
_LONGEST_LINE_CHECKED = 400
_WIDEST_SHOWN = 40
_MAY_HIDE = r"""\w'|[0-9]"|\w://"""
_ANGLES = r"""(?x)->|<<|<=>?|>=|>>(?=\w)|\boperator\s*[<>]+
    |(?P<opening>(?<=\w)<|(?<=\w[ ])<(?![ ]))
    |(?P<closing>>(?=[ ]*(?:\Z|>)|[*&]|::)|(?<![ ])>(?=[ ]*[*&({\[,).]|[ ]+[A-Za-z_]))
    |(?P<comparing>>)"""
_C_LINE = r"(?m)^[ \t]*#[ \t]*(\w+)"


def hidden_punctuation(text: str, start: int, end: int) -> Doubt | None:
    """An apostrophe that opens a literal, or a URL that opens a comment, outside back-quotes."""
    if not re.compile(_MAY_HIDE).search(text, start, end):
        return None
    offset = start
    while offset < end and (token := EXPRESSION.structure.match(text, offset, end)):
        kind, offset = token.lastgroup, token.end()
        if token["mark"] == "`":
            offset = text.find("`", offset, end) + 1 or end
        elif kind in ("literal", "comment") and (doubt := _hides(text, *token.span(kind))):
            return doubt
    return None


def _hides(text: str, start: int, end: int) -> Doubt | None:
    token, before = text[start:end], text[start - 1 : start]
    is_stray = before.isalnum() if token.startswith("'") else before.isdigit()
    if (
        token.startswith(("'", '"'))
        and is_stray
        and len(token) > 3
        and re.search(r"[][(){},]", token)
    ):
        problem = (
            f"{abbreviate(token, _WIDEST_SHOWN)} is read as a literal, which hides its punctuation"
        )
    elif is_url(text, start):
        problem = f"'{abbreviate(without_marks(token), _WIDEST_SHOWN)}' is read as a comment"
    else:
        return None
    way_out = "write the text as a string, or put an item or an argument in back-quotes"
    return codes.HIDDEN_PUNCTUATION, f"{problem}; {way_out}", start


def hidden_closer(text: str, opening: int, end: int) -> Doubt | None:
    """A comment or a stray literal that hides the partner of a bracket, on the bracket's line."""
    line = text[opening : min(end, opening + _LONGEST_LINE_CHECKED)].partition("\n")[0]
    if ("//" not in line and "'" not in line) or "python" in line:
        return None
    left, right = line[0], _PARTNERS[line[0]]
    for token in EXPRESSION.tokens.finditer(line):
        if right not in token[0] or line.count("`", 0, token.start()) % 2:
            continue
        start = opening + token.start()
        if doubt := _hides(text, start, opening + token.end()):
            return doubt
        is_unpaired = token[0].count(right) > token[0].count(left)
        follows_code = token[0].startswith("//") and line[1 : token.start()].strip("@ \t")
        if follows_code and is_unpaired and token[0].rstrip("; \t").endswith(right):
            message = f"a // comment hides the '{right}' on this line; write /* */ instead"
            return codes.HIDDEN_PUNCTUATION, message, start
    return None


def divided_template(text: str, parts: list[tuple[int, int]]) -> Doubt | None:
    """A `<` in one of the parts that a `>` in a later one closes."""
    if not any(stretches.holds(text, "<", *part) for part in parts):
        return None
    opened: list[tuple[int, bool]] = []  # each part with an open `<`, and whether a blank follows
    for start, end in parts:
        if text.startswith("`", start):
            continue
        for angle in re.finditer(_ANGLES, code_of(text[start:end])):
            if angle["opening"]:
                opened.append((start, text.startswith(" ", start + angle.end())))
            elif angle.lastgroup and opened:
                first, is_spaced = opened.pop()
                if first != start and angle.start() and (angle["closing"] or is_spaced):
                    return _divided(text, first, end)
    return None


def _divided(text: str, start: int, end: int) -> Doubt:
    whole = abbreviate(without_marks(text[start:end]))
    message = f"a comma divides '{whole}', since < > protect none; write `{whole}`"
    return codes.DIVIDED_TEMPLATE, message, start


def unclosed_brace(text: str, start: int, end: int) -> Doubt | None:
    """A `{` in the last item of a list, which has taken in the items after it."""
    if not stretches.holds(text, "{", start, end):
        return None
    code = re.sub("`[^`]*`", "", code_of(text[start:end]))
    if code.count("{") <= code.count("}") or "," not in code[code.index("{") :]:
        return None
    message = "a '{' that is never closed hides the commas after it; put its item in back-quotes"
    return codes.HIDDEN_PUNCTUATION, message, start


def c_line_among(text: str, parts: list[tuple[int, int]]) -> Doubt | None:
    """A `#` line that is meant to choose or supply items, and not to be one."""
    for start, end in parts if "#" in text else ():
        if text.startswith(("`", "(", "[", "{"), start) and text[end - 1] in "`)]}":
            continue
        first = stretches.line_start(text, start)
        first = start if text[first:start].strip() else first
        line = re.search(_C_LINE, code_of(text[first:end]))
        if not line or (first == start and not line.start() and text[start - 1] != "\n"):
            continue
        is_one_of_many = len(parts) > 1 and text.find("\n", start, end) < 0
        if line[1].startswith(("if", "el", "endif")) or not is_one_of_many:
            message = (
                f"'#{line[1]}' becomes part of an item, since @for runs before the C preprocessor;"
                " choose items with @if, or put the # lines in the loop's body"
            )
            return codes.C_LINE_IN_LIST, message, first + line.start()
    return None
