"""Catching what is written to descriptor 1, in a process whose standard output is the host's."""

from __future__ import annotations

import io
import os
import sys
import tempfile
import threading
from contextlib import suppress
from functools import partial

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CHUNK = 65_536
#: Replaces the first byte once that is read. If it goes, someone has reopened and emptied the file.
_READ_MARK = b"\0"


class Capture:
    """It uses a file: a pipe would fill up and block, with no thread to read it."""

    def __init__(self) -> None:
        descriptor, path = tempfile.mkstemp(prefix="xcpp-")
        os.close(descriptor)
        flags = getattr(os, "O_TEMPORARY", 0) | getattr(os, "O_BINARY", 0)
        self._writer = os.open(path, os.O_WRONLY | os.O_APPEND | flags)
        self._reader = io.FileIO(os.open(path, os.O_RDWR | flags), "r+")
        if not hasattr(os, "O_TEMPORARY"):
            os.remove(path)
        self._position = 0
        self._lock = threading.RLock()
        #: While it captures: the true standard output, and the host's streams that are led there.
        self._saved: int | None = None
        self._diverted: list[Any] = []
        self._streams: tuple[object, ...] = ()

    def start(self) -> None:
        with self._lock:
            try:
                self._saved = os.dup(1)
            except OSError:  # the host has no standard output
                return
            if self._streams != (sys.stdout, sys.__stdout__):
                self._streams, self._diverted = (
                    (sys.stdout, sys.__stdout__),
                    _raw_standard_outputs(),
                )
            for raw in self._diverted:
                raw.write = partial(self._write_for_host, type(raw))
            os.dup2(self._writer, 1)

    def stop(self) -> None:
        with self._lock:
            if self._saved is not None:
                os.dup2(self._saved, 1)
                os.close(self._saved)
                self._saved = None
                for raw in self._diverted:
                    del raw.write

    def read(self) -> bytes:
        """Some of what is new."""
        file = self._reader
        if self._position:
            file.seek(0)
            self._position *= file.read(1) == _READ_MARK
        file.seek(self._position)
        data = file.read(_CHUNK)
        if data and not self._position:
            file.seek(0)
            file.write(_READ_MARK)
        self._position += len(data)
        return data

    def close(self) -> None:
        os.close(self._writer)
        self._reader.close()

    def _write_for_host(self, kind: Any, data: bytes) -> Any:
        """What the host's other threads print or log meanwhile is not the translation's."""
        with self._lock, kind(self._saved or 1, "w", closefd=False) as stream:
            return stream.write(data)


def _raw_standard_outputs() -> list[Any]:
    found = set()
    for stream in (sys.stdout, sys.__stdout__):
        with suppress(AttributeError, OSError, ValueError):
            buffer = stream.buffer  # type: ignore[union-attr]
            raw = getattr(buffer, "raw", buffer)
            if isinstance(raw, io.RawIOBase) and raw.fileno() == 1 and "write" not in vars(raw):
                found.add(raw)
    return list(found)
