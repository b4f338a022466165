"""`--xcpp-update`: items propose edits, and at the end each file is written once."""

from __future__ import annotations

import json
from collections.abc import Generator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

import pytest_xcpp.cases.storage as storage
import pytest_xcpp.collection.suite as suite
from pytest_xcpp.cases.model import CaseError
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count, decode_output, normalise, shown
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.judge import Fault
from xcpp.shared import BYTE_ORDER_MARK, encode, encoding_of

if TYPE_CHECKING:
    from pytest_xcpp.collection.items import CaseItem
    from pytest_xcpp.session.run import Run


@dataclass(frozen=True)
class Edit:
    #: The file to write: a pair's golden, or a case file.
    path: str
    #: The case's name in a case file; None for a pair.
    case: str | None
    key: str
    text: str
    is_new: bool
    #: The files that the case was read from, as they were then.
    digests: dict[str, str | None]


class Refusal(Exception):
    """Why a file is left as it is."""


class Updater:
    def __init__(self, run: Run) -> None:
        self._start = run.settings.start
        self._proposed: list[Edit] = []
        self._edits: dict[str, dict[tuple[str | None, str], Edit]] = {}

    def take(self, item: CaseItem, fault: Fault) -> bool:
        """Whether the fault is one that recording mends; if so, it will be recorded."""
        # Where failure is expected, the golden is right and the implementation is wrong.
        if not fault.can_be_recorded or item.get_closest_marker("xfail"):
            return False
        case = item.case
        self._proposed = [
            Edit(
                str(case.golden or case.path),
                None if case.golden else case.name,
                mismatch.key,
                mismatch.actual,
                mismatch.expected is None,
                {str(path): digest for path, digest in case.digests.items()},
            )
            for mismatch in fault.mismatches
        ]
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
                left_out = _write(Path(path), list(edits.values()))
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


def _write(path: Path, edits: list[Edit]) -> list[Edit]:
    """Gives the edits that had to be left out."""
    if path.resolve().is_relative_to(suite.INSTALLED):
        raise Refusal("it belongs to the shipped suite")
    _check_unchanged(edits)
    old = path.read_bytes() if path.exists() else None
    left_out: list[Edit] = []
    if edits[0].case is None:
        new = _golden_file(old, edits[0].text)
    else:
        new, left_out = _case_file(path, old or b"", edits)
    if new != old:
        _check_unchanged(edits)  # editing a large file takes a while
        storage.write(path, new)
    return left_out


def _check_unchanged(edits: list[Edit]) -> None:
    for path, digest in {pair for edit in edits for pair in edit.digests.items()}:
        if storage.digest_of(Path(path)) != digest:
            raise Refusal(f"{Path(path).name} has changed since it was collected; run again")


def _case_file(path: Path, old: bytes, edits: list[Edit]) -> tuple[bytes, list[Edit]]:
    import pytest_xcpp.goldens.yaml_edit as yaml_edit

    by_target = {(edit.case or "", edit.key): edit for edit in edits}
    goldens = {target: _tidied(edit.text) for target, edit in by_target.items()}
    text, left_out = yaml_edit.record(old.decode(encoding_of(old)), path, goldens)
    return text.encode(encoding_of(old)), [by_target[target] for target in left_out]


def _tidied(output: str) -> str:
    """Without what comparisons ignore, unless it would then read differently (CR CR LF)."""
    tidy = normalise(output)
    return tidy if normalise(tidy) == tidy else output


def _golden_file(old: bytes | None, output: str) -> bytes:
    """An existing golden keeps its encoding, byte-order mark and line ends, if it can."""
    candidates = [encode(output)]
    if old:
        before, encoding = decode_output(old), encoding_of(old)
        text = normalise(output)
        if before.partition("\n")[0].endswith("\r"):
            text = text.replace("\n", "\r\n")
        if before.startswith(BYTE_ORDER_MARK):
            text = BYTE_ORDER_MARK + text
        candidates.insert(
            0, encode(text) if encoding == "utf-8" else text.encode(encoding, "replace")
        )
    for data in candidates:
        if matches(decode_output(data), output, "exact"):
            return data
    raise Refusal("the output starts with bytes that would read back as a byte-order mark")
