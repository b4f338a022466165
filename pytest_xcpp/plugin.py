"""The hooks that every pytest run pays for. They import the rest only when it is needed.

PYTEST_DONT_REWRITE: there are no assertions here to rewrite.
"""

from __future__ import annotations

from collections.abc import Generator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

import pytest_xcpp.cases.naming as naming
import pytest_xcpp.config.options as options

if TYPE_CHECKING:
    from pytest_xcpp.collection.fixture import XcppFixture
    from pytest_xcpp.session.run import Run

_RUN = pytest.StashKey["Run"]()
_FOLDERS_SEEN = pytest.StashKey[set[Path]]()


def _run_of(config: pytest.Config) -> Run:
    if _RUN not in config.stash:
        from pytest_xcpp.session.run import Run

        config.stash[_RUN] = Run(config)
    return config.stash[_RUN]


def pytest_addoption(parser: pytest.Parser) -> None:
    options.add_options(parser)


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_load_initial_conftests(
    early_config: pytest.Config, parser: pytest.Parser, args: list[str]
) -> Generator[None, None, None]:
    if any(str(word).startswith("--xcpp-") for word in args):
        import pytest_xcpp.config.restart as restart

        if restart.is_needed(early_config):
            early_config.pluginmanager.register(restart.Restart(early_config, parser, args))
    return (yield)


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "xcpp: a case that pytest-xcpp collected")
    if options.is_any_set(config) and not config.getoption("help"):
        _run_of(config)


@pytest.hookimpl(tryfirst=True)
def pytest_collection(session: pytest.Session) -> None:
    config = session.config
    if any(f".{key}" in argument for argument in config.args for key in naming.PAIR_KEYS):
        from pytest_xcpp.collection.collectors import with_inputs_for_goldens

        config.args = with_inputs_for_goldens(config.args, _run_of(config).settings)


@pytest.hookimpl(wrapper=True)
def pytest_collect_file(
    file_path: Path, parent: pytest.Collector
) -> Generator[None, list[pytest.Collector], list[pytest.Collector]]:
    others = yield
    config = parent.config
    # Any YAML is ours for being named on the command line, unless another plugin wants it.
    is_named_yaml = (
        file_path.name.endswith(naming.YAML_SUFFIXES)
        and not others
        and parent.session.isinitpath(file_path)
    )
    if _RUN not in config.stash and not is_named_yaml and not _is_first_of_ours(file_path, config):
        return others
    from pytest_xcpp.collection.collectors import collector_for

    collector = collector_for(
        _run_of(config).harness, file_path, parent, is_named_yaml=is_named_yaml
    )
    return [*others, collector] if collector else others


def _is_first_of_ours(path: Path, config: pytest.Config) -> bool:
    if not path.name.endswith(naming.GOLDEN_SUFFIX):
        return path.name.endswith(".xcpp") or naming.is_case_file(path)
    # Other tools use this suffix too, for thousands of files.
    seen = config.stash.setdefault(_FOLDERS_SEEN, set())
    is_new = path.parent not in seen
    seen.add(path.parent)
    return is_new and naming.has_inputs(path.parent, naming.DEFAULT_SUFFIXES)


@pytest.fixture(name="xcpp")
def xcpp_fixture(request: pytest.FixtureRequest) -> XcppFixture:
    """The chosen implementation: `xcpp.expand(text)`, `xcpp.fails(text, says=...)` and more."""
    from pytest_xcpp.collection.fixture import XcppFixture

    return XcppFixture(_run_of(request.config).harness, request)


@pytest.hookimpl(wrapper=True)
def pytest_report_from_serializable(data: dict[str, Any]) -> Generator[None, Any, Any]:
    """Under xdist, give a worker's failure back its colours and its headline."""
    failure = data.pop("xcpp_failure", None)
    report = yield
    if failure:
        from pytest_xcpp.collection.longrepr import FailureText, Headline

        report.longrepr = FailureText(Headline(**failure["reprcrash"]), failure["lines"])
    return report


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node: Any) -> None:
    if shared := getattr(node, "workeroutput", {}).get("xcpp"):
        _run_of(node.config).absorb(shared)
