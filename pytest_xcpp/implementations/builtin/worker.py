"""A process for the cases that run Python code, which may hang, exit or leave state behind.

The worker itself runs no case's code: it forks a copy of itself for each, which costs far less
than starting Python. Where there is no `fork`, a worker serves one case.
"""

from __future__ import annotations

import contextlib
import math
import os
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path
from typing import IO, TypeAlias

import pytest_xcpp.implementations.process as process
import pytest_xcpp.implementations.watchdog as watchdog
import xcpp
from pytest_xcpp.implementations.builtin.call import Request, expand
from pytest_xcpp.implementations.builtin.hits import Tally
from pytest_xcpp.implementations.crashes import describe
from pytest_xcpp.implementations.interface import Outcome, Status, timed_out

Reply: TypeAlias = tuple[Outcome, Tally | None]

_CAN_FORK = hasattr(os, "fork")
_SECONDS_TO_START = 60
_SECONDS_TO_EXIT = 10
_READY = b"."
# The folders come first on the path so that these very packages are the ones imported.
_BOOTSTRAP = (
    "import sys; sys.path[:0] = sys.argv[1:];"
    " from pytest_xcpp.implementations.builtin.worker import serve; serve()"
)


class Worker:
    """Pytest's end. The process starts on first use, and again after it has been killed."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def expand(self, request: Request) -> Reply:
        try:
            reply = self._ask(request)
        except BaseException:
            self._stop(patience=0)
            raise
        if reply[0].status is Status.TIMED_OUT:
            self._stop(patience=0)
        elif reply[0].status is Status.CRASHED or not _CAN_FORK:
            self.close()
        return reply

    def close(self) -> None:
        """Let it exit by itself, so that tools which measure it can save their data."""
        self._stop(_SECONDS_TO_EXIT)

    def _ask(self, request: Request) -> Reply:
        worker = self._process or self._start()
        assert worker.stdin
        assert worker.stdout
        with _Deadline(worker, request.options.timeout) as deadline:
            try:
                pickle.dump((request, sys.path, dict(os.environ)), worker.stdin)
                worker.stdin.flush()
                reply: Reply = pickle.load(worker.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                reply = _crash(worker.wait())
        return (timed_out(request.options.timeout), None) if deadline.has_passed else reply

    def _start(self) -> subprocess.Popen[bytes]:
        roots = [str(Path(xcpp.__file__).parents[1]), str(Path(__file__).parents[3])]
        self._process = worker = subprocess.Popen(
            [sys.executable, "-P", "-c", _BOOTSTRAP, *roots],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        watchdog.toggle(worker.pid)
        assert worker.stdout
        with _Deadline(worker, _SECONDS_TO_START):  # no case is charged for the start
            worker.stdout.read(len(_READY))
        return worker

    def _stop(self, patience: float) -> None:
        worker, self._process = self._process, None
        if worker and worker.stdin and worker.stdout:
            with contextlib.suppress(OSError, subprocess.TimeoutExpired):
                worker.stdin.close()
                worker.wait(patience)
            process.kill_group(worker)
            watchdog.toggle(worker.pid)
            worker.wait()
            worker.stdout.close()


class _Deadline:
    """Kills a process, with all that it has started, unless the block ends in time."""

    def __init__(self, worker: subprocess.Popen[bytes], seconds: float) -> None:
        self.has_passed = False
        self._worker = worker
        self._timer = threading.Timer(seconds, self._expire)

    def __enter__(self) -> _Deadline:
        self._timer.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._timer.cancel()
        self._timer.join()

    def _expire(self) -> None:
        self.has_passed = True
        process.kill_group(self._worker)


def serve() -> None:
    """The worker's end: answer requests until standard input is closed."""
    with open(os.dup(0), "rb") as requests, open(os.dup(1), "wb") as replies:
        # A case's code must neither read the requests nor write among the replies.
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        with contextlib.suppress(Exception):  # a fault will show in the case
            xcpp.expand("@runpython {pass}")  # import once what each copy needs
        replies.write(_READY)
        replies.flush()
        while requests.peek(1):
            request, sys.path[:], environment = pickle.load(requests)
            os.environ.clear()
            os.environ.update(environment)
            if _CAN_FORK:
                replies.write(_answer_from_copy(request, requests, replies))
            else:
                pickle.dump(expand(request), replies)
            replies.flush()


def _answer_from_copy(request: Request, *channels: IO[bytes]) -> bytes:
    reading, writing = os.pipe()
    if not (copy := os.fork()):
        for channel in channels:
            channel.close()
        # Should pytest itself be killed, this still ends an endless loop.
        signal.alarm(math.ceil(request.options.timeout) + _SECONDS_TO_EXIT)
        with open(writing, "wb") as pipe:
            pipe.write(pickle.dumps(expand(request)))
        sys.exit()
    os.close(writing)
    with open(reading, "rb") as answer:
        data = answer.read()
    status = os.waitstatus_to_exitcode(os.waitpid(copy, 0)[1])
    return data if data and not status else pickle.dumps(_crash(status))


def _crash(status: int) -> Reply:
    ending = f"the process that ran the case's Python code ended: {describe(status)}"
    return Outcome(Status.CRASHED, ending=ending), None
