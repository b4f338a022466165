"""`dialect: text`, on real m4 and fypp."""

import importlib.util
import shutil

import pytest

needs_m4 = pytest.mark.skipif(not shutil.which("m4"), reason="m4 is not installed")
needs_fypp = pytest.mark.skipif(not importlib.util.find_spec("fypp"), reason="needs fypp")


@needs_m4
def test_m4_finds_the_files_around_a_case(project):
    project.ini("xcpp_suffixes = .m4 = text")
    project.write("common/up.m4", "define(UP, up)dnl\n")
    project.write("t/sub/_lib.m4", "define(HI, hello)dnl\n")
    source = "include(sub/_lib.m4)include(../common/up.m4)HI UP __file__\n"
    project.write("t/a.m4", source)
    project.write("t/a.expected", "hello up a.m4\n")
    project.write("t/b.m4", "dnl xcpp: error: true; says: cannot open\ninclude(none)")
    own = {"input": "include(sub/own.m4)" + source, "files": {"sub/own.m4": "own "}}
    project.cases(
        own | {"expected": "own hello up input.txt\n"}, dialect="text", file="t/t.xcpp.yaml"
    )
    test = "def test(xcpp): assert xcpp.expand('include(sub/_lib.m4)HI', dialect='text') == 'hello'"
    project.write("t/test_it.py", test)
    snapshot = project.snapshot()
    project.run("--xcpp-impl=m4", "t").assert_outcomes(passed=4)
    assert project.snapshot() == snapshot


@needs_m4
def test_m4s_complaint_is_shown_when_its_output_is_recorded(project):
    project.ini("xcpp_suffixes = .m4 = text")
    project.write("a.m4", "eval(1/0)\n")
    result = project.run("--xcpp-impl=m4", "--xcpp-update")
    result.stdout.fnmatch_lines(["*a.expected (it is blank)", "      m4:a.m4:1: divide by zero*"])


@needs_fypp
@pytest.mark.parametrize("command", ["fypp", "fypp {input} {output}"])
def test_fypp_is_compared_exactly(project, command):
    project.ini("xcpp_suffixes = .fypp = text")
    project.write("_lib.fypp", "#:set B = 'b'\n")
    project.write("a.fypp", '#:include "_lib.fypp"\n"a" // "${B}$"\n')
    project.write("a.expected", '"a" // "b"\n')
    stops = {"input": "#:stop 'too big'\n", "error": True, "says": "too big"}
    defined = {"input": "${N + 1}$\n", "defines": {"N": "2"}, "expected": "3\n"}
    project.cases(stops, defined, dialect="text")
    snapshot = project.snapshot()
    project.run(f"--xcpp-impl={command}").assert_outcomes(passed=3)
    assert project.snapshot() == snapshot
    project.write("_lib.fypp", "#:set B = 'CHANGED'\n")
    project.run(f"--xcpp-impl={command}").assert_outcomes(passed=2, failed=1)


def test_the_builtin_expander_never_passes_it(project):
    project.cases({"input": "x", "expected": "x"}, {"input": "@", "error": True}, dialect="text")
    result = project.run("-rs")
    result.assert_outcomes(skipped=2)
    result.stdout.fnmatch_lines(["SKIPPED*the text dialect needs a program: give --xcpp-impl"])
    project.run("--xcpp-strict").assert_outcomes(failed=2)
    ids = project.ids("--xcpp-impl=builtin", "--xcpp-impl=cat")
    assert ids == ["t.xcpp.yaml::c0[cat]", "t.xcpp.yaml::c1[cat]"]
