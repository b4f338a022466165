"""The plugin's state for one pytest run, and the hooks that need it."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Generator
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import pytest

import pytest_xcpp.collection.selection as selection
from pytest_xcpp.collection.longrepr import FailureText
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.implementations.builtin import Builtin
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.external_command import Command, parse_commands
from pytest_xcpp.implementations.interface import Implementation
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import printable
from pytest_xcpp.verdicts.judge import Judge

if TYPE_CHECKING:
    from pytest_xcpp.goldens.edits import Updater
    from pytest_xcpp.goldens.known_failures import KnownFailures
    from pytest_xcpp.reports.coverage import Coverage


class Feature(Protocol):
    """A part that an option turns on. It is a plugin too, and may have hooks of its own."""

    def finish(self, summary: Summary) -> None:
        """Write what there is to write. Under xdist, only the controller is asked."""


class Run:
    """Registers itself with pytest. Raises `pytest.UsageError`."""

    def __init__(self, config: pytest.Config) -> None:
        self.config = config
        self.settings = settings = Settings(config)
        self.summary = Summary()
        self.is_worker = hasattr(config, "workerinput")
        #: Whether each folder that has been looked at holds inputs of pairs.
        self.has_inputs: dict[Path, bool] = {}
        self.updater: Updater | None = None
        self.known_failures: KnownFailures | None = None
        self.coverage: Coverage | None = None
        self._features: list[Feature] = []
        commands = parse_commands(settings.commands, settings.commands_start)
        self._add_features(has_builtin=None in commands.values())
        self.judges = {
            name: Judge(self._implementation(name, command), settings.compare)
            for name, command in commands.items()
        }
        for plugin in (self, *self._features):
            config.pluginmanager.register(plugin)

    def _add_features(self, has_builtin: bool) -> None:
        settings = self.settings
        if settings.cov_is_demanded and not has_builtin:
            raise pytest.UsageError(
                "macro coverage needs the built-in expander: --xcpp-impl builtin"
            )
        if settings.suite:
            from pytest_xcpp.collection.suite import Suite

            self.config.pluginmanager.register(Suite(self))
        if settings.update:
            from pytest_xcpp.goldens.edits import Updater

            self.updater = Updater(self)
            self._features.append(self.updater)
        if settings.known_failures:
            from pytest_xcpp.goldens.known_failures import KnownFailures

            self.known_failures = KnownFailures(self, settings.known_failures)
            self._features.append(self.known_failures)
        if settings.reports:
            from pytest_xcpp.session.reporting import Reporter

            self._features.append(Reporter(self))
        if settings.cov and has_builtin:
            from pytest_xcpp.reports.coverage import Coverage

            self.coverage = Coverage(settings, self.config.rootpath)
            self._features.append(self.coverage)

    def _implementation(self, name: str, command: Command | None) -> Implementation:
        if command:
            return External(name, command, self.settings)
        return Builtin(name, self.settings, self.coverage.add if self.coverage else None)

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionstart(self) -> None:
        for judge in self.judges.values():
            if isinstance(judge.implementation, External) and not self.is_worker:
                judge.implementation.probe()

    def pytest_report_header(self) -> list[str]:
        implementations = [judge.implementation for judge in self.judges.values()]
        if not any(isinstance(implementation, External) for implementation in implementations):
            return []
        return [printable(f"xcpp: {each.name} = {each.description}") for each in implementations]

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if "xcpp" in metafunc.fixturenames and len(self.judges) > 1:
            metafunc.parametrize("xcpp", list(self.judges), indirect=True)

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        if dropped := selection.deselected(items, self.settings, self.summary):
            self.config.hook.pytest_deselected(items=dropped)
            unwanted = set(map(id, dropped))
            items[:] = [item for item in items if id(item) not in unwanted]

    @pytest.hookimpl(wrapper=True)
    def pytest_report_to_serializable(self, report: Any) -> Generator[None, Any, Any]:
        data = yield
        if isinstance(getattr(report, "longrepr", None), FailureText):
            data["xcpp_failure"] = dataclasses.asdict(report.longrepr)
        return data

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self.is_worker:
            self.config.workeroutput["xcpp"] = self._share()  # type: ignore[attr-defined]
            return
        if (
            self.config.getoption("collectonly")
            or session.exitstatus == pytest.ExitCode.USAGE_ERROR
        ):
            return
        for feature in self._features:
            feature.finish(self.summary)
        if self.summary.problems and session.exitstatus == pytest.ExitCode.OK:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if lines := self.summary.lines():
            terminalreporter.write_sep("=", "xcpp")
            for line, markup in lines:
                terminalreporter.write_line(printable(line), **markup)

    def pytest_unconfigure(self) -> None:
        for judge in self.judges.values():
            judge.implementation.close()

    def _share(self) -> str:
        """What a worker knows beyond its test reports. JSON, as xdist cannot send every `str`."""
        return json.dumps(
            {
                "notes": {heading: list(things) for heading, things in self.summary.notes.items()},
                "coverage": self.coverage and self.coverage.export(),
                "known_failures": self.known_failures and self.known_failures.export(),
            }
        )

    def absorb(self, shared: str) -> None:
        data = json.loads(shared)
        for heading, things in data["notes"].items():
            self.summary.note(heading, things)
        if self.coverage:
            self.coverage.absorb(data["coverage"])
        if self.known_failures:
            self.known_failures.absorb(data["known_failures"])
