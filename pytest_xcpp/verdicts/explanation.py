"""The text of a failure."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

import pytest_xcpp.verdicts.diffs.unified as diff
from pytest_xcpp.cases.rules import rule_named
from pytest_xcpp.implementations.interface import Status
from pytest_xcpp.text import count, normalise, printable, shown
from pytest_xcpp.verdicts.diffs.unified import Room, clip
from pytest_xcpp.verdicts.fault import Fault, Mismatch

#: By pytest's verbosity.
_ROOMS = (Room(lines=120, width=120), Room(lines=1000, width=120), diff.ALL)
_MOST_QUOTED = 100_000
_CUT = re.compile(r"^ *\.\.\. |\.\.\. \([0-9,]+ more characters?\)$")
_POSITION = re.compile(r"(?m)^(\S.*?)(?=\([0-9]+,[0-9]+\): |:[0-9]+:)")
_COMPILER_ERROR = r"(?m)^{}:([0-9]+):(?:[0-9]+:)? (?:fatal )?{}"


class Explanation:
    def __init__(self, fault: Fault, start: Path, verbosity: int) -> None:
        """Paths are shown from the folder `start`."""
        self._case = fault.script.case
        self._fault = fault
        self._start = start
        self._room = _ROOMS[min(max(verbosity, 0), 2)]

    @property
    def headline(self) -> str:
        return clip(self._fault.headline.partition("\n")[0], self._room.width * 3)

    @property
    def line(self) -> int:
        """The line of the case's file that is most to blame."""
        case, fault, error = self._case, self._fault, self._fault.outcome.error
        if fault.assertion:
            return fault.assertion.line
        if error and fault.kind == "rejected":
            part, line = fault.script.locate(error.file, error.line)
            if part == "input":
                return case.input.line_of(line)
        if fault.kind == "not-compiled":
            name = re.escape(case.path.name) if case.golden else "input"
            for kind in ("error", ""):
                if found := re.search(_COMPILER_ERROR.format(name, kind), fault.diagnostics):
                    return int(found[1]) if case.golden else case.input.line_of(int(found[1]))
        return case.line

    def messages(self) -> str:
        """The diagnostics, with files named from where pytest started."""
        return _POSITION.sub(self._from_start, self._fault.diagnostics)

    def differences(self) -> list[str]:
        """The diffs of the goldens, and the fields of an error that are not as expected."""
        lines = [line for each in self._fault.mismatches for line in self._diff(each)]
        fields = self._fault.error_fields
        return [*self._error_fields(*fields), *lines] if fields else lines

    def lines(self) -> list[str]:
        lines = [line for section in self._sections() if section for line in ("", *section)]
        if any(_CUT.search(line) for line in (self.headline, *lines)):
            is_whole = self._room is diff.ALL
            advice = "to see the rest, run the program itself" if is_whole else "-vv shows it all"
            lines += ["", advice]
        return lines + self._rules()

    def _sections(self) -> Iterator[list[str]]:
        case, fault, outcome = self._case, self._fault, self._fault.outcome
        differing = {mismatch.key for mismatch in fault.mismatches}
        if not case.golden:
            yield self._quote("input", case.input.text)
        yield (differences := self.differences())
        if outcome.status is Status.ACCEPTED and not differences:
            output = fault.script.translation(outcome.output)
            output = outcome.output if output is None else output
            # Before a compiler's error, the system's headers would only fill the screen.
            if not fault.build_command or output.count("\n") < self._room.lines:
                yield self._quote("translation", output)
        if "stderr" not in differing:
            yield self._quote("diagnostics", self.messages())
        if "stdout" not in differing:
            yield self._quote("printed", outcome.printed or "")
        yield self._quote("the program wrote", fault.program_output)
        yield self._quote("compiled by", fault.build_command)
        if fault.kind == "rejected" and case.golden and case.is_unrecorded:
            yield [f"to expect this error, record it in an empty {case.label_of('stderr')}"]
        if fault.kind == "crash" and case.expected_error and outcome.ending.startswith("exit"):
            yield ["if this is how the program rejects a source, set xcpp_reject_status"]
        if fault.kind == "rejected" and case.compiles is False:
            yield ["this error is the preprocessor's; expect it with 'error', not 'compiles'"]

    def _rules(self) -> list[str]:
        case = self._case
        if not case.rules:
            return ["", f"level: {case.level}"] if case.level else []
        lines = ["", f"rules (level: {case.level}):" if case.level else "rules:"]
        for name in case.rules:
            rule = rule_named(case.dialect, name)
            place = rule and f" ({rule.level})  {shown(rule.page, self._start)}:{rule.line}"
            lines.append(printable(f"    {name}{place or ''}"))
        return lines

    def _diff(self, mismatch: Mismatch) -> list[str]:
        expected, actual, case = mismatch.expected, mismatch.actual, self._case
        if expected is None:
            return []
        lines = [] if mismatch.key in ("expected", "") else [f"{case.stored_key(mismatch.key)}:"]
        lines += diff.unified(expected, actual, mismatch.mode, self._room, case.dialect)
        if not case.golden and normalise(expected) == normalise(actual) + "\n":
            lines.append("('|' ends a YAML block with a linefeed, and '|-' does not)")
        return lines

    def _error_fields(self, wanted: dict[str, object], found: dict[str, object]) -> Iterator[str]:
        from deepdiff import DeepDiff  # slow to import, and only failures need it

        kinds = DeepDiff(wanted, found, view="tree").values()
        changes = {
            change.path(output_format="list")[0]: change for kind in kinds for change in kind
        }
        for key, change in sorted(changes.items()):
            verb = "is not found in" if key == "match" else "was expected, not"
            yield clip(f"{key}: {change.t1!r} {verb} {change.t2!r}", self._room.width * 3)

    def _quote(self, title: str, text: str) -> list[str]:
        if not text:
            return []
        most = min(self._room.lines // 4, _MOST_QUOTED)
        lines = normalise(text).removesuffix("\n").split("\n", most)
        quoted = [clip(line, self._room.width * 3) for line in lines[:most]]
        if len(lines) > most:
            quoted.append("... " + count(lines[-1].count("\n") + 1, "more line"))
        return [f"{title}:", *(f"    {line}" for line in quoted)]

    def _from_start(self, file: re.Match[str]) -> str:
        path = os.path.normpath(self._case.path.parent / file[0])
        is_real = os.path.normpath(file[0]) not in self._case.files and os.path.isfile(path)
        return shown(path, self._start) if is_real else file[0]
