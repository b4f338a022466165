"""What collectors, items and the fixture need of the run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import pytest

from pytest_xcpp.cases.model import Case, is_c_family
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.reports.tallies import Tallies
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.verdicts.evidence import Evidence
from pytest_xcpp.verdicts.judge import Fault, Judge


@dataclass
class Harness:
    settings: Settings
    #: By the name of the implementation.
    judges: dict[str, Judge]
    summary: Summary
    #: Hears of every item of a file, by the file's node id, whether or not it was asked for.
    on_file: Callable[[str, list[pytest.Item]], None] = lambda nodeid, items: None
    #: Says whether it will mend a fault, so that the item need not fail.
    mends: Callable[[pytest.Item, Case, Fault], bool] = lambda item, case, fault: False
    #: Whether each folder that has been looked at holds inputs of pairs.
    has_inputs: dict[Path, bool] = field(default_factory=dict)
    tallies: Tallies = field(default_factory=Tallies)

    def configure(self, case: Case) -> None:
        """Add the project's settings to a case."""
        case.filters = self.settings.filters + case.filters
        if is_c_family(case.dialect):
            case.setup = self.settings.c_setup

    def skips(self, fault: Fault) -> bool:
        """Whether the fault is only that something could not be checked, and may go unchecked."""
        is_forbidden = self.settings.no_compile and fault.script.case.is_built
        return fault.kind == "unchecked" and (is_forbidden or not self.settings.strict)

    def take_stock(self, item: pytest.Item, case: Case, judge: Judge, verdict: object) -> None:
        """Note for the summary what a verdict leaves unproven."""
        if fields := judge.uncompared(case):
            self.tallies.add_uncompared(judge.implementation.name, fields)
        if isinstance(verdict, Evidence) and verdict.is_accidental_error():
            heading = "these passed on a missing file or a limit; if that is meant, add 'says':"
            self.summary.note(heading, [item.nodeid])
