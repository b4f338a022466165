"""`--xcpp-fuzz`, on programs that have faults planted in them."""

import shlex
import shutil
import signal
import subprocess
import sys

import pytest
import yaml

OUT = "--xcpp-fuzz-out=found.xcpp.yaml"
C = ("--xcpp-dialect=c", "--xcpp-fuzz-seed=1")
GCC = "gcc -std=c2x -E -P -x c"

needs_gcc = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")


def faulty_gcc(project, *lines):
    """gcc, after some lines of shell that may look at the source or change it."""
    return project.program("cpp", "\n".join([*lines, f'exec {GCC} "$@"']))


def found(project):
    return yaml.safe_load(project.read("found.xcpp.yaml"))["cases"]


def edited(*replacements):
    return f'sed -i {" ".join(f"-e {shlex.quote(each)}" for each in replacements)} "$last"'


TWO_FAULTS = edited("s/^#line 7/#line 8/", "s/_Pragma/Pragma/")


@needs_gcc
def test_a_right_program_passes_and_no_test_runs(project):
    project.write("test_other.py", "raise SystemExit('collected')")
    project.cases({"input": "a", "expected": "b"})
    result = project.run("--xcpp-fuzz=5", "--xcpp-impl=gcc", OUT, "test_other.py")
    result.assert_outcomes(passed=5)
    result.stdout.re_match_lines([r"5 programs of --xcpp-fuzz-seed=\d+: none disagreed"])
    assert not (project.path / "found.xcpp.yaml").exists()


@needs_gcc
def test_each_fault_becomes_one_small_case_however_the_work_is_spread(project):
    options = ("--xcpp-fuzz=25", *C, faulty_gcc(project, TWO_FAULTS), OUT)
    result = project.run(*options)
    assert result.ret == 1
    assert result.parseoutcomes()["disagreed"] > result.parseoutcomes()["failed"] == 2
    assert {case["input"] for case in found(project)} == {
        "#line 70\n__LINE__\n",
        '_Pragma("acme K")\n',
    }
    project.run("found.xcpp.yaml").assert_outcomes(passed=2)
    project.run("found.xcpp.yaml", options[3]).assert_outcomes(failed=2)
    alone = project.read("found.xcpp.yaml")
    (project.path / "found.xcpp.yaml").unlink()
    assert project.distribute(*options).ret == 1
    assert project.read("found.xcpp.yaml") == alone


def test_what_a_program_prints_is_compared(project, xcpp_command):
    project.write("mute", f'#!/bin/sh\nexec {xcpp_command} "$@" >/dev/null\n').chmod(0o755)
    options = ("--xcpp-fuzz=30", "--xcpp-fuzz-seed=1", "--xcpp-impl=./mute -o {output}", OUT)
    assert project.run(*options, "-x").ret == 1
    (case,) = found(project)
    assert case["stdout"]
    assert case["input"].count("\n") <= 2


def test_a_program_that_always_fails_is_one_case(project):
    result = project.run("--xcpp-fuzz=20", project.program("no", "exit 3"), OUT)
    assert result.ret == 1
    assert [len(case["input"]) < 3 for case in found(project)] == [True]


def test_a_program_that_always_hangs_ends_the_run_early(project, monkeypatch):
    monkeypatch.setattr("pytest_xcpp.session.fuzzing._MOST_TIMEOUTS", 3)
    impl = project.program("hang", "exec sleep 60")
    result = project.run("--xcpp-fuzz=500", "--xcpp-timeout=0.2", impl, OUT)
    assert result.ret == 1
    result.stdout.fnmatch_lines(["3 programs of *", "stopped after 3 timeouts*"])
    assert [case["name"] for case in found(project)] == ["program timeout"]


@needs_gcc
def test_a_crash_stays_a_crash_while_it_shrinks(project):
    crash = 'if grep -q "__LINE__" "$last"; then kill -SEGV $$; fi'
    project.run("--xcpp-fuzz=10", *C, faulty_gcc(project, crash, edited("s/^a$/b/")), OUT)
    cases = {case["name"].split()[1]: case["input"] for case in found(project)}
    assert cases == {"crash": "__LINE__\n", "mismatch": "a\n"}


@needs_gcc
def test_a_disagreement_that_does_not_recur_fails_the_run_but_is_no_case(project):
    mark = shlex.quote(str(project.path / "ran"))
    once = faulty_gcc(project, f"if [ ! -e {mark} ]; then touch {mark}; exit 1; fi")
    result = project.run("--xcpp-fuzz=1", *C, once, OUT)
    assert result.ret == 1
    result.stdout.fnmatch_lines(["program 1 disagreed, but not when it was run again"])
    assert not (project.path / "found.xcpp.yaml").exists()


@needs_gcc
def test_an_interrupted_run_keeps_what_it_found(project):
    command = [sys.executable, "-m", "pytest", "-p", "pytest_xcpp.plugin", "--xcpp-fuzz=500"]
    command += [*C, faulty_gcc(project, TWO_FAULTS), OUT]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as run:
        next(line for line in run.stdout if line.startswith("found in program"))
        run.send_signal(signal.SIGINT)
        assert "wrote found.xcpp.yaml" in run.communicate(timeout=60)[0]
    assert run.returncode == pytest.ExitCode.INTERRUPTED
    assert project.run("found.xcpp.yaml").ret == 0


def test_only_its_own_unedited_file_is_replaced(project):
    options = ("--xcpp-fuzz=1", project.program("no", "exit 3"), OUT)
    assert project.run(*options).ret == 1
    assert project.run(*options).ret == 1
    mine = project.read("found.xcpp.yaml") + "# my note\n"
    project.write("found.xcpp.yaml", mine.encode())
    result = project.run(*options)
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    result.stderr.fnmatch_lines(["*has been edited since*"])
    assert project.read("found.xcpp.yaml") == mine


def test_a_command_stays_a_comment_in_the_file(project):
    impl = project.program("no", "exit 3") + " 'a\ncases: []\u2028b'"
    project.run("--xcpp-fuzz=1", "--xcpp-fuzz-seed=a\nb", impl, OUT)
    project.run("found.xcpp.yaml").assert_outcomes(passed=1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--xcpp-fuzz=1", "name it with one --xcpp-impl"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-impl=tac", "name it with one --xcpp-impl"),
        ("--xcpp-fuzz=0 --xcpp-impl=cat", "not a number of programs"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-dialect=flect", "which is xcpp or c"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-dialect=c --xcpp-dialect=xcpp", "needs one"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-update", "--xcpp-update"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-suite", "--xcpp-suite"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-fuzz-out=a.py", "name a YAML file"),
        ("--xcpp-fuzz=1 --xcpp-impl=cat --xcpp-fuzz-out=pytest.ini/a.yaml", "cannot be written"),
        ("--xcpp-fuzz-seed=1", "needs --xcpp-fuzz"),
    ],
)
def test_a_bad_combination_is_a_usage_error(project, options, message):
    result = project.run(*options.split())
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert message in result.stderr.str()
