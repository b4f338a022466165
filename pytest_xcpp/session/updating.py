"""`--xcpp-update`: items propose edits, and at the end each file is written once."""

from __future__ import annotations

import json
from collections.abc import Generator, Iterable, Iterator
from dataclasses import asdict

import pytest

from pytest_xcpp.cases.model import Case
from pytest_xcpp.goldens.edits import Edit, edits_for
from pytest_xcpp.goldens.recording import Recorder
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count
from pytest_xcpp.verdicts.diffs.unified import clip
from pytest_xcpp.verdicts.fault import Fault

_MOST_DIAGNOSTIC_LINES = 12


class Updater:
    def __init__(self, recorder: Recorder, is_verbose: bool) -> None:
        self._recorder = recorder
        self._is_verbose = is_verbose
        self._proposed: list[Edit] = []
        #: By the test and the key, as a test may be run more than once.
        self._edits: dict[tuple[str, str, str], Edit] = {}

    def take(self, item: pytest.Item, case: Case, fault: Fault) -> bool:
        """Whether the fault is one that recording mends; if so, it will be recorded."""
        # Where failure is expected, the golden is right and the implementation is wrong.
        if not fault.can_be_recorded or item.get_closest_marker("xfail"):
            return False
        self._proposed = edits_for(item.nodeid, fault)
        return True

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(self) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        """Edits travel on the report, which is how those of an xdist worker reach the writer."""
        report = yield
        if self._proposed:
            vars(report)["xcpp_edits"] = json.dumps([asdict(edit) for edit in self._proposed])
            self._proposed = []
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        for fields in json.loads(getattr(report, "xcpp_edits", "[]")):
            edit = Edit(**fields)
            self._edits[edit.test, edit.path, edit.key] = edit

    def finish(self, summary: Summary) -> None:
        self._record(self._edits.values(), summary)

    def _record(self, edits: Iterable[Edit], summary: Summary) -> list[Edit]:
        recording = self._recorder.record(edits)
        written = recording.written
        summary.problems += recording.problems
        summary.results.append(f"updated {count(len(written), 'golden')}{':' if written else ''}")
        for entry in sorted(list(self._entry(edit)) for edit in written):
            summary.results += entry
        return written

    def _entry(self, edit: Edit) -> Iterator[str]:
        """A program may complain, exit with 0 and write nothing: that must not pass unseen."""
        verb = "recorded" if edit.old is None else "changed "
        blank = "" if edit.text.strip() else " (it is blank)"
        yield f"  {verb}  {edit.label(self._recorder.start)}{blank}"
        lines = edit.diagnostics.splitlines()
        shown = lines if self._is_verbose else lines[:_MOST_DIAGNOSTIC_LINES]
        yield from (f"      {line if self._is_verbose else clip(line, 300)}" for line in shown)
        if len(shown) < len(lines):
            yield f"      ... {count(len(lines) - len(shown), 'more line')}; -v shows them"
