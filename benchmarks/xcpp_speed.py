"""Time the four jobs beside fypp, Jinja, m4, pcpp and gcc: xcpp_speed.py [--rounds N]."""

from __future__ import annotations

import argparse
import importlib.util
import sys
import tempfile
from pathlib import Path

import workloads
from measure import Measurement, describe_machine, fastest_of, find_program, print_table

#: The most that our time may be, as a share of the faster of fypp and Jinja.
TARGETS = {"plain": 0.5, "calls": 0.2, "loop": 1.5, "recursion": 3.0}
_RENDER_JINJA = (
    "import sys, jinja2; sys.stdout.write(jinja2.Template(open(sys.argv[1]).read()).render())"
)
_PROGRAMS = {
    "xcpp": ("xcpp", []),
    "fypp": ("fypp", []),
    "m4": ("m4", []),
    "pcpp": ("c", ["--line-directive=", "--passthru-comments"]),
    "gcc": ("c", ["-E", "-P", "-C", "-nostdinc"]),
}


def installed_tools() -> dict[str, tuple[str, list[str]]]:
    """The suffix of each tool's input, and its command."""
    tools = {
        name: (suffix, [program, *options])
        for name, (suffix, options) in _PROGRAMS.items()
        if (program := find_program(name))
    }
    if importlib.util.find_spec("jinja2"):
        tools["Jinja"] = "j2", [sys.executable, "-c", _RENDER_JINJA]
    if missing := {"xcpp", "fypp", "Jinja"} - set(tools):
        sys.exit(f"not installed: {', '.join(missing)}; `tox -e bench` installs them")
    return tools


def run_job(
    job: str, tools: dict[str, tuple[str, list[str]]], rounds: int, folder: Path
) -> dict[str, Measurement]:
    texts = getattr(workloads, job)(1)
    for suffix, text in texts.items():
        (folder / f"{job}.{suffix}").write_text(text)
    commands = {
        name: [*command, f"{job}.{suffix}"]
        for name, (suffix, command) in tools.items()
        if suffix in texts
    }
    results = fastest_of(commands, rounds, folder)
    for name, result in results.items():
        if "".join(result.stdout.split()) != "".join(texts["want"].split()):
            sys.exit(f"{name} gave the wrong output for {job}")
    return results


def start_up_cost(xcpp: list[str], rounds: int, folder: Path) -> str:
    (folder / "tiny.xcpp").write_text("@def sq(x) = x*x\nint a = @(sq(3));\n")
    commands = {"xcpp": [*xcpp, "tiny.xcpp"], "bare": [sys.executable, "-c", "pass"]}
    results = fastest_of(commands, 10 * rounds, folder)
    if results["xcpp"].stdout != "int a = 9;\n":
        sys.exit("xcpp gave the wrong output for the tiny file")
    ours, bare = (results[name].seconds * 1000 for name in commands)
    return f"A tiny file takes {ours - bare:.0f} ms more than `python -c pass` ({bare:.0f} ms)."


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", nargs="+", metavar="TOOL", help="besides xcpp, fypp and Jinja")
    arguments = parser.parse_args()
    tools = installed_tools()
    if arguments.only:
        wanted = {"xcpp", "fypp", "Jinja", *arguments.only}
        tools = {name: tool for name, tool in tools.items() if name in wanted}
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for job, target in TARGETS.items():
            results = run_job(job, tools, arguments.rounds, Path(folder))
            peer = min(results["fypp"].seconds, results["Jinja"].seconds)
            cells = {
                name: f"{m.seconds:.3f} s, {m.megabytes:.0f} MB" for name, m in results.items()
            }
            share = f"{results['xcpp'].seconds / peer:.2f}"
            rows.append([job, share, str(target), *[cells.get(name, "") for name in tools]])
        start_up = start_up_cost(tools["xcpp"][1], arguments.rounds, Path(folder))
    print(describe_machine(), end="\n\n")
    print_table(["job", "share", "target", *tools], rows)
    print("\n" + start_up)


if __name__ == "__main__":
    main()
