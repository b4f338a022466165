"""Finding and reading source files."""

from __future__ import annotations

import os

from xcpp import codes
from xcpp.diagnostics import Failure, abbreviate
from xcpp.shared import BYTE_ORDER_MARK, decode, encoding_of
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable


def source_from_bytes(data: bytes, name: str, *, is_file: bool = True) -> Source:
    if _is_unmarked_utf16(data):
        message = (
            "the file looks like UTF-16 with no byte-order mark; save it with one, or as UTF-8"
        )
        raise Failure(codes.UNREADABLE_FILE, message, Source("", name), 0)
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        message = f"the file is marked as {error.encoding}, but at byte {error.start} it is not"
        raise Failure(codes.UNREADABLE_FILE, message, Source("", name), 0) from None
    if encoding_of(data) != "utf-8":  # the translation is UTF-8, so this mark is not passed on
        text = text.removeprefix(BYTE_ORDER_MARK)
    return Source(text, name, is_file=is_file)


def _is_unmarked_utf16(data: bytes) -> bool:
    """Read as bytes, such a file would have no directive that we could recognise."""
    even, odd = data[0:8:2], data[1:8:2]
    return len(odd) == 4 and ((not any(even) and all(odd)) or (all(even) and not any(odd)))


def candidates(name: str, directories: Iterable[str]) -> list[str]:
    """The paths at which `name` may stand, in order."""
    return list(dict.fromkeys(os.path.join(directory, name) for directory in directories))


def find(name: str, directories: Iterable[str], source: Source, offset: int) -> str:
    """The first path at which `name` stands. The place is where to report that there is none."""
    paths = candidates(name, directories)
    for path in paths:
        if os.path.isfile(path):
            return path
    sought = ", ".join(abbreviate(path, 300) for path in paths) or "no directory"
    message = f"cannot find '{abbreviate(name, 300)}'; sought at: {sought}"
    raise Failure(codes.FILE_NOT_FOUND, message, source, offset)


class Cache:
    """What the translations of one expander share. Nothing in it may change a result."""

    def __init__(self) -> None:
        self._sources: dict[str, tuple[bytes, Source]] = {}
        #: The dialect's own: parsed forms of the sources above.
        self.parsed: dict[object, object] = {}
        #: Whether the dialect leaves `parsed` fit for use after a failed translation.
        self.survives_failure = False

    def source(self, path: str, data: bytes) -> Source:
        """The same `Source` as last time, if the file has the same content."""
        known = self._sources.get(path)
        if known is None or known[0] != data:
            if known:
                self.parsed.pop(known[1], None)
            known = self._sources[path] = data, source_from_bytes(data, path)
        return known[1]
