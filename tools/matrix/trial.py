"""One program's run over the cases, through the plugin's options and its JSON report."""

from __future__ import annotations

import json
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .programs import ROOT, Program

LISTS = Path(__file__).with_name("known-failures")


class TrialError(Exception):
    """pytest could not run the cases to the end."""


@dataclass(frozen=True)
class Result:
    id: str
    level: str
    expects_error: bool
    outcome: str
    #: What the known-failures file says of it.
    reason: str = ""

    @property
    def passed(self) -> bool:
        return self.outcome in ("passed", "xpassed")


@dataclass(frozen=True)
class Trial:
    program: Program
    results: list[Result]
    #: The known-failures file that was used, which may be that of another version.
    known: Path | None

    @property
    def has_own_list(self) -> bool:
        return self.known is None or self.known.stem == self.program.name

    def ids(self, outcome: str) -> list[str]:
        return [result.id for result in self.results if result.outcome == outcome]


def nearest_list(program: Program, lists: Path = LISTS) -> Path | None:
    """The known failures of this version, else of the last before it, else of the first after."""
    paths = sorted(lists.glob(f"{program.family}-[0-9]*.txt"), key=lambda p: _numbers(p.stem))
    earlier = [path for path in paths if _numbers(path.stem) <= _numbers(program.name)]
    return earlier[-1] if earlier else next(iter(paths), None)


def record(program: Program, out: Path) -> None:
    """Bring the program's own list up to date. A new one starts from the nearest one's reasons."""
    own, nearest = LISTS / f"{program.name}.txt", nearest_list(program)
    if nearest and nearest != own:
        shutil.copy(nearest, own)
    _pytest(program, out, f"--xcpp-known-failures={own}", "--xcpp-record-failures")


def run(program: Program, out: Path) -> Trial:
    known = nearest_list(program)
    report = _pytest(program, out, *([f"--xcpp-known-failures={known}"] if known else []))
    return Trial(program, [_result(case, program.name) for case in report["cases"]], known)


def _pytest(program: Program, out: Path, *options: str) -> Any:
    report, page, log = (out / f"{program.name}.{kind}" for kind in ("json", "html", "log"))
    report.unlink(missing_ok=True)
    command = [
        *(sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", program.cases, *options),
        f"--xcpp-impl={program.name}={shlex.join(program.command)}",
        f"--xcpp-report={report}",
        f"--xcpp-report={page}",
    ]
    with log.open("wb") as file:
        subprocess.run(command, cwd=ROOT, stdout=file, stderr=subprocess.STDOUT)
    document = json.loads(report.read_bytes()) if report.exists() else None
    if not (document and document["complete"] and document["cases"]):
        raise TrialError(f"the cases did not all run on {program.name}; see {log}")
    return document


def _result(case: Any, name: str) -> Result:
    result = case["results"][name]
    reason = re.sub(r"^listed at .*?:\d+(: |$)", "", result["reason"] or "")
    return Result(case["id"], case["level"], case["expects_error"], result["outcome"], reason)


def _numbers(name: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", name)]
