#!/usr/bin/env python3
"""Time 200 cases behind a heavy prelude, on our expander and on gcc: c_prelude.py [ROUNDS].

Each run is a whole pytest process, and every case must pass. The exit status is 1 unless ours
takes less than half of gcc's time.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import describe_machine, fastest_of, find_program, print_table

CASES, TARGET = 200, 0.5
HEAD = """\
dialect: c
prelude: |
  #include <stdio.h>
  #include <boost/preprocessor.hpp>
cases:
"""
# Each would fail if an earlier one had left anything behind.
CASE = """\
  - name: case {number}
    input: |
      #define NUMBER {number}
      BOOST_PP_INC(NUMBER) BOOST_PP_CAT(a, __COUNTER__) EOF
      #undef EOF
    expected: {following} a0 (-1)
"""


def main(rounds: int) -> int:
    if not find_program("gcc") or not Path("/usr/include/boost/preprocessor.hpp").exists():
        sys.exit("gcc or Boost.Preprocessor is not installed (Debian: gcc libboost-dev)")
    pytest = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"]
    commands = {
        "builtin": [*pytest, "--xcpp-compiler=gcc"],
        "gcc": [*pytest, "--xcpp-impl=gcc -E -P -x c"],
    }
    with TemporaryDirectory() as folder:
        cases = [CASE.format(number=number, following=number + 1) for number in range(CASES)]
        Path(folder, "heavy.xcpp.yaml").write_text(HEAD + "".join(cases))
        best = fastest_of(commands, rounds, Path(folder))
    for name, run in best.items():
        if f"{CASES} passed" not in run.stdout:
            sys.exit(f"not every case passed on {name}:\n{run.stdout[-2000:]}")
    share = best["builtin"].seconds / best["gcc"].seconds
    times = [f"{run.seconds:.2f} s" for run in best.values()]
    print(f"{describe_machine()}; the fastest of {rounds} runs\n")
    print_table(
        ["Cases", *best, "Share", "Target"], [[str(CASES), *times, f"{share:.2f}", str(TARGET)]]
    )
    return int(share >= TARGET)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 3))
