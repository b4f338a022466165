"""The three comparisons: exact, lines and tokens."""

from __future__ import annotations

import functools
import re
import sys
from collections.abc import Iterator
from itertools import zip_longest

from pytest_xcpp.text import normalise

_UNIVERSAL_NAME = r"\\u[0-9A-Fa-f]{4}|\\U[0-9A-Fa-f]{8}"
_TOKEN = rf"""(?xsa)
    \s+ | //[^\n]* | /\*.*?\*/
  | (?P<token>
        /\*.*
      | (?:u8|[uUL])? R" (?P<tag>[^\s()\\]{{0,16}}) \( .*? (?: \) (?P=tag) " | \Z )
      | (?:u8|[uUL])? (?: "(?:[^"\\\n]|\\.|(?!))*+" | '(?:[^'\\\n]|\\.|(?!))*+' )
      | ["'] [^\n]{{200,}}  # no partner on a long line: to try each later quote would be quadratic
      | \.?[0-9] (?: [eEpP][+-] | '\w | [\w.] |(?!))*+
      | (?P<name> (?: [\w$] | (?u:\w) | {_UNIVERSAL_NAME} |(?!))++ )
      | %:%: | \.\.\. | <<= | >>= | <=> | ->\*? | \.\* | \+\+ | -- | << | >> | && | \|\| | \#\# | ::
      | [-+*/%&|^<>=!]= | <: | :> | <% | %> | %: | .
    )
"""


def matches(expected: str, actual: str, mode: str) -> bool:
    if expected == actual:
        return True
    expected, actual = normalise(expected), normalise(actual)
    if mode == "lines":
        pairs = zip_longest(significant_lines(expected), significant_lines(actual))
        return all(one and other and one[0] == other[0] for one, other in pairs)
    if mode == "tokens":
        return first_token_difference(expected, actual) is None
    return expected == actual


def significant_lines(text: str) -> Iterator[tuple[str, int]]:
    """The lines that are not blank, without their trailing blanks, and with their numbers."""
    for number, found in enumerate(re.finditer("(?m)^.*", text), 1):
        if line := found[0].rstrip(" \t"):
            yield line, number


def tokens(text: str, start: int = 0) -> Iterator[tuple[str, int]]:
    """C's preprocessing tokens, with their offsets. Comments are white space, as they are to C."""
    for found in re.compile(_TOKEN).finditer(text, start):
        if token := found["token"]:
            if "\\" in token and found["name"]:  # gcc writes `é` in a name as `\U000000e9`
                token = re.sub(_UNIVERSAL_NAME, _character, token)
            yield token, found.start()


@functools.lru_cache(maxsize=1)  # the verdict and its explanation ask in turn
def first_token_difference(expected: str, actual: str) -> tuple[int, int] | None:
    """The offset in each text at which their tokens part."""
    for one, other in zip_longest(tokens(expected), tokens(actual)):
        if not one or not other or one[0] != other[0]:
            return one[1] if one else len(expected), other[1] if other else len(actual)
    return None


def _character(universal_name: re.Match[str]) -> str:
    code = int(universal_name[0][2:], 16)
    return chr(code) if code <= sys.maxunicode else universal_name[0]
