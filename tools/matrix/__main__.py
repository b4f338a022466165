"""Run the C and C++ cases on the installed preprocessors, and check their known failures."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import trial, verdict
from .programs import ROOT, Program, finders

_IDS_SHOWN = 20


def main() -> int:
    arguments = _parse_arguments()
    out: Path = arguments.out.resolve()
    out.mkdir(parents=True, exist_ok=True)
    try:
        programs = list(_programs(arguments, out))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            trials = list(pool.map(lambda program: _try(program, out, arguments.record), programs))
    except (trial.TrialError, subprocess.CalledProcessError) as error:
        sys.exit(f"error: {error}")
    table = verdict.table(trials)
    (out / "table.md").write_text(table, encoding="utf-8")
    print(f"\n{table}\nEach program's failures are in {out}, as NAME.html and NAME.log.")
    findings = verdict.findings(trials, arguments.require)
    for finding in findings:
        _show(finding)
    return int(any(finding.is_error for finding in findings))


def _parse_arguments() -> argparse.Namespace:
    families = list(finders(ROOT))
    parser = argparse.ArgumentParser(prog="python -m tools.matrix", description=__doc__)
    for option, help in [
        ("--only", "run just this program"),
        ("--require", "fail if this program is missing, or has a failure that is not listed"),
    ]:
        parser.add_argument(
            option, action="append", default=[], choices=families, help=f"{help}; repeatable"
        )
    parser.add_argument("--record", action="store_true", help="update the known-failures files")
    parser.add_argument(
        "--out", type=Path, default=ROOT / "build" / "matrix", help="the folder for the reports"
    )
    return parser.parse_args()


def _programs(arguments: argparse.Namespace, out: Path) -> Iterator[Program]:
    for family, find in finders(out).items():
        is_asked_for = family in arguments.only + arguments.require
        if arguments.only and not is_asked_for:
            continue
        if found := list(find()):
            yield from found
        elif is_asked_for:
            sys.exit(f"error: {family} is not installed")
        else:
            print(f"{family} is not installed, and is left out")


def _try(program: Program, out: Path, is_recording: bool) -> trial.Trial:
    print(f"running {program.name}\n", end="", flush=True)  # one write, as threads share the stream
    if is_recording and program.family != "xcpp":
        trial.record(program, out)
    return trial.run(program, out)


def _show(finding: verdict.Finding) -> None:
    print(f"\n{'error' if finding.is_error else 'note'}: {finding.title} ({len(finding.ids)}):")
    for id in finding.ids[:_IDS_SHOWN]:
        print(f"  {id}")
    if len(finding.ids) > _IDS_SHOWN:
        print(f"  ... and {len(finding.ids) - _IDS_SHOWN} more")


if __name__ == "__main__":
    sys.exit(main())
