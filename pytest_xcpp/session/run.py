"""The plugin's state for one pytest run, and the hooks that need it."""

from __future__ import annotations

import dataclasses
import json
import os
import time
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, Protocol

import pytest

import pytest_xcpp.collection.selection as selection
from pytest_xcpp.cases.model import DIALECTS
from pytest_xcpp.collection.harness import Harness
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.collection.longrepr import FailureText
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.implementations.builtin import Builtin
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.external_command import Command, parse_commands
from pytest_xcpp.implementations.interface import Unusable
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import printable, shown
from pytest_xcpp.verdicts.building import Builder
from pytest_xcpp.verdicts.judge import Judge

if TYPE_CHECKING:
    from pytest_xcpp.reports.coverage import Coverage
    from pytest_xcpp.session.updating import Updater


_SLOW_SECONDS = 10


class Feature(Protocol):
    """A part that an option turns on. It is a plugin too, and may have hooks of its own."""

    def finish(self, summary: Summary) -> None:
        """Write what there is to write. Under xdist, only the controller is asked."""


class Sharer(Protocol):
    def export(self) -> dict[str, Any]: ...

    def absorb(self, data: dict[str, Any]) -> None: ...


class Run:
    """Registers itself with pytest. Raises `pytest.UsageError`."""

    def __init__(self, config: pytest.Config) -> None:
        self.config = config
        self.settings = settings = Settings(config)
        self.summary = Summary()
        self.is_worker = hasattr(config, "workerinput")
        self._features: list[Feature] = []
        #: The features whose findings an xdist worker hands to the controller.
        self._sharers: dict[str, Sharer] = {"summary": self.summary}
        with _as_usage_error():
            commands = parse_commands(settings.commands, settings.commands_start)
        coverage = self._coverage(has_builtin=None in commands.values())
        builder = None
        if not settings.no_compile:
            builder = Builder(settings.conditions, settings.compiler, settings.start)
        self._implementations = [
            self._implementation(name, command, coverage) for name, command in commands.items()
        ]
        self.judges = {
            each.name: Judge(each, settings.compare, settings.project, builder)
            for each in self._implementations
        }
        self._externals = [each for each in self._implementations if isinstance(each, External)]
        self._started = time.monotonic()
        self.harness = Harness(settings, self.judges, self.summary)
        self._add_features(coverage)
        for plugin in (self, *self._features):
            config.pluginmanager.register(plugin)

    def _coverage(self, has_builtin: bool) -> Coverage | None:
        settings = self.settings
        if settings.cov_is_demanded and not has_builtin:
            raise pytest.UsageError(
                "macro coverage needs the built-in expander: --xcpp-impl builtin"
            )
        if not (settings.cov and has_builtin):
            return None
        from pytest_xcpp.reports.coverage import Coverage

        root = self.config.rootpath
        return Coverage(
            settings.start, root, settings.cov_fail_under, settings.cov_report, settings.cov_omit
        )

    def _implementation(
        self, name: str, command: Command | None, coverage: Coverage | None
    ) -> Builtin | External:
        conditions = self.settings.conditions
        if command:
            return External(name, command, conditions, self.settings.compiler)
        return Builtin(name, conditions, coverage.add if coverage else None)

    def _updater(self) -> Updater:
        from pytest_xcpp.goldens.recording import Recorder
        from pytest_xcpp.session.reviewing import Reviewer
        from pytest_xcpp.session.updating import Updater

        settings, config = self.settings, self.config
        recorder = Recorder(config.rootpath, settings.start, settings.suffixes, settings.case_files)
        if settings.review:
            return Reviewer(recorder, config)
        return Updater(recorder, config.get_verbosity() > 0)

    def _add_features(self, coverage: Coverage | None) -> None:
        settings = self.settings
        if settings.suite:
            from pytest_xcpp.collection.suite import Suite

            self.config.pluginmanager.register(Suite(self.harness))
        if settings.fuzz:
            from pytest_xcpp.session.fuzzing import Fuzzer

            self._features.append(Fuzzer(self.config, self.harness))
        if settings.update or settings.review:
            updater = self._updater()
            self.harness.mends = updater.take
            self._features.append(updater)
        if path := settings.known_failures:
            from pytest_xcpp.session.expected_failures import KnownFailures

            known = KnownFailures(path, settings, self.config.rootpath, self.summary)
            self.harness.on_file = known.saw_file
            self._features.append(known)
            self._sharers["known_failures"] = known
        if settings.reports:
            from pytest_xcpp.session.reporting import Reporter

            self._features.append(Reporter(settings.reports, self._implementations, settings.start))
        if coverage:
            self._features.append(coverage)
            self._sharers["coverage"] = coverage
        self._features.append(self.harness.tallies)
        self._sharers["tallies"] = self.harness.tallies

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionstart(self) -> None:
        if self.is_worker:
            return
        with _as_usage_error():
            for program in self._externals:
                program.probe(self.settings.dialects or DIALECTS, self.settings.start)
        for folder in self.settings.include_dirs:
            if not folder.is_dir():
                heading = "xcpp_include_dirs names folders that do not exist:"
                self.summary.note(heading, [shown(folder, self.settings.start)])

    def pytest_report_header(self) -> list[str]:
        listed = self._implementations if self._externals else []
        return [printable(f"xcpp: {each.name} = {each.description}") for each in listed]

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if "xcpp" in metafunc.fixturenames and len(self.judges) > 1:
            metafunc.parametrize("xcpp", list(self.judges), indirect=True)

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        if dropped := selection.deselected(items, self.harness):
            self.config.hook.pytest_deselected(items=dropped)
            unwanted = set(map(id, dropped))
            items[:] = [item for item in items if id(item) not in unwanted]
        ours = (item for item in items if isinstance(item, CaseItem) and item.case.setup.compiler)
        asking = {
            item.case.dialect for item in ours if isinstance(item.judge.implementation, Builtin)
        }
        for dialect in () if self.is_worker else sorted(asking):
            self.settings.check_compiler(dialect)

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
        if self._could_be_spread(session):
            self.summary.advice.append(
                "with pytest-xdist, -n auto spreads such a run over the cores"
            )
        if self.summary.problems and session.exitstatus == pytest.ExitCode.OK:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def _could_be_spread(self, session: pytest.Session) -> bool:
        is_slow = time.monotonic() - self._started > _SLOW_SECONDS and session.testscollected > 1
        is_alone = not self.config.pluginmanager.has_plugin("dsession")
        return bool(self._externals) and is_slow and is_alone and (os.cpu_count() or 1) > 1

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_terminal_summary(self, terminalreporter: Any) -> Generator[None, None, None]:
        """After pytest's list of failures, which may be long."""
        yield
        if lines := self.summary.lines():
            terminalreporter.write_sep("=", "xcpp")
            for line, markup in lines:
                terminalreporter.write_line(printable(line), **markup)

    def pytest_unconfigure(self) -> None:
        for judge in self.judges.values():
            judge.implementation.close()

    def _share(self) -> str:
        """What a worker knows beyond its test reports. JSON, as xdist cannot send every `str`."""
        return json.dumps({name: sharer.export() for name, sharer in self._sharers.items()})

    def absorb(self, shared: str) -> None:
        for name, data in json.loads(shared).items():
            self._sharers[name].absorb(data)


@contextmanager
def _as_usage_error() -> Iterator[None]:
    try:
        yield
    except Unusable as error:
        raise pytest.UsageError(str(error)) from None
