"""What the oversized frame of xcpp/stack.py is for: one job at many depths, with it and without."""

from __future__ import annotations

import sys
import time
from unittest import mock

from measure import describe_machine, print_table

import xcpp

#: `@[ ]` keeps it in the interpreter. `down` sets the depth at which the tree is expanded.
_JOB = """\
@def tree(int n) = @if (n > 0) {tree(n-1)tree(n-1)} @else {@[a]}
@def down(int n) = @if (n > 0) {down(n-1)} @else {tree(11)}
down(%d)
"""
_DEPTHS = range(24)


def _seconds(depth: int) -> float:
    start = time.process_time()
    if xcpp.expand(_JOB % depth) != "a" * 2**11 + "\n":
        sys.exit("the output is wrong")
    return time.process_time() - start


def seconds_by_depth() -> list[float]:
    return [min(_seconds(depth) for _ in range(3)) for depth in _DEPTHS]


def main() -> None:
    roomy = seconds_by_depth()
    with mock.patch("xcpp.translation.call_on_roomy_stack", lambda function: function()):
        usual = seconds_by_depth()
    rows = [
        [name, f"{min(times):.3f} s", f"{max(times):.3f} s"]
        for name, times in (("one large block", roomy), ("CPython's own blocks", usual))
    ]
    print(describe_machine(), end="\n\n")
    print_table(["frames in", "best depth", "worst depth"], rows)


if __name__ == "__main__":
    main()
