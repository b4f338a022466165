"""The `xcpp` fixture, which gives tests written in Python the chosen implementation."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NoReturn

import pytest

from pytest_xcpp.cases.model import DIALECTS, Case, ExpectedError, Passage, unknown
from pytest_xcpp.cases.storage import inside_scratch
from pytest_xcpp.collection.harness import Harness
from pytest_xcpp.collection.items import folder_to_keep
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.interface import Status
from pytest_xcpp.text import normalise
from pytest_xcpp.verdicts.explanation import Explanation
from pytest_xcpp.verdicts.judge import Fault, not_accepted
from pytest_xcpp.verdicts.script import Script


class XcppFixture:
    """Imports are sought in `files`, then beside the test, then in ini `xcpp_include_dirs`."""

    def __init__(self, harness: Harness, request: pytest.FixtureRequest) -> None:
        self._harness = harness
        self._item: pytest.Item = request.node
        self._judge = harness.judges[getattr(request, "param", next(iter(harness.judges)))]

    def expand(
        self,
        text: str,
        *,
        dialect: str = "xcpp",
        files: Mapping[str, str] | None = None,
        defines: Mapping[str, str] | None = None,
    ) -> str:
        """The translation, with LF line ends. If there is none, the test fails."""
        __tracebackhide__ = True
        case = self._case(text, dialect, files, defines)
        script = Script(case)
        outcome = self._judge.implementation.run(script.job)
        if outcome.status is not Status.ACCEPTED:
            self._fail(case, not_accepted(script, outcome))
        return normalise(outcome.output)

    def fails(
        self,
        text: str,
        match: str | re.Pattern[str] | None = None,
        *,
        code: str | None = None,
        dialect: str = "xcpp",
        files: Mapping[str, str] | None = None,
        defines: Mapping[str, str] | None = None,
    ) -> None:
        """Fail the test unless `text` is rejected.

        `match` is sought in the error's message. Like `code`, it binds only the built-in expander.
        """
        __tracebackhide__ = True
        case = self._case(text, dialect, files, defines)
        case.error = ExpectedError(code=code, match=match)
        if fault := self._judge.check(case):
            self._fail(case, fault)

    def _case(
        self,
        text: str,
        dialect: str,
        files: Mapping[str, str] | None,
        defines: Mapping[str, str] | None,
    ) -> Case:
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        if dialect not in DIALECTS:
            raise ValueError(unknown("dialect", dialect, DIALECTS))
        line = (self._item.location[1] or 0) + 1
        return Case(
            name=self._item.name,
            path=self._item.path,
            line=line,
            dialect=dialect,
            input=Passage(text, line),
            files={
                inside_scratch(name): Passage(body, line) for name, body in (files or {}).items()
            },
            defines=dict(defines or {}),
        )

    def _fail(self, case: Case, fault: Fault) -> NoReturn:
        __tracebackhide__ = True
        verbosity = self._item.config.get_verbosity(pytest.Config.VERBOSITY_ASSERTIONS)
        explanation = Explanation(case, fault, "exact", self._harness.settings.start, verbosity)
        lines = [explanation.headline, *explanation.lines()]
        if isinstance(program := self._judge.implementation, External):
            lines += ["", *program.reproduction(fault.script.job, folder_to_keep(self._item))]
        raise AssertionError("\n".join(lines))
