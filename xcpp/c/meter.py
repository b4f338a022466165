"""The engine's own count of its work, in finer steps than those of `Limits.max_steps`."""

from __future__ import annotations

from xcpp.limits import Budget

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.source import Source

_STEPS_BETWEEN_CHECKS = 20_000


class Meter(Budget):
    """Stands in for a translation's budget, and charges that one step for each `rate` of its own.

    Macro libraries compute in C, and one that takes gcc three seconds takes us far longer than any
    sensible job in Xc++.
    """

    def __init__(self, budget: Budget, rate: int) -> None:
        super().__init__(budget.limits)
        self._budget = budget
        self._rate = rate
        self._charged = self._granted = self.steps = 0

    def used(self) -> int:
        return self._granted - self.steps

    def checkpoint(self, source: Source, offset: int) -> None:
        used = self.used()
        due = -(-used // self._rate)
        self._budget.spend(due - self._charged, source, offset)
        self._charged = due
        self.steps = min(_STEPS_BETWEEN_CHECKS, self.limits.max_steps * self._rate - used)
        self._granted = used + self.steps

    def deepen(self, depth: int, source: Source, offset: int) -> None:
        self._budget.deepen(depth, source, offset)
        self.safe_depth = self._budget.safe_depth
