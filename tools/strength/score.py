"""A count out of a total."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Score:
    met: int
    total: int

    def __str__(self) -> str:
        share = f" ({self.met / self.total:.1%})" if self.total else ""
        return f"{self.met} of {self.total}{share}"

    def check(self, title: str, percent: int) -> bool:
        """Print the score against its target. Nothing out of nothing is a failure."""
        passes = self.total > 0 and 100 * self.met >= percent * self.total
        print(f"{title}: {self}, which {'meets' if passes else 'MISSES'} the target of {percent}%")
        return passes
