"""What case files cannot set or see: options, warnings, dependencies, layout and messages."""

import shutil
import subprocess
import sys

import pytest

import xcpp


def expand(text, **options):
    return xcpp.expand(text, dialect="c", **options)


def error_of(text, **options):
    with pytest.raises(xcpp.XcppError) as caught:
        expand(text, **options)
    return caught.value


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)

    return write


def test_defines_take_parameters_and_default_to_one():
    defines = {"A": None, "B": "", "F(x, y)": "y ## x"}
    assert expand("A [B] F(1, a)", defines=defines) == "1 [] a1\n"


def test_a_line_end_in_a_define_starts_no_directive():
    assert expand("A", defines={"A": "1\n#error no"}) == "1 #error no\n"


@pytest.mark.parametrize(
    ("name", "body", "code"),
    [
        ("", "1", "XC6003"),
        ("1A", "1", "XC6003"),
        ("A B", "1", "XC6003"),
        ("F(", "x)", "XC6101"),
        ("A", "/* open", "XC6001"),
        ("defined", "1", "XC6104"),
    ],
)
def test_a_bad_define_is_reported_on_the_command_line(name, body, code):
    error = error_of("", defines={name: body})
    assert (error.code, error.file) == (code, "<command line>")


def test_undefines_come_after_defines_and_may_remove_predefined_macros():
    options = {"defines": {"A": "1"}, "undefines": ["A", "__STDC__"]}
    assert expand("A __STDC__", **options) == "A __STDC__\n"


def test_forced_includes_run_in_order_and_may_replace_predefined_macros(write):
    write("first.h", "#define __STDC_VERSION__ 199901L\nfirst A")
    write("lib/second.h", "second __STDC_VERSION__\n")
    options = {"forced_includes": ["first.h", "second.h"], "include_dirs": ["lib"]}
    assert expand("__LINE__", defines={"A": "a"}, **options) == "first a\nsecond 199901L\n1\n"
    assert error_of("#define __STDC__ 2", **options).code == "XC6104"


def test_a_missing_forced_include_is_an_error():
    assert error_of("", forced_includes=["absent.h"]).code == "XC4001"


@pytest.mark.parametrize(
    ("left", "right", "result"), [("a", "+", "a+"), ("+", "++", "+++"), ("/", "/", "/ /")]
)
def test_relaxed_pasting_splits_the_joined_text_again(left, right, result):
    text = f"#define P(a, b) a ## b\nP({left}, {right})"
    assert error_of(text).code == "XC6203"
    assert expand(text, relaxed_pasting=True) == result + "\n"


def test_source_date_epoch_fixes_the_date_and_time(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(40 * 86400 + 3723))
    assert expand("__DATE__ __TIME__") == '"Feb 10 1970" "01:02:03"\n'
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    assert expand("__DATE__") == '"Jan  1 1970"\n'


