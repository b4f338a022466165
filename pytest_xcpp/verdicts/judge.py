"""Running a case on an implementation, and deciding whether it passed."""

from __future__ import annotations

import re
from bisect import bisect_left
from dataclasses import dataclass, field, replace

from pytest_xcpp.cases.model import Assertion, Case, ExpectedError, Passage
from pytest_xcpp.implementations.builtin_call import PYTHON_REFUSED
from pytest_xcpp.implementations.interface import PLAIN_TEXT, Implementation, Outcome, Status
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.script import ASSERTED, Script, assertions_vanished


@dataclass(frozen=True, slots=True)
class Mismatch:
    #: The key of the case that holds the golden: `expected` or `stdout`.
    key: str
    #: None if nothing is recorded yet.
    expected: str | None
    actual: str


@dataclass(slots=True)
class Fault:
    """Why a case failed."""

    #: One of the kinds that docs/reports.md lists.
    kind: str
    headline: str
    script: Script
    outcome: Outcome
    mismatches: list[Mismatch] = field(default_factory=list)
    #: The expected and the actual fields of an error, if they differ.
    error_fields: tuple[dict[str, object], dict[str, object]] | None = None
    assertion: Assertion | None = None

    @property
    def can_be_recorded(self) -> bool:
        return self.kind in ("mismatch", "unrecorded") and self.outcome.status is Status.ACCEPTED


class Judge:
    def __init__(self, implementation: Implementation, mode: str | None) -> None:
        """`mode` overrides the comparison that each case asks for."""
        self.implementation = implementation
        self._mode = mode
        self._preludes: dict[object, Fault | None] = {}

    def mode_of(self, case: Case) -> str:
        return self._mode or case.mode

    def check(self, case: Case) -> Fault | None:
        if case.error:
            return self._check_rejection(case, case.error)
        # The assertions get a run of their own, so that they add nothing to what is compared.
        if case.assertions and (fault := self._check_assertions(case)):
            return fault
        if case.expected is not None or case.stdout is not None or case.is_unrecorded:
            return self._check_translation(case)
        return None if case.assertions else self._check_assertions(case)

    def _check_translation(self, case: Case) -> Fault | None:
        script = Script(case)
        outcome = self.implementation.run(script.job)
        if outcome.status is not Status.ACCEPTED:
            return not_accepted(script, outcome)
        actual = script.translation(outcome.output)
        if actual is None:
            headline = "the output lacks the marker line that follows the prelude"
            return Fault("marker", headline, script, outcome)
        if case.is_unrecorded:
            missing = case.golden.name if case.golden else "'expected'"
            headline = f"unrecorded: {missing} is missing; record it with --xcpp-update"
            unrecorded = Mismatch("expected", None, actual)
            return Fault("unrecorded", headline, script, outcome, [unrecorded])
        if case.expected is None and outcome.printed is None and case.dialect == "xcpp":
            return self._check_assertions(case)  # with nothing to compare, `cat` would pass
        return self._compare(case, script, outcome, actual)

    def _compare(
        self, case: Case, script: Script, outcome: Outcome, translation: str | None
    ) -> Fault | None:
        mode = self.mode_of(case)
        mismatches = [
            Mismatch(key, expected, actual)
            for key, expected, actual in (
                ("expected", case.expected, translation),
                ("stdout", case.stdout, outcome.printed),
            )
            if expected is not None and actual is not None and not matches(expected, actual, mode)
        ]
        if not mismatches:
            return None
        if mismatches[0].key == "stdout":
            headline = "what was printed differs from 'stdout'"
        else:
            golden = case.golden.name if case.golden else "'expected'"
            headline = f"the translation differs from {golden}"
        return Fault("mismatch", f"{headline} (compare: {mode})", script, outcome, mismatches)

    def _check_assertions(self, case: Case) -> Fault | None:
        def fault_with_first(count: int) -> Fault | None:
            script = Script(case, case.assertions[:count])
            outcome = self.implementation.run(script.job)
            if outcome.status is not Status.ACCEPTED:
                return not_accepted(script, outcome)
            if assertions_vanished(outcome.output):
                return None
            headline = "the output does not end with the marker lines around the assertions alone"
            ending = "".join(outcome.output.splitlines(keepends=True)[-count - 3 :])
            return Fault("marker", headline, script, outcome, [Mismatch("", ASSERTED, ending)])

        total = len(case.assertions)
        fault = fault_with_first(total)
        if not fault or fault.kind != "rejected" or not total:
            return fault
        # Only the built-in expander says where, so the entry is found by leaving entries out.
        count = bisect_left(range(total), True, key=lambda n: fault_with_first(n) is not None)
        if count:
            entry = fault.assertion = case.assertions[count - 1]
            fault.kind = "assertion"
            fault.headline = f"{entry.directive} failed: {' '.join(entry.operand.split())}"
        return fault

    def _check_rejection(self, case: Case, expected: ExpectedError) -> Fault | None:
        script = Script(case)
        outcome = self.implementation.run(script.job)
        if outcome.status is Status.ACCEPTED:
            return Fault("accepted", "expected an error, but there was none", script, outcome)
        if outcome.status is not Status.REJECTED or _is_unasked_refusal(outcome, expected):
            return not_accepted(script, outcome)
        if case.prelude and (fault := self._check_prelude(case)):
            return fault
        if fields := _differing_fields(expected, outcome, script):
            headline = "the error is not the expected one"
            return Fault("wrong-error", headline, script, outcome, error_fields=fields)
        return self._compare(case, script, outcome, None)

    def _check_prelude(self, case: Case) -> Fault | None:
        """A rejection counts only if it is the input's doing."""
        key = case.path, case.dialect, case.prelude, *case.files.items(), *case.defines.items()
        if key not in self._preludes:
            script = Script(replace(case, input=Passage(PLAIN_TEXT, case.line)))
            outcome = self.implementation.run(script.job)
            fault = None if outcome.status is Status.ACCEPTED else not_accepted(script, outcome)
            if fault:
                fault.headline = "the error proves nothing, as the prelude alone fails too"
            self._preludes[key] = fault
        return self._preludes[key]


def _is_unasked_refusal(outcome: Outcome, expected: ExpectedError) -> bool:
    """Under --xcpp-no-python, the refusal is not the error that a case had in mind."""
    is_refusal = outcome.error is not None and outcome.error.code == PYTHON_REFUSED
    return is_refusal and expected.code is None and expected.match is None


def _differing_fields(
    expected: ExpectedError, outcome: Outcome, script: Script
) -> tuple[dict[str, object], dict[str, object]] | None:
    error = outcome.error
    if error is None:
        return None
    wanted: dict[str, object] = {}
    found: dict[str, object] = {}
    line = script.locate(error.file, error.line)[1]
    if expected.code not in (None, error.code):
        wanted["code"], found["code"] = expected.code, error.code
    if expected.line not in (None, line):
        wanted["line"], found["line"] = expected.line, line
    if expected.match is not None and not re.search(expected.match, error.message):
        wanted["match"], found["match"] = expected.match, error.message
    return (wanted, found) if wanted else None


def not_accepted(script: Script, outcome: Outcome) -> Fault:
    kind = outcome.status.value
    return Fault(kind, f"{kind}: {outcome.ending}", script, outcome)
