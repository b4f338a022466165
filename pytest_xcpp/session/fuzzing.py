"""`--xcpp-fuzz`: random programs in the place of tests.

Items only run programs, so xdist can spread them. The controller shrinks and merges those that
disagree, in the order of their numbers, so the findings are the same however they were spread.
"""

from __future__ import annotations

import json
import math
import secrets
import shlex
import time
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

import pytest

import pytest_xcpp.fuzzing.programs as programs
import pytest_xcpp.fuzzing.witnesses as witnesses
from pytest_xcpp.cases.model import Case
from pytest_xcpp.collection.harness import Harness
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.fuzzing.programs import Program
from pytest_xcpp.fuzzing.triage import MOST_SHRINKS, Finding, Triage
from pytest_xcpp.fuzzing.trials import EXCUSE, TIMEOUT, Examiner, Symptom
from pytest_xcpp.implementations.builtin import Builtin
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.interface import PLAIN_TEXT, Job
from pytest_xcpp.reports.tallies import Tallies
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count, printable, shown
from pytest_xcpp.verdicts.judge import Judge

_NAME = "fuzz"
_MOST_ITEMS = 1000
_UNSTEADY_SHOWN = 5
#: No more programs are run once this many have timed out, or timeouts have taken this long.
_MOST_TIMEOUTS, _SECONDS_FOR_TIMEOUTS = 30, 60
_LEAST_TIMEOUTS = 3
#: While a program that hangs is shrunk, a run may take this many times as long as an empty one.
_PATIENCE, _LEAST_SECONDS = 5, 0.5


class ProgramsItem(pytest.Item):
    def __init__(self, *, numbers: range, fuzzer: Fuzzer, **node: Any) -> None:
        first, last = numbers[0], numbers[-1]
        name = f"program {first}" if first == last else f"programs {first}-{last}"
        super().__init__(name=name, **node)
        self.symptoms: dict[int, Symptom | None] = {}
        self._numbers = numbers
        self._fuzzer = fuzzer

    def reportinfo(self) -> tuple[str, None, str]:
        return _NAME, None, self.name

    def runtest(self) -> None:
        self.symptoms = dict(self._fuzzer.run(self._numbers))
        if failed := [str(number) for number, symptom in self.symptoms.items() if symptom]:
            message = f"it disagrees with the built-in expander on program {', '.join(failed)}"
            pytest.fail(message, pytrace=False)
        if len(self.symptoms) < len(self._numbers):
            pytest.skip("too many programs have timed out")


class _Holder(pytest.Collector):
    items: list[pytest.Item]

    def collect(self) -> list[pytest.Item]:
        return self.items


