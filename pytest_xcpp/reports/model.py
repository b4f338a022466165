"""What a report holds. The fields of these classes are the JSON format of docs/reports.md."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field

from pytest_xcpp.cases.model import LEVELS
from pytest_xcpp.text import count

FORMAT_VERSION = 1
OUTCOMES = ("passed", "failed", "xfailed", "xpassed", "skipped")
#: How the pages word each outcome.
WORDS = dict(zip(OUTCOMES, ("pass", "FAIL", "known", "XPASS", "skip"), strict=True))
INCOMPLETE = "This run is incomplete: it was stopped early, or a file could not be collected."


@dataclass
class Failure:
    kind: str
    message: str
    input: str
    prelude: str
    files: dict[str, str]
    defines: dict[str, str]
    expected: str | None
    actual: str | None
    diff: str
    diagnostics: str


@dataclass
class Result:
    outcome: str
    #: Why it is skipped, or expected to fail.
    reason: str | None = None
    failure: Failure | None = None
    #: The fields of the case that this implementation gave nothing to compare with.
    uncompared: list[str] = field(default_factory=list)

    @property
    def is_trouble(self) -> bool:
        return self.outcome not in ("passed", "skipped")


@dataclass
class CaseResults:
    id: str
    name: str
    file: str
    line: int
    dialect: str
    level: str | None
    rules: list[str]
    expects_error: bool
    #: By the name of the implementation.
    results: dict[str, Result] = field(default_factory=dict)

    @property
    def is_trouble(self) -> bool:
        return any(result.is_trouble for result in self.results.values())


class Score(Counter[str]):
    """How many results have each outcome."""

    @classmethod
    def of(cls, cases: Iterable[CaseResults], implementation: str) -> Score:
        results = (case.results.get(implementation) for case in cases)
        return cls(result.outcome for result in results if result)

    @property
    def passes(self) -> int:
        return self["passed"] + self["xpassed"]

    @property
    def runs(self) -> int:
        return self.total() - self["skipped"]

    def __str__(self) -> str:
        return f"{self.passes}/{self.runs}" if self.runs else "-"

    def as_json(self) -> dict[str, int]:
        return {outcome: self[outcome] for outcome in OUTCOMES}


@dataclass
class Report:
    #: The command of each implementation, by its name.
    implementations: dict[str, str]
    cases: list[CaseResults]
    #: False if the run stopped early, or a file could not be collected.
    complete: bool
    versions: dict[str, str | None]

    def by_level(self) -> dict[str, list[CaseResults]]:
        levels = {
            level or "none": [case for case in self.cases if case.level == level]
            for level in (*LEVELS, None)
        }
        return {level: cases for level, cases in levels.items() if cases}

    def named_levels(self) -> dict[str, list[CaseResults]]:
        return {level: cases for level, cases in self.by_level().items() if level in LEVELS}

    def uncompared(self) -> list[str]:
        """For each implementation that left fields unchecked, a sentence that counts them."""
        sentences = []
        for name in self.implementations:
            results = (case.results[name] for case in self.cases if name in case.results)
            if counts := Counter(key for result in results for key in result.uncompared):
                found = (f"'{key}' in {count(n, 'case')}" for key, n in sorted(counts.items()))
                sentences.append(f"Not compared for {name}: {', '.join(found)}.")
        return sentences

    def by_rule(self) -> dict[tuple[str, str], list[CaseResults]]:
        """Keyed by dialect and rule. A case is under each rule that it cites."""
        rules: dict[tuple[str, str], list[CaseResults]] = {}
        for case in self.cases:
            for rule in dict.fromkeys(case.rules):
                rules.setdefault((case.dialect, rule), []).append(case)
        return dict(sorted(rules.items()))

    def groups(self) -> dict[str, list[CaseResults]]:
        """The rows of the matrix: each rule, then each file that has cases which cite none."""
        rules = self.by_rule()
        is_mixed = len({dialect for dialect, _ in rules}) > 1
        groups = {f"{d}: {rule}" if is_mixed else rule: cases for (d, rule), cases in rules.items()}
        for case in self.cases:
            if not case.rules:
                groups.setdefault(case.file, []).append(case)
        return groups


def as_json(report: Report) -> str:
    levels = report.by_level()
    document = {
        "format": "pytest-xcpp-report",
        "version": FORMAT_VERSION,
        "complete": report.complete,
        "implementations": [
            {
                "name": name,
                "command": command,
                "version": report.versions[name],
                "totals": Score.of(report.cases, name).as_json(),
                "levels": {
                    level: Score.of(cases, name).as_json() for level, cases in levels.items()
                },
            }
            for name, command in report.implementations.items()
        ],
        "rules": [
            {
                "dialect": dialect,
                "id": rule,
                "totals": {
                    name: Score.of(cases, name).as_json() for name in report.implementations
                },
            }
            for (dialect, rule), cases in report.by_rule().items()
        ],
        "cases": [asdict(case) for case in report.cases],
    }
    return json.dumps(document, indent=1) + "\n"
