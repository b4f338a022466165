"""The command's standard streams, which carry the same bytes in every locale and on Windows."""

from __future__ import annotations

import errno
import io
import os
import sys

from xcpp.shared import encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TextIO


def use_utf8() -> None:
    """Diagnostics share a stream with prints, so they must share the encoding."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def say(line: str) -> None:
    print(line, file=sys.stderr)


def write(stream: TextIO, text: str) -> None:
    """Write text with the bytes that its source had."""
    data = memoryview(encode(text))
    stream.flush()
    while data:  # an unbuffered stream may take only a part
        data = data[stream.buffer.write(data) :]
    stream.buffer.flush()


def set_stdout_aside() -> TextIO:
    """Lead descriptor 1 to standard error for good, and give a stream to where it led before."""
    stdout = open(os.dup(1), "w", closefd=False)  # noqa: SIM115 - it lasts as long as the process
    os.dup2(2, 1)
    return stdout


def has_colour() -> bool:
    if not sys.stderr.isatty() or os.environ.get("TERM") == "dumb" or os.environ.get("NO_COLOR"):
        return False
    # The old console of Windows would show the escapes as text.
    return os.name != "nt" or "WT_SESSION" in os.environ or "TERM" in os.environ


def is_closed_pipe(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError) or (os.name == "nt" and error.errno == errno.EINVAL)
