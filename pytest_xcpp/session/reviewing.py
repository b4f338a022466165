"""`--xcpp-review`: after the run, the user accepts or rejects each changed golden."""

from __future__ import annotations

import contextlib
from collections.abc import Callable

import pytest

import pytest_xcpp.goldens.review as review
import pytest_xcpp.session.keyboard as keyboard
from pytest_xcpp.cases.model import Case
from pytest_xcpp.collection.longrepr import show
from pytest_xcpp.goldens.edits import Edit
from pytest_xcpp.goldens.recording import Recorder
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.session.updating import Updater
from pytest_xcpp.text import count
from pytest_xcpp.verdicts.fault import Fault

#: Ctrl-C, Ctrl-D and the end of the input quit too.
_ANSWERS = {"a": "accepted", "r": "rejected", **dict.fromkeys(["q", "\x03", "\x04", ""], "quit")}


class Reviewer(Updater):
    """A changed golden fails its test, and the failure is withdrawn once it is accepted."""

    def __init__(self, recorder: Recorder, config: pytest.Config) -> None:
        super().__init__(recorder, is_verbose=False)
        self._config = config
        self._session: pytest.Session | None = None
        if not hasattr(config, "workerinput") and not keyboard.has_terminal(config):
            raise pytest.UsageError(
                "--xcpp-review needs a terminal; without one, use --xcpp-update"
            )

    def take(self, item: pytest.Item, case: Case, fault: Fault) -> bool:
        super().take(item, case, fault)
        return False

    def pytest_sessionstart(self, session: pytest.Session) -> None:
        self._session = session

    def finish(self, summary: Summary) -> None:
        assert self._session
        accepted: list[Edit] = []
        is_stopped = self._session.shouldfail or self._session.shouldstop
        is_interrupted = self._session.exitstatus == pytest.ExitCode.INTERRUPTED and not is_stopped
        if self._edits and not is_interrupted:
            # Whatever ends the questions, the answers so far are kept.
            with (
                contextlib.suppress(KeyboardInterrupt, OSError),
                keyboard.keys(self._config) as key,
            ):
                self._ask(key, accepted)
        written = self._record(accepted, summary)
        left = [edit for edit in self._edits.values() if edit not in written]
        if left:
            summary.results.append(f"{count(len(left), 'golden')} not accepted")
        self._withdraw({e.test for e in written} - {e.test for e in left}, self._session)

    def _ask(self, key: Callable[[], str], accepted: list[Edit]) -> None:
        terminal = self._config.get_terminal_writer()
        groups = review.grouped(self._edits.values())
        terminal.line()
        for number, group in enumerate(groups, 1):
            terminal.line()
            title = f"review {number} of {len(groups)}: {count(len(group), 'golden')}"
            terminal.sep("-", title, bold=True)
            show(list(review.question(group, self._recorder.start)), terminal)
            terminal.write("\n[a] accept  [r] reject  [q] quit: ", flush=True, bold=True)
            while not (answer := _ANSWERS.get(key())):
                pass
            accepted += group if answer == "accepted" else []
            terminal.line(answer)
            if answer == "quit":
                return

    def _withdraw(self, tests: set[str], session: pytest.Session) -> None:
        reporter = self._config.pluginmanager.getplugin("terminalreporter")
        failed = reporter.stats.pop("failed", []) if reporter else []
        for report in failed:
            outcome = "passed" if report.nodeid in tests else "failed"
            reporter.stats.setdefault(outcome, []).append(report)
        is_whole = not (session.shouldfail or session.shouldstop)
        is_mended = tests and session.testsfailed <= sum(r.nodeid in tests for r in failed)
        if is_mended and is_whole and session.exitstatus == pytest.ExitCode.TESTS_FAILED:
            session.exitstatus = pytest.ExitCode.OK
