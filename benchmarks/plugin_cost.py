"""What the plugin costs: when it is idle, for each case, at scale, and for a large diff.

Run `python benchmarks/plugin_cost.py`. It exits with status 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from measure import describe_machine, fastest_of, measure, print_table

CASES = 2_000
DIFF_LINES = 30_000

# A whole run varies by more than the idle plugin costs, so its share is timed from inside:
# importing it, finding its files among the distribution's, and every call of its hooks.
_IDLE = """
import cProfile, importlib.metadata, pstats, sys, time
import pytest
list(importlib.metadata.distribution("pytest").files or ())  # pytest does this in any case
start = time.perf_counter()
import pytest_xcpp.plugin
[str(file) for file in importlib.metadata.distribution("pytest-xcpp").files or ()]
loading = time.perf_counter() - start
profile = cProfile.Profile()
status = profile.runcall(pytest.main, sys.argv[1:], [pytest_xcpp.plugin])
calls = pstats.Stats(profile).stats.items()
hooks = sum(row[3] for (file, _, _), row in calls if file == pytest_xcpp.plugin.__file__)
print(loading + hooks)
sys.exit(status)
"""
_QUIET = ["-q", "-p", "no:cacheprovider"]


def write_projects(root: Path) -> None:
    files = {
        "pytest.ini": "[pytest]\n",
        "idle/test_one.py": "def test_one():\n    pass\n",
        "trivial/test_many.py": (
            f"import pytest\n@pytest.mark.parametrize('n', range({CASES}))\n"
            "def test_n(n):\n    assert n == n\n"
        ),
        "cases/many.xcpp.yaml": case_file(CASES),
        "tenfold/many.xcpp.yaml": case_file(10 * CASES),
    }
    for n in range(CASES):
        files[f"pairs/p{n}.xcpp"] = f"@def twice(x) = x + x\nint a = twice({n});\n"
        files[f"pairs/p{n}.expected"] = f"int a = {n} + {n};\n"
    lines = [f"int value{n % 50} = {n % 7};\n" for n in range(DIFF_LINES)]
    for folder, golden in (("equal", lines), ("differing", sorted(lines))):
        files[f"{folder}/large.xcpp"] = "".join(lines)
        files[f"{folder}/large.expected"] = "".join(golden)
    for name, text in files.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")


def case_file(count: int) -> str:
    return "cases:\n" + "".join(
        f"  - name: case {n}\n"
        f"    input: |\n      @def twice(x) = x + x\n      int a = twice({n});\n"
        f"    expected: |\n      int a = {n} + {n};\n"
        for n in range(count)
    )


def fastest_idle_share(root: Path, rounds: int) -> float:
    runs = [measure([sys.executable, "-c", _IDLE, *_QUIET, "idle"], root) for _ in range(rounds)]
    if failed := next((run for run in runs if run.status), None):
        sys.exit(failed.stdout + failed.stderr)
    return min(float(run.stdout.split()[-1]) for run in runs)


def fastest_failure(command: list[str], root: Path, rounds: int) -> float:
    runs = [measure(command, root) for _ in range(rounds)]
    if any("+++ actual" not in run.stdout for run in runs):
        sys.exit(f"no diff was shown:\n{runs[0].stdout}")
    return min(run.seconds for run in runs)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5, help="the fastest counts (default: 5)")
    rounds = parser.parse_args().rounds
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"  # other plugins would pad every figure
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    pytest = [sys.executable, "-m", "pytest", *_QUIET]
    commands = {
        name: [*pytest, "-p", "xcpp", name] for name in ("cases", "pairs", "tenfold", "equal")
    }
    commands["trivial"] = [*pytest, "trivial"]
    with TemporaryDirectory() as folder:
        root = Path(folder)
        write_projects(root)
        seconds = {name: run.seconds for name, run in fastest_of(commands, rounds, root).items()}
        seconds["differing"] = fastest_failure([*pytest, "-p", "xcpp", "differing"], root, rounds)
        idle = fastest_idle_share(root, rounds)

    rows = [["a project with no cases", "", "", f"{idle * 1000:.1f} ms", "10 ms"]]
    is_met = idle < 0.010
    for title, ours, peer, target in (
        (f"{CASES:,} cases against as many trivial tests", "cases", "trivial", 1.3),
        (f"{CASES:,} pairs against as many trivial tests", "pairs", "trivial", None),
        (f"{10 * CASES:,} cases against {CASES:,}", "tenfold", "cases", 11),
        (f"a {DIFF_LINES:,}-line golden, differing against equal", "differing", "equal", None),
    ):
        ratio = seconds[ours] / seconds[peer]
        times = (f"{seconds[name]:.2f} s" for name in (ours, peer))
        rows.append([title, *times, f"{ratio:.2f}", str(target or "")])
        is_met &= target is None or ratio <= target
    print(describe_machine())
    print_table(["Job", "Time", "Against", "Cost", "At most"], rows)
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
