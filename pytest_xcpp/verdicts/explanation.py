"""The text of a failure."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import pytest_xcpp.verdicts.diff as diff
from pytest_xcpp.cases.model import Case
from pytest_xcpp.cases.tokens import tokens
from pytest_xcpp.implementations.interface import Status
from pytest_xcpp.text import count, normalise, shown
from pytest_xcpp.verdicts.compare import first_token_difference
from pytest_xcpp.verdicts.diff import Room, clip
from pytest_xcpp.verdicts.judge import Fault, Mismatch

_ROOM = Room(lines=60, width=160)
_VERBOSE_ROOM = Room(lines=3000, width=2000)
_TOKENS_COMPARED = 30
_TOKEN_CHANGES_SHOWN = 5
_POSITION = re.compile(r"^(\S.*?)\((\d+),(\d+)\)(?=: )", re.MULTILINE)


class Explanation:
    def __init__(self, case: Case, fault: Fault, mode: str, start: Path, verbosity: int) -> None:
        """Paths are shown from the folder `start`."""
        self._case = case
        self._fault = fault
        self._mode = mode
        self._start = start
        self._room = _VERBOSE_ROOM if verbosity >= 2 else _ROOM

    @property
    def headline(self) -> str:
        return clip(self._fault.headline.partition("\n")[0], self._room.width * 2)

    @property
    def line(self) -> int:
        """The line of the case's file that is most to blame."""
        error = self._fault.outcome.error
        if self._fault.assertion:
            return self._fault.assertion.line
        if error and self._fault.kind == "rejected":
            part, line = self._fault.script.locate(error.file, error.line)
            if part == "input":
                return self._case.input.line_of(line)
        return self._case.line

    def messages(self) -> str:
        """The diagnostics, with places as the case's author knows them."""
        messages = normalise(self._fault.outcome.messages)
        return _POSITION.sub(self._relabel, messages) if self._fault.outcome.error else messages

    def differences(self) -> list[str]:
        """The diffs of the goldens, and the fields of an error that are not as expected."""
        lines = [line for each in self._fault.mismatches for line in self._diff(each)]
        fields = self._fault.error_fields
        return [*self._error_fields(*fields), *lines] if fields else lines

    def lines(self) -> list[str]:
        lines = [line for section in self._sections() if section for line in ("", *section)]
        if self._room is _ROOM and any(line.lstrip().startswith("... ") for line in lines):
            lines += ["", "-vv shows more"]
        return lines

    def _sections(self) -> Iterator[list[str]]:
        case, fault, outcome = self._case, self._fault, self._fault.outcome
        if not case.golden:
            yield self._quote("input", case.input.text)
        yield (differences := self.differences())
        if outcome.status is Status.ACCEPTED and not differences:
            output = fault.script.translation(outcome.output)
            yield self._quote("translation", outcome.output if output is None else output)
        yield self._quote("diagnostics", self.messages())
        if not any(mismatch.key == "stdout" for mismatch in fault.mismatches):
            yield self._quote("printed", outcome.printed or "")

    def _diff(self, mismatch: Mismatch) -> list[str]:
        if mismatch.expected is None:
            return []
        expected, actual = normalise(mismatch.expected), normalise(mismatch.actual)
        lines = ["stdout:"] if mismatch.key == "stdout" else []
        if self._mode == "tokens":
            lines += _token_changes(expected, actual)
        lines += diff.unified(expected, actual, self._mode, self._room)
        if not self._case.golden and expected == actual + "\n":
            lines.append("('|' ends a YAML block with a linefeed, and '|-' does not)")
        return lines

    def _error_fields(self, wanted: dict[str, object], found: dict[str, object]) -> Iterator[str]:
        for change in _deep_changes(wanted, found):
            key = change.path(output_format="list")[0]
            verb = "is not found in" if key == "match" else "was expected, not"
            yield clip(f"{key}: {change.t1!r} {verb} {change.t2!r}", self._room.width * 2)

    def _quote(self, title: str, text: str) -> list[str]:
        if not text:
            return []
        most = self._room.lines // 2
        lines = normalise(text).removesuffix("\n").split("\n", most)
        quoted = [clip(line, self._room.width * 2) for line in lines[:most]]
        if len(lines) > most:
            quoted.append("... " + count(lines[-1].count("\n") + 1, "more line"))
        return [f"{title}:", *(f"    {line}" for line in quoted)]

    def _relabel(self, position: re.Match[str]) -> str:
        file = position[1]
        part, line = self._fault.script.locate(file, int(position[2]))
        if part and not self._case.golden:
            file = part
        elif os.path.normpath(file) not in self._case.files and not file.startswith("<"):
            file = shown(os.path.normpath(self._case.path.parent / file), self._start)
        return f"{file}({line},{position[3]})"


def _token_changes(expected: str, actual: str) -> Iterator[str]:
    """The first few differences, from a short run of tokens so that DeepDiff has little to do."""
    offsets = first_token_difference(expected, actual)
    if offsets is None:
        return
    old_line, new_line = expected.count("\n", 0, offsets[0]), actual.count("\n", 0, offsets[1])
    yield f"the tokens part at line {old_line + 1} of expected, line {new_line + 1} of actual:"
    old, new = (
        [token[:80] for token, _ in islice(tokens(text, offset), _TOKENS_COMPARED)]
        for text, offset in zip((expected, actual), offsets, strict=True)
    )
    is_cut = _TOKENS_COMPARED in (len(old), len(new))
    for change in _deep_changes(old, new)[:_TOKEN_CHANGES_SHOWN]:
        if is_cut and change.path(output_format="list")[0] >= _TOKENS_COMPARED // 2:
            break  # the cut itself makes the far ends differ
        if change.report_type == "iterable_item_added":
            yield clip(f"    unexpected  {change.t2}", 200)
        elif change.report_type == "iterable_item_removed":
            yield clip(f"    missing     {change.t1}", 200)
        else:
            yield clip(f"    expected    {change.t1}  but got  {change.t2}", 200)


def _deep_changes(expected: object, actual: object) -> list[Any]:
    from deepdiff import DeepDiff  # slow to import, and only failures need it

    tree = DeepDiff(expected, actual, view="tree")
    changes = [change for kind in tree.values() for change in kind]
    return sorted(changes, key=lambda change: change.path(output_format="list"))
