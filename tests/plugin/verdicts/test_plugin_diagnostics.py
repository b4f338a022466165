"""`says` and `stderr`, and owning up to what was not compared."""

import json
import shutil

import pytest

PROGRAMS = {"gcc": "gcc", "clang": "clang", "tcc": "tcc", "mcpp": "mcpp -P"}
needs_gcc = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")


@pytest.fixture(params=["builtin", *PROGRAMS])
def each(request):
    if request.param != "builtin" and not shutil.which(request.param):
        pytest.skip(f"{request.param} is not installed")
    return f"--xcpp-impl={PROGRAMS.get(request.param, 'builtin')}"


def test_an_echo_of_the_source_says_nothing(project, each):
    project.write("lib.h", '#include "typo.h" /* must be positive */\n')
    inputs = ['#include "typo.h" /* must be positive */\n', '#include "lib.h"\n']
    cases = ({"input": text, "error": True, "says": "must be positive"} for text in inputs)
    project.cases(*cases, dialect="c")
    project.write("must_fail.c", '// xcpp: error: true; says: must_fail\n#include "typo.h"\n')
    project.ini("xcpp_suffixes = .c = c")
    result = project.run(each)
    result.assert_outcomes(failed=3)
    assert result.stdout.str().count(": the diagnostics do not say 'must") == 3


def test_an_error_directive_says_its_text(project, each):
    case = {"input": "#error N must be positive\n", "error": True, "says": "must be positive"}
    project.cases(case, case | {"says": "negative"}, dialect="c")
    assert project.run(each, "-q").outlines[0].startswith(".F ")


def test_says_binds_warnings(project, each):
    if "mcpp" in each:
        pytest.skip("it has no #warning")
    project.cases(
        {"input": "#warning old and slow\nx\n", "says": ["old", "slow"], "expected": "x"},
        {"input": "#warning old\nx\n", "says": ["old", "slow"], "expected": "x"},
        {"input": "x\n", "says": "x"},
        {"input": "#warning one\n#error two\n", "error": True, "says": ["one", "two"]},
        dialect="c",
    )
    result = project.run(each, "-q")
    assert result.outlines[0].startswith(".FF. ")
    result.stdout.fnmatch_lines(["t.xcpp.yaml:3: the diagnostics do not say 'slow'"])


def test_the_quoted_line_of_the_builtin_expander_does_not_count(project):
    project.cases(
        {"input": '@fail("too big")', "error": True, "says": ["too big", "XC3003"]},
        {"input": '@(x) @fail("too big")', "error": True, "says": "too big"},
        {"input": "@[@quote(@(x) too big)]", "error": True, "says": "too big"},
    )
    result = project.run()
    result.assert_outcomes(passed=1, failed=2)
    result.stdout.fnmatch_lines(["*say 'too big' (a quoted line does not count)"])


@pytest.mark.parametrize("how", ["run", "distribute"])
@pytest.mark.parametrize("option", ["builtin", pytest.param("gcc", marks=needs_gcc)])
def test_recorded_diagnostics_pass_in_a_copy_and_catch_a_change(project, monkeypatch, option, how):
    project.write("one/pytest.ini", "[pytest]\nxcpp_include_dirs = inc\nxcpp_suffixes = .c = c")
    project.write("one/inc/lib.h", "#ifdef BAD\n#error bad\n#endif\n#warning old\n")
    project.write("one/t/refused.c", '#define BAD\n#include "lib.h"\n')
    project.write("one/t/refused.stderr", "")
    warned = {"input": '#include "lib.h"\n', "stderr": "", "expected": ""}
    refused = {"input": '#include "lib.h"\n', "stderr": "", "error": True, "defines": {"BAD": "1"}}
    project.cases(warned, refused, dialect="c", file="one/t/t.xcpp.yaml")
    monkeypatch.chdir("one")
    result = getattr(project, how)(f"--xcpp-impl={option}", "--xcpp-update")
    result.stdout.fnmatch_lines(["updated 3 goldens:"])
    assert "../inc/lib.h" in project.read("one/t/refused.stderr")
    assert not (project.path / "one/t/refused.expected").exists()
    monkeypatch.chdir(project.path)
    shutil.move("one", "two")
    project.run(f"--xcpp-impl={option}", "two").assert_outcomes(passed=3)
    project.write("two/inc/lib.h", "#ifdef BAD\n#error worse\n#endif\n#warning older\n")
    result = project.run(f"--xcpp-impl={option}", "two")
    result.assert_outcomes(failed=3)
    result.stdout.fnmatch_lines(["*the diagnostics differ from refused.stderr*"])


