"""Gathering the results for the reports, and writing those."""

from __future__ import annotations

import json
from collections.abc import Generator
from dataclasses import asdict
from pathlib import Path

import pytest

import pytest_xcpp.reports.html as html
import pytest_xcpp.reports.markdown as markdown
import pytest_xcpp.reports.model as model
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.collection.longrepr import is_strict_pass
from pytest_xcpp.implementations.builtin import Builtin
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.interface import Status
from pytest_xcpp.reports.model import CaseResults, Failure, Report, Result
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import normalise
from pytest_xcpp.verdicts.judge import Fault
from xcpp.shared import encode

_WRITERS = {".json": model.as_json, ".md": markdown.render, ".html": html.render}
_MAX_TEXT = 20_000


class Reporter:
    def __init__(
        self, paths: list[Path], implementations: list[Builtin | External], start: Path
    ) -> None:
        self._paths = paths
        self._implementations = implementations
        self._finished = 0
        self._start = start
        self._cases: dict[str, CaseResults] = {}
        self._is_complete = True

    # Registered after the known failures, so this wraps theirs and sees the final outcome.
    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        """A result travels on the report, which is how one from an xdist worker gets here."""
        report = yield
        if isinstance(item, CaseItem) and (report.when == "call" or not report.passed):
            vars(report)["xcpp_result"] = json.dumps(asdict(_case_results(item, report)))
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when not in ("setup", "call", "teardown"):  # an xdist worker has died
            self._is_complete = False
        if report.when == "call" or not report.passed:
            self._finished += report.when != "teardown"
        if not hasattr(report, "xcpp_result"):
            return
        fields = json.loads(report.xcpp_result)
        results = fields.pop("results")
        case = self._cases.setdefault(fields["id"], CaseResults(**fields))
        for name, result in results.items():
            failure = result.pop("failure")
            case.results[name] = Result(**result, failure=failure and Failure(**failure))

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, error: object) -> None:
        self._is_complete &= not error

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        self._is_complete &= not report.failed

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionfinish(self, session: pytest.Session, exitstatus: int) -> None:
        was_stopped = exitstatus in (pytest.ExitCode.INTERRUPTED, pytest.ExitCode.INTERNAL_ERROR)
        self._is_complete &= not (was_stopped or session.shouldfail or session.shouldstop)
        self._is_complete &= self._finished >= session.testscollected

    def finish(self, summary: Summary) -> None:
        commands = {each.name: each.description for each in self._implementations}
        cases = sorted(self._cases.values(), key=lambda case: (case.file, case.line, case.id))
        for case in cases:
            case.results = {name: case.results[name] for name in commands if name in case.results}
        versions = {each.name: each.version() for each in self._implementations}
        report = Report(commands, cases, self._is_complete, versions)
        for path in self._paths:
            summary.write_report(path, _WRITERS[path.suffix.lower()](report), self._start)


def _case_results(item: CaseItem, report: pytest.TestReport) -> CaseResults:
    case = item.case
    result = _result(report)
    if result.outcome != "skipped":
        result.uncompared = item.judge.uncompared(case)
    if item.fault:
        result.failure = _failure(item, item.fault)
    return CaseResults(
        id=item.case_id,
        name=case.name,
        file=item.case_id.partition("::")[0] or case.path.name,
        line=case.line,
        dialect=case.dialect,
        level=case.level,
        rules=list(case.rules),
        expects_error=case.expected_error is not None,
        results={item.judge.implementation.name: result},
    )


def _result(report: pytest.TestReport) -> Result:
    if hasattr(report, "wasxfail"):
        return Result("xfailed" if report.skipped else "xpassed", report.wasxfail)
    if is_strict_pass(report):
        return Result("xpassed", str(report.longrepr).partition(" ")[2])
    if isinstance(report.longrepr, tuple):
        return Result(report.outcome, report.longrepr[2].removeprefix("Skipped: "))
    return Result(report.outcome)


def _failure(item: CaseItem, fault: Fault) -> Failure:
    case, explanation = item.case, item.explain(fault)
    expected, actual = case.expected, None
    if fault.mismatches:
        expected, actual = fault.mismatches[0].expected, fault.mismatches[0].actual
    elif fault.kind == "unsaid":
        expected, actual = "\n".join(case.says), fault.diagnostics
    elif fault.outcome.status is Status.ACCEPTED:
        actual = fault.script.translation(fault.outcome.output)
    return Failure(
        kind=fault.kind,
        message=explanation.headline,
        input=_bounded(case.input.text),
        prelude=_bounded(case.prelude),
        files={_bounded(name): _bounded(file.text) for name, file in case.files.items()},
        defines={_bounded(name): _bounded(body) for name, body in case.defines.items()},
        expected=None if expected is None else _bounded(expected),
        actual=None if actual is None else _bounded(actual),
        diff="\n".join(explanation.differences()),
        diagnostics=_bounded(explanation.messages()),
    )


def _bounded(text: str) -> str:
    """Short enough for a page, and valid Unicode: a stray byte is spelled `\\xNN`."""
    cut = f"\n... {len(text) - _MAX_TEXT:,} more characters" if len(text) > _MAX_TEXT else ""
    return encode(normalise(text[:_MAX_TEXT])).decode("utf-8", "backslashreplace") + cut
