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


def test_an_operand_that_hides_the_ini_file_is_pointed_out(project, tmp_path):
    project.pair("a", "x", "x")
    known = tmp_path / "known.txt"
    known.touch()
    result = project.run("--xcpp-known-failures", known)
    if "configfile: pytest.ini" in result.outlines:
        pytest.skip("this pytest does not take the operand for a path")
    result.stdout.fnmatch_lines(["*write it with '=':", f"  --xcpp-known-failures={known}"])
    project.run(f"--xcpp-known-failures={known}").stdout.no_fnmatch_line("*write it with*")
    project.run(".", "--xcpp-known-failures", known).stdout.no_fnmatch_line("*write it with*")


def test_help_works_whatever_the_ini_holds(project):
    project.ini("xcpp_impl = no-such-program")
    project.run("--help").stdout.fnmatch_lines(["*--xcpp-update*"])
