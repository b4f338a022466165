"""`--xcpp-known-failures`: expecting the listed tests to fail, and recording the list."""

from __future__ import annotations

import os
import re
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

import pytest_xcpp.cases.shipped as shipped
import pytest_xcpp.cases.storage as storage
from pytest_xcpp.cases.model import CaseError
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.collection.longrepr import is_strict_pass
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.goldens.known_failures import FORMAT_VERSION, FailureList
from pytest_xcpp.implementations.external_command import NAME
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count, printable, shown
from xcpp.shared import encode

_IMPLEMENTATION = re.compile(rf"\[{NAME}\]$")


class KnownFailures:
    def __init__(self, path: Path, settings: Settings, root: Path, summary: Summary) -> None:
        self._roots = [root, *[shipped.folder().parent] * settings.suite]
        self._summary = summary
        self._path = path
        self._name = shown(path, settings.start)
        self._is_recording = settings.record_failures
        self._list, self._digest = self._read()
        #: The items of the case files that were read, whether or not they were asked for.
        self._items_by_file: dict[str, list[CaseItem]] = {}
        #: The line of each entry that names an item of this run, with its node id.
        self._resolved: dict[int, str] = {}
        #: The lines of entries whose file was read and has no such case.
        self._stale: set[int] = set()
        self._failed: set[str] = set()
        self._passed: set[str] = set()

    def _read(self) -> tuple[FailureList, str | None]:
        if not self._path.exists():
            if self._is_recording:
                return FailureList(""), None
            problem = "there is no such file; write it with --xcpp-record-failures"
        else:
            try:
                text, digest = storage.read(self._path)
            except CaseError as error:
                problem = error.message
            else:
                entries = FailureList(text)
                if entries.version == str(FORMAT_VERSION) and "\0" not in text:
                    return entries, digest
                problem = f"this pytest-xcpp reads text in version {FORMAT_VERSION} of the format"
        raise pytest.UsageError(f"--xcpp-known-failures {self._name}: {problem}")

    def saw_file(self, nodeid: str, items: list[pytest.Item]) -> None:
        self._items_by_file[nodeid] = [item for item in items if isinstance(item, CaseItem)]

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        cases = [item for items_of_file in self._items_by_file.values() for item in items_of_file]
        # An entry written by a run of several implementations also serves a run of that one.
        by_id: dict[str, pytest.Item] = {
            f"{item.case_id}[{item.judge.implementation.name}]": item for item in cases
        }
        by_id |= {item.nodeid: item for item in (*cases, *items)}
        case_ids = {item.case_id for item in cases}
        for index in self._list.entries:
            for id, reason in self._list.readings(index):
                if id in by_id:
                    self._expect_failure(by_id[id], index, reason)
                    break
                if id in case_ids or _IMPLEMENTATION.sub("", id) in case_ids:
                    break  # it is about another implementation
            else:
                self._note_unmatched(index)

    def _expect_failure(self, item: pytest.Item, index: int, reason: str) -> None:
        self._resolved[index] = item.nodeid
        if not self._is_recording:
            why = f"listed at {self._name}:{index + 1}{': ' if reason else ''}{reason}"
            item.add_marker(pytest.mark.xfail(reason=printable(why), strict=True), append=False)

    def _note_unmatched(self, index: int) -> None:
        line = self._list.lines[index].strip()
        file = line.partition("::")[0]
        is_stale = file in self._items_by_file
        if is_stale:
            self._stale.add(index)
            if self._is_recording:
                return  # it is about to be removed
        elif self._may_exist(file):
            return
        self._summary.note(f"entries of {self._name} that name no test:", [line])

    def _may_exist(self, file: str) -> bool:
        """Whether a file that this run did not read is there for another run to read."""
        return any(os.path.isfile(root / file) for root in self._roots)

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if self._is_recording and report.failed and call.excinfo:
            report.outcome = "skipped"
            report.wasxfail = f"listed in {self._name}"
            vars(report)["xcpp_is_listed"] = True
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if getattr(report, "xcpp_is_listed", False):
            self._failed.add(report.nodeid)
        elif report.when == "call" and (report.passed or is_strict_pass(report)):
            self._passed.add(report.nodeid)

    def export(self) -> dict[str, Any]:
        return {"resolved": list(self._resolved.items()), "stale": list(self._stale)}

    def absorb(self, data: dict[str, Any]) -> None:
        self._resolved.update(data["resolved"])
        self._stale.update(data["stale"])

    def finish(self, summary: Summary) -> None:
        if not self._is_recording:
            if mended := self._passed.intersection(self._resolved.values()):
                summary.results.append(
                    f"{self._name} lists {count(len(mended), 'passing test')}:"
                    " take them out, or run with --xcpp-record-failures"
                )
            return
        mended = self._passed - self._failed
        removed = self._stale | {index for index, id in self._resolved.items() if id in mended}
        added = self._failed - set(self._resolved.values())
        try:
            if removed or added or self._digest is None:
                self._write(self._list.rewritten(removed, added))
        except OSError as error:
            summary.problems.append(f"not written: {self._name}: {error.strerror}")
            return
        summary.results.append(f"{self._name}: {len(added)} added, {len(removed)} removed")
        summary.results += [f"  added    {id}" for id in sorted(added)]
        summary.results += [f"  removed  {self._list.lines[i].strip()}" for i in sorted(removed)]

    def _write(self, text: str) -> None:
        if storage.digest_of(self._path) != self._digest:
            raise OSError(0, "it has changed since the run began; run again")
        storage.write(self._path, encode(text))
