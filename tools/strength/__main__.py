"""Measure how well conformance/xcpp exercises and checks the Xc++ expander."""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

from . import exclusions
from .modules import read_package


def main() -> int:
    arguments = _parse_arguments()
    modules, excluded = read_package(), exclusions.load()
    for exclusion in excluded:
        for part in exclusion.stale_parts(modules):
            print(f"warning: {exclusions.FILE.name} names what is gone: {part}", file=sys.stderr)
    # Each measure is imported alone, so that it needs only its own tool installed.
    with tempfile.TemporaryDirectory(prefix="xcpp-strength-") as scratch:
        if arguments.measure == "coverage":
            from . import branches

            passes = branches.measure(modules, excluded, Path(scratch))
        else:
            from . import mutation

            size, seed = arguments.size, arguments.seed
            passes = mutation.measure(modules, excluded, Path(scratch), size, seed)
    return 0 if passes else 1


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tools.strength", description=__doc__)
    measures = parser.add_subparsers(dest="measure", required=True)
    measures.add_parser("coverage", help="branch coverage; needs coverage.py")
    mutation = measures.add_parser("mutation", help="the kill rate; needs Cosmic Ray")
    mutation.add_argument("--size", type=int, default=1000, help="mutants to try (default: 1000)")
    mutation.add_argument("--seed", type=int, default=47, help="which sample (default: 47)")
    arguments = parser.parse_args()
    if arguments.measure == "mutation" and arguments.size < 1:
        parser.error("--size must be at least 1")
    return arguments


if __name__ == "__main__":
    sys.exit(main())
