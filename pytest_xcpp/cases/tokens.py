"""C's preprocessing tokens, by which cases are compared and searched."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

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


def tokens(text: str, start: int = 0) -> Iterator[tuple[str, int]]:
    """C's preprocessing tokens, with their offsets. Comments are white space, as they are to C."""
    for found in re.compile(_TOKEN).finditer(text, start):
        if token := found["token"]:
            if "\\" in token and found["name"]:  # gcc writes `é` in a name as `\U000000e9`
                token = re.sub(_UNIVERSAL_NAME, _character, token)
            yield token, found.start()


def _character(universal_name: re.Match[str]) -> str:
    code = int(universal_name[0][2:], 16)
    return chr(code) if code <= sys.maxunicode else universal_name[0]
