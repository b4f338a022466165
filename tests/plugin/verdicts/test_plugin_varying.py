"""Output that differs by place, by time or by implementation; and output that may not differ."""

import os
import shutil

import pytest

needs_gcc = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")
needs_sh = pytest.mark.skipif(os.name != "posix", reason="the programs are shell scripts")


@needs_gcc
@pytest.mark.parametrize("recorder", ["builtin", "gcc"])
def test_a_golden_with_a_headers_path_passes_in_a_copy(project, monkeypatch, recorder):
    ini = "[pytest]\nxcpp_include_dirs = inc ../lib\nxcpp_suffixes = .c = c"
    project.write("my é/p/pytest.ini", ini)
    for header in ("p/inc/a b.h", "lib/b.h", "p/t/c.h"):
        project.write(f"my é/{header}", "__FILE__\n")
    source = '#include "a b.h"\n#include <b.h>\n#include "c.h"\n'
    project.write("my é/p/t/x.c", source)
    cases = {"input": source}, {"input": source + "__FILE__", "files": {"own.h": ""}}
    project.cases(*cases, dialect="c", file="my é/p/t/t.xcpp.yaml")
    monkeypatch.chdir("my é/p")
    project.run("--xcpp-update", f"--xcpp-impl={recorder}").assert_outcomes(passed=3)
    golden = project.read("my é/p/t/x.expected")
    assert golden.split("\n")[:3] == ['"../inc/a b.h"', '"../../lib/b.h"', '"c.h"']
    monkeypatch.chdir(project.path)
    shutil.move("my é", "moved")
    project.run("moved/p", "--xcpp-impl=builtin", "--xcpp-impl=gcc").assert_outcomes(passed=6)


def test_a_path_is_found_whatever_stands_around_it(project):
    project.ini("xcpp_include_dirs = inc")
    project.write(
        "inc/a (old), it's.h", "#define S(x) #x\n#define X(x) S(x)\nX([__FILE__] __FILE__)"
    )
    project.write(
        "t.xcpp.yaml", """cases: [{name: a, dialect: c, input: "#include <a (old), it's.h>"}]"""
    )
    project.run("--xcpp-update").assert_outcomes(passed=1)
    assert project.read("t.xcpp.yaml").count("inc/a (old)") == 2
    assert project.path.name not in project.read("t.xcpp.yaml")


def test_a_full_path_that_was_recorded_or_written_on_purpose_still_passes(project):
    project.ini("xcpp_include_dirs = inc")
    header = project.write("inc/a.h", "__FILE__\n").as_posix()
    project.cases({"input": '#include "a.h"', "expected": f'"{header}"'}, dialect="c")
    project.write("test_it.py", f"def test(xcpp): assert xcpp.expand({header!r}) == {header!r}")
    project.run().assert_outcomes(passed=2)


@needs_sh
def test_what_a_program_says_while_it_is_recorded_is_shown(project):
    project.write("a.xcpp", "x")
    result = project.run(project.program("m", "echo 'divide by zero' >&2"), "--xcpp-update")
    lines = ["  recorded  a.expected (it is blank)", "      divide by zero"]
    result.stdout.fnmatch_lines(lines, consecutive=True)


@needs_sh
def test_an_implementation_may_have_a_golden_of_its_own(project):
    project.pair("a", "@(1+1)", "2")
    project.write("a.expected.cat", "stale")
    project.cases({"input": "@(1+1)", "expected": "2", "expected.cat": "stale"})
    both = ["--xcpp-impl=builtin", "--xcpp-impl=cat", "--xcpp-strict"]
    result = project.run(*both)
    result.assert_outcomes(passed=2, failed=2)
    result.stdout.fnmatch_lines(["*differs from a.expected.cat *", "*from 'expected.cat' *"])
    project.run("--xcpp-impl=cat", "--xcpp-update").stdout.fnmatch_lines(["updated 2 goldens:"])
    assert [project.read(name) for name in ("a.expected", "a.expected.cat")] == ["2", "@(1+1)"]
    project.run(*both).assert_outcomes(passed=4)


def test_filters_apply_in_order_before_comparing_and_recording(project):
    project.ini("xcpp_filters =\n  [0-9]{4}-[0-9]{2} => DATE\n  ^noise\\n =>")
    project.write("a.xcpp", "@// xcpp: filters: id([0-9])[0-9]+ => id\\1\nnoise\n2031-05 id77\n")
    case = {"input": "2031-05 n9", "filters": {"nN": "counter"}}
    failing = {"input": '@fail("at 2031-05")', "error": True, "stderr": ""}
    project.cases(case, failing, filters={r"n\d": "nN"})
    test = "def test(xcpp): assert xcpp.expand('2031-05 a', filters={'a': 'b'}) == 'DATE b'"
    project.write("test_it.py", test)
    project.run("--xcpp-update").assert_outcomes(passed=4)
    assert project.read("a.expected") == "DATE id7\n"
    assert '"DATE counter"' in project.read("t.xcpp.yaml")
    assert "XC3003: at DATE" in project.read("t.xcpp.yaml")
    project.write("a.xcpp", project.read("a.xcpp").replace("2031-05 id77", "2032-11 id70"))
    project.run().assert_outcomes(passed=4)
    project.write("a.xcpp", project.read("a.xcpp").replace("id70", "id80"))
    project.run().assert_outcomes(passed=3, failed=1)
    assert "not a filter such as" in project.run("-o", "xcpp_filters=x").stderr.str()


@pytest.mark.parametrize(
    ("output", "other"),
    [
        (b"a\r\n", b"a\n"),
        (b"\xef\xbb\xbfa", b"a"),
        (b"\xef\xbb\xbfa", "a".encode("utf-16")),
        ("a".encode("utf-16"), b"\xef\xbb\xbfa"),
        (b"a\r\nb\n", b"a\r\nb\r\n"),
    ],
)
@needs_sh
def test_bytes_forgives_nothing_and_is_recorded_as_it_came(project, output, other):
    project.write("output", output)
    option = project.program("fixed", f"cat '{project.path}/output'")
    project.pair("a", "x", other)
    project.run(option).assert_outcomes(passed=1)
    project.pair("a", "// compare: bytes", other)
    project.write("t.xcpp.yaml", "cases:\n- name: a\n  input: x\n  compare: bytes\n")
    result = project.run(option)
    result.assert_outcomes(failed=2)
    result.stdout.fnmatch_lines(["@@ *"])
    project.run(option, "--xcpp-update")
    assert (project.path / "a.expected").read_bytes() == output
    project.run(option).assert_outcomes(passed=2)
    project.write("output", other)
    project.run(option).assert_outcomes(failed=2)


def test_the_fixture_can_keep_line_ends(project):
    test = r"def test(xcpp): assert xcpp.expand('a\r\n', compare='bytes') == 'a\r\n'"
    project.write("test_it.py", test)
    project.run().assert_outcomes(passed=1)
