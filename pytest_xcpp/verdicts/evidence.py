"""The texts that a run of a case gave, as they are compared and recorded."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import pytest_xcpp.verdicts.portable as portable
from pytest_xcpp.cases.model import GOLDEN_KEYS, is_c_family
from pytest_xcpp.cases.tokens import without_line_markers
from pytest_xcpp.implementations.interface import Outcome, Status
from pytest_xcpp.text import as_saved, normalise
from pytest_xcpp.verdicts.building import Build
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.fault import Fault, Mismatch
from pytest_xcpp.verdicts.script import Script, whole_lines

_ACCIDENT = re.compile(r"error XC(?:4001|500[1-4]):|: No such file or directory|' file not found")
_SUBJECTS = {
    "expected": "the translation differs",
    "stdout": "what was printed differs",
    "stderr": "the diagnostics differ",
    "prints": "the program's output differs",
}


class Evidence:
    def __init__(
        self, script: Script, outcome: Outcome, mode: str, project: Sequence[Path], is_builtin: bool
    ) -> None:
        self.script = script
        self.outcome = outcome
        self.build: Build | None = None
        self._case = script.case
        self._mode = mode
        self._project = project
        self._is_builtin = is_builtin
        self._ignores_markers = mode == "tokens" and is_c_family(self._case.dialect)
        #: None if there is none, or if the prelude's part cannot be told from it.
        self.translation: str | None = None
        if outcome.status is Status.ACCEPTED:
            self.translation = script.translation(
                self._comparable(outcome.output, outcome.encoding)
            )

    def diagnostics(self, compilers_only: bool = False) -> str:
        own = "" if compilers_only else self.outcome.messages
        text = portable.diagnostics(own, self.script, self._is_builtin) if own else ""
        text += self.build.compilation.messages if self.build else ""
        return portable.relative_paths(text, self.script, self._project, may_be_missing=True)

    def text(self, key: str) -> str | None:
        """What the golden of that key should hold; None if the run gave no such text."""
        text = self._as_written(key)
        if text is not None:
            text = portable.relative_paths(text, self.script, self._project)
        if text is None or not self._case.filters:
            return text
        is_raw = self._mode_for(key) == "bytes"
        return portable.filtered(text if is_raw else normalise(text), self._case.filters)

    def is_accidental_error(self) -> bool:
        """Whether a case that takes any error got one that hardly any case is written for."""
        case, error = self._case, self._case.error
        if not error or error.code or case.says or case.stderr is not None:
            return False
        is_matched = error.match and re.search(error.match, self.outcome.messages)
        return not is_matched and bool(_ACCIDENT.search(self.outcome.messages))

    def fault(self, kind: str, headline: str, mismatches: Iterable[Mismatch] = ()) -> Fault:
        fault = Fault(kind, headline, self.script, self.outcome, list(mismatches))
        fault.diagnostics = self.diagnostics()
        return fault

    def build_fault(self, kind: str, headline: str) -> Fault:
        assert self.build
        fault = self.fault(kind, headline)
        fault.build_command = self.build.command
        if run := self.build.run:
            fault.program_output = run.output + run.messages
        return fault

    def unrecorded(self) -> Fault:
        missing = self._case.label_of("expected")
        headline = f"unrecorded: {missing} is missing; record it with --xcpp-update"
        mismatch = Mismatch("expected", None, self.text("expected") or "", self._mode)
        return self.fault("unrecorded", headline, [mismatch])

    def mismatch(self, keys: Iterable[str] = GOLDEN_KEYS) -> Fault | None:
        """The fault, if any of these goldens differs."""
        mismatches = [found for key in keys if (found := self._mismatch(key))]
        if not mismatches:
            return None
        key, mode = mismatches[0].key, mismatches[0].mode
        headline = f"{_SUBJECTS[key]} from {self._case.label_of(key)} (compare: {mode})"
        return self.fault("mismatch", headline, mismatches)

    def _mismatch(self, key: str) -> Mismatch | None:
        case = self._case
        expected: str | None = getattr(case, key)
        if expected is None or (written := self._as_written(key)) is None:
            return None
        if key == "stderr":
            expected = whole_lines(portable.plain_quotes(expected))
        else:
            expected = self._comparable(expected, case.encodings.get(case.stored_key(key)))
        mode = self._mode_for(key)
        # As written first: a golden that holds a full path stays right where it was recorded.
        if not case.filters and matches(expected, written, mode, case.dialect):
            return None
        actual = self.text(key) or ""
        is_equal = matches(expected, actual, mode, case.dialect)
        return None if is_equal else Mismatch(key, expected, actual, mode)

    def _as_written(self, key: str) -> str | None:
        if key == "prints":
            run = self.build and self.build.run
            return self._comparable(run.output, run.encoding) if run else None
        if key == "stderr":
            return self.diagnostics()
        return self.translation if key == "expected" else self.outcome.printed

    def _mode_for(self, key: str) -> str:
        """Diagnostics and a program's output are not made of C's tokens."""
        if key == "stderr" or (key == "prints" and self._mode == "tokens"):
            return "exact"
        return self._mode

    def _comparable(self, text: str, encoding: str | None) -> str:
        if self._mode != "bytes":
            return without_line_markers(text) if self._ignores_markers else text
        if encoding in (None, "utf-8"):
            return as_saved(text)
        return text.encode(encoding or "").decode("utf-8", "surrogateescape")
