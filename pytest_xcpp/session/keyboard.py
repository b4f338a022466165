"""Reading single keys from the terminal, past pytest's capture of standard input."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import pytest


def has_terminal(config: pytest.Config) -> bool:
    with _uncaptured(config):
        return os.isatty(0) and os.isatty(1)


@contextmanager
def keys(config: pytest.Config) -> Iterator[Callable[[], str]]:
    """Gives a function that waits for a key. Ctrl-C is a key here; at the end, it gives none."""
    with _uncaptured(config):
        if sys.platform == "win32":
            import msvcrt

            yield msvcrt.getwch
        else:
            import termios

            before, raw = termios.tcgetattr(0), termios.tcgetattr(0)
            raw[3] &= ~(termios.ICANON | termios.ECHO | termios.ISIG)
            raw[6][termios.VMIN], raw[6][termios.VTIME] = 1, 0
            termios.tcsetattr(0, termios.TCSANOW, raw)
            try:
                yield lambda: os.read(0, 1).decode("latin-1")
            finally:
                termios.tcsetattr(0, termios.TCSANOW, before)


@contextmanager
def _uncaptured(config: pytest.Config) -> Iterator[None]:
    capture = config.pluginmanager.getplugin("capturemanager")
    if capture:
        capture.suspend_global_capture(in_=True)
    try:
        yield
    finally:
        if capture:  # between tests, pytest holds standard input but not the output
            capture.resume_global_capture()
            capture.suspend_global_capture()
