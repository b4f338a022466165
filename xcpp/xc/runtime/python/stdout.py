"""Sending what Python code and its child processes write to where the translation prints."""

from __future__ import annotations

import codecs
import io
import os
import threading
from contextlib import suppress

from xcpp.shared import encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from _typeshed import ReadableBuffer

    from xcpp.source import Source
    from xcpp.translation import Translation
    from xcpp.xc.runtime.python.capture import Capture


class Printer:
    #: Of the directive that is running.
    place: tuple[Source, int]

    def __init__(self, translation: Translation) -> None:
        self.stream = _Text(self._write_text, _Bytes(self._write_bytes))
        #: A failure to deliver printed text, such as a closed pipe, is not the code's fault.
        self.error: OSError | None = None
        self._translation = translation
        self._process = os.getpid()
        self._lock = threading.RLock()
        self._decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
        self._capture: Capture | None = None
        if not translation.point_stdout_at_prints():
            from xcpp.xc.runtime.python import capture

            with suppress(OSError):  # with no folder for temporary files, code can still run
                self._capture = capture.Capture()

    def move_in(self) -> None:
        if self._capture:
            self._capture.start()

    def move_out(self) -> None:
        if self._capture:
            self._capture.stop()

    def collect(self) -> None:
        """Print what has been written to descriptor 1."""
        if self._capture and os.getpid() == self._process:
            with self._lock:
                while data := self._capture.read():
                    self._print(self._decoder.decode(data))

    def flush(self) -> None:
        """Print all that is written, even the start of a character, before anything else is."""
        with self._lock:
            self.collect()
            self._print(self._decoder.decode(b"", final=True))

    def close(self) -> None:
        if self._capture:
            self._capture.close()
            self._capture = None

    def _write_text(self, text: str) -> None:
        if os.getpid() != self._process:
            return self._write_bytes(encode(text))
        with self._lock:
            self.flush()
            self._print(text)

    def _write_bytes(self, data: bytes) -> None:
        if os.getpid() != self._process:  # a fork has only a copy of the translation
            while data:
                data = data[os.write(1, data) :]
            return
        with self._lock:
            self.collect()
            self._print(self._decoder.decode(data))

    def _print(self, text: str) -> None:
        try:
            if text:
                self._translation.print(text, *self.place)
        except OSError as error:
            self.error = error
            raise


class _Stream(io.IOBase):
    name = "<stdout>"

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 1

    def close(self) -> None:
        """A wrapper that the code puts around it closes it, and later directives still print."""


class _Bytes(_Stream, io.BufferedIOBase):
    mode = "wb"

    def __init__(self, write: Callable[[bytes], None]) -> None:
        self._write = write

    def write(self, data: ReadableBuffer) -> int:
        self._write(data := bytes(memoryview(data)))
        return len(data)


class _Text(_Stream, io.TextIOBase):
    mode = "w"
    encoding = "utf-8"
    errors = "surrogateescape"
    line_buffering = False
    write_through = True

    def __init__(self, write: Callable[[str], None], buffer: _Bytes) -> None:
        self._write = write
        self.buffer = buffer

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self._write(text)
        return len(text)

    def detach(self) -> _Bytes:  # type: ignore[override]
        return self.buffer

    def reconfigure(self, **settings: object) -> None:
        """Prints are always unbuffered UTF-8, with the line ends that they are given."""
