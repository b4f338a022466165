"""`--xcpp-known-failures`: expecting the listed tests to fail, and recording the list."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

import pytest_xcpp.cases.shipped as shipped
import pytest_xcpp.cases.storage as storage
from pytest_xcpp.cases.model import IMPLEMENTATION_NAME, CaseError
from pytest_xcpp.cases.naming import dialect_of_input, is_case_file
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.collection.longrepr import is_strict_pass
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.goldens.known_failures import FORMAT_VERSION, FailureList, glob_of, key_of
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import as_saved, count, printable, shown
from xcpp.shared import encode

_IMPLEMENTATION = re.compile(rf"\[{IMPLEMENTATION_NAME}\]$")


class KnownFailures:
    def __init__(self, path: Path, settings: Settings, root: Path, summary: Summary) -> None:
        self._roots = [root, *[shipped.folder().parent] * settings.suite]
        self._summary = summary
        self._settings = settings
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
        #: The node ids that each glob covers, and the globs that can cover no more.
        self._globs: dict[int, list[str]] = {}
        self._whole_globs: set[int] = set()
        #: By node id, the entry that would list it.
        self._failed: dict[str, str] = {}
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
        self._items_by_file[key_of(nodeid)] = [item for item in items if isinstance(item, CaseItem)]

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        cases = [item for items_of_file in self._items_by_file.values() for item in items_of_file]
        # An entry written by a run of several implementations also serves a run of that one.
        by_id: dict[str, pytest.Item] = {
            key_of(f"{item.case_id}[{item.judge.implementation.name}]"): item for item in cases
        }
        by_id |= {key_of(item.nodeid): item for item in (*cases, *items)}
        case_ids = {key_of(item.case_id) for item in cases}
        unmatched = [i for i in self._list.entries if not self._resolve(i, by_id, case_ids)]
        listed = set(self._resolved.values())
        by_id |= {key_of(item.case_id) + f"\0{n}": item for n, item in enumerate(cases)}
        for index in unmatched:
            if not self._resolve_glob(index, by_id, listed):
                self._note_unmatched(index)

    def _resolve(self, index: int, by_id: dict[str, pytest.Item], case_ids: set[str]) -> bool:
        for written, reason in self._list.readings(index):
            id = key_of(written)
            if id in by_id:
                self._resolved[index] = by_id[id].nodeid
                self._expect_failure(by_id[id], index, reason, is_strict=True)
                return True
            if id in case_ids or _IMPLEMENTATION.sub("", id) in case_ids:
                return True  # it is about another implementation
        return False

    def _resolve_glob(self, index: int, by_id: dict[str, pytest.Item], listed: set[str]) -> bool:
        """A test that a glob covers may pass, as an unwritten feature passes some by chance."""
        for written, reason in self._list.readings(index):
            if not (glob := glob_of(written)):
                continue
            ids = {item.nodeid: item for id, item in by_id.items() if glob(id.partition("\0")[0])}
            if ids:
                self._globs[index] = list(ids)
                if not self._unread_files(written):
                    self._whole_globs.add(index)
                for id in ids.keys() - listed:
                    self._expect_failure(ids[id], index, reason, is_strict=False)
                return True
        return False

    def _expect_failure(self, item: pytest.Item, index: int, reason: str, is_strict: bool) -> None:
        if not self._is_recording:
            why = printable(f"listed at {self._name}:{index + 1}{': ' if reason else ''}{reason}")
            item.add_marker(pytest.mark.xfail(reason=why, strict=is_strict), append=False)

    def _note_unmatched(self, index: int) -> None:
        line = self._list.lines[index].strip()
        if key_of(line.partition("::")[0]) in self._items_by_file:
            if glob_of(line) and _IMPLEMENTATION.search(line):
                return  # it may be about another implementation
            self._stale.add(index)
            if self._is_recording:
                return  # it is about to be removed
        elif any(self._unread_files(id) for id, _ in self._list.readings(index)):
            return
        self._summary.note(f"entries of {self._name} that name no test:", [line])

    def _unread_files(self, entry: str) -> bool:
        """Whether it names a file that this run did not read, and that another run may."""
        file = entry.partition("::")[0]
        matches = glob_of(file)
        folder = re.split(r"[*?]", file)[0].rpartition("/")[0]
        for root in self._roots:
            paths = (root / folder).rglob("*") if matches else [root / os.fsdecode(encode(file))]
            for path in filter(os.path.isfile, paths):
                id = key_of(path.relative_to(root).as_posix() if matches else file)
                is_named = not matches or (matches(id) and self._holds_cases(path))
                if is_named and id not in self._items_by_file:
                    return True
        return False

    def _holds_cases(self, path: Path) -> bool:
        is_input = dialect_of_input(path.name, self._settings.suffixes)
        return bool(is_input) or is_case_file(path, self._settings.case_files)

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtest_makereport(
        self, item: pytest.Item, call: pytest.CallInfo[None]
    ) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        if self._is_recording and report.failed and call.excinfo:
            report.outcome = "skipped"
            report.wasxfail = f"listed in {self._name}"
            entry = item.full_id if isinstance(item, CaseItem) else as_saved(item.nodeid)
            vars(report)["xcpp_entry"] = json.dumps(entry)
        return report

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if hasattr(report, "xcpp_entry"):
            self._failed[report.nodeid] = json.loads(report.xcpp_entry)
        elif report.when == "call" and (report.passed or is_strict_pass(report)):
            self._passed.add(report.nodeid)

    def export(self) -> dict[str, Any]:
        return {
            "resolved": list(self._resolved.items()),
            "stale": list(self._stale),
            "globs": list(self._globs.items()),
            "whole_globs": list(self._whole_globs),
        }

    def absorb(self, data: dict[str, Any]) -> None:
        self._resolved.update(data["resolved"])
        self._stale.update(data["stale"])
        self._globs.update(data["globs"])
        self._whole_globs.update(data["whole_globs"])

    def finish(self, summary: Summary) -> None:
        mended = self._passed - self._failed.keys()
        spent = {index for index in self._whole_globs if mended.issuperset(self._globs[index])}
        if self._is_recording:
            self._record(mended, spent, summary)
            return
        advice = "take them out, or run with --xcpp-record-failures"
        if passing := mended.intersection(self._resolved.values()):
            tests = count(len(passing), "passing test")
            summary.results.append(f"{self._name} lists {tests}: {advice}")
        for index, ids in sorted(self._globs.items()):
            place = f"{self._name}:{index + 1}"
            if index in spent:
                summary.problems.append(f"{place} covers only passing tests: {advice}")
            elif passing := mended.intersection(ids):
                tests = count(len(passing), "passing test")
                summary.results.append(f"{place} also covers {tests}, which could break unnoticed")

    def _record(self, mended: set[str], spent: set[int], summary: Summary) -> None:
        removed = self._stale | spent | {i for i, id in self._resolved.items() if id in mended}
        listed = {*self._resolved.values(), *(id for ids in self._globs.values() for id in ids)}
        added = {entry for id, entry in self._failed.items() if id not in listed}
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
