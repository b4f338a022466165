"""What a C or C++ macro library needs: its compiler, preludes, known programs and limits."""

import shutil

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")

COMPILERS = [name for name in ("gcc", "g++", "cc", "clang", "clang++") if shutil.which(name)]
LIBRARY = "#include <stdint.h>\n#include <stdio.h>\n#define BIT(n) (UINT32_C(1) << (n))\n"


@pytest.fixture
def library(project):
    project.ini("xcpp_compiler = gcc -std=c17\nxcpp_suffixes = .test.c = c")
    project.write("lib.h", LIBRARY)
    project.write("a.test.c", '#include "lib.h"\n// xcpp: end of prelude\nBIT(__LINE__) __FILE__\n')
    cases = {"input": "BIT(2)"}, {"input": "__STDC_VERSION__ EOF"}
    project.cases(*cases, dialect="c", prelude='#include "lib.h"')
    project.run("--xcpp-update").assert_outcomes(passed=3)
    return project


@pytest.mark.parametrize("program", [*COMPILERS, "gcc -E", "gcc -std=c17", "gcc -E -P -x c"])
def test_a_golden_from_the_builtin_expander_passes_on_the_compilers(library, program):
    assert library.read("a.test.expected").split() == ["(1U", "<<", "(3))", '"a.test.c"']
    library.run(f"--xcpp-impl={program}").assert_outcomes(passed=3)
    library.write("lib.h", LIBRARY.replace("<<", ">>"))
    library.run(f"--xcpp-impl={program}").assert_outcomes(passed=1, failed=2)


def test_line_markers_are_not_recorded(library):
    (library.path / "a.test.expected").unlink()
    library.run("--xcpp-impl=gcc -E", "--xcpp-update").assert_outcomes(passed=3)
    assert "#" not in library.read("a.test.expected")


def test_system_headers_are_left_out_of_coverage(library):
    result = library.run("--xcpp-cov")
    result.stdout.fnmatch_lines(["macro cov*", "lib.h * 100%", "total * 100%"], consecutive=True)


def test_without_the_setting_the_error_names_it(library):
    result = library.run("-o", "xcpp_compiler=")
    result.stdout.fnmatch_lines(["*cannot find 'stdint.h'*xcpp_compiler*"])
    result.stdout.no_fnmatch_line("* --compiler*")


@pytest.mark.parametrize("command", ["gcc -fno-such-flag", "false", "no-such-compiler"])
def test_a_compiler_that_cannot_be_asked_stops_the_run(library, command):
    result = library.run(f"--xcpp-compiler={command}")
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert "--xcpp-compiler: " in result.stderr.str()


def test_paths_in_the_setting_lead_from_the_ini_file_and_its_program_gets_its_flags(
    project, monkeypatch
):
    project.ini("xcpp_compiler = gcc -std=c11 -Iinc -isystem 'third party' -DN=2")
    project.write("inc/a.h", "a\n")
    project.write("third party/b.h", "b\n")
    source = "#include <a.h>\n#include <b.h>\nN\n"
    project.cases(
        {"input": source + "__STDC_VERSION__", "expected": "a b 2 201112L", "dialect": "c"},
        {"input": source + 'R"(//)"', "expected": 'a b 2 R"(//)"', "dialect": "c++"},
        file="tests/t.xcpp.yaml",
    )
    monkeypatch.chdir("tests")
    project.run("--xcpp-impl=builtin", "--xcpp-impl=gcc").assert_outcomes(passed=4)


@pytest.mark.parametrize("program", ["gcc", "clang++", "tcc"])
def test_a_known_program_gets_the_dialects_that_it_has(project, program):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    source = "#ifdef __cplusplus\nplus\n#endif\nx\n"
    project.cases(
        {"input": source, "expected": "x", "dialect": "c"},
        {"input": source, "expected": "plus x", "dialect": "c++"},
        {"input": "@(x)", "error": True},
    )
    result = project.run(f"--xcpp-impl={program}")
    runs = 1 if program == "tcc" else 2
    result.assert_outcomes(passed=runs, deselected=3 - runs)
    result.stdout.fnmatch_lines([f"{program} ran only the C *cases, not *xcpp"])


def test_a_wrapper_that_is_named_like_a_compiler_gets_no_flags(project):
    project.cases({"input": "x", "expected": "input.c", "dialect": "c"})
    project.run(project.program("my-gcc", 'echo "$@"')).assert_outcomes(passed=1)


def test_forced_includes_and_undefines_reach_every_implementation(project):
    ini = "xcpp_forced_includes = config.h\nxcpp_undefines = linux\nxcpp_suffixes = .c = c"
    project.ini(f"xcpp_compiler = gcc\n{ini}")
    project.write("config.h", "int unseen;\n#define N 2\n")
    project.write("t/a.c", "N linux __LINE__\n")
    project.write("t/a.expected", "2 linux 1")
    cases = {"input": "N linux", "expected": "2 linux"}, {"input": "#error no\n", "error": True}
    project.cases(*cases, dialect="c")
    project.pair("other", "N", "N")
    both = ["--xcpp-impl=builtin", "--xcpp-impl=gcc"]
    project.run(*both).assert_outcomes(passed=7, deselected=1)
    project.run(*both, "-o", "xcpp_forced_includes=typo.h").assert_outcomes(1, 0, 6, deselected=1)


def test_the_shipped_suite_ignores_the_projects_settings(library):
    options = ["-o", "xcpp_filters=[0-9] => x", "-o", "xcpp_undefines=__STDC__"]
    assert library.run("--xcpp-suite", "conformance/c/directives", *options).ret == 0


@pytest.mark.parametrize(
    ("limit", "source"),
    [
        ("max_steps", "@let int i = 0\n@while (i < 99) {@let i = i + 1}"),
        ("max_depth", "@def f(int n) = @if (n > 0) {f(n - 1)}\nf(99)"),
        ("max_size", "@for (a in [1, 2, 3]) {" + "x" * 40 + "}"),
    ],
)
def test_a_limit_has_a_setting_which_its_message_names(project, limit, source):
    project.cases({"input": source, "stderr": ""})
    project.ini(f"xcpp_{limit} = 50")
    result = project.run()
    result.stdout.fnmatch_lines([f"t.xcpp.yaml:2: rejected: *raise xcpp_{limit}"])
    result.stdout.no_fnmatch_line("* --max-*")
    project.run(f"--xcpp-{limit.replace('_', '-')}=1_000_000").assert_outcomes(passed=1)
