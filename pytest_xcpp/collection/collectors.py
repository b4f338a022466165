"""The collectors: which files are ours, and the items that they give."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

import pytest_xcpp.cases.naming as naming
from pytest_xcpp.cases.model import Case, CaseError
from pytest_xcpp.cases.pair import load_pair
from pytest_xcpp.collection.harness import Harness
from pytest_xcpp.collection.items import CaseItem, OrphanItem
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.text import printable, shown


def collector_for(
    harness: Harness,
    path: Path,
    parent: pytest.Collector,
    *,
    is_named_yaml: bool = False,
    **node: Any,
) -> pytest.Collector | None:
    kind: type[_File]
    if path.suffix[1:] in naming.PAIR_KEYS and path.suffix not in harness.settings.suffixes:
        if not _is_orphan(harness, path):
            return None
        kind = OrphanFile
    elif naming.dialect_of_input(path.name, harness.settings.suffixes):
        kind = PairFile
    elif is_named_yaml or naming.is_case_file(path, harness.settings.case_files):
        kind = CaseFile
    else:
        return None
    return kind.from_parent(parent, path=path, harness=harness, **node)


def with_inputs_for_goldens(arguments: list[str], settings: Settings) -> list[str]:
    """Pytest's arguments, in which a pair's golden stands for the pair."""
    replaced: list[str] = []
    for argument in arguments:
        name, colons, rest = argument.partition("::")
        golden = naming.expected_beside(settings.start / name)
        is_golden = golden and not naming.dialect_of_input(Path(name).name, settings.suffixes)
        inputs = naming.inputs_of(golden, settings.suffixes) if golden and is_golden else []
        if not inputs or not (settings.start / name).is_file():
            replaced.append(argument)
        elif (own := f"{Path(name).with_name(inputs[0].name)}{colons}{rest}") not in arguments:
            replaced += [own] * (own not in replaced)
    return replaced


def _is_orphan(harness: Harness, golden: Path) -> bool:
    if golden.name.startswith(".") or naming.inputs_of(golden, harness.settings.suffixes):
        return False
    if golden.parent not in harness.has_inputs:
        harness.has_inputs[golden.parent] = naming.has_inputs(
            golden.parent, harness.settings.suffixes
        )
    return harness.has_inputs[golden.parent]


class _File(pytest.File):
    def __init__(self, *, harness: Harness, **node: Any) -> None:
        super().__init__(**node)
        self.harness = harness
        self.add_marker("xcpp")


class OrphanFile(_File):
    def collect(self) -> Iterator[pytest.Item]:
        # Other tools write files such as `a.stderr` too.
        if self.harness.settings.strict and self.path.suffix == naming.GOLDEN_SUFFIX:
            yield OrphanItem.from_parent(self, name="orphan", start=self.harness.settings.start)
        else:
            heading = "goldens that have no input (delete or rename them):"
            self.harness.summary.note(heading, [shown(self.path, self.harness.settings.start)])


class _Cases(_File):
    def load(self) -> list[Case]:
        raise NotImplementedError

    def collect(self) -> list[pytest.Item]:
        try:
            items: list[pytest.Item] = [item for case in self.load() for item in self._items(case)]
        except CaseError as error:
            place = f"{shown(error.path, self.harness.settings.start)}:{error.line}"
            raise self.CollectError(printable(f"{place}: {error.message}")) from None
        self.harness.on_file(self.nodeid, items)
        return list(items)

    def _items(self, common: Case) -> Iterator[CaseItem]:
        if self.parent is not self.session:  # a project's settings leave the shipped suite alone
            self.harness.configure(common)
        own_marks = [self._mark(name, common) for name in common.marks]
        if common.xfail:
            own_marks.append(pytest.mark.xfail(reason=printable(common.xfail)))
        for name, judge in self.harness.judges.items():
            case = common.as_run_by(name)
            item = CaseItem.from_parent(self, case=case, judge=judge, harness=self.harness)
            reason = case.skip or self._reason_to_skip(case)
            marks = (
                [*own_marks, pytest.mark.skip(reason=printable(reason))] if reason else own_marks
            )
            for mark in marks:
                item.add_marker(mark)
            if marks:  # without this, `-rs` takes a skip for the whole file's and drops its line
                item.keywords["pytestmark"] = marks
            yield item

    def _reason_to_skip(self, case: Case) -> str | None:
        settings = self.harness.settings
        if not case.golden or not case.is_unrecorded:
            return None
        if settings.update or settings.review or settings.strict:
            return None
        if self.session.isinitpath(self.path):
            return None
        return f"{case.golden.name} is missing; record it with --xcpp-update"

    def _mark(self, name: str, case: Case) -> pytest.MarkDecorator:
        """Pytest's complaints about an unknown marker, moved to the line of the case."""
        try:
            with warnings.catch_warnings(record=True) as complaints:
                mark: pytest.MarkDecorator = getattr(pytest.mark, name)
        except (pytest.fail.Exception, Warning) as error:
            raise CaseError(self.path, case.line, str(error)) from None
        for complaint in complaints:
            warnings.warn_explicit(complaint.message, complaint.category, str(self.path), case.line)
        return mark


class PairFile(_Cases):
    def load(self) -> list[Case]:
        suffixes = self.harness.settings.suffixes
        golden = self.path.with_suffix(naming.GOLDEN_SUFFIX)
        if len(suffixes) > 1 and len(inputs := naming.inputs_of(golden, suffixes)) > 1:
            names = " and ".join(path.name for path in inputs)
            raise CaseError(self.path, 1, f"{names} would share {golden.name}; rename one")
        dialect = naming.dialect_of_input(self.path.name, suffixes) or "xcpp"
        return [load_pair(self.path, dialect, self.harness.judges)]


class CaseFile(_Cases):
    def load(self) -> list[Case]:
        from pytest_xcpp.cases.case_file import load_case_file  # imports yaml

        return load_case_file(self.path)