def test_a_pairs_two_goldens_are_recorded_together(project):
    project.pair("a", "@def f(x) = {\n#if x\n}\nf(1)", "old")
    project.write("a.stderr", "")
    project.run("--xcpp-update").stdout.fnmatch_lines(["updated 2 goldens:"])
    assert "warning XC9001" in project.read("a.stderr")
    project.run("a.stderr").assert_outcomes(passed=1)


def test_an_update_never_turns_an_error_into_a_success_or_records_a_crash(project):
    project.write("a.xcpp", "fine")
    project.write("a.stderr", "kept")
    project.cases(
        {"input": "@(x)", "error": True, "says": "other", "stderr": "kept"},
        {"input": "@runpython(__import__('os')._exit(1))", "error": True, "stderr": "kept"},
        {"input": "@(x)", "stderr": "kept"},
    )
    snapshot = project.snapshot()
    project.run("--xcpp-update").assert_outcomes(failed=4)
    assert project.snapshot() == snapshot


def test_lines_in_diagnostics_ignore_the_prelude(project, xcpp_command):
    stderr = "input(1,3): error XC2001: 'x' is not defined\n    @(x)\n      ^"
    project.cases({"input": "@(x)", "error": True, "stderr": stderr}, prelude="a\nb\n")
    project.run("--xcpp-impl=builtin", f"--xcpp-impl={xcpp_command}").assert_outcomes(passed=2)


def test_the_fixture_gives_the_diagnostic(project):
    test = """
        import pytest
        def test_it(xcpp):
            assert xcpp.fails('@fail("no")', says="no").startswith("input(1,1): error XC3003: no")
            with pytest.raises(AssertionError, match="do not say 'yes'"):
                xcpp.fails('@fail("no")', says=["no", "yes"])
            assert xcpp.expand("#warning w\\nx", dialect="c", says="w").strip() == "x"
            with pytest.raises(TypeError, match="did you mean 'says'"):
                xcpp.fails("@(x)", say="x")
    """
    project.write("test_it.py", test)
    project.run().assert_outcomes(passed=1)


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_every_field_that_a_program_leaves_unchecked_is_counted(project, xcpp_command, how):
    project.cases(
        {"input": "@(x)", "error": {"match": "a", "code": "XC1001", "line": 9}},
        {"input": "@(x)", "error": {"match": "b"}, "stdout": "c"},
        {"input": "@(x)", "error": {"match": "b"}, "skip": "not run"},
        {"input": "x", "expected": "x", "stdout": "c"},
    )
    project.write("test_it.py", "def test_it(xcpp): xcpp.fails('@(x)', match='other')")
    result = getattr(project, how)(f"--xcpp-impl=p={xcpp_command}", "--xcpp-report=r.json")
    result.assert_outcomes(passed=4, skipped=1)
    result.stdout.fnmatch_lines(
        [
            "not compared for p: 'match' in 3 cases, 'code' in 1 case, 'line' in 1 case (*'says'*)",
            "not compared for p: 'stdout' in 2 cases (put {output} in its command)",
        ]
    )
    cases = json.loads(project.read("r.json"))["cases"]
    fields = [case["results"]["p"]["uncompared"] for case in cases]
    assert fields == [["match", "code", "line"], ["match", "stdout"], [], ["stdout"]]
    project.run().stdout.no_fnmatch_line("not compared*")


def test_an_error_that_is_only_a_missing_file_is_pointed_out(project):
    missing = {"input": '@import "typo.h"', "error": True}
    project.cases(missing, missing | {"says": "typo.h"}, missing | {"error": {"code": "XC4001"}})
    project.ini("xcpp_include_dirs = inclde")
    result = project.run()
    result.assert_outcomes(passed=3)
    assert result.outlines[-5:-1] == [
        "these passed on a missing file or a limit; if that is meant, add 'says':",
        "  t.xcpp.yaml::c0",
        "xcpp_include_dirs names folders that do not exist:",
        "  inclde",
    ]


def test_the_places_where_a_file_was_sought_are_portable(project):
    project.ini("xcpp_include_dirs = inc")
    project.write("inc/a.h", "")
    project.cases({"input": '@import "nope.h"', "error": True, "stderr": ""}, file="t/t.xcpp.yaml")
    project.run("--xcpp-update").assert_outcomes(passed=1)
    assert ", ../inc/nope.h" in project.read("t/t.xcpp.yaml")


def test_a_golden_that_is_only_another_implementations_is_counted(project):
    project.cases({"input": "x", "expected": "x", "stderr.gc": ""})
    project.run().stdout.fnmatch_lines(["not compared for builtin: 'stderr.gc' in 1 case *"])
