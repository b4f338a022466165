"""The plugin as a user of `cmd.exe` meets it."""

import json
import subprocess
import sys

import pytest

#: A preprocessor that copies its input, unless that says how to end.
PROGRAM = """\
import os, sys, time
text = open(sys.argv[-1], "rb").read()
if b"abort" in text:
    os.abort()
if b"status 3" in text:
    os._exit(3)
if b"refuse" in text:
    sys.exit("no")
if b"hang" in text:
    time.sleep(100)
if b"arguments" in text:
    text = ascii(sys.argv[1:-1]).encode()
sys.stdout.buffer.write(text)
"""
COPIER = rf'--xcpp-impl="{sys.executable}" "my tools\new.py"'


@pytest.fixture
def pytest_on(write, run, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8")
    monkeypatch.setenv("COLUMNS", "200")
    write({"pytest.ini": "[pytest]", "my tools/new.py": PROGRAM})

    def cases(listed, *words):
        if listed:
            named = [{"name": f"c{n}"} | case for n, case in enumerate(listed)]
            write({"t.xcpp.yaml": json.dumps({"cases": named})})
        return run(sys.executable, "-m", "pytest", "-q", *words).stdout.decode()

    return cases


def test_a_command_keeps_its_backslashes(pytest_on):
    case = {"input": "arguments", "expected": ascii([r"a\tb", "c d\\"])}
    assert "1 passed" in pytest_on([case], COPIER + r' a\tb "c d\"')


def test_the_line_to_reproduce_runs_in_cmd(pytest_on):
    defines = {"A": "1 & 2", "B": "a|b", "C": "it's"}
    lines = pytest_on([{"input": "arguments", "expected": "", "defines": defines}], COPIER)
    line = lines.partition("to reproduce:")[2].strip().splitlines()[0]
    done = subprocess.run(line, shell=True, input=b"", capture_output=True, timeout=120)
    assert done.returncode == 0, line
    assert all(f"{name}={body}" in done.stdout.decode() for name, body in defines.items()), line


@pytest.mark.parametrize(
    ("text", "verdict"), [("abort", "crash: "), ("status 3", "crash: "), ("refuse", "1 passed")]
)
def test_an_abort_is_a_crash_and_no_rejection(pytest_on, text, verdict):
    assert verdict in pytest_on([{"input": text, "error": True}], COPIER)


def test_programs_and_python_code_that_hang_are_stopped(pytest_on):
    case = {"input": "@runpython {while 'hang': pass}", "error": True}
    shown = pytest_on([case], COPIER, "--xcpp-impl=builtin", "--xcpp-timeout=8")
    assert "2 failed" in shown
    assert shown.partition("short test summary")[0].count("not done after 8 s") == 2


@pytest.mark.parametrize("path", [r"conformance\flect", r".\conformance\flect" + "\\"])
def test_a_part_of_the_suite_may_be_named_with_backslashes(pytest_on, path):
    def ids(word):
        shown = pytest_on([], "--xcpp-suite", word, "--collect-only")
        return [line for line in shown.splitlines() if "::" in line]

    assert ids(path) == ids("conformance/flect") != []


def test_a_golden_with_crlf_passes_and_is_updated_with_crlf(pytest_on, write):
    root = write({"a.xcpp": "@(1)\r\né\r\n", "a.expected": "1\r\né\r\n"})
    assert "1 passed" in pytest_on([])
    write({"a.xcpp": "@(2)\r\né\r\n"})
    pytest_on([], "--xcpp-update")
    assert (root / "a.expected").read_bytes() == "2\r\né\r\n".encode()