@pytest.mark.parametrize("epoch", ["soon", "-1", "9" * 12])
def test_a_bad_source_date_epoch_is_an_error_only_where_it_matters(monkeypatch, epoch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
    assert expand("a") == "a\n"
    assert error_of("__TIME__").code == "XC6204"


def test_warnings_say_where_and_do_not_stop_the_translation():
    result = xcpp.Expander(dialect="c").run("#define A 1\n#warning A is old\nA isn't A\n")
    assert result.output == "1 isn't A\n"
    found = [(each.code, each.line, each.column) for each in result.warnings]
    assert found == [("XC9601", 2, 1), ("XC9602", 3, 6)]
    assert result.warnings[0].message == "#warning A is old"


def test_pragmas_for_the_preprocessor_are_obeyed_and_dropped():
    text = """#define A 1
#pragma push_macro("A")
#undef A
A _Pragma("pop_macro(\\"A\\")") A
#pragma GCC system_header
#pragma GCC warning "careful"
"""
    result = xcpp.Expander(dialect="c").run(text)
    assert result.output.split() == ["A", "1"]
    assert [warning.message for warning in result.warnings] == ["careful"]
    assert error_of('#pragma GCC error "stop"').message == "stop"


def test_output_keeps_lines_and_indentation_but_not_comments_or_blank_lines():
    text = "#define F(x) <x>\n\n  a/**/b // c\n\tF(1 \n  2)  ;\n"
    assert expand(text) == "  a b\n\t<1 2>  ;\n"


def test_what_other_tools_write_is_read():
    assert expand('# 0 "a.y"\n# 7 "b.y" 1 3\n__FILE__ __LINE__') == '"b.y" 7\n'
    assert expand('#define V "1.0"\n#ident V') == '#ident "1.0"\n'
    assert expand("#define A 1 \\ \t\n + 2\nA __LINE__") == "1 + 2 3\n"
    assert expand("#define A 1\rA\r") == "1\n"


def test_a_stray_backslash_does_not_splice_lines_of_the_output():
    output = expand("#define I(x) x\nI(\\)\nb\n")
    assert expand(f"#define S(x) #x\nS({output})") == '"\\ b"\n'


def test_dependencies_are_the_files_that_were_read(write):
    write("a.h", '#pragma once\n#embed "b.bin"\n')
    write("b.bin", "x")
    write("skipped.h", "")
    text = '#include "a.h"\n#include "a.h"\n#if 0\n#include "skipped.h"\n#endif\n'
    assert xcpp.Expander(dialect="c").run(text).dependencies == ["a.h", "b.bin"]


def test_an_expander_forgets_macros_between_runs_and_sees_a_changed_header(write):
    expander = xcpp.Expander(dialect="c")
    text = 'A\n#include "a.h"\nA __COUNTER__\n'
    write("a.h", "#pragma once\n#define A 1\n")
    assert expander.run(text).output == expander.run(text).output == "A\n1 0\n"
    write("a.h", "#define A 2\n")
    assert expander.run(text).output == "A\n2 0\n"


def test_an_error_leads_from_its_place_through_the_calls_and_inclusions(write):
    write("a.h", "#define P(a) \\\n  a ## +\n#define Q(a) P(a)\n Q(x)\n")
    error = error_of('\n#include "a.h"\n')
    assert (error.code, error.file, error.line, error.column) == ("XC6203", "a.h", 2, 5)
    assert error.notes == [
        "a.h(3,14): note: in the expansion of 'P'",
        "a.h(4,2): note: in the expansion of 'Q'",
        "<input>(2,10): note: in 'a.h', included here",
    ]


def test_an_error_in_a_finished_expansion_still_names_the_line():
    error = error_of("#define BAD 1 / 0\n\n#if BAD\n#endif\n")
    assert (error.line, error.notes) == (1, ["<input>(3,1): note: while processing this line"])


def test_line_directives_appear_only_where_the_lines_are_out_of_step(write):
    write("a.h", "h\n")
    text = '#define F(x) x\na\nF(\nb)\n#include "a.h"\n#line 70 "other.c"\nc\nd\n'
    assert expand(text, line_directives=True).splitlines() == [
        *('#line 2 "<input>"', "a", "b"),
        *('#line 1 "a.h"', "h"),
        *('#line 70 "other.c"', "c", "d"),
    ]


@pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")
def test_with_line_directives_a_compiler_cites_the_source(write):
    write("main.c", '#define P _Pragma("pack()")\n/*\n*/\nP int x = missing;\n')
    output = xcpp.expand_file("main.c", dialect="c", line_directives=True)
    command = ["gcc", "-fsyntax-only", "-x", "c", "-"]
    assert (
        "main.c:4:" in subprocess.run(command, input=output, capture_output=True, text=True).stderr
    )


def test_the_command_passes_the_options_on(write):
    write("first.h", "#define P(a, b) a ## b\n")
    write("main.c", "A B P(x, +)\n")
    options = "--dialect c -DA -DB -UB -include first.h --relaxed-pasting -M main.d -o main.i"
    subprocess.run([sys.executable, "-m", "xcpp", "main.c", *options.split()], check=True)
    with open("main.i") as output, open("main.d") as dependencies:
        assert output.read() == "1 B x+\n"
        assert "first.h" in dependencies.read()


@pytest.mark.parametrize(
    ("dialect", "absent"),
    [("xcpp", "xcpp.c"), ("c", "xcpp.ellipsis"), ("c", "xcpp.c.expansion.observed")],
)
def test_a_run_imports_only_what_it_needs(dialect, absent):
    script = f"import sys, xcpp; xcpp.expand('a', dialect='{dialect}'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "xcpp.api" in loaded
    assert absent not in loaded


def test_a_cr_on_its_own_counts_in_every_line_number():
    assert expand("a\rb \\\r\r\n__LINE__\r").split() == ["a", "b", "4"]
    assert '#line 3 "<input>"\nb' in expand("a\r\rb\r", line_directives=True)
    shown = str(error_of("a\rb\r#error here\rc\r"))
    assert shown.startswith("<input>(3,1)")
    assert shown.splitlines()[1].strip() == "#error here"
