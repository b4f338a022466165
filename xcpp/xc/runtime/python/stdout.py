"""Catching what Python code prints, without disturbing other threads that share `sys.stdout`."""

from __future__ import annotations

import io
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

_lock = threading.Lock()


class _Sink(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, write: Callable[[str], None]) -> None:
        self._write = write

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self._write(text)
        return len(text)


class _Router:
    """Stands in for `sys.stdout` while any thread runs a source's Python code."""

    def __init__(self) -> None:
        self.original: Any = None
        self.sinks: dict[int, list[_Sink]] = {}

    def __getattr__(self, name: str) -> Any:
        sinks = self.sinks.get(threading.get_ident())
        return getattr(sinks[-1] if sinks else self.original, name)


_router = _Router()


@contextmanager
def redirected(write: Callable[[str], None]) -> Iterator[None]:
    """Send to `write` whatever this thread writes to `sys.stdout`."""
    thread = threading.get_ident()
    with _lock:
        if sys.stdout is not _router:
            _router.original, sys.stdout = sys.stdout, _router
        _router.sinks.setdefault(thread, []).append(_Sink(write))
    try:
        yield
    finally:
        with _lock:
            _router.sinks[thread].pop()
            if not _router.sinks[thread]:
                del _router.sinks[thread]
            if not _router.sinks:
                sys.stdout = _router.original
