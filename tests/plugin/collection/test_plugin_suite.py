import re
import shutil
from pathlib import Path

import pytest

from pytest_xcpp.cases import shipped
from pytest_xcpp.cases.loading import load_cases

PASSES = {"input": "x", "expected": "x"}
IDS = [
    "conformance/c/t.xcpp.yaml::c0",
    "conformance/c/t.xcpp.yaml::c1",
    "conformance/xcpp/a.xcpp::a",
]


@pytest.fixture(params=["inside", "outside"])
def installed(request, project, monkeypatch):
    """A small suite in a site-packages that is inside or outside the user's project."""
    site = "user/.venv/site" if request.param == "inside" else "site"
    project.write(f"{site}/conftest.py", "raise SystemExit('not the suite')")
    project.write(f"{site}/conformance/xcpp/imported.h", "")
    project.pair(f"{site}/conformance/xcpp/a", "@(1)", "1")
    project.cases(PASSES, PASSES, dialect="c", file=f"{site}/conformance/c/t.xcpp.yaml")
    project.write("user/pytest.ini", "[pytest]\ntestpaths = .")
    project.write("user/test_own.py", "def test_own(): pass")
    monkeypatch.setattr(shipped, "INSTALLED", project.path / site / "conformance")
    monkeypatch.chdir(project.path / "user")
    return project


def test_node_ids_do_not_depend_on_where_it_is_installed(installed):
    assert installed.ids("--xcpp-suite") == IDS
    assert installed.ids("--xcpp-suite", "-o", "xcpp_suffixes=.h=c") == IDS
    installed.run("--xcpp-suite", "--strict-markers").assert_outcomes(passed=3)


def test_arguments_choose_from_it_or_add_to_it(installed):
    assert installed.ids("--xcpp-suite", "conformance/c/") == IDS[:2]
    assert installed.ids("--xcpp-suite", IDS[1], IDS[2]) == IDS[1:]
    assert installed.ids("--xcpp-suite", "test_own.py") == ["test_own.py::test_own", *IDS]
    assert "has no conformance/d" in installed.run("--xcpp-suite", "conformance/d").stderr.str()
    assert "has no conformance/c/t" in installed.run("--xcpp-suite", IDS[0] + "x").stderr.str()


def test_known_failures_and_last_failed_work_with_it(installed):
    options = ["--xcpp-suite", "--xcpp-impl=cat", "--xcpp-dialect=xcpp", "--xcpp-dialect=c"]
    installed.run(*options).assert_outcomes(passed=2, failed=1)
    installed.run(*options, "--lf").assert_outcomes(failed=1, deselected=2)
    options.append("--xcpp-known-failures=known.txt")
    installed.run(*options, "--xcpp-record-failures")
    assert installed.read("user/known.txt").endswith(f"\n{IDS[2]}\n")
    result = installed.run(*options, "conformance/c")
    result.stdout.no_fnmatch_line("*name no test*")


def test_the_real_suite_runs_from_an_empty_folder_under_xdist(project):
    (project.path / "pytest.ini").unlink()
    total = len(load_cases(Path(shipped.folder(), "flect")))
    project.distribute("--xcpp-suite", "conformance/flect").assert_outcomes(passed=total)


@pytest.mark.parametrize("is_clone", [False, True])
@pytest.mark.parametrize(
    "spelling", ["./conformance/c", "conformance\\c\\", ".\\conformance//c/.", "HERE", "INSTALLED"]
)
def test_any_spelling_of_a_path_into_it_chooses_from_it(installed, is_clone, spelling):
    if is_clone:
        shutil.copytree(shipped.INSTALLED, "conformance")
    places = {"HERE": Path.cwd() / "conformance/c", "INSTALLED": shipped.INSTALLED / "c"}
    argument = str(places.get(spelling, spelling))
    assert installed.ids("--xcpp-suite", argument, "--noconftest") == IDS[:2]
    assert installed.ids("--xcpp-suite", f"--ignore={argument}") == IDS[2:]


def test_globs_ignore_parts_of_it_and_a_golden_stands_for_its_pair(installed):
    assert installed.ids("--xcpp-suite", "--ignore-glob=*.yaml") == IDS[2:]
    assert installed.ids("--xcpp-suite", "--ignore-glob=conformance/x*") == IDS[:2]
    assert installed.ids("--xcpp-suite", "conformance/xcpp/a.expected") == IDS[2:]


def test_a_failure_says_where_to_read_its_rules(project):
    result = project.run("--xcpp-suite", "--xcpp-impl=cat", "--xcpp-rule=scan.numb*", "-x")
    pattern = r"rules \(level: \w+\):\n(?:    .*\n)*?    scan.numbers \((\w+)\)  (.*):(\d+)\n"
    level, page, line = re.search(pattern, result.stdout.str()).groups()
    heading = Path(page).read_text(encoding="utf-8").split("\n")[int(line) - 1]
    assert heading == f"### `scan.numbers` ({level})"


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_rules_select_cases_and_a_program_gets_a_tally_by_chapter(project, how):
    project.cases(
        PASSES | {"rules": ["scan.copy"]},
        {"input": "@(1)", "expected": "1", "rules": ["scan.numbers", "mine.one"]},
        PASSES | {"rules": ["other.one"]},
        PASSES,
    )
    rules = ["--xcpp-rule=scan.*", "--xcpp-rule=typo.*"]
    result = getattr(project, how)("--xcpp-impl=cat", *rules)
    assert [result.parseoutcomes()[key] for key in ("passed", "failed")] == [1, 1]
    lines = ["*typo.*: no case cites such a rule", "passed, by chapter * cat"]
    result.stdout.fnmatch_lines([*lines, "Xc++: scanning * 1/2", "mine * 0/1"], consecutive=True)
    project.run().stdout.no_fnmatch_line("*by chapter*")


def test_a_slow_run_of_a_program_suggests_xdist(project, monkeypatch):
    project.cases(PASSES, PASSES)
    project.run("--xcpp-impl=cat").stdout.no_fnmatch_line("*-n auto*")
    monkeypatch.setattr("pytest_xcpp.session.run._SLOW_SECONDS", 0)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    project.run("--xcpp-impl=cat").stdout.fnmatch_lines(["*-n auto*"])
    project.run().stdout.no_fnmatch_line("*-n auto*")
