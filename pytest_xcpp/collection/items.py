"""The pytest items: a case on one implementation, and a golden that has no input."""

from __future__ import annotations

import contextlib
import hashlib
import sys
import tempfile
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

from pytest_xcpp.cases.model import Case, id_of
from pytest_xcpp.cases.rules import chapters_of
from pytest_xcpp.collection.longrepr import FailureText, Headline
from pytest_xcpp.implementations.external import External
from pytest_xcpp.text import as_saved, printable, shown
from pytest_xcpp.verdicts.judge import Fault, Judge

if TYPE_CHECKING:
    from pytest_xcpp.collection.harness import Harness
    from pytest_xcpp.verdicts.explanation import Explanation

_PATH = pytest.StashKey[str]()
_HOOKS = pytest.StashKey[Any]()


class CaseFailure(AssertionError):
    def __init__(self, text: FailureText) -> None:
        super().__init__(text.reprcrash.message)
        self.text = text


class _Item(pytest.Item):
    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, CaseFailure):
            return excinfo.value.text
        return super().repr_failure(excinfo, style)


class CaseItem(_Item):
    def __init__(self, *, case: Case, judge: Judge, harness: Harness, **node: Any) -> None:
        self.case_name = id_of(case.name)
        self._suffix = suffix = f"[{judge.implementation.name}]" if len(harness.judges) > 1 else ""
        super().__init__(name=_fit_for_environment(self.case_name + suffix), **node)
        self.case = case
        self.judge = judge
        #: Set while the item is being reported, if it failed.
        self.fault: Fault | None = None
        self._harness = harness

    @property
    def case_id(self) -> str:
        """The node id without the implementation's name."""
        assert self.parent
        return f"{as_saved(self.parent.nodeid)}::{self.case_name}"

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.case.line - 1, self.name

    # Pytest works these two out from the path for each item, which takes longer than a small case.

    @cached_property
    def location(self) -> tuple[str, int | None, str]:
        assert self.parent
        if _PATH not in self.parent.stash:
            self.parent.stash[_PATH] = super().location[0]
        return self.parent.stash[_PATH], self.case.line - 1, self.name

    @property
    def ihook(self) -> Any:
        assert self.parent
        hooks = self.parent.stash.get(_HOOKS, None)
        if hooks is None:
            hooks = super().ihook
            if self.session.testscollected:  # by then every conftest.py is loaded
                self.parent.stash[_HOOKS] = hooks
        return hooks

    @property
    def full_id(self) -> str:
        """The node id as it is where the locale can spell it."""
        return self.case_id + self._suffix

    def runtest(self) -> None:
        harness, program = self._harness, self.judge.implementation
        verdict = self.judge.hear(self.case)
        fault = verdict if isinstance(verdict, Fault) else None
        if fault and harness.skips(fault):
            pytest.skip(printable(fault.headline))
        harness.take_stock(self, self.case, self.judge, verdict)
        if isinstance(program, External):
            harness.tallies.add_result(program.name, chapters_of(self.case), not fault)
        if fault and not harness.mends(self, self.case, fault):
            if self._is_worth_recording(fault):
                harness.tallies.add_recordable(len(fault.mismatches))
            self.fault = fault
            raise CaseFailure(self._failure_text(fault))

    def _is_worth_recording(self, fault: Fault) -> bool:
        """A conformance case is right, whatever a program makes of it."""
        is_tested = self.case.level and isinstance(self.judge.implementation, External)
        is_fixed = is_tested or self._harness.settings.suite or self.get_closest_marker("xfail")
        return fault.can_be_recorded and not is_fixed and not self._harness.settings.review

    def teardown(self) -> None:
        self.fault = None  # it may hold megabytes of output

    def explain(self, fault: Fault) -> Explanation:
        from pytest_xcpp.verdicts.explanation import Explanation

        verbosity = self.config.get_verbosity(pytest.Config.VERBOSITY_ASSERTIONS)
        return Explanation(fault, self._harness.settings.start, verbosity)

    def _failure_text(self, fault: Fault) -> FailureText:
        explanation = self.explain(fault)
        lines = explanation.lines()
        if isinstance(self.judge.implementation, External) and not fault.build_command:
            folder = folder_to_keep(self)
            lines += ["", *self.judge.implementation.reproduction(fault.script.job, folder)]
        path = printable(shown(self.path, self._harness.settings.start))
        return FailureText(Headline(path, explanation.line, explanation.headline), lines)


class OrphanItem(_Item):
    def __init__(self, *, start: Path, **node: Any) -> None:
        super().__init__(**node)
        self._start = start

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.path.name

    def runtest(self) -> None:
        message = "this golden has no input; delete or rename it"
        headline = Headline(printable(shown(self.path, self._start)), 1, message)
        raise CaseFailure(FailureText(headline, []))


def _fit_for_environment(name: str) -> str:
    """Pytest puts the running test's id in a variable, which has the locale's encoding."""
    encoding = sys.getfilesystemencoding()
    return name.encode(encoding, "backslashreplace").decode(encoding)


def folder_to_keep(node: pytest.Item) -> Path:
    """Where a failed job's files are left. In pytest's cache, the next failure replaces them."""
    if cache := getattr(node.config, "cache", None):
        digest = hashlib.sha256(ascii(node.nodeid).encode()).hexdigest()[:12]
        with contextlib.suppress(OSError):
            return Path(cache.mkdir("xcpp"), digest)
    return Path(tempfile.mkdtemp(prefix="xcpp-failed-"))
