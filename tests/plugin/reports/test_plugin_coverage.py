import os
import subprocess
import sys

import pytest

HEADER = """
    @def+ sign(int n) =
    {
        @if (n < 0) {minus}
        @elseif (n == 0) {zero}
        @else {plus}
    }
    @def+ each(list) =
    {
        @for (x in [list]) {x}
    }
    @def+ unused = 1
"""


@pytest.fixture
def library(project):
    project.ini("xcpp_include_dirs = include")
    project.write("include/lib.h", HEADER)
    project.cases(
        {"input": "sign(-1)", "expected": "minus"},
        {"input": "@runpython(pass)sign(1)", "expected": "plus"},
        {"input": "sign(2)@runpython(pass)", "expected": "plus"},
        {"input": "each()", "expected": "", "files": {"unread.h": "@def+ never = 1"}},
        prelude='@import "lib.h"',
    )
    return project


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_it_lists_what_no_case_reached_and_writes_lcov(library, how):
    result = getattr(library, how)("--xcpp-cov-report=out/lcov.info")
    result.assert_outcomes(passed=4)
    result.stdout.fnmatch_lines(
        [
            "include/lib.h * 2/3 * 2/4 * 57.1%",
            "total * 2/3 * 2/4 * 57.1%",
            "include/lib.h:4: @elseif is never taken",
            "include/lib.h:9: @for is never taken",
            "include/lib.h:11: macro unused is never invoked",
        ],
        consecutive=True,
    )
    lcov = """
        TN: SF:include/lib.h FN:1,sign FN:7,each FN:11,unused FNDA:3,sign FNDA:1,each FNDA:0,unused
        FNF:3 FNH:2 BRDA:3,0,0,1 BRDA:4,0,1,0 BRDA:5,0,2,2 BRDA:9,0,3,0 BRF:4 BRH:2
        DA:1,3 DA:3,1 DA:4,0 DA:5,2 DA:7,1 DA:9,0 DA:11,0 LF:7 LH:4 end_of_record
    """
    assert library.read("out/lcov.info").splitlines() == lcov.split()


@pytest.mark.skipif(os.name != "posix", reason="needs /dev/stdout")
def test_a_log_that_standard_output_is_redirected_to_is_not_replaced(library):
    library.write("log", "before\n")
    command = [sys.executable, "-m", "pytest", "-p", "pytest_xcpp.plugin"]
    with open(library.path / "log", "ab") as log:
        subprocess.run([*command, "--xcpp-cov-report=/dev/stdout"], stdout=log, check=True)
        log.write(b"after\n")
    lines = library.read("log").splitlines()
    assert (lines[0], lines[-1]) == ("before", "after")
    assert "end_of_record" in lines


@pytest.mark.parametrize("python", ["", "@runpython(pass)"])
def test_a_long_case_passes_and_counts_once(library, python):
    loop = "@let int i = 0\n@while (i < 9000) {@let i = i + 1}"
    case = {"input": f"{python}sign(1)\n{loop}", "expected": "plus\n"}
    library.cases(case, prelude='@import "lib.h"')
    library.run("--xcpp-cov-report=lcov.info").assert_outcomes(passed=1)
    assert "FNDA:1,sign\n" in library.read("lcov.info")


def test_a_threshold_fails_the_run(library):
    assert library.run("--xcpp-cov-fail-under=57").ret == pytest.ExitCode.OK
    result = library.run("--xcpp-cov-fail-under=58")
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["macro coverage 57.1% is under --xcpp-cov-fail-under 58"])


def test_a_threshold_in_the_ini_waits_for_the_option(library):
    assert library.run("-o", "xcpp_cov_fail_under=90").ret == pytest.ExitCode.OK
    assert library.run("-o", "xcpp_cov_fail_under=90", "--xcpp-cov").ret == 1


def test_a_threshold_is_not_met_by_importing_nothing(project):
    project.pair("a", "x", "x")
    assert project.run("--xcpp-cov-fail-under=1").ret == pytest.ExitCode.TESTS_FAILED


def test_a_file_is_one_file_however_it_is_reached(project):
    project.write("lib.h", "@def+ a = 1\n@def+ b = 2\n")
    project.pair("sub/p", '@import "../lib.h"\na', '#include "../lib.h"\n1')
    project.write("test_it.py", """def test(xcpp): xcpp.expand('@import "lib.h"\\nb')""")
    project.run("--xcpp-cov").stdout.fnmatch_lines(["lib.h * 2/2 * 0/0 * 100%"])


