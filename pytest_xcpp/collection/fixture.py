"""The `xcpp` fixture, which gives tests written in Python the chosen implementation."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import TypedDict, Unpack

import pytest

from pytest_xcpp.cases.model import (
    COMPARE_MODES,
    DIALECTS,
    Case,
    ExpectedError,
    Filter,
    Passage,
    unknown,
)
from pytest_xcpp.cases.storage import inside_scratch
from pytest_xcpp.collection.harness import Harness
from pytest_xcpp.collection.items import folder_to_keep
from pytest_xcpp.implementations.external import External
from pytest_xcpp.text import normalise
from pytest_xcpp.verdicts.evidence import Evidence
from pytest_xcpp.verdicts.explanation import Explanation
from pytest_xcpp.verdicts.fault import Fault


class Keys(TypedDict, total=False):
    """Each means what the key of a case does."""

    dialect: str
    prelude: str
    files: Mapping[str, str] | None
    defines: Mapping[str, str] | None
    says: str | Sequence[str]
    filters: Mapping[str, str]
    compare: str


class XcppFixture:
    """Imports are sought in `files`, then beside the test, then in ini `xcpp_include_dirs`."""

    def __init__(self, harness: Harness, request: pytest.FixtureRequest) -> None:
        self._harness = harness
        self._item: pytest.Item = request.node
        self._judge = harness.judges[getattr(request, "param", next(iter(harness.judges)))]

    @property
    def name(self) -> str:
        """The implementation's, for results that rightly differ."""
        return self._judge.implementation.name

    def expand(self, text: str, **keys: Unpack[Keys]) -> str:
        """The translation, with LF line ends. If there is none, the test fails."""
        __tracebackhide__ = True
        return self._text(self._case(text, keys), "expected")

    def fails(
        self,
        text: str,
        match: str | re.Pattern[str] | None = None,
        *,
        code: str | None = None,
        **keys: Unpack[Keys],
    ) -> str:
        """Fail the test unless `text` is rejected, and give the diagnostic.

        `match` is sought in the error's message. Like `code`, it binds only the built-in expander;
        `says` binds every implementation.
        """
        __tracebackhide__ = True
        case = self._case(text, keys)
        case.error = ExpectedError(code=code, match=match)
        return self._text(case, "stderr")

    def compiles(self, text: str, **keys: Unpack[Keys]) -> None:
        """Fail the test unless the translation compiles."""
        __tracebackhide__ = True
        case = self._case(text, keys)
        case.compiles = True
        self._text(case, "stderr")

    def fails_to_compile(self, text: str, **keys: Unpack[Keys]) -> str:
        """Fail the test unless the compiler refuses the translation, and give its diagnostics."""
        __tracebackhide__ = True
        case = self._case(text, keys)
        case.compiles = False
        return self._text(case, "stderr")

    def prints(self, text: str, **keys: Unpack[Keys]) -> str:
        """Build the translation and run it, and give the program's output."""
        __tracebackhide__ = True
        case = self._case(text, keys)
        case.prints = ""
        return self._text(case, "prints")

    def _case(self, text: str, keys: Keys) -> Case:
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        for key in keys.keys() - Keys.__optional_keys__:
            raise TypeError(unknown("keyword", key, sorted(Keys.__optional_keys__)))
        dialect, compare = keys.get("dialect", "xcpp"), keys.get("compare", "exact")
        if dialect not in DIALECTS:
            raise ValueError(unknown("dialect", dialect, DIALECTS))
        if compare not in COMPARE_MODES:
            raise ValueError(unknown("comparison", compare, COMPARE_MODES))
        says = keys.get("says", ())
        says = (says,) if isinstance(says, str) else tuple(says)
        if "says" in keys and not (says and all(map(str.strip, says))):
            raise ValueError("'says' is empty, so it would check nothing")
        line = (self._item.location[1] or 0) + 1
        files = (keys.get("files") or {}).items()
        case = Case(
            name=self._item.name,
            path=self._item.path,
            line=line,
            dialect=dialect,
            input=Passage(text, line),
            prelude=keys.get("prelude", ""),
            files={inside_scratch(name): Passage(body, line) for name, body in files},
            defines=dict(keys.get("defines") or {}),
            says=says,
            filters=tuple(Filter.of(*each) for each in keys.get("filters", {}).items()),
            compare=compare,
        )
        self._harness.configure(case)
        return case

    def _text(self, case: Case, key: str) -> str:
        __tracebackhide__ = True
        if problem := case.contradiction():
            raise ValueError(problem)
        program = self._judge.implementation
        if isinstance(program, External) and case.dialect not in (program.languages or DIALECTS):
            pytest.skip(f"{self.name} does not have the dialect {case.dialect}")
        verdict = self._judge.hear(case, has_goldens=False)
        if isinstance(verdict, Fault) and self._harness.skips(verdict):
            pytest.skip(verdict.headline)
        self._harness.take_stock(self._item, case, self._judge, verdict)
        if isinstance(verdict, Fault):
            raise AssertionError(self._explained(verdict))
        assert isinstance(verdict, Evidence)
        text = verdict.text(key) or ""
        return text if case.compare == "bytes" else normalise(text)

    def _explained(self, fault: Fault) -> str:
        verbosity = self._item.config.get_verbosity(pytest.Config.VERBOSITY_ASSERTIONS)
        explanation = Explanation(fault, self._harness.settings.start, verbosity)
        lines = [explanation.headline, *explanation.lines()]
        if isinstance(program := self._judge.implementation, External) and not fault.build_command:
            lines += ["", *program.reproduction(fault.script.job, folder_to_keep(self._item))]
        return "\n".join(lines)
