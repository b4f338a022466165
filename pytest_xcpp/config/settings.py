"""The options and ini keys of a run, combined and checked once."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

import pytest

from pytest_xcpp.cases.model import COMPARE_MODES, DIALECTS, LEVELS, CSetup, Filter, unknown
from pytest_xcpp.cases.naming import (
    DEFAULT_SUFFIXES,
    GOLDEN_SUFFIX,
    PAIR_KEYS,
    YAML_SUFFIXES,
    is_case_file,
)
from pytest_xcpp.config.options import LIMITS
from pytest_xcpp.implementations.compiler import Compiler
from pytest_xcpp.implementations.interface import Conditions

REPORT_SUFFIXES = (".json", ".md", ".html")

_DEFAULT_TIMEOUT = 10.0
_DEFAULT_LONG_TIMEOUT = 60.0
_MAX_TIMEOUT = 1_000_000


class Settings:
    """An option overrides its ini twin. Raises `pytest.UsageError`."""

    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self.start = config.invocation_params.dir
        self.update = bool(config.getoption("xcpp_update"))
        self.review = bool(config.getoption("xcpp_review"))
        self.suite = bool(config.getoption("xcpp_suite"))
        self.record_failures = bool(config.getoption("xcpp_record_failures"))
        self.strict = bool(self._value("strict"))
        self.no_python = bool(self._value("no_python"))
        self.no_compile = bool(self._value("no_compile"))
        self.commands: list[str] = self._value("impl") or ["builtin"]
        self.commands_start = self._folder_of("impl")
        self.compiler = self._compiler()
        self.compare = self._choice("compare", self._value("compare"), COMPARE_MODES)
        self.level = self._choice("level", self._value("level"), LEVELS)
        self.dialects: list[str] = self._value("dialect") or []
        self.rules: list[str] = config.getoption("xcpp_rule") or []
        self.known_failures = self._path("known_failures", self._value("known_failures"))
        self.reports = [path for n in self._value("report") if (path := self._path("report", n))]
        self.cov_fail_under = self._number("cov_fail_under", 0, 100)
        self.cov_report = self._path("cov_report", self._value("cov_report"))
        self.cov_is_demanded = any(map(self._is_given, ("cov", "cov_fail_under", "cov_report")))
        self.cov = self.cov_is_demanded or bool(self._value("cov"))
        self.cov_omit: list[str] = self._value("cov_omit")
        self.case_files: list[str] = self._value("case_files")
        self.include_dirs = [Path(os.path.abspath(d)) for d in self._value("include_dirs")]
        self.suffixes = DEFAULT_SUFFIXES | dict(map(_suffix, self._value("suffixes")))
        self.filters = self._filters()
        self.conditions = self._conditions()
        self.c_setup = CSetup(
            self.compiler.command if self.compiler else None,
            tuple(map(self._forced_include, self._value("forced_includes"))),
            tuple(self._value("undefines")),
        )
        self.fuzz = self._program_count()
        self.fuzz_seed: str | None = config.getoption("xcpp_fuzz_seed")
        self.fuzz_out = self._path("fuzz_out", config.getoption("xcpp_fuzz_out"))
        self._check_fuzzing()
        self._check()

    @property
    def project(self) -> list[Path]:
        """The folders that move when the project does. Pytest leaves `..` in an ini file's path."""
        home = self._folder_of("include_dirs")
        moving = [d for d in self._value("include_dirs") if Path(d).is_relative_to(home)]
        named = self.compiler.folders("-(?:I|isystem|iquote)") if self.compiler else []
        moving += [folder for folder in named if str(folder) not in self._value("compiler")]
        return [self._config.rootpath, *(Path(os.path.abspath(folder)) for folder in moving)]

    def check_compiler(self, dialect: str) -> None:
        """Ask it now, rather than fail each case later."""
        if refusal := self.compiler and self.compiler.refusal(dialect):
            raise self._error("compiler", refusal)

    def _conditions(self) -> Conditions:
        timeout = self._number("timeout", 0.001, _MAX_TIMEOUT)
        limits = {name: self._number(name, 1, 10**15) for name in LIMITS}
        return Conditions(
            timeout=timeout or _DEFAULT_TIMEOUT,
            long_timeout=timeout or _DEFAULT_LONG_TIMEOUT,
            include_dirs=tuple(self.include_dirs),
            allow_python=not self.no_python,
            limits=tuple((name, int(value)) for name, value in limits.items() if value),
            reject_statuses=self._reject_statuses(),
            root=self._config.rootpath,
        )

    def _reject_statuses(self) -> tuple[int, ...]:
        value = self._value("reject_status")
        words = (value if isinstance(value, str) else " ".join(map(str, value))).replace(",", " ")
        if value and not re.fullmatch(r"(?: *[1-9][0-9]{0,9}\b)+ *", words):
            raise self._error("reject_status", f"{words!r} is not a list of statuses from 1 up")
        return tuple(map(int, words.split()))

    def _compiler(self) -> Compiler | None:
        text = self._value("compiler")
        try:
            return Compiler.parse(text, self._folder_of("compiler")) if text else None
        except ValueError as error:
            raise self._error("compiler", str(error)) from None

    def _filters(self) -> tuple[Filter, ...]:
        try:
            return tuple(map(Filter.from_line, self._value("filters")))
        except ValueError as error:
            raise self._error("filters", str(error)) from None

    def _forced_include(self, name: str) -> str:
        """A file beside the ini file, or else a header to be sought."""
        path = self._folder_of("forced_includes") / name
        return os.path.abspath(path) if path.is_file() else name

    def _check(self) -> None:
        for dialect in self.dialects:
            self._choice("dialect", dialect, DIALECTS)
        for report in self.reports:
            if report.suffix.lower() not in REPORT_SUFFIXES:
                raise self._error("report", f"{report.name!r} must end in .json, .md or .html")
        self._check_is_no_test("cov_report", self.cov_report)
        self._check_is_no_test("known_failures", self.known_failures)
        if self.record_failures and not self.known_failures:
            raise pytest.UsageError("--xcpp-record-failures needs --xcpp-known-failures FILE")
        if self.update and self.review:
            raise pytest.UsageError("choose one of --xcpp-update and --xcpp-review")
        if self.update or self.review:
            self._check_can_record("--xcpp-update" if self.update else "--xcpp-review")

    def _check_can_record(self, option: str) -> None:
        if self.suite:
            raise pytest.UsageError(f"{option} never writes into the shipped suite")
        if len(self.commands) > 1:
            raise pytest.UsageError(f"{option} records one implementation; give one --xcpp-impl")
        if self.record_failures:
            raise pytest.UsageError(f"choose one of {option} and --xcpp-record-failures")

    def _program_count(self) -> int:
        word = self._config.getoption("xcpp_fuzz")
        if word is not None and not re.fullmatch("0*[1-9][0-9]{0,8}", word):
            raise self._error("fuzz", f"{word!r} is not a number of programs")
        return int(word or 0)

    def _check_fuzzing(self) -> None:
        for name in ("fuzz_seed", "fuzz_out"):
            if self._is_given(name) and not self.fuzz:
                raise self._error(name, "it needs --xcpp-fuzz=N")
        if self._is_given("fuzz_out") and not str(self.fuzz_out).endswith(YAML_SUFFIXES):
            raise self._error("fuzz_out", "name a YAML file, such as found.xcpp.yaml")
        if not self.fuzz:
            return
        clashes = ("update", "review", "suite", "rule", "known_failures", "record_failures")
        for name in (*clashes, "cov", "cov_fail_under", "cov_report"):
            if self._is_given(name):
                raise self._error(name, "it is for cases, and --xcpp-fuzz runs none")
        self.known_failures, self.cov = None, False  # the ini file's are for cases too

    def _check_is_no_test(self, name: str, path: Path | None) -> None:
        """With its operand forgotten, an option would write over the test that comes next."""
        suffixes = (*self.suffixes, *(f".{key}" for key in PAIR_KEYS), *YAML_SUFFIXES, ".py")
        if path and (path.name.endswith(suffixes) or is_case_file(path, self.case_files)):
            problem = f"{path.name!r} is named like a test; this option needs a file of its own"
            raise self._error(name, problem)

    def _is_given(self, name: str) -> bool:
        return self._config.getoption(f"xcpp_{name}", None) is not None

    def _value(self, name: str) -> Any:
        read = self._config.getoption if self._is_given(name) else self._config.getini
        try:
            return read(f"xcpp_{name}")
        except (TypeError, ValueError, pytest.UsageError) as error:
            raise self._error(name, str(error)) from None

    def _folder_of(self, name: str) -> Path:
        """Where a relative path starts: at the file or at the prompt where it was written."""
        inipath = self._config.inipath
        return inipath.parent if inipath and not self._is_given(name) else self.start

    def _path(self, name: str, value: str) -> Path | None:
        return self._folder_of(name) / os.path.expanduser(value) if value else None

    def _choice(self, name: str, word: str, choices: Collection[str]) -> str | None:
        if word and word not in choices:
            raise self._error(name, unknown("value", word, choices))
        return word or None

    def _number(self, name: str, least: float, most: float) -> float | None:
        value = self._value(name)
        if value in ("", None) and not self._is_given(name):
            return None
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if not least <= number <= most:
            raise self._error(name, f"{value!r} is not a number from {least} to {most:,}")
        return number

    def _error(self, name: str, problem: str) -> pytest.UsageError:
        source = f"--xcpp-{name.replace('_', '-')}" if self._is_given(name) else f"xcpp_{name}"
        return pytest.UsageError(f"{source}: {problem}")


def _suffix(line: str) -> tuple[str, str]:
    suffix, equals, dialect = (part.strip() for part in line.partition("="))
    if not equals or not suffix.startswith(".") or suffix.endswith((".", GOLDEN_SUFFIX)):
        raise pytest.UsageError(f"xcpp_suffixes: {line!r} is not a line such as '.c = c'")
    if dialect not in DIALECTS:
        raise pytest.UsageError(f"xcpp_suffixes: {unknown('dialect', dialect, DIALECTS)}")
    return suffix, dialect
