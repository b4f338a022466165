"""A file as logical lines, and the reading position in one."""

from __future__ import annotations

from bisect import bisect_right
from itertools import accumulate

from xcpp.c import codes
from xcpp.c.syntax.tokens import BLANK, SPACE, Token, string_literal, trimmed
from xcpp.diagnostics import abbreviate
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.macros import Macro
    from xcpp.c.syntax.lexicon import Lexicon
    from xcpp.diagnostics import Failure


class SplicedSource(Source):
    """Part of a source without its line splices. Diagnostics see the places as written."""

    def __init__(
        self, written: Source, start: int, text: str, splices: list[tuple[int, int]]
    ) -> None:
        super().__init__("", written.name, is_file=written.is_file)
        begins, ends = [0, *[end for _, end in splices]], [*[at for at, _ in splices], len(text)]
        pieces = [text[begin:end] for begin, end in zip(begins, ends, strict=True)]
        self.text = "".join(pieces)
        self._written = written
        self._written_starts = [start + begin for begin in begins]
        self._starts = [0, *accumulate(map(len, pieces[:-1]))]

    def written_at(self, offset: int) -> tuple[Source, int]:
        piece = bisect_right(self._starts, offset) - 1
        return self._written, self._written_starts[piece] + offset - self._starts[piece]

    def offset_of(self, written_offset: int) -> int:
        """The reverse of `written_at`."""
        piece = bisect_right(self._written_starts, written_offset) - 1
        return self._starts[piece] + written_offset - self._written_starts[piece]


class Line:
    """A logical line, with its line end."""

    __slots__ = ("offset", "source", "text")

    def __init__(self, text: str, source: Source, offset: int) -> None:
        self.text = text
        self.source = source
        self.offset = offset


class Directive(Line):
    """A directive. Its `text` is what follows the name."""

    __slots__ = ("_tokens", "lexicon", "macro", "name", "place", "role", "sole_name")

    def __init__(self, place: Token, name: str, text: str, offset: int, lexicon: Lexicon) -> None:
        self.place = place
        self.name = name
        #: The name by which it counts in a group that is being skipped.
        self.role = name
        self.text = text
        self.source = place.source
        self.offset = offset
        self.lexicon = lexicon
        #: What it defines, once it has been run.
        self.macro: Macro | None = None
        #: Its operand, once that is known to be just a name.
        self.sole_name: Token | None = None
        self._tokens: list[Token] | None = None

    def tokens(self) -> list[Token]:
        if self._tokens is None:
            self._tokens = self.tokens_from(0)
        return self._tokens

    def tokens_from(self, index: int) -> list[Token]:
        words = self.lexicon.words(self.text[index:])
        tokens = trimmed(self.lexicon.tokens(words, self.source, self.offset + index))
        if self.lexicon.is_code:
            return [
                SPACE if token.name == BLANK and token.text != "\n" else token for token in tokens
            ]
        return tokens

    def unknown(self, name: str) -> Failure:
        message = f"there is no directive #{abbreviate(name)}"
        return self.place.failure(codes.UNKNOWN_DIRECTIVE, message)

    def malformed(self, problem: str, token: Token | None = None) -> Failure:
        return (token or self.place).failure(codes.MALFORMED_DIRECTIVE, f"#{self.name} {problem}")


class OpenFile:
    """One inclusion of a file."""

    def __init__(
        self, source: Source, lines: list[Line], lexicon: Lexicon, included_at: Token | None
    ) -> None:
        self.source = source
        self.lines = lines
        self.lexicon = lexicon
        self.included_at = included_at
        #: Where a quoted name is sought first.
        self.directory = source.directory
        #: The index of the next line to read.
        self.index = 0
        #: The index of the line being processed; a macro call may have read past it.
        self.current = 0
        #: The index of the last line in which the `(` of a call has been sought.
        self.last_seen = -1
        #: Whether its faults are excused, as from here on.
        self.is_system = False
        #: Whether it was found among the system's headers, and is not just included by one.
        self.is_from_system = False
        #: The index of the include directory at which `#include_next` goes on.
        self.next_directory = 0
        #: Whether this translation has read the file before.
        self.is_repeat = False
        #: Whether only its directives count.
        self.is_muted = False
        #: What `__FILE__` gives, and what `#line` adds to the numbers of its lines.
        self.presumed_name = string_literal(source.name)
        self.line_shift = 0

    def presumed_line(self, source: Source, offset: int) -> int:
        return source.position(offset).line + self.line_shift

    def is_reading(self, source: Source, offset: int) -> bool:
        """Whether a place is in the lines being processed, as opposed to some macro's body."""
        if self.current >= self.index:
            return False
        first, last = self.lines[self.current], self.lines[self.index - 1]
        start = first.place.offset if isinstance(first, Directive) else first.offset
        written, offset = source.written_at(offset)
        here, start = first.source.written_at(start)
        end = last.source.written_at(last.offset + len(last.text))[1]
        return written is here and start <= offset <= end
