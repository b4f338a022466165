"""tools/matrix, run in a small copy of the repository on stand-in compilers."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

TOOL = Path(__file__).parents[2] / "tools" / "matrix"
CASES = """
dialect: c
level: {level}
cases:
  - {{name: plain, input: a, expected: a}}
"""
MACRO_CASE = '  - {name: macro, input: "#define A 1\\nA", expected: "1"}\n'
PLAIN, MACRO = (f"conformance/c/a.xcpp.yaml::{name}" for name in ("plain", "macro"))
ONLY_OUR_PLUGIN = {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_PLUGINS": "pytest_xcpp.plugin"}

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")


class Repository:
    def __init__(self, root):
        self.root = root
        shutil.copytree(TOOL, root / "tools/matrix", ignore=shutil.ignore_patterns("*.txt"))
        self.lists = root / "tools/matrix/known-failures"
        self.write("pytest.ini", "")
        self.write("conformance/c/a.xcpp.yaml", CASES.format(level="published") + MACRO_CASE)
        self.write("conformance/c/extensions/b.xcpp.yaml", CASES.format(level="extension"))

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def install(self, name, version):
        """A compiler that copies its input, and so fails the case with a macro."""
        script = f"""#!/bin/sh
            case $1 in -v|--version) echo "{name} version {version}"; exit;; esac
            for input; do :; done
            exec {shutil.which("cat")} "$input"
        """
        self.write(f"bin/{name}", script).chmod(0o755)

    def know(self, name, text):
        (self.lists / f"{name}.txt").write_text(text)

    def run(self, *options):
        done = subprocess.run(
            [sys.executable, "-m", "tools.matrix", *options],
            cwd=self.root,
            env={**os.environ, **ONLY_OUR_PLUGIN, "PATH": str(self.root / "bin")},
            capture_output=True,
            text=True,
        )
        return done.returncode, done.stdout + done.stderr


@pytest.fixture
def repository(tmp_path):
    return Repository(tmp_path)


def test_a_required_program_must_be_installed(repository):
    assert repository.run("--require", "gcc") == (1, "error: gcc is not installed\n")


def test_listed_failures_pass_and_count_against_the_score(repository):
    repository.install("gcc", "12.2.0")
    repository.know("gcc-12", f"# lacks: macros\n{MACRO}\n")
    status, output = repository.run("--only", "gcc")
    assert status == 0, output
    assert "| 1/2 | - | - | 1/1 |" in (repository.root / "build/matrix/table.md").read_text()


def test_each_kind_of_slip_in_a_list_is_an_error(repository):
    repository.install("gcc", "12.2.0")
    repository.know("gcc-12", f"{PLAIN}\n\n# fault: gone\n{PLAIN} and simple\n")
    status, output = repository.run("--only", "gcc")
    assert status == 1
    assert f"error: gcc-12 fails, and gcc-12.txt does not list (1):\n  {MACRO}\n" in output
    assert f"error: gcc-12 passes, but gcc-12.txt lists (1):\n  {PLAIN}\n" in output
    assert f"error: gcc-12.txt gives no reason for (1):\n  {PLAIN}\n" in output
    assert f"error: gcc-12.txt names no case (1):\n  {PLAIN} and simple\n" in output


@pytest.mark.parametrize(("option", "expected_status"), [("--only", 0), ("--require", 1)])
def test_an_unlisted_version_is_compared_with_the_one_before(repository, option, expected_status):
    repository.install("gcc", "14.1.0")
    for name in ("gcc-9", "gcc-12", "gcc-15"):
        repository.know(name, f"# lacks: text\n{PLAIN}\n")
    status, output = repository.run("--only", "gcc", option, "gcc")
    assert status == expected_status
    assert f"unlike gcc-12, it fails (1):\n  {MACRO}\n" in output
    assert f"unlike gcc-12, it passes (1):\n  {PLAIN}\n" in output


def test_recording_a_new_version_keeps_the_reasons_that_still_apply(repository):
    repository.install("gcc", "14.1.0")
    repository.know("gcc-12", f"# lacks: macros\n{MACRO}\n\n# lacks: text\n{PLAIN}\n")
    assert repository.run("--only", "gcc", "--record")[0] == 0
    assert (repository.lists / "gcc-14.txt").read_text().strip() == f"# lacks: macros\n{MACRO}"


@pytest.mark.parametrize(("reason", "expected_status"), [("lacks: macros", 0), ("fault: odd", 1)])
def test_a_case_that_no_compiler_confirms_needs_a_lacking_feature(
    repository, reason, expected_status
):
    for name in ("gcc", "clang"):
        repository.install(name, "12.0.0")
        repository.know(f"{name}-12", f"# {reason}\n{MACRO}\n")
    repository.know("gcc-gnu-12", "")
    status, output = repository.run("--only", "gcc", "--only", "gcc-gnu", "--only", "clang")
    assert status == expected_status
    assert f"no gcc or clang of this run confirms (1):\n  {MACRO}\n" in output


def test_a_case_file_that_does_not_load_stops_the_run(repository):
    repository.write("conformance/c/broken.xcpp.yaml", "cases: [")
    status, output = repository.run("--only", "xcpp")
    assert status == 1
    assert "the cases did not all run on xcpp" in output
