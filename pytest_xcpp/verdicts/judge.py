"""Running a case on an implementation, and deciding whether it passed."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pytest_xcpp.cases.model import TEXT, Case, ExpectedError, Passage
from pytest_xcpp.implementations.builtin.call import PYTHON_REFUSED
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.interface import PLAIN_TEXT, Implementation, Outcome, Status
from pytest_xcpp.verdicts.building import Builder, NoCompiler
from pytest_xcpp.verdicts.evidence import Evidence
from pytest_xcpp.verdicts.fault import Fault, Mismatch, not_accepted
from pytest_xcpp.verdicts.says import unsaid
from pytest_xcpp.verdicts.script import ASSERTED, Script, assertions_vanished

__all__ = ["Fault", "Judge"]


class Judge:
    def __init__(
        self,
        implementation: Implementation,
        mode: str | None,
        project: Sequence[Path] = (),
        builder: Builder | None = None,
    ) -> None:
        """`mode` overrides each case's comparison. `project` is the folders that move with it."""
        self.implementation = implementation
        self._mode = mode
        self._project = tuple(project)
        self._builder = builder
        self._is_external = isinstance(implementation, External)
        self._preludes: dict[object, Evidence] = {}

    def mode_of(self, case: Case) -> str:
        return self._mode or case.mode

    def uncompared(self, case: Case) -> list[str]:
        """The fields of the case that this implementation gives nothing to compare with."""
        others = [key for key in case.variants if getattr(case, key.partition(".")[0]) is None]
        if not isinstance(self.implementation, External):
            return others
        fields = [key for key in ("match", "code", "line") if getattr(case.error, key, None)]
        has_stdout = self.implementation.command.has("output")
        return fields + ["stdout"] * (case.stdout is not None and not has_stdout) + others

    def check(self, case: Case) -> Fault | None:
        verdict = self.hear(case)
        return verdict if isinstance(verdict, Fault) else None

    def hear(self, case: Case, has_goldens: bool = True) -> Fault | Evidence | None:
        """The fault or else, unless the case only asserts, what it gave.

        Without `has_goldens`, any text will do: the caller will look at it.
        """
        verdict: Fault | Evidence | None
        if case.dialect == TEXT and not self._is_external:
            reason = "the text dialect needs a program: give --xcpp-impl"
            verdict = Fault("unchecked", reason, Script(case), Outcome(Status.UNSUPPORTED))
        elif error := case.expected_error:
            verdict = self._check_rejection(case, error)
        # The assertions get a run of their own, so that they add nothing to what is compared.
        elif case.assertions and (fault := self._check_assertions(case)):
            verdict = fault
        elif not has_goldens or case.checks_translation or case.is_unrecorded:
            verdict = self._check_translation(case, has_goldens)
        else:
            verdict = None if case.assertions else self._check_assertions(case)
        if isinstance(verdict, Fault) and not verdict.diagnostics:
            verdict.diagnostics = self._evidence(verdict.script, verdict.outcome).diagnostics()
        return verdict

    def _evidence(self, script: Script, outcome: Outcome, has_goldens: bool = True) -> Evidence:
        mode = self.mode_of(script.case) if has_goldens else script.case.mode
        return Evidence(script, outcome, mode, self._project, not self._is_external)

    def _check_translation(self, case: Case, has_goldens: bool) -> Fault | Evidence:
        unchecked = None
        if case.is_built:
            try:
                case = self._in_compilers_view(case)
            except NoCompiler as reason:
                unchecked = str(reason)
        script = Script(case)
        outcome = self.implementation.run(script.job)
        if outcome.status is not Status.ACCEPTED:
            if unchecked and _needs_a_compiler(outcome):
                return Fault("unchecked", unchecked, script, outcome)
            return not_accepted(script, outcome)
        evidence = self._evidence(script, outcome, has_goldens)
        if evidence.translation is None:
            return evidence.fault(
                "marker", "the output lacks the marker line that follows the prelude"
            )
        if case.is_unrecorded and has_goldens:
            return evidence.unrecorded()
        if unchecked:
            mismatch = evidence.mismatch(("expected", "stdout"))
            return mismatch or evidence.fault("unchecked", unchecked)
        if case.is_built and (fault := self._check_build(evidence)):
            return fault
        only_prints = case.stdout is not None and case.expected is None and case.dialect == "xcpp"
        if only_prints and outcome.printed is None and (fault := self._check_assertions(case)):
            return fault  # with nothing to compare, `cat` would pass
        return _unsaid(evidence) or (evidence.mismatch() if has_goldens else None) or evidence

    def _in_compilers_view(self, case: Case) -> Case:
        if not self._builder:
            raise NoCompiler("--xcpp-no-compile forbids compiling")
        return self._builder.in_compilers_view(case)

    def _check_build(self, evidence: Evidence) -> Fault | None:
        assert self._builder
        case = evidence.script.case
        evidence.build = build = self._builder.build(evidence.script, self.implementation)
        status = build.compilation.status
        if status not in (Status.ACCEPTED, Status.REJECTED):
            headline = f"{status.value} in compiling: {build.compilation.ending}"
            return evidence.build_fault(status.value, headline)
        if case.compiles is False:
            if status is Status.ACCEPTED:
                return evidence.build_fault("compiled", "it compiles, but was expected not to")
            if doubt := self._builder.doubt(evidence.script, self.implementation, build):
                reason, evidence.build = doubt
                return evidence.build_fault(
                    "not-compiled", f"the error proves nothing, as {reason}"
                )
        elif status is Status.REJECTED:
            verb = "compile" if case.prints is None else "compile and link"
            return evidence.build_fault("not-compiled", f"the translation does not {verb}")
        elif build.run and build.run.status is not Status.ACCEPTED:
            kind = "timeout" if build.run.status is Status.TIMED_OUT else "program"
            return evidence.build_fault(kind, f"the compiled program failed: {build.run.ending}")
        return None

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

    def _check_rejection(self, case: Case, expected: ExpectedError) -> Fault | Evidence:
        script = Script(case)
        outcome = self.implementation.run(script.job)
        if outcome.status is Status.ACCEPTED:
            why = "" if case.error else f" ({case.label_of('expected')} is missing)"
            return Fault("accepted", f"expected an error{why}, but there was none", script, outcome)
        if outcome.status is not Status.REJECTED or _is_unasked_refusal(outcome, expected):
            return not_accepted(script, outcome)
        if (case.prelude or case.setup.forced_includes) and (fault := self._check_prelude(case)):
            return fault
        if fields := _differing_fields(expected, outcome, script):
            headline = "the error is not the expected one"
            return Fault("wrong-error", headline, script, outcome, error_fields=fields)
        evidence = self._evidence(script, outcome)
        return _unsaid(evidence) or evidence.mismatch() or evidence

    def _check_prelude(self, case: Case) -> Fault | None:
        """A rejection counts only if it is the input's doing, and so do its words."""
        key = case.path, case.dialect, case.prelude, *case.files.items(), *case.defines.items()
        if key not in self._preludes:
            script = Script(replace(case, input=Passage(PLAIN_TEXT, case.input.line)))
            self._preludes[key] = self._evidence(script, self.implementation.run(script.job))
        alone = self._preludes[key]
        if alone.outcome.status is not Status.ACCEPTED:
            fault = not_accepted(alone.script, alone.outcome)
            fault.headline = "the error proves nothing, as the prelude alone fails too"
            return fault
        if case.says and not unsaid(case, alone.diagnostics(), alone.script.job.sources):
            headline = "the error proves nothing, as the prelude alone draws the same words"
            return alone.fault("unsaid", headline)
        return None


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


def _needs_a_compiler(outcome: Outcome) -> bool:
    return "xcpp_compiler" in outcome.ending


def _unsaid(evidence: Evidence) -> Fault | None:
    case = evidence.script.case
    if not case.says:
        return None
    # A preprocessor's warning is no reason for failing to compile.
    said = evidence.diagnostics(compilers_only=case.compiles is False)
    missing = unsaid(case, said, evidence.script.job.sources)
    if not missing:
        return None
    hint = " (a quoted line does not count)" * any(text in said for text in missing)
    return evidence.fault(
        "unsaid", f"the diagnostics do not say {' or '.join(map(repr, missing))}{hint}"
    )
