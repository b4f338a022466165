"""Passing over the lines of a long text that cannot hold a construct."""

from __future__ import annotations

import re

from xcpp.xc.syntax.lexicon import COMMENT_END, PLAIN_LITERAL, match_end

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block

# Whole lines, as long as their comments and literals are of the simplest kinds. It stops at
# whatever needs care: `#`, a quote after a word, a backslash in a comment, anything unclosed.
_SIMPLE_LINES = rf"""(?sx)(?:
    [^"'/\#\n]*+
    (?:(?:{PLAIN_LITERAL}
         |/(?![/*])|/\*.*?\*/)
       [^"'/\#\n]*+|(?!))*+
    (?://[^\n\\]*+)?\n
|(?!))*+"""
_TO_SPACES = dict.fromkeys(b"\t\n!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~", " ")


class PlainText:
    def __init__(self, names: set[str], initials: set[str]) -> None:
        """Both are the vocabulary's own, and grow."""
        self._names = names
        self._initials = initials
        #: What was last searched, for how many names, and from where to which suspect.
        self._search: tuple[Block | None, int, int, int] = None, 0, 0, 0

    def skip(self, block: Block, offset: int, words: set[str]) -> tuple[int, int]:
        text = block.source.text
        if block.back_quotes or block.syntax.is_python:
            return offset, block.end
        suspect = self._next_suspect(block, offset)
        # The reader must see a kept block's last comment, so its last line is left.
        stop = suspect if block.is_file else text.rfind("\n", offset, suspect)
        line_end = text.find("\n", offset, max(stop, offset))
        if line_end >= 0:
            start, offset = offset, match_end(re.compile(_SIMPLE_LINES), text, offset, stop)
            if not block.is_file:
                passed = text[start:offset]
                if not passed.isascii() or not passed.replace("\n", "").isprintable():
                    passed = re.sub(r"(?a)\W", " ", passed)
                words.update(passed.translate(_TO_SPACES).split())
            line_end = text.find("\n", offset, stop)
        return offset, suspect if line_end < 0 else line_end

    def _next_suspect(self, block: Block, offset: int) -> int:
        """The next `@`, `$`, mark or known name, be it in a comment or a literal."""
        searched, names, start, suspect = self._search
        if searched is not block or names != len(self._names) or not start <= offset <= suspect:
            suspect = self._find_suspect(block, offset)
            self._search = block, len(self._names), offset, suspect
        return suspect

    def _find_suspect(self, block: Block, offset: int) -> int:
        signs = "@$" + COMMENT_END * bool(block.source.origin)
        letters = "".join(sorted(self._initials))
        suspects = re.compile(rf"(?a)[{signs}{letters}](?:(?<=[{signs}])|(?<!\w\w)\w*)")
        for found in suspects.finditer(block.source.text, offset, block.end):
            if found[0] in self._names or found[0] in signs:
                return found.start()
        return block.end
