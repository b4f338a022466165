"""Source text: how bytes become text, and how offsets become lines and columns."""

from __future__ import annotations

import os
import re
from bisect import bisect_left, bisect_right
from itertools import accumulate

from xcpp.record import Record
from xcpp.shared import BYTE_ORDER_MARK

#: The name of a source that an option such as `-D` gives.
COMMAND_LINE = "<command line>"


class Position(Record):
    """A place in a file. Lines and columns count from 1, columns in characters."""

    __slots__ = ("file", "line", "column")  # noqa: RUF023 - the order in which they print

    def __init__(self, file: str, line: int, column: int) -> None:
        self.file = file
        self.line = line
        self.column = column

    def __str__(self) -> str:
        return f"{self.file}({self.line},{self.column})"


class Source:
    """A text to translate. `text` has no byte-order mark, and LF where the original has CRLF."""

    def __init__(
        self,
        original: str,
        name: str,
        *,
        is_file: bool = True,
        origin: tuple[Source, int] | None = None,
    ) -> None:
        """`origin` is the place that generated this text, if no one wrote it."""
        self.name = name
        self.is_file = is_file
        #: Where imports are sought first; empty for the current directory.
        self.directory: str = os.path.dirname(name) if is_file else ""
        self.origin = origin
        self.has_byte_order_mark = not origin and original.startswith(BYTE_ORDER_MARK)
        self._original = original[1:] if self.has_byte_order_mark else original
        self.text = self._original.replace("\r\n", "\n") if "\r" in original else self._original
        self.has_crlf = len(self.text) != len(self._original)
        self._line_starts: list[int] = []
        self._crlf_offsets: list[int] = []

    @property
    def newline(self) -> str:
        """The ending of the first line."""
        return "\r\n" if self._original.startswith("\r\n", self.text.find("\n")) else "\n"

    def original(self, start: int, end: int) -> str:
        """`text[start:end]` with the line ends that the file has."""
        if self.has_crlf and not self._crlf_offsets:
            found = re.finditer("\r\n", self._original)
            self._crlf_offsets = [crlf.start() - count for count, crlf in enumerate(found)]
        start += bisect_left(self._crlf_offsets, start)
        end += bisect_left(self._crlf_offsets, end)
        return self._original[start:end]

    def with_line_feeds(self) -> Source:
        """This source for a dialect in which a CR on its own ends a line. Offsets are the same."""
        if "\r" not in self.text:
            return self
        source = Source("", self.name, is_file=self.is_file)
        source.text = self.text.replace("\r", "\n")
        return source

    def written_at(self, offset: int) -> tuple[Source, int]:
        """The place itself or, in generated text, the written place that it came from."""
        source = self
        while source.origin:
            source, offset = source.origin
        return source, offset

    def line_number(self, offset: int) -> int:
        if not self._line_starts:
            lengths = map((1).__add__, map(len, self.text.split("\n")[:-1]))
            self._line_starts = list(accumulate(lengths, initial=0))
        return bisect_right(self._line_starts, offset)

    def position(self, offset: int) -> Position:
        source, offset = self.written_at(offset)
        line = source.line_number(offset)
        return Position(source.name, line, offset - source._line_starts[line - 1] + 1)

    def line_at(self, offset: int) -> tuple[str, int]:
        """The line that holds `offset`, and the index of `offset` in it."""
        start = self.text.rfind("\n", 0, offset) + 1
        end = self.text.find("\n", offset)
        return self.text[start : end if end >= 0 else None], offset - start
