"""docs/examples/c, run in a copy as its README says."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "c"
BOTH = ["--xcpp-impl=builtin", "--xcpp-impl=cc"]

pytestmark = pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler")


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(EXAMPLE, tmp_path / "c")


def run_pytest(project, *options):
    command = [sys.executable, "-m", "pytest", "-q", *options]
    return subprocess.run(command, cwd=project, capture_output=True, text=True).stdout


def test_the_cases_pass_with_our_expander_and_with_the_compiler(project):
    assert run_pytest(project, *BOTH).splitlines()[-1].startswith("24 passed in")


def test_both_catch_a_slip_in_the_header(project):
    header = project / "include/enums.h"
    header.write_text(header.read_text().replace("description) +1", "description) +2"))
    output = run_pytest(project, *BOTH)
    assert output.splitlines()[-1].startswith("2 failed, 22 passed in")
    assert "the count works in a condition[builtin]" in output
    assert "the count works in a condition[cc]" in output


def test_the_cases_reach_every_macro_of_the_header(project):
    assert "100%" in run_pytest(project, "--xcpp-cov").partition("\ntotal")[2]
