"""Room for deep recursion, borrowed from the interpreter and given back.

Since Python 3.11 a call from one Python function to another uses no C stack, so raising the
recursion limit is safe in any thread, provided that the recursion never passes through C. A
dialect therefore must not recurse through a generator, `map`, `f(*args)`, `__init__`,
`__call__`, a property or a callback of `re.sub`.

The limit belongs to the whole interpreter, so it is the largest that any translation needs.
"""

from __future__ import annotations

import _thread
import sys

FRAMES_PER_LEVEL = 8

_lock = _thread.allocate_lock()
_frames_wanted: dict[object, int] = {}
_host_limit = 0


def reserve(owner: object, levels: int) -> None:
    """Allow `levels` of nesting on top of whatever the host allows."""
    global _host_limit
    with _lock:
        if not _frames_wanted:
            _host_limit = sys.getrecursionlimit()
        _frames_wanted[owner] = levels * FRAMES_PER_LEVEL
        _apply()


def release(owner: object) -> None:
    with _lock:
        if _frames_wanted.pop(owner, None) is not None:
            _apply()


def _apply() -> None:
    sys.setrecursionlimit(min(_host_limit + max(_frames_wanted.values(), default=0), 2**31 - 1))
