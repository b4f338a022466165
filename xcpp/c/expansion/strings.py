"""How tokens are spelled inside the string that `#` makes."""

from __future__ import annotations

import re

from xcpp.c.syntax.tokens import BLANK, Token, string_literal

#: Whether the plain concatenation of some tokens has anything to escape or to shrink.
needs_care = re.compile(r"""["'\t\n\f\v\r]|  """).search
_SUFFIXED = re.compile(r"""\w*(["']).*\1\w+""", re.DOTALL).fullmatch


def spell_in_string(tokens: list[Token]) -> str:
    parts: list[str] = []
    for token in tokens:
        if token.name != BLANK:
            text = token.text
            is_literal = text[-1] in "\"'" or (('"' in text or "'" in text) and _SUFFIXED(text))
            parts.append(string_literal(text)[1:-1] if is_literal else text)
        elif parts[-1] != BLANK:
            parts.append(BLANK)
    return "".join(parts)
