#!/usr/bin/env python3
"""Show that `__VA_TAIL__` takes linear time: ellipsis_tail.py [ROUNDS].

Ten times the arguments should take about ten times as long; quadratic work would take a hundred.
Starting Python would hide the difference, so these are calls of the library, not processes.
"""

import sys
import time
from collections.abc import Callable

from measure import describe_machine, print_table

import xcpp

COUNTS = (1_000, 10_000)
MOST_GROWTH = 20

#: The macros of each job, and the words that they make of a list.
JOBS: dict[str, tuple[str, Callable[[list[str]], list[str]]]] = {
    "forwards": ("#define F(x, ...) x __VA_TAIL__()", lambda items: items),
    "backwards": ("#define F(x, ...) __VA_TAIL__() x", lambda items: items[::-1]),
    "mutual": (
        "#define F(x, ...) x __VA_TAIL__(G)\n#define G(x, ...) __VA_OPT__(__VA_TAIL__(F)) x",
        lambda items: items[::2] + items[::-2],
    ),
}


def seconds(job: str, count: int) -> float:
    macros, expected = JOBS[job]
    items = [f"a{index}" for index in range(count)]
    text = f"{macros}\nF({', '.join(items)})\n"
    start = time.process_time()
    output = xcpp.expand(text, dialect="ellipsis")
    elapsed = time.process_time() - start
    if output.split() != expected(items):
        sys.exit(f"the output of {job} is wrong")
    return elapsed


def main(rounds: int) -> int:
    rows, is_missed = [], False
    for job in JOBS:
        runs = [[seconds(job, count) for count in COUNTS] for _ in range(rounds)]
        few, many = map(min, zip(*runs, strict=True))
        is_missed |= many / few > MOST_GROWTH
        rows.append([job, f"{few * 1000:.1f} ms", f"{many * 1000:.1f} ms", f"{many / few:.1f}"])
    print(f"{describe_machine()}; processor time, the least of {rounds} runs\n")
    print_table(["Job", *[f"{count:,} arguments" for count in COUNTS], "Ratio"], rows)
    return is_missed


if __name__ == "__main__":
    sys.exit(int(main(int(sys.argv[1]) if len(sys.argv) > 1 else 7)))