class Fuzzer:
    """Raises `pytest.UsageError`."""

    def __init__(self, config: pytest.Config, harness: Harness) -> None:
        self._config = config
        self._harness = replace(harness, tallies=Tallies())  # a tally of witnesses says nothing
        self._settings = settings = harness.settings
        self._judge, self._external = _only_program(harness)
        self._dialect = _checked_dialect(settings, self._external)
        self._is_worker = hasattr(config, "workerinput")
        seed = getattr(config, "workerinput", {}).get("xcpp_fuzz_seed", settings.fuzz_seed)
        self._seed: str = seed or str(secrets.randbelow(1_000_000))
        if settings.fuzz_out and (obstacle := witnesses.obstacle(settings.fuzz_out)):
            raise pytest.UsageError(f"--xcpp-fuzz-out: {self._shown(settings.fuzz_out)} {obstacle}")
        self._generator = programs.Generator(self._dialect, settings.level, not settings.no_python)
        self._origin = settings.start / _NAME
        width = config.getoption("numprocesses", None) or 1
        self._examiner = Examiner(self._judge, self._origin, width)
        self._triage = Triage(self._generator, self._examiner, self._impatient, self._show)
        affordable = max(_LEAST_TIMEOUTS, int(_SECONDS_FOR_TIMEOUTS / settings.conditions.timeout))
        self._most_timeouts = min(_MOST_TIMEOUTS, affordable)
        self._timeouts_run = 0
        #: The results that wait for those of earlier programs, and those that have been taken.
        self._waiting: dict[int, Symptom | None] = {}
        self._taken: dict[int, Symptom | None] = {}
        self._timeouts_taken = 0
        self._outcome = Summary()
        self._is_written = False

    def run(self, numbers: range) -> Iterator[tuple[int, Symptom | None]]:
        for number in numbers:
            if self._timeouts_run < self._most_timeouts:
                symptom = self._examiner.run(self._generator.program(self._seed, number))
                self._timeouts_run += _is_timeout(symptom)
                if self._examiner.has_excused:
                    self._harness.summary.note(EXCUSE)
                yield number, symptom

    def pytest_report_header(self) -> str:
        return f"xcpp: fuzzing {self._dialect} with --xcpp-fuzz-seed={printable(self._seed)}"

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput["xcpp_fuzz_seed"] = self._seed

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self) -> None:
        self._config.args = []

    @pytest.hookimpl(wrapper=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        report = yield
        if isinstance(collector, pytest.Session):
            numbers = range(1, self._settings.fuzz + 1)
            size = math.ceil(len(numbers) / _MOST_ITEMS)
            holder = _Holder.from_parent(collector, name=_NAME, nodeid=_NAME)
            holder.items = [
                ProgramsItem.from_parent(holder, numbers=numbers[start : start + size], fuzzer=self)
                for start in range(0, len(numbers), size)
            ]
            report.result = [holder]
        return report

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if isinstance(item, ProgramsItem) and report.when == "call" and item.symptoms:
            vars(report)["xcpp_symptoms"] = json.dumps(list(item.symptoms.items()))
        return report

    @pytest.hookimpl(tryfirst=True)
    def pytest_report_teststatus(self, report: pytest.TestReport) -> Any:
        """Only the witnesses are to be listed as failures."""
        if report.failed and hasattr(report, "xcpp_symptoms"):
            return "disagreed", "d", ("DISAGREED", {"red": True})
        return None

    @pytest.hookimpl(trylast=True)
    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if not self._is_worker and hasattr(report, "xcpp_symptoms"):
            for number, symptom in json.loads(report.xcpp_symptoms):
                self._waiting[number] = symptom and Symptom(*symptom)
            while len(self._taken) + 1 in self._waiting:
                self._take(len(self._taken) + 1, self._triage.take)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        if self._is_worker or self._config.getoption("collectonly"):
            return (yield)
        try:
            try:
                result = yield
            except session.Failed:  # as under -x
                self._conclude(session)
                raise
            self._conclude(session)
        except BaseException:
            for number in sorted(self._waiting):
                self._take(number, self._triage.keep)
            if not self._is_written:
                self._write(self._triage.findings)
            raise
        return result

    def finish(self, summary: Summary) -> None:
        failed = sum(map(bool, self._taken.values()))
        cases = count(len(self._triage.findings), "case")
        summary.results.append(
            f"{count(len(self._taken), 'program')} of --xcpp-fuzz-seed={self._seed}: "
            + (f"{failed:,} disagreed, merged into {cases}" if failed else "none disagreed")
        )
        summary.results += self._outcome.results
        summary.problems += self._outcome.problems
        if self._dialect == "xcpp" and not self._external.command.has("output"):
            summary.note(f"{self._external.name} has no {{output}}, so no 'stdout' was compared")
        if self._timeouts_taken == self._most_timeouts and len(self._taken) < self._settings.fuzz:
            summary.problems.append(
                f"stopped after {self._most_timeouts} timeouts; a lower --xcpp-timeout allows more"
            )
        for number in sorted(set(self._triage.unsteady))[:_UNSTEADY_SHOWN]:
            summary.problems.append(f"program {number} disagreed, but not when it was run again")
        if left := self._triage.left:
            summary.problems.append(
                f"after shrinking {MOST_SHRINKS}, {count(len(left), 'program')} that may show"
                " further faults were left; mend some faults and run again"
            )

    def _take(self, number: int, handle: Callable[[int, Program, Symptom], None]) -> None:
        symptom = self._waiting.pop(number)
        if self._timeouts_taken < self._most_timeouts:  # a run without -n would have stopped
            self._taken[number] = symptom
            self._timeouts_taken += _is_timeout(symptom)
            if symptom:
                handle(number, self._generator.program(self._seed, number), symptom)

    def _conclude(self, session: pytest.Session) -> None:
        """Write the findings that recur, and run them as tests, which shows and reports them."""
        for number in sorted(self._waiting):
            self._take(number, self._triage.take)
        findings = self._triage.findings
        for finding in [each for each in findings if not self._examiner.run(each.program)]:
            findings.remove(finding)
            self._triage.unsteady.append(finding.numbers[0])
        cases = self._write(findings)
        name = (
            shown(cases[0].path, self._config.rootpath)
            if cases and cases[0].path != self._origin
            else _NAME
        )
        holder = _Holder.from_parent(session, name=name, nodeid=name)
        session.testscollected += len(cases)
        for case in cases:
            item = CaseItem.from_parent(
                holder, path=case.path, case=case, judge=self._judge, harness=self._harness
            )
            self._config.hook.pytest_runtest_protocol(item=item, nextitem=None)

    def _write(self, findings: list[Finding]) -> list[Case]:
        """The cases as they read back."""
        path, outcome = self._settings.fuzz_out, self._outcome
        if not findings:
            if path and path.exists():
                outcome.results.append(f"{self._shown(path)} is left as it was")
            return []
        text = witnesses.case_file(findings, self._command())
        self._check_on_builtin(witnesses.cases_in(text, self._origin))
        if not path:
            outcome.results.append("to keep the cases, add --xcpp-fuzz-out=found.xcpp.yaml")
        elif obstacle := witnesses.obstacle(path):
            outcome.problems.append(f"not written: {self._shown(path)} {obstacle}")
        else:
            outcome.write_report(path, text, self._settings.start)
        self._is_written = True
        return witnesses.cases_in(text, path if path and path.exists() else self._origin)

    def _check_on_builtin(self, cases: list[Case]) -> None:
        conditions = replace(self._settings.conditions, timeout=60, long_timeout=60)
        with closing(Builtin("builtin", conditions, None)) as builtin:
            for case in cases:
                if fault := Judge(builtin, None).check(case):
                    problem = f"the built-in expander fails {case.name!r} too: {fault.headline}"
                    self._outcome.problems.append(problem)

    def _impatient(self) -> Examiner:
        """For shrinking a program that hangs, which meets the timeout at each step."""
        start = time.monotonic()
        self._external.run(Job(text=PLAIN_TEXT, dialect=self._dialect, origin=self._origin))
        seconds = max(_LEAST_SECONDS, _PATIENCE * (time.monotonic() - start))
        settings, patient = self._settings, self._external
        conditions = replace(settings.conditions, timeout=min(seconds, settings.conditions.timeout))
        external = External(patient.name, patient.command, conditions, settings.compiler)
        return Examiner(Judge(external, settings.compare), self._origin)

    def _show(self, finding: Finding) -> None:
        terminal = self._config.pluginmanager.get_plugin("terminalreporter")
        if terminal and self._config.get_verbosity() >= 0:
            if self._config.pluginmanager.has_plugin("dsession"):
                terminal.write("\n")  # there the line of progress is not ended for us
            terminal.write_line(f"found in program {finding.numbers[0]}: {finding.name}")

    def _command(self) -> str:
        settings = self._settings
        words = [f"--xcpp-fuzz={settings.fuzz}", f"--xcpp-fuzz-seed={self._seed}"]
        words += [f"--xcpp-dialect={self._dialect}"]
        words += [f"--xcpp-level={settings.level}"] * bool(settings.level)
        words += ["--xcpp-no-python"] * settings.no_python
        return shlex.join(["pytest", *words, f"--xcpp-impl={self._external.description}"])

    def _shown(self, path: Path) -> str:
        return shown(path, self._settings.start)


def _is_timeout(symptom: Symptom | None) -> bool:
    return symptom is not None and symptom.kind == TIMEOUT


def _only_program(harness: Harness) -> tuple[Judge, External]:
    judges = harness.judges.values()
    found = [(j, j.implementation) for j in judges if isinstance(j.implementation, External)]
    if len(found) != 1:
        raise pytest.UsageError(
            "--xcpp-fuzz compares one program with the built-in expander;"
            " name it with one --xcpp-impl=COMMAND"
        )
    return found[0]


def _checked_dialect(settings: Settings, program: External) -> str:
    first, *others = dict.fromkeys(settings.dialects or program.languages[:1] or ["xcpp"])
    if others or first not in programs.GRAMMARS:
        choices = " or ".join(programs.GRAMMARS)
        raise pytest.UsageError(f"--xcpp-fuzz needs one --xcpp-dialect, which is {choices}")
    return first
