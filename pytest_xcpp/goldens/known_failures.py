"""`--xcpp-known-failures`: a file of node ids that must fail, with room for the reasons."""

from __future__ import annotations

import os
import re
from collections.abc import Generator, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

import pytest_xcpp.cases.storage as storage
import pytest_xcpp.collection.suite as suite
from pytest_xcpp.cases.model import CaseError
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.collection.longrepr import is_strict_pass
from pytest_xcpp.implementations.external_command import NAME
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count, printable, shown
from xcpp.shared import BYTE_ORDER_MARK, encode

if TYPE_CHECKING:
    from pytest_xcpp.session.run import Run

FORMAT_VERSION = 1

_HEADER = "# pytest-xcpp known failures, version"
_COMMENT = re.compile(r"\s+#")
_IMPLEMENTATION = re.compile(rf"\[{NAME}\]$")


class FailureList:
    """The file's lines. A comment gives the reason for the entries under it, down to a gap."""

    def __init__(self, text: str) -> None:
        self._mark = BYTE_ORDER_MARK if text.startswith(BYTE_ORDER_MARK) else ""
        self._newline = "\r\n" if text.partition("\n")[0].endswith("\r") else "\n"
        self.lines: list[str] = re.findall(r"[^\n]*\n|[^\n]+", text.removeprefix(self._mark))
        #: The index of each entry's line, with those of the comment above it.
        self.entries: dict[int, list[int]] = {}
        comment: list[int] = []
        for index, line in enumerate(map(str.strip, self.lines)):
            if not line or line.startswith(_HEADER):
                comment = []
            elif line.startswith("#"):
                comment = [index] if index - 1 in self.entries else [*comment, index]
            else:
                self.entries[index] = comment

    @property
    def version(self) -> str:
        first = self.lines[0] if self.lines else ""
        return first[len(_HEADER) :].strip() if first.startswith(_HEADER) else str(FORMAT_VERSION)

    def readings(self, index: int) -> Iterator[tuple[str, str]]:
        """Each way to split the line into an id and a reason, since a name may hold ` #` too."""
        line = self.lines[index].strip()
        above = " ".join(self.lines[i].strip().lstrip("# ") for i in self.entries[index])
        yield line, above
        for found in reversed(list(_COMMENT.finditer(line))):
            yield line[: found.start()], line[found.end() :].strip()

    def rewritten(self, removed: set[int], added: Iterable[str]) -> str:
        """A comment goes with the last of its entries, unless it opens the file."""
        in_use = {i for entry, above in self.entries.items() if entry not in removed for i in above}
        spent = {
            i for entry in removed if 0 not in self.entries[entry] for i in self.entries[entry]
        }
        gone = removed | (spent - in_use)
        lines: list[str] = []
        for index, line in enumerate(self.lines):
            doubles_gap = index - 1 in gone and not line.strip() and not "".join(lines[-1:]).strip()
            if index not in gone and not doubles_gap:
                lines.append(line)
        text = "".join(lines) if self.lines else f"{_HEADER} {FORMAT_VERSION}{self._newline}"
        if new_lines := "".join(id + self._newline for id in sorted(added)):
            # After a gap, so that they do not seem to share the last reason.
            text = (text.rstrip() + self._newline * 2).lstrip("\r\n") + new_lines
        return self._mark + text


class KnownFailures:
    def __init__(self, run: Run, path: Path) -> None:
        self._run = run
        self._path = path
        self._name = shown(path, run.settings.start)
        self._is_recording = run.settings.record_failures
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

    def saw_file(self, nodeid: str, items: list[CaseItem]) -> None:
        self._items_by_file[nodeid] = items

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
        self._run.summary.note(f"entries of {self._name} that name no test:", [line])

    def _may_exist(self, file: str) -> bool:
        """Whether a file that this run did not read is there for another run to read."""
        roots = [self._run.config.rootpath, *[suite.folder().parent] * self._run.settings.suite]
        return any(os.path.isfile(root / file) for root in roots)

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
