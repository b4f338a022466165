"""The branches of the expander that the suite takes when pytest runs it."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .exclusions import Exclusion
from .modules import PACKAGE, PLAIN_TIER, SUITE, Module, name_of
from .score import Score

_TARGET = 95
# Under tracing, an endless loop would take minutes to run into the usual limits.
_OPTIONS = ("--xcpp-timeout=300", "-oxcpp_max_steps=1000000", "-oxcpp_max_size=2000000")
# Cases with Python in them run in a process of the plugin's, and in forks of that.
_CONFIGURATION = """\
[run]
branch = true
patch = subprocess
source_dirs = {package}
omit = {package}/fast/*
data_file = {folder}/data
"""


def measure(modules: list[Module], exclusions: list[Exclusion], folder: Path) -> bool:
    """Print the missed branches and the figures, and say whether those meet the target."""
    report = _run_suite(folder)
    options = [exclusion for exclusion in exclusions if exclusion.kind == "option"]
    files = {name_of(Path(path)): data for path, data in report["files"].items()}
    taken = missed = 0
    for module in (module for module in modules if module.is_measured):
        data = files[module.name]
        taken += len(list(_needing_no_option(module, data["executed_branches"], options)))
        for start, end in _needing_no_option(module, data["missing_branches"], options):
            missed += 1
            goal = f"line {end}" if end > 0 else "its exit"
            print(f"missed: {module.name}, line {start} to {goal}: {module.line(start).strip()}")
    totals = report["totals"]
    branches = Score(totals["covered_branches"], totals["num_branches"])
    both = Score(branches.met + totals["covered_lines"], branches.total + totals["num_statements"])
    print(f"\nbranches, raw: {branches}")
    print(f"statements and branches, raw: {both}")
    return Score(taken, taken + missed).check("branches that need no option", _TARGET)


def _run_suite(folder: Path) -> Any:
    settings, report = folder / "settings.ini", folder / "report.json"
    settings.write_text(_CONFIGURATION.format(package=PACKAGE, folder=folder), encoding="utf-8")
    pytest = ["-m", "pytest", "-q", "-p", "no:cacheprovider", *_OPTIONS, str(SUITE)]
    for verb, *words in (["run", *pytest], ["combine", "-q"], ["json", "-q", "-o", str(report)]):
        command = [sys.executable, "-m", "coverage", verb, f"--rcfile={settings}", *words]
        if subprocess.run(command, env=os.environ | PLAIN_TIER).returncode:
            sys.exit(f"error: nothing was measured, as 'coverage {verb}' failed")
    return json.loads(report.read_text(encoding="utf-8"))


def _needing_no_option(
    module: Module, branches: list[tuple[int, int]], options: list[Exclusion]
) -> Iterator[tuple[int, int]]:
    """A branch needs an option if the line that it leads to does; an exit, if its own line does."""
    for start, end in branches:
        number = end if end > 0 else start
        line = module.line(number)
        offset = module.offset(number, len(line) - len(line.lstrip()))
        if not any(option.covers(module, offset) for option in options):
            yield start, end
