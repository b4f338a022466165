"""The options and ini keys of a run, combined and checked once."""

from __future__ import annotations

import math
import os
from collections.abc import Collection
from pathlib import Path
from typing import Any

import pytest

from pytest_xcpp.cases.model import COMPARE_MODES, DIALECTS, LEVELS, unknown
from pytest_xcpp.cases.naming import DEFAULT_SUFFIXES, GOLDEN_SUFFIX, YAML_SUFFIXES, is_case_file

REPORT_SUFFIXES = (".json", ".md", ".html")

_DEFAULT_TIMEOUT = 10.0
_MAX_TIMEOUT = 1_000_000


class Settings:
    """An option overrides its ini twin. Raises `pytest.UsageError`."""

    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self.start = config.invocation_params.dir
        self.update = bool(config.getoption("xcpp_update"))
        self.suite = bool(config.getoption("xcpp_suite"))
        self.record_failures = bool(config.getoption("xcpp_record_failures"))
        self.strict = bool(self._value("strict"))
        self.no_python = bool(self._value("no_python"))
        self.commands: list[str] = self._value("impl") or ["builtin"]
        self.commands_start = self._folder_of("impl")
        self.timeout = self._number("timeout", 0.001, _MAX_TIMEOUT) or _DEFAULT_TIMEOUT
        self.compare = self._choice("compare", self._value("compare"), COMPARE_MODES)
        self.level = self._choice("level", self._value("level"), LEVELS)
        self.dialects: list[str] = self._value("dialect") or []
        self.known_failures = self._path("known_failures", self._value("known_failures"))
        self.reports = [path for n in self._value("report") if (path := self._path("report", n))]
        self.cov_fail_under = self._number("cov_fail_under", 0, 100)
        self.cov_report = self._path("cov_report", self._value("cov_report"))
        self.cov_is_demanded = any(map(self._is_given, ("cov", "cov_fail_under", "cov_report")))
        self.cov = self.cov_is_demanded or bool(self._value("cov"))
        self.case_files: list[str] = self._value("case_files")
        self.include_dirs = [Path(os.path.abspath(d)) for d in self._value("include_dirs")]
        self.suffixes = DEFAULT_SUFFIXES | dict(map(_suffix, self._value("suffixes")))
        self._check()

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
        if not self.update:
            return
        if self.suite:
            raise pytest.UsageError("--xcpp-update never writes into the shipped suite")
        if len(self.commands) > 1:
            raise pytest.UsageError(
                "--xcpp-update records one implementation; give one --xcpp-impl"
            )
        if self.record_failures:
            raise pytest.UsageError("choose one of --xcpp-update and --xcpp-record-failures")

    def _check_is_no_test(self, name: str, path: Path | None) -> None:
        """With its operand forgotten, an option would write over the test that comes next."""
        suffixes = (*self.suffixes, GOLDEN_SUFFIX, *YAML_SUFFIXES, ".py")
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
