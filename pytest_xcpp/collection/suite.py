"""`--xcpp-suite`: the shipped conformance suite, under the same node ids wherever it is."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Generator, Iterator
from fnmatch import fnmatchcase
from glob import escape
from pathlib import Path

import pytest

from pytest_xcpp.cases.naming import (
    DEFAULT_SUFFIXES,
    dialect_of_input,
    expected_beside,
    inputs_of,
    is_case_file,
)
from pytest_xcpp.cases.shipped import INSTALLED, NAME, folder
from pytest_xcpp.collection.collectors import collector_for
from pytest_xcpp.collection.harness import Harness


class Suite:
    """Hands the suite's files straight to the session.

    Were its folder passed as an argument, pytest would name the files from the root directory
    and load any conftest.py on the way down to site-packages.
    """

    def __init__(self, harness: Harness) -> None:
        self._harness = harness
        self._folder = folder()
        if not self._folder.is_dir():
            raise pytest.UsageError(f"--xcpp-suite: this installation has no {INSTALLED}")
        #: Node ids, or the starts of them.
        self._wanted = [NAME]
        #: Patterns of the ids of files.
        self._ignored: list[str] = []

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self, session: pytest.Session) -> None:
        """Arguments that lead into `conformance` choose from the suite. Others run as usual."""
        config = session.config
        given = config.args if config.args_source is pytest.Config.ArgsSource.ARGS else []
        ids = {argument: self._id_of(argument, config) for argument in given}
        config.args = [argument for argument in given if not ids[argument]]
        self._wanted = list(filter(None, ids.values())) or self._wanted
        for wanted in self._wanted:
            if not self._has(wanted):
                raise _not_found(wanted)
        for option, ending in (("ignore", ""), ("ignore_glob", "/*")):
            for argument in config.getoption(option) or ():
                id = self._id_of(argument, config, must_exist=False) or argument
                self._ignored += [id, id + ending] if ending else [escape(id), escape(id) + "/*"]

    def _id_of(self, argument: str, config: pytest.Config, must_exist: bool = True) -> str | None:
        """The start of a node id, for any spelling of a path into the suite or a clone's copy."""
        name, colons, rest = argument.partition("::")
        typed = posixpath.normpath(name.replace("\\", "/"))
        path = Path(os.path.realpath(config.invocation_params.dir / typed))
        copies = self._folder, config.invocation_params.dir / NAME, config.rootpath / NAME
        inside = [path.relative_to(c) for c in map(Path.resolve, copies) if path.is_relative_to(c)]
        if typed.partition("/")[0] != NAME:
            if not inside:
                return None
            typed = (NAME / inside[0]).as_posix()
        if must_exist and not self._has(typed) and path.exists() and not name.startswith(NAME):
            return None  # the project has tests of its own in a folder of that name
        golden = expected_beside(self._folder.parent / typed)
        if golden and (inputs := inputs_of(golden, DEFAULT_SUFFIXES)):
            typed = posixpath.join(posixpath.dirname(typed), inputs[0].name)
        return typed + colons + rest

    def _has(self, id: str) -> bool:
        return (self._folder.parent / id.partition("::")[0]).exists()

    @pytest.hookimpl(wrapper=True)
    def pytest_make_collect_report(
        self, collector: pytest.Collector
    ) -> Generator[None, pytest.CollectReport, pytest.CollectReport]:
        report = yield
        if isinstance(collector, pytest.Session):
            report.result += self._collectors(collector)
        return report

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(
        self, session: pytest.Session, items: list[pytest.Item]
    ) -> None:
        ours = [item for item in items if self._holds(item, session)]
        for wanted in self._wanted:
            is_found = "::" not in wanted or any(_is_under(item.nodeid, wanted) for item in ours)
            if not is_found and not session.testsfailed:
                raise _not_found(wanted)
        items[:] = [
            item
            for item in items
            if not self._holds(item, session)
            or any(_is_under(item.nodeid, wanted) for wanted in self._wanted)
        ]

    def _holds(self, item: pytest.Item, session: pytest.Session) -> bool:
        file = item.parent
        return file is not None and file.parent is session and file.name.startswith(NAME + "/")

    def _collectors(self, session: pytest.Session) -> Iterator[pytest.Collector]:
        files = [wanted.partition("::")[0] for wanted in self._wanted]
        # By the default names alone: a project's ini file must not change what the suite is.
        paths = [
            path
            for path in self._folder.rglob("*")
            if is_case_file(path) or dialect_of_input(path.name, DEFAULT_SUFFIXES)
        ]
        ids = {f"{NAME}/{path.relative_to(self._folder).as_posix()}": path for path in paths}
        for id, path in sorted(ids.items()):
            if any(fnmatchcase(id, pattern) for pattern in self._ignored):
                continue
            if any(_is_under(id, file) for file in files) and (
                collector := collector_for(self._harness, path, session, name=id, nodeid=id)
            ):
                yield collector


def _not_found(wanted: str) -> pytest.UsageError:
    return pytest.UsageError(f"--xcpp-suite: the suite has no {wanted}")


def _is_under(id: str, start: str) -> bool:
    return id == start or id.startswith((start + "/", start + "::", start + "["))
