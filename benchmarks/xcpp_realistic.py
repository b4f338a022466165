"""Time realistic generators beside Jinja and Mako: xcpp_realistic.py [--rounds N] [JOB...]."""

from __future__ import annotations

import argparse
import re
import sys
import tempfile
from pathlib import Path

import xcpp_generators as generators
from measure import Measurement, describe_machine, fastest_of, find_program, print_table

#: The most that our time may be, as a share of the faster peer's.
TARGETS = {
    "schema": 0.5,
    "schema_from_json": 2.0,
    **dict.fromkeys(["reflection", "machine", "kernels", "tables"], 1.0),
    **dict.fromkeys(["bindings", "registers", "orm", "binders", "lexer", "messages"], 1.0),
}
_LINE_DIRECTIVES_TARGET, _TENFOLD_TARGET = 1.5, 11

_RENDER = """
import json, os, sys
from math import cos, sin
from operator import xor
from zlib import crc32
from {} import Template
data = json.load(open("data.json")) if os.path.exists("data.json") else {{}}
template = Template(open(sys.argv[1]).read())
sys.stdout.write(template.render(cos=cos, sin=sin, xor=xor, crc32=crc32, **data))
"""
_PEERS = {"Jinja": ("jinja2", "job.j2"), "Mako": ("mako.template", "job.mako")}


def _solid(run: Measurement) -> str:
    return "".join(re.sub(r"(?m)^#line .*", "", run.stdout).split())


def _write(files: generators.Files, folder: Path) -> None:
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text)


def compare_with_peers(job: str, xcpp: str, rounds: int, folder: Path) -> list[str]:
    files = getattr(generators, job)()
    _write(files, folder)
    commands = {"xcpp": [xcpp, "job.xcpp"], "#line": [xcpp, "--line-directives", "job.xcpp"]}
    for peer, (module, file) in _PEERS.items():
        if file in files:
            commands[peer] = [sys.executable, "-c", _RENDER.format(module), file]
    runs = fastest_of(commands, rounds, folder)
    if len(set(map(_solid, runs.values()))) > 1 or runs["xcpp"].stderr:
        sys.exit(f"the outputs differ for {job}, or xcpp warns\n{runs['xcpp'].stderr}")
    ours, lines = runs["xcpp"].seconds, runs["xcpp"].stdout.count("\n")
    share = ours / min(runs[peer].seconds for peer in _PEERS if peer in runs)
    times = [f"{runs[name].seconds:.2f} s" if name in runs else "" for name in ("xcpp", *_PEERS)]
    located = f"{runs['#line'].seconds / ours:.2f}"
    return [job, f"{lines:,}", f"{share:.2f}", str(TARGETS[job]), *times, located]


def tenfold_schema(xcpp: str, rounds: int, folder: Path) -> str:
    for count in (660, 6600):
        _write(generators.schema(count), folder / str(count))
    runs = fastest_of({n: [xcpp, f"{n}/job.xcpp"] for n in (660, 6600)}, rounds, folder)
    if runs[6600].stdout.count("inline void encode") != 6600:
        sys.exit("the output is wrong for the large schema")
    growth = runs[6600].seconds / runs[660].seconds
    return f"Ten times the schema takes {growth:.1f} times as long (target {_TENFOLD_TARGET})."


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=", ".join(TARGETS))
    arguments = parser.parse_args()
    xcpp = find_program("xcpp") or sys.exit("xcpp is not installed")
    rounds, jobs = arguments.rounds, arguments.jobs or list(TARGETS)
    with tempfile.TemporaryDirectory() as folder:
        rows = [compare_with_peers(job, xcpp, rounds, Path(folder, job)) for job in jobs]
        tenfold = tenfold_schema(xcpp, rounds, Path(folder)) if "schema" in jobs else ""
    print(describe_machine(), end="\n\n")
    located = f"with #line (target {_LINE_DIRECTIVES_TARGET})"
    print_table(["job", "lines", "share", "target", "xcpp", *_PEERS, located], rows)
    print("\n" + tenfold)


if __name__ == "__main__":
    main()
