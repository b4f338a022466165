"""What compiled code may take for granted about a text, as bits."""

from __future__ import annotations

import re

from xcpp.xc.fast.values import is_plain_int
from xcpp.xc.runtime.steps import UNCOUNTED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.values import Values

#: Compiled code gives up on a longer text, so that none that it builds can exhaust memory.
LONGEST_TEXT = 256_000
LONGEST_SHORT_TEXT = 100

FITS = 1  # no longer than LONGEST_TEXT
SHORT = 2
LINE = 4  # all printable, so it has no linefeed and no mark
SOLID = 8  # not all white space
PLAIN = 16  # a LINE that needs no escape in a string literal
WORD = 32  # it starts with a letter, a digit or `_`
#: One literal of that type, to an expression.
LITERALS: dict[type, int] = {int: 64, float: 128, bool: 256, str: 512}

BITS = 10
ALL = 2**BITS - 1
TIDY = FITS | SHORT | LINE | SOLID
NOT_LITERAL = TIDY | PLAIN | WORD
OF_INT = TIDY | PLAIN | LITERALS[int]

_LITERAL = r'-?[0-9][\w.]*(?:(?<=[0-9][eE])[-+][0-9]+)?|true|false|"[^"\\]*"'
_MOST_REMEMBERED = 20_000


def of_characters(text: str) -> int:
    traits = FITS * (len(text) <= LONGEST_TEXT) | SHORT * (len(text) <= LONGEST_SHORT_TEXT)
    if text.strip(UNCOUNTED):
        traits |= SOLID | WORD * (text[0].isalnum() or text[0] == "_")
    if text.isprintable():
        traits |= LINE if '"' in text or "'" in text or "\\" in text else LINE | PLAIN
    return traits


class Traits(dict[str, int]):
    """Those of any text."""

    def __init__(self, values: Values) -> None:
        self._values = values

    def __missing__(self, text: str) -> int:
        if len(text) > LONGEST_SHORT_TEXT:
            return of_characters(text)
        if text.isidentifier() and text.isascii() and text not in ("true", "false"):
            traits = NOT_LITERAL
        elif is_plain_int(text):
            traits = OF_INT
        else:
            traits = of_characters(text)
            # In `0x1e+1` the sign is an operator.
            if re.fullmatch(_LITERAL, text) and not re.match("-?0[xX].*[-+]", text):
                traits |= LITERALS.get(type(self._values[text]), 0)
            if traits & (LITERALS[int] | LITERALS[float]):
                traits &= ~WORD  # the next number may be negative, and should fit the same code
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        self[text] = traits
        return traits
