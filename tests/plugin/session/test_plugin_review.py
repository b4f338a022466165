"""`--xcpp-review`, on a real terminal."""

import contextlib
import os
import re
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")

PROMPT = b"[q] quit: "


def review(project, keys, *options, before_answering=lambda: None):
    """The exit status and the screen, after one key for each prompt."""
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "pytest", "-p", "pytest_xcpp.plugin", "--xcpp-review"]
    with subprocess.Popen([*command, "--color=no", *options], stdin=theirs, stdout=theirs) as run:
        os.close(theirs)
        screen, answered = b"", 0
        with contextlib.suppress(OSError):
            while chunk := os.read(ours, 65536):
                screen += chunk
                if screen.count(PROMPT) > answered:
                    before_answering()
                    os.write(ours, (keys[answered:] or ["q"])[0].encode())
                    answered += 1
    os.close(ours)
    assert answered == len(keys)
    return run.returncode, screen.decode().replace("\r", "")


@pytest.fixture
def renamed(project):
    """A rename in 40 pairs and a case file, then a new golden, then a rename with a fault."""
    for n in range(40):
        project.pair(f"a{n:02}", f"int total_{n} = count({n});\n", f"int total_{n} = size({n});\n")
    project.cases({"input": "count + count", "expected": "size + size"})
    project.write("new.xcpp", "fresh\n")
    project.pair("z", "count(1) - 1\n", "size(1) + 1\n")
    return project


@pytest.mark.parametrize("options", [[], ["-p", "xdist.plugin", "-n2"], ["-s"]])
def test_one_change_is_one_question(renamed, options):
    status, screen = review(renamed, ["a", "\x1b[Axa", "r"], *options)
    assert re.findall(r"review \d of 3: (\d+)", screen) == ["41", "1", "1"]
    assert "-size(1) + 1\n?^^^^    ^\n+count(1) - 1\n" in screen
    assert (status, renamed.read("z.expected")) == (1, "size(1) + 1\n")
    assert " 1 failed, 42 passed in " in screen
    renamed.run().assert_outcomes(passed=42, failed=1)


def test_the_run_succeeds_if_everything_is_accepted(renamed):
    assert review(renamed, "aaa")[0] == 0
    assert review(renamed, "")[0] == 0


def test_another_failure_is_not_offered_and_still_fails_the_run(project):
    project.cases({"input": "a", "expected": "b"}, {"input": "@(x)", "expected": "b"})
    assert review(project, "a")[0] == 1


@pytest.mark.parametrize("key", ["q", "\x03", "\x04"])
def test_stopping_keeps_what_was_accepted_and_touches_nothing_else(renamed, key):
    status, screen = review(renamed, ["a", key])
    assert status == 1
    assert "updated 41 goldens" in screen
    assert "2 goldens not accepted" in screen
    renamed.run().assert_outcomes(passed=41, failed=1, skipped=1)


def test_a_file_that_is_edited_meanwhile_is_left_alone(project):
    project.pair("a", "new", "old")
    status, screen = review(
        project, "a", before_answering=lambda: project.write("a.expected", "my")
    )
    assert (status, project.read("a.expected")) == (1, "my")
    assert "has changed since it was collected" in screen


def test_it_needs_a_terminal(renamed):
    snapshot = renamed.snapshot()
    result = renamed.spawn("--xcpp-review")
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert "needs a terminal" in result.stderr.str()
    assert snapshot.items() <= renamed.snapshot().items()


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_a_run_with_stale_goldens_ends_with_one_line_of_advice(renamed, how):
    lines = getattr(renamed, how)().outlines
    assert re.fullmatch("42 goldens .* --xcpp-review .* --xcpp-update .*", lines[-2])
    assert sum("--xcpp-review" in line for line in lines) == 1


def test_there_is_no_advice_where_recording_would_not_help(project):
    project.cases({"input": "@(x)", "expected": ""}, {"input": "a", "expected": "b", "xfail": "x"})
    project.run().stdout.no_fnmatch_line("*--xcpp-review*")


def test_no_changed_line_is_accepted_unseen(project):
    project.pair("a", "v = 2;\n", "v = 1;\n")
    project.pair("b", "w = 2;\n\n\nx = 2;\n", "w = 1;\n\n\nx = 1;\n")
    project.pair("c", "v = 2;\nm = 2 << n;\n", "v = 1;\nm = 1 << n;\n")
    _, screen = review(project, "rr")
    first, second = screen.split(PROMPT.decode())[:2]
    assert re.search(r"b.expected +\+ w = 2;\n +\+ x = 2;", first)
    assert "+m = 2 << n;" in second
