"""No `#line` lands among the arguments of a C macro, where it is undefined behaviour."""

import shutil
import subprocess

import pytest

import xcpp

LOOP = "@for (x in [1, 2])\n{\n  x,\n}\n"


def directives_between(opening, closing):
    text = xcpp.expand(f"{opening}\n{LOOP}{closing}\nafter", line_directives=True)
    return text[text.index(opening) : text.rindex(closing)].count("#line")


@pytest.mark.parametrize(
    ("opening", "closing"),
    [
        ("LIST(", "0)"),
        ("assert (f({", "0}))"),
        ("CAT(A, B)(", "0)"),
        ('LIST(")", /* ) */', "0)"),
        ("if (ns::LIST(", "0))"),
        ("LIST\n(", "0)"),
        ("LIST /* c */ (", "0)"),
        ("LIST // c\n(", "0)"),
        ("LIST\n/* c */ (", "0)"),
        ("LIST \\\n(", "0)"),
        ("LIST \\ \n(", "0)"),
        ("LIST\n\f(", "0)"),
        ("list$(", "0)"),
        ("x = (1 +\n2).\nb;\nlist(", "0)"),
    ],
)
def test_what_may_be_a_macros_arguments_hold_none(opening, closing):
    assert directives_between(opening, closing) == 0


@pytest.mark.parametrize(
    ("opening", "closing"),
    [("if (", "0)"), ("std::max({", "0})"), ("v.insert({", "0})"), ("a = (", "0)"), ("F() {", "}")],
)
def test_other_brackets_keep_theirs(opening, closing):
    assert directives_between(opening, closing) == 3


def test_blanks_after_a_backslash_still_continue_the_line():
    text = xcpp.expand("int a = \\ \n@//\n1;", line_directives=True)
    assert text.endswith("int a = \\ \n1;")


@pytest.mark.parametrize("ending", ["#/**/endif", "%:endif", "\f#endif", "# /* c */ else"])
def test_counting_restarts_after_any_spelling_of_a_groups_end(ending):
    text = xcpp.expand(f"%:if 0\n@//\na\n{ending}\nb", line_directives=True)
    assert text.endswith('#line 5 "<input>"\nb')


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
def test_a_pedantic_compiler_accepts_the_result_and_counts_rightly_after_it():
    text = f"#define LIST(...) {{__VA_ARGS__}}\nint a[] = LIST(\n{LOOP}0);\n"
    output = xcpp.expand(text + 'static_assert(__LINE__ == 8, "");\n', line_directives=True)
    command = ["g++", "-pedantic-errors", "-fsyntax-only", "-xc++", "-"]
    run = subprocess.run(command, input=output, text=True, capture_output=True)
    assert (run.returncode, run.stderr) == (0, "")
