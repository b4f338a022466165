"""Running a program that may hang, crash, flood its output or leave children behind."""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

import pytest_xcpp.implementations.watchdog as watchdog
from pytest_xcpp.implementations.crashes import crash, describe
from pytest_xcpp.implementations.interface import Outcome, Status, timed_out
from pytest_xcpp.text import decode_output
from xcpp.shared import BYTE_ORDER_MARK, encoding_of

MAX_OUTPUT = 64 * 1024 * 1024
FLOOD = f"it wrote more than {MAX_OUTPUT // 2**20} MiB"

_CHILD_LEFT = " (the program had ended, but a child of it held its output open)"
_MAX_STDERR = 1024 * 1024
_SECONDS_TO_DRAIN = 0.5


@dataclass(frozen=True, slots=True)
class Finished:
    status: int
    stdout: bytes
    stderr: bytes
    timed_out: bool
    #: Whether the program itself had ended by then, so that only its children were waited for.
    has_ended: bool
    flooded: bool


def run(
    words: Sequence[str],
    folder: Path,
    stdin: Path | None,
    timeout: float,
    environment: Mapping[str, str] | None = None,
) -> Finished:
    """Run to the end of its output, then kill whatever is left. Raises OSError."""
    deadline = time.monotonic() + timeout
    watchdog.start()
    with open(stdin or os.devnull, "rb") as source:
        program = subprocess.Popen(
            words,
            cwd=folder,
            env=environment,
            stdin=source,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
        )
    watchdog.toggle(program.pid)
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
        is_late = not has_ended or out.is_alive() or err.is_alive()
    finally:
        kill_group(program)
        watchdog.toggle(program.pid)
        program.wait()
    for reader in (out, err):
        reader.join(_SECONDS_TO_DRAIN)  # a child that has left the group may hold the pipe for ever
    flooded = max(out.size, err.size) > MAX_OUTPUT
    stdout, stderr = bytes(out.data), bytes(err.data)
    return Finished(program.returncode, stdout, stderr, is_late, has_ended, flooded)


def outcome_of(
    words: Sequence[str],
    folder: Path,
    stdin: Path | None,
    timeout: float,
    sources: Sequence[str],
    reject_statuses: Collection[int] = (),
    environment: Mapping[str, str] | None = None,
) -> Outcome:
    """Run a program that reads `sources`. The outcome's output is its standard output."""
    try:
        finished = run(words, folder, stdin, timeout, environment)
    except (OSError, ValueError) as error:
        return Outcome(Status.CRASHED, ending=f"it could not be run: {error}")
    stderr = decode_output(finished.stderr)
    if finished.flooded:
        return Outcome(Status.CRASHED, messages=stderr, ending=FLOOD)
    if finished.timed_out:
        return timed_out(timeout, stderr, _CHILD_LEFT if finished.has_ended else "")
    outcome = Outcome(Status.ACCEPTED, decode_output(finished.stdout), None, stderr)
    outcome.encoding = encoding_read(finished.stdout, outcome.output)
    if status := finished.status:
        if not reject_statuses:
            sign = crash(
                status, f"{stderr}\n{outcome.output[-_MAX_STDERR:]}", sources
            )  # for `2>&1`
        elif status not in reject_statuses:
            sign = f"{describe(status)}, which xcpp_reject_status does not list"
        else:
            sign = None
        outcome.status = Status.CRASHED if sign else Status.REJECTED
        outcome.ending = sign or describe(status)
    return outcome


def encoding_read(data: bytes, text: str) -> str:
    """The encoding in which `data` was read as `text`."""
    return encoding_of(data) if text.startswith(BYTE_ORDER_MARK) else "utf-8"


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
