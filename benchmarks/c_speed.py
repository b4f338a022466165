#!/usr/bin/env python3
"""Time the C dialect beside pcpp and gcc, as whole processes: c_speed.py [ROUNDS].

The output of each of our runs is checked. The exit status is 1 if a target is missed.
"""

import compileall
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import workloads
from measure import describe_machine, fastest_of, find_program, print_table

import xcpp

#: How many times as fast as pcpp each job should be.
TARGETS = {"plain": 5, "calls": 5, "boost": 3}
BOOST_PARENTS = ("/usr/include", "/usr/local/include", "/opt/homebrew/include")

BOOST_JOB = """\
#include <boost/preprocessor/arithmetic/add.hpp>
#include <boost/preprocessor/cat.hpp>
#include <boost/preprocessor/repetition/enum_params.hpp>
#include <boost/preprocessor/repetition/repeat.hpp>
#include <boost/preprocessor/seq/for_each_i.hpp>
#define DECLARE(z, n, name) int BOOST_PP_CAT(name, n)(BOOST_PP_ENUM_PARAMS_Z(z, n, int a));
#define CONSTANT(r, base, i, name) enum { name = BOOST_PP_ADD(base, i) };
BOOST_PP_REPEAT(60, DECLARE, call)
BOOST_PP_SEQ_FOR_EACH_I(CONSTANT, 100, NAMES)
"""


def boost(count: int = 40) -> dict[str, str]:
    """Repetition, a sequence and arithmetic, from Boost.Preprocessor."""
    calls = [f"int call{n}({','.join(f'int a{i}' for i in range(n))});" for n in range(60)]
    constants = [f"enum {{ name{i} = {100 + i} }};" for i in range(count)]
    return {
        "c": BOOST_JOB.replace("NAMES", "".join(f"(name{i})" for i in range(count))),
        "want": "".join(calls + constants),
    }


def commands_for(path: Path, options: list[str]) -> dict[str, list[str]]:
    commands = {"xcpp": [sys.executable, "-m", "xcpp", "--dialect", "c"]}
    for name, flags in (("pcpp", ["--line-directive="]), ("gcc", ["-E", "-P"])):
        if program := find_program(name):
            commands[name] = [program, *flags]
    return {name: [*command, *options, str(path)] for name, command in commands.items()}


def main(rounds: int) -> int:
    if not find_program("pcpp"):
        sys.exit("pcpp is not installed: pip install pcpp")
    compileall.compile_dir(Path(xcpp.__file__).parent, quiet=2)  # as pip did for pcpp
    jobs = {"plain": workloads.plain(1), "calls": workloads.calls(1)}
    parents = [path for path in BOOST_PARENTS if Path(path, "boost/preprocessor").is_dir()]
    if parents:
        jobs["boost"] = boost()
    else:
        print("Boost.Preprocessor is not installed, so its job is left out.")
    rows, is_missed = [], False
    with TemporaryDirectory() as folder:
        for name, job in jobs.items():
            path = Path(folder, f"{name}.c")
            path.write_text(job["c"])
            best = fastest_of(commands_for(path, [f"-I{p}" for p in parents[:1]]), rounds)
            want = "".join(
                "".join(line.partition("//")[0].split()) for line in job["want"].split("\n")
            )
            wrong = [peer for peer, run in best.items() if "".join(run.stdout.split()) != want]
            if "xcpp" in wrong:
                sys.exit(f"xcpp gave the wrong output for {name}")
            ratio = best["pcpp"].seconds / best["xcpp"].seconds
            is_missed |= ratio < TARGETS[name]
            times = {
                peer: f"{run.seconds:.2f} s" + " (wrong output)" * (peer in wrong)
                for peer, run in best.items()
            }
            cells = [times.get(peer, "not installed") for peer in ("xcpp", "pcpp", "gcc")]
            rows.append([name, *cells, f"{ratio:.1f}", str(TARGETS[name])])
    print(f"{describe_machine()}; the fastest of {rounds} runs\n")
    print_table(["Job", "xcpp", "pcpp", "gcc", "pcpp / xcpp", "Target"], rows)
    return is_missed


if __name__ == "__main__":
    sys.exit(int(main(int(sys.argv[1]) if len(sys.argv) > 1 else 3)))
