"""Runaway and random input, and how the work grows."""

import contextlib

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import xcpp

SETTINGS = settings(max_examples=300, deadline=None, database=None)


def expand(text, max_steps=200_000, **options):
    return xcpp.expand(text, dialect="ellipsis", limits=xcpp.Limits(max_steps=max_steps), **options)


@pytest.mark.parametrize(
    "text",
    [
        "#define F(...) x __VA_TAIL__()\nF(1)",
        "#define AGAIN expand AGAIN\n#expand AGAIN",
        "#ifndef L\n#define L() a\n#endif\n#expand gather L L()\n#include __FILE__",
        "#if __INCLUDE_DEPTH__ < 60\n#include __FILE__\n#include __FILE__\n#endif",
        "#include_source <ellipsis-do.dirs> prefix(bind DO_BOUNDS 0, 1000000000)",
        "__EVALUATE__(" * 3000 + "1" + ")" * 3000,
        "#include <ellipsis-defer.h>\nvoid f() {" + "defer a(); if (x) return;" * 400 + "}",
    ],
    ids=["tail call", "expand", "gather", "tree", "do", "evaluate", "defer"],
)
def test_runaway_input_ends_in_a_short_diagnostic(text):
    with pytest.raises(xcpp.XcppError) as caught:
        expand(text)
    assert caught.value.code == "XC5002"
    assert len(str(caught.value)) < 3000


@pytest.mark.parametrize("count", [1000, 10_000])
def test_a_chain_of_tail_calls_takes_the_same_steps_for_each_argument(count):
    numbers = [str(number) for number in range(count)]
    macros = "#define L(x, ...) x __VA_TAIL__(R)\n#define R(x, ...) __VA_TAIL__(L) x\n"
    output = expand(f"{macros}L({','.join(numbers)})", max_steps=70 * count)
    assert output.split() == numbers[::2] + numbers[::-2]


def test_do_makes_more_passes_than_files_can_nest():
    text = (
        "#include_source <ellipsis-do.dirs> prefix(bind DO_BOUNDS 0, 200) prefix(bind DO_RESULT R)"
    )
    output = xcpp.expand(f"{text}\nR", dialect="ellipsis", limits=xcpp.Limits(max_import_depth=40))
    assert output.split() == [str(index) for index in range(200)]


STARTS = """⎔define ⎔define·A ⎔define·F(x,…) ⎔bind·F(...) ⎔expand ⎔expand·define ⎔gather ⎔gather·A
⎔scatter·A ⎔unit ⎔always ⎔end ⎔if ⎔undef ⎔environment ⎔include_source·"" ⎔include·__FILE__ ⎔⎔
⎔include_directives·⟨ellipsis-loc.h⟩ <!--# <!--#define # ⸤ ⸥ A F( · · ·"""
PIECES = """A F F( x ( ( ) ) , # ⨝ ⸤ ⸥ <| |> ⟨ ⟩ ∷ :: ¤ ¤¤ { } [[ ]] ; − 1 ' " --> %% /* \\ if
__VA_TAIL__( __VA_TAIL__() __VA_OPT__( __VA_ARGS__ __EVALUATE__( __INCREMENT__( __NARGS__(
__CONCAT__( __STRINGIFY__( __LOC_NEW __LOC( prefix( suffix( offset( limit(1) bind expand defined"""
lines = st.builds(
    lambda start, rest: start.replace("·", " ") + " " + "".join(rest),
    st.sampled_from(STARTS.split()),
    st.lists(st.sampled_from([*PIECES.split(), *" " * 12]), max_size=6),
)


@seed(23)
@SETTINGS
@given(st.lists(lines, max_size=5).map("\n".join), st.sampled_from(["c", "text", "html"]))
def test_nothing_but_an_xcpp_error_comes_out(text, language):
    with contextlib.suppress(xcpp.XcppError):
        output = expand(text, 20_000, language=language, observer=xcpp.Observer())
        assert output == expand(text, 20_000, language=language)


WORDS = """defer defer DEFER_TYPE(int) { { } } ( ) [ ] ; ; : ? x if else for do switch case default
break continue goto return"""


@seed(23)
@SETTINGS
@given(st.lists(st.sampled_from(WORDS.split()), max_size=14))
def test_defer_passes_on_even_what_is_not_c(words):
    output = expand(f"#include <ellipsis-defer.h>\nvoid f(void) {{ {' '.join(words)} }} end")
    assert output.startswith("void f(void) {")
    assert output.endswith("} end\n")
    assert "__ELLIPSIS_DEFER" not in output