def test_a_cases_own_file_is_reported_at_its_lines_in_the_case_file(project):
    cases = """
        files:
          lib.h: |
            @def+ used = 1
            @def+ unused = 2
        cases:
          - {name: a, prelude: '@import "lib.h"', input: used, expected: 1}
        """
    project.write("t.xcpp.yaml", cases)
    project.run("--xcpp-cov").stdout.fnmatch_lines(["t.xcpp.yaml:4: macro unused is never invoked"])


def test_it_covers_c_headers(project):
    project.write("m.h", "#define A 1\n#if 0\n#else\n#define B 2\n#endif\n")
    project.cases({"input": '#include "m.h"\nA', "expected": "1"}, dialect="c")
    lines = ["m.h:2: #if is never taken", "m.h:4: macro B is never invoked"]
    project.run("--xcpp-cov").stdout.fnmatch_lines(lines)


def test_it_needs_the_builtin_expander(project):
    project.pair("a", "x", "x")
    assert project.run("--xcpp-cov", "--xcpp-impl=cat").ret == pytest.ExitCode.USAGE_ERROR
    assert project.run("-o", "xcpp_cov=true", "--xcpp-impl=cat").ret == pytest.ExitCode.OK


def lcov_faults(text):
    """The checks of consistency that LCOV 2 makes."""
    records = [line.split(":", 1) for line in text.splitlines() if ":" in line]
    rows = {key: [v.split(",") for k, v in records if k == key] for key, _ in records}
    lines = {int(line): int(n) for line, n in rows["DA"]}
    calls = {name: int(n) for n, name in rows["FNDA"]}
    starts = sorted(int(row[0]) for row in rows["FN"])
    for start, *end, name in rows["FN"]:
        following = [line for line in starts if line > int(start)] + [max(lines) + 1]
        extent = range(int(start), int(end[0]) + 1 if end else following[0])
        if any(lines.get(line) for line in extent) != bool(calls[name]):
            yield f"function {name}"
    for line in {row[0] for row in rows.get("BRDA", ())}:
        if any(int(row[3]) for row in rows["BRDA"] if row[0] == line) != bool(lines[int(line)]):
            yield f"branches of line {line}"


@pytest.mark.parametrize(
    ("dialect", "header"),
    [
        ("c", "#define UNUSED 1\n#if 1\n#define a(x)\n#endif\n#define LAST 1\n#if 1\n#endif\n"),
        ("xcpp", "@def+ a(x) = @if (x) {1}\n"),
        ("xcpp", "@def+ a(x) = @for (i in []) {1} @while (x) {2}\n"),
        ("xcpp", "@def+ unused = {1} @def+ a(x) = {} @if (true) {@def+ b = 1}\n"),
        ("xcpp", "@def+ a(x) = {}\n@def+ b = {\n@if (true) {}\n}\n@if (true) {}\n"),
    ],
)
def test_the_lcov_is_consistent_as_genhtml_2_demands(project, dialect, header):
    project.write("lib.h", header)
    prelude = '#include "lib.h"' if dialect == "c" else '@import "lib.h"'
    project.cases({"input": "a(false)", "stderr": "", "prelude": prelude}, dialect=dialect)
    project.run("--xcpp-cov-report=lcov.info").assert_outcomes(passed=1)
    assert list(lcov_faults(project.read("lcov.info"))) == []


def test_that_check_finds_both_inconsistencies():
    text = "FN:1,u\nFNDA:0,u\nBRDA:2,0,0,0\nDA:1,0\nDA:2,1\n"
    assert list(lcov_faults(text)) == ["function u", "branches of line 2"]


@pytest.mark.parametrize(
    "pattern", ["vendor", "include/vendor/", "*/vendor/*", "v*.h", "./include/v*"]
)
def test_files_can_be_omitted(project, pattern):
    project.ini(f"xcpp_include_dirs = include\nxcpp_cov_omit = nothing {pattern}")
    project.write("include/vendor/v.h", "#define UNUSED 1\n")
    project.write("include/m.h", '#include "vendor/v.h"\n#define A 1\n')
    project.cases({"input": '#include "m.h"\nA', "expected": "1"}, dialect="c")
    result = project.run("--xcpp-cov")
    result.stdout.fnmatch_lines(["include/m.h * 100%", "total * 100%"], consecutive=True)
