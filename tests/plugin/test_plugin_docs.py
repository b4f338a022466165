"""The plugin's pages say what it does."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from pytest_xcpp.cases import case_file
from pytest_xcpp.config import options

DOCS = Path(__file__).parents[2] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def write_examples(project, name):
    """A block under a line such as "`a.xcpp`:" is that file."""
    for file, text in re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)^```", page(name), re.M | re.S):
        project.write(file, text.encode())


def block_starting(name, start):
    return re.search(rf"```text\n({re.escape(start)}.*?)\n```", page(name), re.S)[1]


@pytest.mark.parametrize(("name", "tests"), [("testing-macros.md", 13), ("case-format.md", 3)])
def test_the_examples_pass(project, name, tests):
    write_examples(project, name)
    project.run("--xcpp-strict").assert_outcomes(passed=tests)


@pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")
@pytest.mark.parametrize(("name", "tests"), [("goldens.md", 8), ("c-macros.md", 3)])
@pytest.mark.parametrize("program", ["builtin", "gcc", "clang"])
def test_the_examples_that_need_a_compiler_pass(project, name, tests, program):
    if program != "builtin" and not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    write_examples(project, name)
    in_xcpp = 3 * (name == "goldens.md" and program != "builtin")
    result = project.run("--xcpp-strict", f"--xcpp-impl={program}")
    result.assert_outcomes(passed=tests - in_xcpp)


@pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")
def test_the_readmes_commands_work(project):
    write_examples(project, "../README.md")
    commands = re.findall(r"[`\n]pytest ((?:\S+ )?--xcpp-[^`#\n]+)", page("../README.md"))
    assert len(commands) == 4
    for command in commands:
        words = shlex.split(command.replace("def.*", "def.line-body").replace("=100", "=3"))
        assert project.run(*words).ret == pytest.ExitCode.OK
    assert project.read("colours.expected") in page("../README.md")


def test_the_output_that_is_shown_is_real(project):
    name = "testing-macros.md"
    write_examples(project, name)
    coverage = project.run("access.xcpp", "--xcpp-cov").stdout.str()
    assert block_starting(name, "macro coverage") in coverage
    project.write("flags.xcpp.yaml", project.read("flags.xcpp.yaml").replace('"8"', '"8 "'))
    assert block_starting(name, "flags.xcpp.yaml:") in project.run().stdout.str()


def test_the_options_page_has_every_option_and_ini_key():
    text = page("plugin-options.md")
    assert re.findall(r"^\| `--xcpp-([\w-]+)", text, re.M) == list(options.OPTIONS)
    assert set(re.findall(r"\| `(xcpp_\w+)`", text)) == set(options.INI_KEYS)


def test_the_format_page_has_every_key():
    rows = re.findall(r"^\| `(\w+)` \| (yes )?\|", page("case-format.md"), re.M)
    assert {key for key, _ in rows} == set(case_file.CASE_KEYS)
    defaults = {key for key, is_default in rows if is_default}
    assert defaults == set(case_file.FILE_KEYS) - {"version", "cases"}


def test_the_reports_page_has_every_field(project):
    project.cases({"input": "x", "expected": "y", "rules": ["a.b"]})
    project.run("--xcpp-report=r.json")
    fields = set()
    json.loads(project.read("r.json"), object_hook=fields.update)
    assert fields - set(re.findall(r"`(\w+)`", page("reports.md"))) == {"builtin"}
