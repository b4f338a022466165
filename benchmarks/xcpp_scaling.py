"""Time and peak memory of each kind of job at ten times its size: xcpp_scaling.py [--rounds N]."""

from __future__ import annotations

import argparse
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import workloads
from measure import describe_machine, fastest_of, find_program, print_table

#: The files of a job at a scale: "xcpp" is the source, and "want" its translation.
Job = Callable[[int], dict[str, str]]


def many_definitions(scale: int) -> dict[str, str]:
    numbers = range(5000 * scale)
    return {
        "xcpp": "".join(f"@def m{n} = v{n}\nm{n}\n" for n in numbers),
        "want": "".join(f"v{n}" for n in numbers),
    }


def deep_recursion(scale: int) -> dict[str, str]:
    depth = 500 * scale
    macro = "@def int sum(int n) = @if (n == 0) {base} @else {n + sum(n-1)}\n"
    # Each descent has its own sums, or the cache of values would flatter the small size.
    bases = range(20)
    return {
        "xcpp": macro + "".join(f"@def base = {base}\nsum({depth})\n" for base in bases),
        "want": "".join(str(base + depth * (depth + 1) // 2) for base in bases),
    }


def long_line(scale: int) -> dict[str, str]:
    count = 20_000 * scale
    return {
        "xcpp": "@def N = 1\n" + 'call(N, "text", other_argument); ' * count,
        "want": 'call(1, "text", other_argument);' * count,
    }


def accumulation(statement: str, scale: int) -> dict[str, str]:
    count = 10_000 * scale
    loop = f"@while (i < {count})\n{{\n    {statement}\n    @let i += 1\n}}\n"
    return {"xcpp": f'@let string s = ""\n@let int i = 0\n{loop}s', "want": ",more_text" * count}


def wide_imports(scale: int) -> dict[str, str]:
    numbers = range(300 * scale)
    headers = {
        f"h{n}.h": '@import "base.h"\n' + "".join(f"@def+ m{n}_{k} = base\n" for k in range(5))
        for n in numbers
    }
    return headers | {
        "base.h": "@def+ base = 1",
        "xcpp": "".join(f'@import "h{n}.h"\nm{n}_0\n' for n in numbers),
        "want": "".join(f'#include "h{n}.h" 1' for n in numbers),
    }


JOBS: dict[str, Job] = {
    "plain": workloads.plain,
    "calls": workloads.calls,
    "loop": workloads.loop,
    "recursion": workloads.recursion,
    "many definitions": many_definitions,
    "deep recursion": deep_recursion,
    "a very long line": long_line,
    "`s += ...`": partial(accumulation, '@let s += ",more_text"'),
    "`s = @str(s) + ...`": partial(accumulation, '@let s = @str(s) + ",more_text"'),
    "`s := s...`": partial(accumulation, "@let s := s,more_text"),
    "a wide import graph": wide_imports,
}


def compare_sizes(name: str, xcpp: str, rounds: int) -> list[str]:
    files = {scale: JOBS[name](scale) for scale in (1, 10)}
    with tempfile.TemporaryDirectory() as folder:
        for scale in files:
            Path(folder, str(scale)).mkdir()
            for file, text in files[scale].items():
                Path(folder, str(scale), file).write_text(text)
        runs = fastest_of({scale: [xcpp, f"{scale}/xcpp"] for scale in files}, rounds, Path(folder))
    for scale, run in runs.items():
        if "".join(run.stdout.split()) != "".join(files[scale]["want"].split()):
            sys.exit(f"wrong output for {name} at scale {scale}")
    small, large = runs[1], runs[10]
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    return [name, f"{small.seconds:.2f} s", f"{time:.1f}", f"{memory:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    rounds = parser.parse_args().rounds
    xcpp = find_program("xcpp") or sys.exit("xcpp is not installed")
    rows = [compare_sizes(name, xcpp, rounds) for name in JOBS]
    print(describe_machine(), end="\n\n")
    print_table(["job", "time", "time grows by", "memory grows by"], rows)


if __name__ == "__main__":
    main()
