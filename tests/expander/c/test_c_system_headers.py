"""Headers in `-isystem` directories, and warnings that no case can show."""

import os

import pytest

import xcpp


class Found(xcpp.Observer):
    def __init__(self):
        self.names = []

    def file_imported(self, file):
        self.names.append(os.path.basename(file))

    def macro_found(self, name, position):
        self.names.append(name)

    branch_found = macro_found


def run(text, **options):
    return xcpp.Expander(dialect="c", system_include_dirs=["sys"], **options).run(text)


def test_they_are_searched_last_even_if_named_twice(folder):
    folder({"sys/a.h": "system", "inc/a.h": "user\n#include_next <a.h>"})
    assert run("#include <a.h>", include_dirs=["./sys", "inc"]).output == "user\nsystem\n"


def test_their_faults_pass_in_silence_and_the_users_do_not(folder):
    folder({"sys/a.h": "#define A (-1)\n#if 1\nit's\n#endif A\n#warning heard"})
    result = run("#define A -1\n#include <a.h>\nA")
    assert result.output == "it's\n(-1)\n"
    assert [warning.code for warning in result.warnings] == ["XC9601"]
    with pytest.raises(xcpp.XcppError, match="XC6103"):
        run("#include <a.h>\n#define A -1")


def test_an_observer_hears_only_of_what_the_users_headers_hold(folder):
    folder(
        {
            "sys/a.h": '#if 1\n#define A 1\n#endif\n#include "near.h"\n#include <called_back.h>',
            "sys/near.h": "#define NEAR 1",
            "called_back.h": "#define BACK 1",
            "own.h": "#ifndef G\n#define G\n#pragma GCC system_header\n#define OWN 1\n#endif",
            "maybe.h": "#ifdef QUIET\n#pragma GCC system_header\n#endif",
        }
    )
    found = Found()
    run('#include <a.h>\n#include "own.h"\n#include "maybe.h"', include_dirs=["."], observer=found)
    assert found.names == ["called_back.h", "BACK", "maybe.h", "#ifdef"]


@pytest.mark.parametrize("line", ['a R"({"N": "http://x"})"', '#define A u8R"x(a)x"'])
def test_c_warns_of_a_raw_string_and_cxx_does_not(line):
    assert run(line).warnings[0].code == "XC9603"
    assert not xcpp.Expander(dialect="c++").run(line).warnings


def test_what_only_resembles_a_raw_string_gives_no_warning():
    assert not run('BAR"(a)" R"a" "R" "(" // R"(a)"\n#if 0\nR"(a)"\n#endif').warnings


def test_a_raw_string_keeps_blanks_at_line_ends_and_line_directives_out():
    output = xcpp.expand('R"(a  \n\n)"\nb', dialect="c++", line_directives=True)
    assert output == '#line 1 "<input>"\nR"(a  \n\n)"\nb\n'


@pytest.mark.parametrize(
    ("dialect", "directive"), [("c", "include"), ("ellipsis", "expand include")]
)
def test_a_path_with_a_backslash_can_be_included_by_its_macro(folder, dialect, directive):
    text = f"#if __INCLUDE_LEVEL__ < 30\n#{directive} __FILE__\n#endif\n__FILE__\n"
    # On Windows, the path with its backslash doubled leads to the same file.
    here = folder({"a\\b/r.h": text, "a\\\\b/r.h": text})
    output = xcpp.expand("#include <r.h>", dialect=dialect, include_dirs=[here / "a\\b"])
    assert len(output.splitlines()) == 30
    assert len(set(output.splitlines())) == 1


def test_an_error_has_the_warnings_that_came_before_it():
    with pytest.raises(xcpp.XcppError) as caught:
        run("#warning first\n#error")
    assert [warning.message for warning in caught.value.warnings] == ["#warning first"]
