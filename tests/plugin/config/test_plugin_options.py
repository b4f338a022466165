import shlex
import shutil
import sys

import pytest


@pytest.mark.parametrize(
    ("argument", "message"),
    [
        ("--xcpp-timeout=soon", "--xcpp-timeout: 'soon' is not a number"),
        ("--xcpp-timeout=0", "is not a number from"),
        ("--xcpp-timeout=nan", "is not a number from"),
        ("--xcpp-compare=token", "did you mean 'tokens'?"),
        ("--xcpp-level=all", "choose from published, decided, extension"),
        ("--xcpp-dialect=flekt", "did you mean 'flect'?"),
        ("--xcpp-report=r.txt", "must end in .json, .md or .html"),
        ("--xcpp-cov-fail-under=101", "from 0 to 100"),
        ("-oxcpp_timeout=0", "xcpp_timeout: "),
        ("-oxcpp_timeout=soon", "xcpp_timeout: "),
        ("-oxcpp_strict=perhaps", "xcpp_strict: "),
        ("-oxcpp_suffixes=c", "not a line such as '.c = c'"),
        ("-oxcpp_suffixes=.c=rust", "unknown dialect 'rust'"),
    ],
)
def test_a_wrong_value_is_a_usage_error(project, argument, message):
    result = project.run(argument)
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert message in result.stderr.str()


@pytest.mark.parametrize("file", ["t.xcpp.yaml", "t.yml", "a.xcpp", "a.expected", "test_a.py"])
@pytest.mark.parametrize(
    "options", ["--xcpp-cov-report", "--xcpp-record-failures --xcpp-known-failures"]
)
def test_a_forgotten_operand_does_not_cost_a_test_file(project, options, file):
    project.pair("b", "x", "y")
    project.write(file, "# precious\n")
    result = project.run(*options.split(), file)
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert f"{file!r} is named like a test" in result.stderr.str()
    assert project.read(file) == "# precious\n"


def test_ini_twins_work_from_any_folder_and_options_override_them(project, monkeypatch):
    project.program("tool", 'tr a-z A-Z < "$1"')
    project.write("known.txt", "sub/t.xcpp.yaml::c1\n")
    project.ini(
        """
        xcpp_impl = ./tool
        xcpp_compare = tokens
        xcpp_level = decided
        xcpp_dialect = xcpp
        xcpp_timeout = 30
        xcpp_known_failures = known.txt
        xcpp_report = out/a b.json
        """
    )
    case = {"input": "a  b", "expected": "A B"}
    others = [{"expected": "no"}, {"level": "extension"}, {"dialect": "c"}]
    project.cases(case, *(case | other for other in others), file="sub/t.xcpp.yaml")
    monkeypatch.chdir(project.path / "sub")
    project.run().assert_outcomes(passed=1, xfailed=1, deselected=2)
    assert (project.path / "out/a b.json").exists()
    project.run("--xcpp-impl=builtin").assert_outcomes(failed=1, xfailed=1, deselected=2)


@pytest.mark.parametrize("table", ["tool.pytest.ini_options", "tool.pytest"])
def test_pyproject_takes_numbers_and_lists(project, table):
    if table == "tool.pytest" and pytest.version_tuple < (9,):
        pytest.skip("this table is new in pytest 9")
    (project.path / "pytest.ini").unlink()
    keys = 'xcpp_timeout = 30\nxcpp_suffixes = [".c = c"]\nxcpp_no_python = true'
    project.write("pyproject.toml", f"[{table}]\n{keys}")
    project.write("a.c", "x")
    project.write("a.expected", "x")
    project.pair("b", "@runpython(pass)", "")
    project.run().assert_outcomes(passed=1, failed=1)


@pytest.fixture
def outside(project, tmp_path):
    """A program and a list of known failures, in another project's folder."""
    project.ini("xcpp_compare = tokens\naddopts = --ours=1")
    project.write("conftest.py", "def pytest_addoption(parser): parser.addoption('--ours')")
    project.cases({"input": "a  b", "expected": "a b"}, {"input": "a", "expected": "b"})
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = -k nothing")
    (tmp_path / "conftest.py").write_text("raise SystemExit('the wrong conftest.py')")
    (tmp_path / "known.txt").write_text("t.xcpp.yaml::c1\n")
    (tmp_path / "r.json").touch()
    (tmp_path / "cat").symlink_to(shutil.which("cat"))
    return tmp_path


@pytest.mark.parametrize(
    ("option", "file", "outcomes"),
    [
        ("--xcpp-known-failures", "known.txt", {"xfailed": 1}),
        ("--xcpp-impl", "cat", {"failed": 1}),
        ("--xcpp-report", "r.json", {"failed": 1}),
        ("--xcpp-cov-report", "r.json", {"failed": 1}),
    ],
)
def test_an_operand_is_not_taken_for_a_test_path(project, outside, option, file, outcomes):
    result = project.run("-v", option, outside / file)
    result.assert_outcomes(passed=1, **outcomes)
    result.stdout.fnmatch_lines([f"rootdir: {project.path}", "t.xcpp.yaml::c0 PASSED*"])
    assert result.ret == outcomes.get("failed", 0)


def test_nor_is_one_in_the_environment_or_under_xdist(project, outside, monkeypatch):
    monkeypatch.setenv("PYTEST_ADDOPTS", shlex.join(["--xcpp-impl", str(outside / "cat")]))
    result = project.distribute("--xcpp-known-failures", outside / "known.txt")
    result.assert_outcomes(passed=1, xfailed=1)


def test_starting_again_loads_a_conftest_once_and_leaves_standard_input_alone(project):
    project.write("conftest.py", "with open('loads', 'a') as file: file.write('x')")
    project.write("test_a.py", "def test_a(): assert False")
    project.write("r.json", "")
    command = [sys.executable, "-m", "pytest", "-p", "pytest_xcpp.plugin", "--pdb"]
    result = project.pytester.run(*command, "--xcpp-report", "r.json", stdin=b"p 6 * 7\nc\n")
    result.stdout.fnmatch_lines(["(Pdb) 42"])
    assert project.read("loads") == "x"


def test_help_works_whatever_the_ini_holds(project):
    project.ini("xcpp_impl = no-such-program")
    project.run("--help").stdout.fnmatch_lines(["*--xcpp-update*"])
