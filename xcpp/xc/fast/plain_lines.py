"""Passing over the lines of a file that cannot hold a construct."""

from __future__ import annotations

import re

from xcpp.xc.syntax.lexicon import QUOTED, match_end

#: For less text than this, compiling the patterns costs more than they save.
SHORTEST_WORTHWHILE = 4000
#: Where constructs are this close together, there is nothing to skip.
DENSE_GAP = 16

# Whole lines, as long as their comments and literals are of the simplest kinds. It stops at
# whatever needs care: `#`, a quote after a word, a backslash in a comment, anything unclosed.
_SIMPLE_LINES = rf"""(?sx)(?:
    [^"'/\#\n]*+
    (?:(?:(?<![\w.\udc80-\udcff\u0300-\u036f+-])(?:{QUOTED})
         |/(?![/*])|/\*.*?\*/)
       [^"'/\#\n]*+|(?!))*+
    (?://[^\n\\]*+)?\n
|(?!))*+"""


class PlainLines:
    """Serves one search for the next construct, during which no name is learnt."""

    def __init__(self, text: str, names: set[str], initials: set[str]) -> None:
        self._text = text
        self._names = names
        letters = "".join(sorted(initials))
        self._suspects = re.compile(rf"(?a)[@${letters}](?:(?<=[@$])|(?<!\w\w)\w*)")
        self._next_suspect = -1

    def skip(self, offset: int) -> tuple[int, int]:
        """From one boundary between tokens to a later one, with no construct in between.

        Also gives the offset past which it is worth trying again.
        """
        text = self._text
        if self._next_suspect < offset:
            self._next_suspect = self._find_suspect(offset)
        line_end = text.find("\n", offset, self._next_suspect)
        if line_end >= 0:
            offset = match_end(re.compile(_SIMPLE_LINES), text, offset, self._next_suspect)
            line_end = text.find("\n", offset, self._next_suspect)
        return offset, self._next_suspect if line_end < 0 else line_end

    def _find_suspect(self, offset: int) -> int:
        """The next `@`, `$` or known name, be it in a comment or a literal."""
        for found in self._suspects.finditer(self._text, offset):
            if found[0] in self._names or found[0] in "@$":
                return found.start()
        return len(self._text)
