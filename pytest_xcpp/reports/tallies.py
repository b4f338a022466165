"""What a run counts for its last lines: unchecked fields, chapters, and goldens that differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count

_ADVICE = {
    **dict.fromkeys(
        ["match", "code", "line"],
        "only the built-in expander gives these; 'says' and 'stderr' bind all",
    ),
    "stdout": "put {output} in its command",
}
_NO_GOLDEN = "it has no such golden of its own, and there is no common one"


class Tallies:
    def __init__(self) -> None:
        #: By what is counted, the implementation, and a detail.
        self._counts: Counter[tuple[str, str, str]] = Counter()

    def add_uncompared(self, implementation: str, fields: Iterable[str]) -> None:
        self._counts.update(("uncompared", implementation, name) for name in fields)

    def add_result(self, implementation: str, chapters: Iterable[str], has_passed: bool) -> None:
        for chapter in chapters:
            self._counts["run", implementation, chapter] += 1
            self._counts["passed", implementation, chapter] += has_passed

    def add_recordable(self, goldens: int) -> None:
        self._counts["recordable", "", ""] += goldens

    def export(self) -> dict[str, Any]:
        return {"counts": list(self._counts.items())}

    def absorb(self, data: dict[str, Any]) -> None:
        self._counts.update({tuple(key): n for key, n in data["counts"]})

    def finish(self, summary: Summary) -> None:
        summary.results += self._chapters()
        for line in self._uncompared():
            summary.note(line)
        if goldens := self._counts["recordable", "", ""]:
            summary.advice.append(
                f"{count(goldens, 'golden')} to bring up to date, if the change is right:"
                " --xcpp-review asks about each, --xcpp-update records all"
            )

    def _keys(self, what: str, index: int) -> list[str]:
        return sorted({key[index] for key in self._counts if key[0] == what})

    def _uncompared(self) -> Iterator[str]:
        for name in self._keys("uncompared", 1):
            found: dict[str, list[str]] = {}
            for field in dict.fromkeys([*_ADVICE, *self._keys("uncompared", 2)]):
                if cases := self._counts["uncompared", name, field]:
                    advice = _ADVICE.get(field, _NO_GOLDEN)
                    found.setdefault(advice, []).append(f"'{field}' in {count(cases, 'case')}")
            for advice, counts in found.items():
                yield f"not compared for {name}: {', '.join(counts)} ({advice})"

    def _chapters(self) -> Iterator[str]:
        names = self._keys("run", 1)
        if not names:
            return
        rows = [["passed, by chapter", *names]]
        for chapter in self._keys("run", 2):
            scores = ([self._counts[what, n, chapter] for what in ("passed", "run")] for n in names)
            rows.append([chapter, *(f"{passed}/{run}" if run else "-" for passed, run in scores)])
        first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        for title, *cells in rows:
            yield title.ljust(first) + "".join(map(str.rjust, cells, (w + 3 for w in widths)))
