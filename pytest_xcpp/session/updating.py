"""`--xcpp-update`: items propose edits, and at the end each file is written once."""

from __future__ import annotations

import json
from collections.abc import Generator
from dataclasses import asdict
from pathlib import Path

import pytest

from pytest_xcpp.cases.model import Case, CaseError
from pytest_xcpp.goldens.edits import Edit, Refusal, edits_for, write
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count, shown
from pytest_xcpp.verdicts.judge import Fault


class Updater:
    def __init__(self, start: Path) -> None:
        self._start = start
        self._proposed: list[Edit] = []
        self._edits: dict[str, dict[tuple[str | None, str], Edit]] = {}

    def take(self, item: pytest.Item, case: Case, fault: Fault) -> bool:
        """Whether the fault is one that recording mends; if so, it will be recorded."""
        # Where failure is expected, the golden is right and the implementation is wrong.
        if not fault.can_be_recorded or item.get_closest_marker("xfail"):
            return False
        self._proposed = edits_for(case, fault)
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
            self._edits.setdefault(edit.path, {})[edit.case, edit.key] = edit

    def finish(self, summary: Summary) -> None:
        written: list[Edit] = []
        for path, edits in sorted(self._edits.items()):
            name = shown(path, self._start)
            try:
                left_out = write(Path(path), list(edits.values()))
            except (Refusal, CaseError, OSError) as error:
                reason = getattr(error, "strerror", None) or error
                summary.problems.append(f"not updated: {name}: {reason}")
                continue
            written += [edit for edit in edits.values() if edit not in left_out]
            summary.problems += [
                f"not updated: {self._label(edit)}: the edit would change more than this value;"
                " does another case repeat it through an anchor?"
                for edit in left_out
            ]
        summary.results.append(f"updated {count(len(written), 'golden')}{':' if written else ''}")
        summary.results += sorted(
            f"  {'recorded' if edit.is_new else 'changed '}  {self._label(edit)}"
            for edit in written
        )

    def _label(self, edit: Edit) -> str:
        label = shown(edit.path, self._start) + (f"::{edit.case}" if edit.case else "")
        return label if edit.key == "expected" else f"{label} ({edit.key})"
