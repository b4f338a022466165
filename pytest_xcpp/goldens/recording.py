"""Recording edits: each real file is written once, however many names lead to it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import pytest_xcpp.cases.naming as naming
from pytest_xcpp.cases.model import CaseError
from pytest_xcpp.goldens.edits import Edit, Refusal, write
from pytest_xcpp.text import normalise, shown

_ANCHORED = (
    "the edit would change more than this value; does another case repeat it through an anchor?"
)


@dataclass
class Recording:
    written: list[Edit] = field(default_factory=list)
    #: A line for each thing that was left as it is.
    problems: list[str] = field(default_factory=list)


@dataclass
class Recorder:
    #: The project, in which links to a golden are sought.
    root: Path
    #: Paths are shown from here.
    start: Path
    suffixes: Mapping[str, str]
    case_files: Sequence[str]

    def record(self, edits: Iterable[Edit]) -> Recording:
        by_file: dict[Path, list[Edit]] = {}
        for edit in edits:
            by_file.setdefault(Path(os.path.realpath(edit.path)), []).append(edit)
        recording = Recording()
        for real, own in sorted(by_file.items()):
            self._record_file(real, own, recording)
        return recording

    def _record_file(self, real: Path, edits: list[Edit], recording: Recording) -> None:
        agreed = []
        by_value: dict[object, list[Edit]] = {}
        for edit in edits:
            by_value.setdefault(edit.case and (edit.case, edit.key), []).append(edit)
        for rivals in by_value.values():
            if conflict := self._conflict(real, rivals):
                recording.problems += [self._problem(edit, conflict) for edit in rivals]
            else:
                agreed += rivals
        try:
            left_out = write(real, agreed) if agreed else []
        except (Refusal, CaseError, OSError) as error:
            reason = getattr(error, "strerror", None) or error
            recording.problems.append(f"not updated: {shown(edits[0].path, self.start)}: {reason}")
            return
        recording.written += [edit for edit in agreed if edit not in left_out]
        recording.problems += [self._problem(edit, _ANCHORED) for edit in left_out]

    def _problem(self, edit: Edit, reason: str) -> str:
        return f"not updated: {edit.label(self.start)}: {reason}"

    def _conflict(self, real: Path, edits: list[Edit]) -> str | None:
        """A shared golden may change only if every case that reads it wants the same text."""
        if len({e.text if e.mode == "bytes" else normalise(e.text) for e in edits}) > 1:
            names = " and ".join(sorted({shown(edit.path, self.start) for edit in edits}))
            return f"{names} are one file, and their cases want different texts"
        if edits[0].case is None and naming.dialect_of_input(real.name, self.suffixes):
            return f"it is a link to the input {shown(real, self.start)}"
        asking = {_without_linked_folders(Path(edit.path)) for edit in edits}
        names_of_it = (real, *self._links.get(real, ()))
        if others := [path for path in names_of_it if path not in asking and self._is_read(path)]:
            other = shown(others[0], self.start)
            return f"{other} is the same file, through a link, and has not asked for this text"
        return None

    def _is_read(self, path: Path) -> bool:
        golden = naming.expected_beside(path)
        has_input = golden and naming.inputs_of(golden, self.suffixes)
        return bool(has_input) or naming.is_case_file(path, self.case_files)

    @cached_property
    def _links(self) -> dict[Path, list[Path]]:
        """A case that shares a golden may not be in this run, so the files are asked."""
        links: dict[Path, list[Path]] = {}
        for link in _links_under(os.path.realpath(self.root)):
            links.setdefault(Path(os.path.realpath(link)), []).append(Path(link))
        return links


def _without_linked_folders(path: Path) -> Path:
    return Path(os.path.realpath(path.parent), path.name)


def _links_under(folder: str) -> Iterator[str]:
    try:
        entries = list(os.scandir(folder))
    except OSError:
        return
    if any(entry.name == "pyvenv.cfg" for entry in entries):
        return
    for entry in entries:
        if entry.is_symlink():
            yield entry.path
        elif entry.is_dir() and not entry.name.startswith(".") and entry.name != "node_modules":
            yield from _links_under(entry.path)
