"""Whole-process time and peak memory of commands, for the benchmarks to compare."""

from __future__ import annotations

import os
import platform
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from typing import TypeVar

Key = TypeVar("Key")

# Linux charges a child with the memory of the process that started it, so a small one does that.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
report = time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status)
os.write(int(sys.argv[1]), " ".join(map(str, report)).encode())
"""
_RSS_UNITS_PER_MEGABYTE = 1e6 if sys.platform == "darwin" else 1e6 / 1024


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    status: int
    stdout: str
    stderr: str


def find_program(name: str) -> str | None:
    """A program of this Python environment or, failing that, on the PATH."""
    return shutil.which(name, path=sysconfig.get_path("scripts")) or shutil.which(name)


def measure(command: Sequence[str], cwd: Path | None = None) -> Measurement:
    with TemporaryFile() as report, TemporaryFile() as stdout:
        done = subprocess.run(
            [sys.executable, "-I", "-S", "-c", _LAUNCHER, str(report.fileno()), *command],
            cwd=cwd,
            stdin=subprocess.DEVNULL,
            stdout=stdout,
            stderr=subprocess.PIPE,
            pass_fds=[report.fileno()],
            check=True,
        )
        report.seek(0)
        stdout.seek(0)
        seconds, peak, status = report.read().split()
        return Measurement(
            float(seconds),
            int(peak) / _RSS_UNITS_PER_MEGABYTE,
            int(status),
            stdout.read().decode(errors="replace"),
            done.stderr.decode(errors="replace"),
        )


def fastest_of(
    commands: Mapping[Key, Sequence[str]], rounds: int, cwd: Path | None = None
) -> dict[Key, Measurement]:
    """Each command's fastest run. They take turns, so a busy spell hits them all alike."""
    runs = [{key: measure(line, cwd) for key, line in commands.items()} for _ in range(rounds)]
    best = {key: min((run[key] for run in runs), key=lambda m: m.seconds) for key in commands}
    for key, measurement in best.items():
        if measurement.status:
            sys.exit(f"{key} failed:\n{measurement.stdout[-2000:]}{measurement.stderr[-2000:]}")
    return best


def describe_machine() -> str:
    system = f"{platform.system()} {platform.machine()}"
    return f"Python {platform.python_version()}, {system}, {os.cpu_count()} cores"


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Print Markdown, which reads well in a terminal and pastes into the docs."""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    for row in (header, ["-" * width for width in widths], *rows):
        print("| " + " | ".join(map(str.ljust, row, widths)) + " |")
