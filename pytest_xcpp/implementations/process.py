"""Running a program that may hang, crash, flood its output or leave children behind."""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

MAX_OUTPUT = 64 * 1024 * 1024

_MAX_STDERR = 1024 * 1024
_SECONDS_TO_DRAIN = 0.5
_FIRST_WINDOWS_FAULT = 0xC0000000


@dataclass(frozen=True, slots=True)
class Finished:
    status: int
    stdout: bytes
    stderr: bytes
    timed_out: bool
    #: Whether the program itself had ended by then, so that only its children were waited for.
    has_ended: bool
    flooded: bool


def run(words: Sequence[str], folder: Path, stdin: Path | None, timeout: float) -> Finished:
    """Run to the end of its output, then kill whatever is left. Raises OSError."""
    deadline = time.monotonic() + timeout
    with open(stdin or os.devnull, "rb") as source:
        program = subprocess.Popen(
            words,
            cwd=folder,
            stdin=source,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
        )
    try:
        assert program.stdout
        assert program.stderr
        out = _Reader(program, program.stdout, keep=MAX_OUTPUT)
        err = _Reader(program, program.stderr, keep=_MAX_STDERR)
        for reader in (out, err):
            reader.join(deadline - time.monotonic())
        with contextlib.suppress(subprocess.TimeoutExpired):
            program.wait(deadline - time.monotonic())
        has_ended = program.returncode is not None
        timed_out = not has_ended or out.is_alive() or err.is_alive()
    finally:
        kill_group(program)
        program.wait()
    for reader in (out, err):
        reader.join(_SECONDS_TO_DRAIN)  # a child that has left the group may hold the pipe for ever
    flooded = max(out.size, err.size) > MAX_OUTPUT
    stdout, stderr = bytes(out.data), bytes(err.data)
    return Finished(program.returncode, stdout, stderr, timed_out, has_ended, flooded)


class _Reader(threading.Thread):
    """Empties a pipe, and kills a program that writes too much into it."""

    def __init__(self, program: subprocess.Popen[bytes], pipe: IO[bytes], keep: int) -> None:
        super().__init__(daemon=True)
        self.data = bytearray()
        self.size = 0
        self._program = program
        self._pipe = pipe
        self._keep = keep
        self.start()

    def run(self) -> None:
        with self._pipe:
            while chunk := self._pipe.read(65536):
                self.size += len(chunk)
                self.data += chunk[: self._keep - len(self.data)]
                if self.size > MAX_OUTPUT:
                    kill_group(self._program)
                    return


def kill_group(program: subprocess.Popen[bytes]) -> None:
    """Kill a program that was started in a session of its own, and its descendants."""
    with contextlib.suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            program.kill()
        else:
            os.killpg(program.pid, signal.SIGKILL)


def is_crash(status: int) -> bool:
    return status < 0 or status >= _FIRST_WINDOWS_FAULT


def describe(status: int) -> str:
    if status >= 0:
        return f"exit status {status:#x}" if is_crash(status) else f"exit status {status}"
    try:
        return f"killed by {signal.Signals(-status).name}"
    except ValueError:
        return f"killed by signal {-status}"
