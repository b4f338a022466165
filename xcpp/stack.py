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

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

FRAMES_PER_LEVEL = 8

_lock = _thread.allocate_lock()
_frames_wanted: dict[object, int] = {}
_host_limit = 0


def call_on_roomy_stack(function: Callable[[], str]) -> str:
    """Call `function`, so that the frames under it share one block of memory.

    CPython keeps frames in 16 KB blocks, mapped and unmapped as calls cross from one to the next.
    A recursion that hovers at a boundary runs many times slower. This frame claims just over half
    of a large block (see below), which leaves the other half to its callees.
    """
    return function()


call_on_roomy_stack.__code__ = call_on_roomy_stack.__code__.replace(co_stacksize=2**16)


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
