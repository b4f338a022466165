"""Ending the programs under test when pytest dies first, even of SIGKILL.

They run in sessions of their own, which no signal to pytest's group reaches. So a small process
listens on a pipe for which of them are running, and kills those when the pipe closes.
"""

from __future__ import annotations

import atexit
import contextlib
import functools
import os
import subprocess
import sys

_WATCH = """
import os, signal, sys
running = set()
for line in sys.stdin:
    running ^= {int(line)}
for leader in running:
    try:
        os.kill(leader, signal.SIGTERM) if os.name == "nt" else os.killpg(leader, signal.SIGKILL)
    except OSError:
        pass
"""


def start() -> None:
    """Call before starting a program, so that it is not unguarded while this starts."""
    _watchdog()


def toggle(leader: int) -> None:
    """Call once when a program has started, and once when it has been killed."""
    if (watchdog := _watchdog()) and watchdog.stdin:
        with contextlib.suppress(OSError):
            watchdog.stdin.write(b"%d\n" % leader)


@functools.cache
def _watchdog() -> subprocess.Popen[bytes] | None:
    try:
        watchdog = subprocess.Popen(
            [sys.executable, "-I", "-S", "-c", _WATCH],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            bufsize=0,
            cwd=os.path.abspath(os.sep),
            start_new_session=True,
        )
    except OSError:  # the programs still get their timeouts
        return None
    atexit.register(_dismiss, watchdog)
    return watchdog


def _dismiss(watchdog: subprocess.Popen[bytes]) -> None:
    with contextlib.suppress(subprocess.TimeoutExpired):  # a forked copy may hold the pipe
        watchdog.communicate(timeout=1)
