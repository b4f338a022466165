"""Why a case failed."""

from __future__ import annotations

from dataclasses import dataclass, field

from pytest_xcpp.cases.model import Assertion
from pytest_xcpp.implementations.interface import Outcome, Status
from pytest_xcpp.verdicts.script import Script


@dataclass(frozen=True, slots=True)
class Mismatch:
    #: One of `GOLDEN_KEYS`, or empty.
    key: str
    #: None if nothing is recorded yet.
    expected: str | None
    actual: str
    mode: str = "exact"


@dataclass(slots=True)
class Fault:
    #: One of the kinds that docs/reports.md lists.
    kind: str
    headline: str
    script: Script
    outcome: Outcome
    mismatches: list[Mismatch] = field(default_factory=list)
    #: The expected and the actual fields of an error, if they differ.
    error_fields: tuple[dict[str, object], dict[str, object]] | None = None
    assertion: Assertion | None = None
    #: The implementation's and then the compiler's, with portable paths.
    diagnostics: str = ""
    #: The compiler's command, if it is the compiler or the program that failed.
    build_command: str = ""
    #: What the compiled program wrote before it failed.
    program_output: str = ""

    @property
    def can_be_recorded(self) -> bool:
        if self.kind not in ("mismatch", "unrecorded"):
            return False
        # What a source printed before an error is no sign that it should have.
        keys = [mismatch.key for mismatch in self.mismatches]
        return self.outcome.status is Status.ACCEPTED or keys == ["stderr"]


def not_accepted(script: Script, outcome: Outcome) -> Fault:
    kind = outcome.status.value
    return Fault(kind, f"{kind}: {outcome.ending}", script, outcome)
