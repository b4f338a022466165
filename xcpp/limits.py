"""The bounds on one translation, and the bookkeeping that enforces them."""

from __future__ import annotations

import time

from xcpp import codes, stack
from xcpp.diagnostics import Failure
from xcpp.record import Record
from xcpp.source import Source

#: Texts shorter than this need not be shown to `Budget.hold`.
LARGE_TEXT = 4096

_STEPS_BETWEEN_CHECKS = 20_000
_LEVELS_BETWEEN_CHECKS = 32
CHARACTERS_COPIED_PER_STEP = 256
_HELD_PER_MAX_SIZE = 3


class Limits(Record):
    """Bounds that turn a runaway translation into an error. See `docs/limits.md`."""

    __slots__ = ("max_depth", "max_import_depth", "max_seconds", "max_size", "max_steps")

    def __init__(
        self,
        *,
        max_depth: int = 20_000,
        max_steps: int = 15_000_000,
        max_size: int = 64_000_000,
        max_import_depth: int = 2_000,
        max_seconds: float | None = None,
    ) -> None:
        self.max_depth = max_depth
        self.max_steps = max_steps
        self.max_size = max_size
        self.max_import_depth = max_import_depth
        self.max_seconds = max_seconds
        for name in self.__slots__:
            value = getattr(self, name)
            if name == "max_seconds":
                if value is not None and not (isinstance(value, int | float) and value > 0):
                    raise ValueError(f"{name} must be a positive number or None, not {value!r}")
            elif not (isinstance(value, int) and value > 0):
                raise ValueError(f"{name} must be a positive integer, not {value!r}")


class Budget:
    """What one translation may still use.

    A hot path may inline `spend` and `check_depth`: `steps` and `safe_depth` are public for that.
    """

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        #: Steps left until `checkpoint` must be called.
        self.steps = min(_STEPS_BETWEEN_CHECKS, limits.max_steps)
        #: The depth beyond which `deepen` must be called.
        self.safe_depth = 0
        #: The length from which a text must be shown to `hold`.
        self.large_text = min(LARGE_TEXT, limits.max_size + 1)
        #: The characters in the large texts that are in use.
        self.held = 0
        self._steps_in_reserve = limits.max_steps - self.steps
        self._deadline = limits.max_seconds and time.monotonic() + limits.max_seconds

    def spend(self, steps: int, source: Source, offset: int) -> None:
        """Account for work. A step is about a quarter of a microsecond of it."""
        self.steps -= steps
        if self.steps < 0:
            self.checkpoint(source, offset)

    def steps_left(self) -> int:
        return self._steps_in_reserve + self.steps

    def checkpoint(self, source: Source, offset: int) -> None:
        left = self.steps_left()
        if left < 0:
            problem = f"the translation takes more than {self.limits.max_steps:,} steps"
            raise _exceeded(codes.STEP_LIMIT, problem, "max_steps", source, offset)
        if self._deadline and time.monotonic() > self._deadline:
            problem = f"the translation takes more than {self.limits.max_seconds:g} seconds"
            raise _exceeded(codes.TIME_LIMIT, problem, "max_seconds", source, offset)
        self.steps = min(_STEPS_BETWEEN_CHECKS, left)
        self._steps_in_reserve = left - self.steps

    def check_depth(self, depth: int, source: Source, offset: int) -> None:
        """Call on entering each level of recursion; a level may use `stack.FRAMES_PER_LEVEL`."""
        if depth > self.safe_depth:
            self.deepen(depth, source, offset)

    def check_nesting(self, depth: int, source: Source, offset: int) -> None:
        """Like `check_depth`, for nesting that is handled without recursion."""
        if depth > self.limits.max_depth:
            problem = f"expansion is nested more than {self.limits.max_depth:,} levels deep"
            raise _exceeded(codes.DEPTH_LIMIT, problem, "max_depth", source, offset)

    def deepen(self, depth: int, source: Source, offset: int) -> None:
        self.check_nesting(depth, source, offset)
        self.safe_depth = min(depth + depth // 8 + _LEVELS_BETWEEN_CHECKS, self.limits.max_depth)
        stack.reserve(self, self.safe_depth)

    def release_stack(self) -> None:
        """Give back the room that deep nesting reserved."""
        self.safe_depth = 0
        stack.release(self)

    def check_import_depth(self, depth: int, source: Source, offset: int) -> None:
        if depth > self.limits.max_import_depth:
            problem = f"files are nested more than {self.limits.max_import_depth:,} deep"
            raise _exceeded(codes.IMPORT_DEPTH_LIMIT, problem, "max_import_depth", source, offset)

    def check_size(self, size: int, source: Source, offset: int) -> None:
        if size > self.limits.max_size:
            problem = f"a text grows past {self.limits.max_size:,} characters"
            raise _exceeded(codes.SIZE_LIMIT, problem, "max_size", source, offset)

    def hold(self, size: int, source: Source, offset: int) -> Lease:
        """Account for a large text that was just made: its size, the copying, and its memory.

        Texts that are each allowed could together exhaust memory, so the text must keep the lease.
        """
        self.check_size(size, source, offset)
        self.spend(size // CHARACTERS_COPIED_PER_STEP, source, offset)
        self.check_size((self.held + size) // _HELD_PER_MAX_SIZE, source, offset)
        return Lease(self, size)


class Lease:
    """Counts towards `Budget.held` until it is dropped."""

    def __init__(self, budget: Budget, size: int) -> None:
        self._budget = budget
        self._size = size
        budget.held += size

    def __del__(self) -> None:
        self._budget.held -= self._size


def _exceeded(code: codes.Code, problem: str, limit: str, source: Source, offset: int) -> Failure:
    option = "--" + limit.replace("_", "-")
    message = f"{problem}; if that is intended, raise {option} (Limits.{limit})"
    return Failure(code, message, source, offset)
