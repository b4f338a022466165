#!/usr/bin/env python3
"""Run heavy macro programs, each sized to take gcc three seconds, at the default limits.

The exit status is 1 unless each gives the same tokens as gcc.
"""

import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from c_jobs import JOBS
from measure import Measurement, describe_machine, find_program, measure, print_table

GCC_SECONDS = 3


def sized_for_gcc(job: Callable[[int], str], path: Path) -> Measurement:
    """Write the job, with more rounds until gcc takes about long enough."""
    rounds = 1
    while True:
        path.write_text(job(rounds))
        run = measure(["gcc", "-E", "-P", str(path)])
        if run.status:
            sys.exit(f"gcc failed:\n{run.stderr[-2000:]}")
        if run.seconds > 0.9 * GCC_SECONDS:
            return run
        rounds = max(rounds + 1, int(rounds * min(10, GCC_SECONDS / run.seconds)))


def main(names: list[str]) -> int:
    if not find_program("gcc") or not Path("/usr/include/boost/preprocessor.hpp").exists():
        sys.exit("gcc or Boost.Preprocessor is not installed (Debian: gcc libboost-dev)")
    rows = []
    with TemporaryDirectory() as folder:
        path = Path(folder, "job.c")
        for name in names:
            theirs = sized_for_gcc(JOBS[name], path)
            ours = measure(
                [sys.executable, "-m", "xcpp", "--dialect=c", "--compiler=gcc", str(path)]
            )
            is_same = "".join(ours.stdout.split()) == "".join(theirs.stdout.split())
            result = "same" if is_same else ours.stderr.partition(": error ")[2][:6] or "wrong"
            figures = (theirs.seconds, ours.seconds, ours.seconds / theirs.seconds)
            rows.append(
                [name, result, *[f"{each:.1f}" for each in figures], f"{ours.megabytes:.0f}"]
            )
    print(describe_machine(), end="\n\n")
    print_table(["Job", "Result", "gcc, s", "xcpp, s", "Ratio", "MB"], rows)
    return int(any(row[1] != "same" for row in rows))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or list(JOBS)))
