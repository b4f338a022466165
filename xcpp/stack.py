"""Room for deep recursion, borrowed from the interpreter and given back.

Since Python 3.11 a call from one Python function to another uses no C stack, so raising the
recursion limit is safe in any thread, provided that the recursion never passes through C. A
dialect therefore must not recurse through a generator, `map`, `f(*args)`, `__init__`,
`__call__`, a property or a callback of `re.sub`. A source's own code may, so it runs as a `Guest`.

The limit belongs to the whole interpreter, so it is the largest that any translation needs.
"""

from __future__ import annotations

import _thread
import time
from sys import getrecursionlimit, setrecursionlimit  # while a guest runs, `sys` has stand-ins

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeVar

    T = TypeVar("T")

FRAMES_PER_LEVEL = 10

#: What a guest may get beyond its due. The C stack of any usual thread has room for it.
_SPARE_FRAMES = 256
_FRAMES_TO_LEAVE = 16
_SECONDS_TO_WAIT_FOR_GUESTS = 1.0

_lock = _thread.allocate_lock()
_frames_wanted: dict[object, int] = {}
_guests: list[Guest] = []
_host_limit = 0
_applied_limit = 0


def _roomy_caller(slots: int) -> Callable[[Callable[[], T]], T]:
    """What calls a function so that the frames under it share one block of memory.

    CPython keeps frames in 16 KB blocks, mapped and unmapped as calls cross from one to the next,
    so work that hovers at a boundary is many times slower: `benchmarks/xcpp_stack.py` shows it.
    This frame claims just over half of a large block, which leaves the other half to its callees.
    """

    def call(function: Callable[[], T]) -> T:
        return function()

    call.__code__ = call.__code__.replace(co_stacksize=slots)
    return call


#: Room for some 500 levels, which is cheap to map for each translation.
call_on_roomy_stack: Callable[[Callable[[], str]], str] = _roomy_caller(2**16)
#: Room for the default limit on nesting, to be mapped once in a process.
call_on_vast_stack: Callable[[Callable[[], int]], int] = _roomy_caller(2**21)


def reserve(owner: object, levels: int) -> None:
    """Allow `levels` of nesting on top of whatever the host allows."""
    with _lock:
        _notice_new_limit()
        thread = _thread.get_ident()  # a source's code may itself run a translation
        start = max((guest.depth for guest in _guests if guest.thread == thread), default=0)
        _frames_wanted[owner] = start + levels * FRAMES_PER_LEVEL
        _apply()


def release(owner: object) -> None:
    with _lock:
        _notice_new_limit()
        if _frames_wanted.pop(owner, None) is not None:
            _apply()


class Guest:
    """The Python code of one translation, which gets the usual room however deep it starts.

    With the room that `owner` has reserved, a runaway recursion through C would be a crash.
    """

    def __init__(self, owner: object) -> None:
        self.owner = owner
        self.thread = _thread.get_ident()
        #: While code runs: the depth at which it began, and the recursion limit that it needs.
        self.depth = self.limit = 0
        #: Whether other threads should put off raising the limit.
        self.is_shielded = False
        #: The limit that the code has set for itself.
        self.choice: int | None = None

    def call(self, function: Callable[[], T]) -> T:
        try:
            with _lock:
                _notice_new_limit()
                self.depth = _depth()
                self.limit = due = self.depth + (self.choice or _host_limit + _SPARE_FRAMES)
                _guests.append(self)
                _apply()
                self.limit, self.is_shielded = _applied_limit, True
            surplus = self.limit - due  # which a deeper translation in another thread needs
            self.depth += surplus
            return _call_beneath(surplus, function) if surplus > _SPARE_FRAMES else function()
        finally:
            self.is_shielded = False
            with _lock:
                _notice_new_limit()
                if self in _guests:
                    _guests.remove(self)
                _apply()

    def get_limit(self) -> int:
        return self.choice or _host_limit

    def set_limit(self, limit: int) -> None:
        """What `sys.setrecursionlimit` does for a script, counting from where the code began."""
        if not (hasattr(limit, "__index__") and 0 < limit < 2**31):
            setrecursionlimit(limit)  # for its error
        with _lock:
            self.choice = limit
            self.limit = max(self.depth + limit, _depth() + _FRAMES_TO_LEAVE)
            _apply()


def _call_beneath(frames: int, function: Callable[[], T]) -> T:
    return _call_beneath(frames - 1, function) if frames else function()


def _depth() -> int:
    """This thread's depth as the interpreter counts it, which only this refusal tells."""
    try:
        setrecursionlimit(1)
    except RecursionError as refusal:
        return int(str(refusal).partition("depth ")[2].partition(":")[0])
    raise AssertionError("a recursion limit of 1 was accepted")


def _notice_new_limit() -> None:
    """A limit that is not ours was set by the code that is running, or else by the host."""
    global _host_limit, _applied_limit
    limit = getrecursionlimit()
    if _guests and limit != _applied_limit:
        guest = _guests[-1]
        guest.limit = guest.choice = limit
    elif not (_frames_wanted or _guests) or limit != _applied_limit:
        _host_limit = limit
    _applied_limit = limit


def _apply() -> None:
    global _applied_limit
    if len(_guests) == len(_frames_wanted) == 1 and _guests[0].owner in _frames_wanted:
        limit = _guests[0].limit  # the usual case, at each run of code
    elif _guests:
        waiting = {guest.owner for guest in _guests}
        wanted = [_host_limit + n for owner, n in _frames_wanted.items() if owner not in waiting]
        limit = max(wanted + [guest.limit for guest in _guests])
        _wait_for_guests_below(limit - _SPARE_FRAMES)
    else:
        limit = _host_limit + max(_frames_wanted.values(), default=0)
    _applied_limit = min(limit, 2**31 - 1)
    setrecursionlimit(_applied_limit)


def _wait_for_guests_below(limit: int) -> None:
    """Let the code in other threads end first. Not for ever: it may be waiting for this one."""
    deadline = time.monotonic() + _SECONDS_TO_WAIT_FOR_GUESTS
    for guest in _guests:
        if guest.limit < limit and guest.thread != _thread.get_ident():
            while guest.is_shielded and time.monotonic() < deadline:
                time.sleep(0.001)
            guest.is_shielded = False
    _notice_new_limit()
