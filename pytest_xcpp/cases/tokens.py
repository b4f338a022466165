"""The preprocessing tokens of C and C++, by which cases are compared and searched."""

from __future__ import annotations

import functools
import re
import sys
from collections.abc import Iterator

#: Such as `# 12 "a.h" 2` or `#line 12 "a.h"`, with its line end.
LINE_MARKER = re.compile(
    r'(?m)^#(?:line)? +(?P<line>[0-9]+) +"(?P<file>(?:[^"\\\n]|\\.)*)"'
    r"(?P<flags>[ 1-4]*)\r?(?:\n|\Z)"
)

_UNIVERSAL_NAME = r"\\u[0-9A-Fa-f]{4}|\\U[0-9A-Fa-f]{8}"
_NAME = rf"(?: [\w$] | (?u:\w) | {_UNIVERSAL_NAME} |(?!))++"


@functools.cache
def _pattern(is_cxx: bool) -> re.Pattern[str]:
    suffix = f"(?: (?![0-9]) {_NAME} )?" if is_cxx else ""
    before_scope = "< (?= :: (?![:>]) ) |" if is_cxx else ""  # `<::` does not start with `<:`
    return re.compile(
        rf"""(?xsa)
        \s+ | //[^\n]* | /\*.*?\*/
      | (?P<token>
            /\*.*
          | (?:u8|[uUL])? R" (?P<tag>[^\s()\\]{{0,16}}) \( .*? (?: \) (?P=tag) " {suffix} | \Z )
          | (?:u8|[uUL])? (?: "(?:[^"\\\n]|\\.|(?!))*+" | '(?:[^'\\\n]|\\.|(?!))*+' ) {suffix}
          | ["'] [^\n]{{200,}}  # no partner on a long line: to try each later quote is quadratic
          | \.?[0-9] (?: [eEpP][+-] | '\w | [\w.] |(?!))*+
          | (?P<name> {_NAME} )
          | %:%: | \.\.\. | <<= | >>= | <=> | ->\*? | \.\* | \+\+ | -- | << | >> | && | \|\|
          | \#\# | :: | [-+*/%&|^<>=!]= | {before_scope} <: | :> | <% | %> | %: | .
        )"""
    )


def tokens(text: str, dialect: str = "c") -> Iterator[tuple[str, int, int]]:
    """The tokens, with their extents. Comments are white space, as they are to C."""
    for found in _pattern(dialect == "c++").finditer(text):
        if token := found["token"]:
            if "\\" in token and found["name"]:  # gcc writes `é` in a name as `\U000000e9`
                token = re.sub(_UNIVERSAL_NAME, _character, token)
            yield token, found.start(), found.end()


def without_line_markers(text: str) -> str:
    """If it starts with a line marker, as from `gcc -E`, the text with none."""
    if not LINE_MARKER.match(text):
        return text
    pieces = []
    done = 0
    for token, start, _ in tokens(text):
        if token == "#" and (marker := LINE_MARKER.match(text, start)):
            pieces.append(text[done:start])
            done = marker.end()
    return "".join([*pieces, text[done:]])


def _character(universal_name: re.Match[str]) -> str:
    code = int(universal_name[0][2:], 16)
    return chr(code) if code <= sys.maxunicode else universal_name[0]
