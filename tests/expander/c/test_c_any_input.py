"""Properties that hold whatever the input is."""

import contextlib
from unittest import mock

from c_peers import tokens
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import xcpp
from xcpp.c.syntax.lexicon import Lexicon

SETTINGS = settings(max_examples=300, deadline=None, database=None)
LIMITS = xcpp.Limits(max_steps=50_000, max_import_depth=5)

STARTS = """#define #define_A #define_F(x) #define_F(x,...) #undef #if #elif #ifdef #elifndef #else
#endif #include #include_next #embed #embed_"data" #line #pragma #warning # %: _ _ _ _ A F("""
PIECES = r"""A F F( x ( ( ) ) , # ## ... __VA_ARGS__ __VA_OPT__( defined 0 1 0x 1u 1.e+ ' " 'a' '\x
L'' u8 "data" <data> < > ? : :: / % - ! << /* */ // \ \u00e9 \U0011 é ² __has_include( __has_embed(
__has_c_attribute( _Pragma( "once" "/*" limit( prefix( [ __FILE__ __LINE__ push_macro("A") once"""
lines = st.builds(
    lambda start, rest: start.replace("_", " ", 1) + " " + "".join(rest),
    st.sampled_from(STARTS.split()),
    st.lists(st.sampled_from([*PIECES.split(), *" " * 12, "\0", "\r", "\udc80"]), max_size=7),
)
soups = st.lists(lines, max_size=5).map("\n".join)


def outcome(text, **options):
    try:
        result = xcpp.Expander(dialect="c", limits=LIMITS, **options).run(text)
    except xcpp.XcppError as error:
        return str(error)
    return tokens(result.output), [str(warning) for warning in result.warnings]


@seed(23)
@SETTINGS
@given(text=soups | st.text(max_size=30), is_relaxed=st.booleans())
def test_nothing_but_an_xcpp_error_comes_out(tmp_path_factory, text, is_relaxed):
    folder = tmp_path_factory.getbasetemp()
    (folder / "data").write_text("x\n")
    options = {"include_dirs": [folder], "relaxed_pasting": is_relaxed, "line_directives": True}
    with contextlib.suppress(xcpp.XcppError):
        output = xcpp.expand(text, dialect="c", limits=LIMITS, observer=xcpp.Observer(), **options)
        assert output == xcpp.expand(text, dialect="c", limits=LIMITS, **options)


@seed(23)
@SETTINGS
@given(st.lists(st.sampled_from([*PIECES.split(), " ", "\n", "\t", "$"]), max_size=8).map("".join))
def test_the_fast_path_for_plain_lines_agrees_with_the_expander(text):
    text = f"#define A 1\n#define é 2\n#define F(x) x\n{text}"
    with mock.patch.object(Lexicon, "plain_text", return_value=None):
        slow = outcome(text)
    assert outcome(text) == slow


JOINABLE = r"""a L u8 1 1e 0x1p . ... + ++ - -- > >> < <: = & | / * % %: : :: # ## "s" 'c'"""


@seed(23)
@SETTINGS
@given(st.lists(st.sampled_from(JOINABLE.split()), min_size=2, max_size=5))
def test_output_never_glues_two_tokens_together(words):
    calls = "".join(f"I({word})" for word in words)
    assert tokens(xcpp.expand(f"#define I(x) x\n{calls}", dialect="c")) == words
