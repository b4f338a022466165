"""The command among real compilers and build tools."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from build_tools import each_generator, edit, needs, run

import xcpp

EXAMPLE = Path(__file__).parents[3] / "docs" / "examples"
PRINTS = {
    "inventory": "Item{name=rope, count=20, unit=Metre}\nFurlong is unknown\n",
    "checksum": "cbf43926\n",
}


@needs("g++")
@pytest.mark.parametrize("program", PRINTS)
def test_the_example_compiles_and_runs(folder, program):
    run("xcpp", EXAMPLE / "codegen.h", EXAMPLE / f"{program}.xcpp", "--out-dir", "out")
    run("g++", "-std=c++17", "-Wall", "-Wextra", "-Werror", f"out/{program}.cpp", "-o", program)
    assert run(f"./{program}") == PRINTS[program]


@each_generator
def test_cmake_regenerates_what_an_edited_import_changes(folder, generator):
    shutil.copytree(EXAMPLE, "the source")
    run("cmake", "-G", generator, "-S", "the source", "-B", "the build")
    run("cmake", "--build", "the build")
    assert {program: run(f"the build/{program}") for program in PRINTS} == PRINTS
    untouched = ["checksum.xcpp/source/checksum.cpp", "checksum"]
    before = [Path("the build", name).stat().st_mtime_ns for name in untouched]

    edit("the source/codegen.h", '<< ", ";', '<< "; ";')
    run("cmake", "--build", "the build")
    assert run("the build/inventory").startswith("Item{name=rope; count=20; unit=Metre}")
    assert [Path("the build", name).stat().st_mtime_ns for name in untouched] == before


BUILD_FILES = {
    "Makefile": "a\\ b.cpp: a.xcpp\n\txcpp a.xcpp -o 'a b.cpp' -M a.d\n-include a.d\n",
    "build.ninja": "rule xcpp\n  command = xcpp $in -o $out -M a.d\n  depfile = a.d\n"
    "build a$ b.cpp: xcpp a.xcpp\n",
}


@pytest.mark.parametrize(
    "tool", [pytest.param(tool, marks=needs(tool)) for tool in ("make", "ninja")]
)
def test_a_depfile_names_indirect_imports_with_awkward_names(folder, tool):
    header = "my lib/é #1 $x:y.h"
    folder({"a.xcpp": '@import "b.h"\nn', "b.h": f'@import "{header}"', header: "@def+ n = 1"})
    folder(BUILD_FILES)
    assert "xcpp" in run(tool)
    assert "xcpp" not in run(tool)
    edit(header, "1", "2")
    run(tool)
    assert Path("a b.cpp").read_text().endswith("2")

    edit("b.h", f'@import "{header}"', "@def+ n = 3")
    os.remove(header)
    run(tool)
    assert Path("a b.cpp").read_text().endswith("3")


@pytest.mark.parametrize(
    "tool", [pytest.param(tool, marks=needs(tool)) for tool in ("make", "ninja")]
)
def test_editing_what_python_reads_translates_again(folder, tool):
    code = "@runpython {import helper}\n@defpython n = helper.K * int(open('my t.csv').read())\nn"
    folder({"a.xcpp": code, "helper.py": "K = 1", "my t.csv": "2"} | BUILD_FILES)
    run(tool)
    for name, old, new, result in [("my t.csv", "2", "3", "3"), ("helper.py", "1", "2", "6")]:
        assert "xcpp" not in run(tool)
        edit(name, old, new)
        run(tool)
        assert Path("a b.cpp").read_text() == result


def test_a_depfile_has_a_rule_for_each_output(command, folder):
    root = folder({"a.xcpp": '@import "h.h"', "b.xcpp": '@import "h.h"', "h.h": ""})
    command("a.xcpp", "b.xcpp", "--out-dir", "o", "-M", "all.d")
    rules = (root / "all.d").read_text().replace(" \\\n ", "").splitlines()
    assert rules == ["o/a.cpp: a.xcpp h.h", "o/b.cpp: b.xcpp h.h", "h.h:"]


MISTAKES = {
    "lib.h": """\
@def+ FUNCTION(name, body) =
{
    @// a line that vanishes
    void name()
    {
        in_header;
        body
    }
}
@def+ ONE_LINE(x) = int v_@@x = x;
""",
    "main.xcpp": """\
@import "lib.h"
@def unused =
{
}
int a = after_definitions;
@if (true)
{
    @let int n = 1

    int b = in_if;
    @for (x in [c, d])
    {
        int x = 0;
        int x@@2 = in_loop_@@x;
    }
}
FUNCTION(f, {
    int e = 0;
    in_argument;
})
ONE_LINE(at_the_call)
#if 0
FUNCTION(g,)
#endif
int h = after_skipped_group;
@scope
{
    const char* raw = R"(
)"; /*
    */ int i = 0;
    #define LONG 1 \\
        + 1
}
static_assert(LONG == 2 && sizeof(R"(
)") == 2);
int j = at_the_end;
FUNCTION(k,) int l = after_a_long_macro;
""",
}


@needs("g++")
@pytest.mark.parametrize("newline", ["\n", "\r\n"], ids=["lf", "crlf"])
def test_line_directives_make_gxx_cite_the_source(folder, newline):
    folder({f'a "b"/{name}': text.replace("\n", newline) for name, text in MISTAKES.items()})
    run("xcpp", 'a "b"/main.xcpp', "--line-directives", "-o", "main.cpp")
    run("xcpp", 'a "b"/lib.h', "--line-directives", "-o", "lib.h")
    compiler = ["g++", "-fsyntax-only", "main.cpp"]
    errors = subprocess.run(compiler, capture_output=True, env=os.environ | {"LC_ALL": "C"}).stderr
    found = re.findall(r'(?m)^a "b"/(\S+?):(\d+):\d+: error: \'(\w+)\'', errors.decode())
    assert errors.count(b"error:") == len(found)
    assert {name: f"{file}:{line}" for file, line, name in found} == {
        "after_definitions": "main.xcpp:5",
        "in_if": "main.xcpp:10",
        "in_loop_c": "main.xcpp:14",
        "in_loop_d": "main.xcpp:14",
        "in_header": "lib.h:6",
        "after_a_long_macro": "main.xcpp:37",
        "in_argument": "main.xcpp:19",
        "at_the_call": "main.xcpp:21",
        "after_skipped_group": "main.xcpp:25",
        "at_the_end": "main.xcpp:36",
    }


def test_no_line_directive_lands_inside_a_token_or_a_continued_line():
    text = "@for (x in [1, 2])\n{\n  #define A \\\n}\n@defpython m = 'R\"(\\na\\n)\" /*\\nb*/'\n\nm"
    lines = xcpp.expand(text, line_directives=True).splitlines()
    assert lines == [
        '#line 3 "<input>"',
        *["#define A \\"] * 2,
        "",
        '#line 7 "<input>"',
        *['R"(', "a", ')" /*', "b*/"],
    ]
