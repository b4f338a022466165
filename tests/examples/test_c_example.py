"""docs/examples/c, run in a copy as its README says."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import xcpp

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "c"
BOTH = ["--xcpp-impl", "builtin", "--xcpp-impl", "gcc -E -P -x c"]

needs_gcc = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(EXAMPLE, tmp_path / "c")


def run_pytest(project, *options):
    command = [sys.executable, "-m", "pytest", "-q", *options]
    return subprocess.run(command, cwd=project, capture_output=True, text=True).stdout


@needs_gcc
def test_the_cases_pass_with_our_expander_and_with_gcc(project):
    assert run_pytest(project, *BOTH).splitlines()[-1].startswith("14 passed in")


@needs_gcc
def test_both_catch_a_slip_in_the_header(project):
    header = project / "enums.h"
    header.write_text(header.read_text().replace("description) +1", "description) +2"))
    output = run_pytest(project, *BOTH)
    assert output.splitlines()[-1].startswith("2 failed, 12 passed in")
    assert "the count works in a condition[builtin]" in output
    assert "the count works in a condition[gcc]" in output


def test_the_cases_reach_every_macro_of_the_header(project):
    assert "100%" in run_pytest(project, "--xcpp-cov").partition("enums.h")[2]


@needs_gcc
def test_our_translation_compiles_and_runs(tmp_path):
    source = """
        #include "enums.h"
        #define COLOURS(X) X(RED, "stop") X(GREEN, "go")
        ENUM_DECLARE(colour, COLOURS)
        ENUM_DEFINE(colour, COLOURS)
        int puts(const char *);
        int main(void) { puts(colour_name(GREEN)); puts(colour_description(RED)); }
    """
    translation = tmp_path / "main.i"
    translation.write_text(xcpp.expand(source, dialect="c", include_dirs=[EXAMPLE]))
    subprocess.run(["gcc", "-Wall", "-Werror", translation, "-o", tmp_path / "main"], check=True)
    assert subprocess.check_output([tmp_path / "main"], text=True) == "GREEN\nstop\n"
