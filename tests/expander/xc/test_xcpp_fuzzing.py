"""Whatever the input, only `XcppError` comes out, and it points into the source."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

import xcpp
from xcpp.xc.reading.parser import DIRECTIVES

LIMITS = xcpp.Limits(max_depth=50, max_steps=50_000, max_size=20_000)
PRELUDE = '@def f(x) = x\n@def int g(int n) = n\n@let string s = "a"\n@let int i = 0\n@$V = "v"\n'
LEXICAL = [
    *"\"'`\\/*#@$(){}[],=+ \t\n\r\0é\udce9",
    "//",
    "/*",
    "*/",
    'R"(',
    ')"',
    'r"',
    "1'0",
    "@@",
]
WORDS = ["f", "g", "i", "s", "x", "int ", "string ", " in ", "true", "1", ":=", '"$(V)"', '"a"']
TOKENS = [
    *[
        "+",
        "-",
        "*",
        "/",
        "%",
        "^^",
        "<<",
        ">>",
        "<",
        "==",
        "&&",
        "||",
        "!",
        "~",
        "?",
        ":",
        "(",
        ")",
        "(",
        ")",
        ",",
        "0",
        "1",
        "63",
        "64",
        "-1",
        "1e308",
        ".5",
        "1e",
        "0x",
        "0b2",
        "1'",
    ],
    *[
        "9223372036854775807",
        "true",
        "i",
        "s",
        "x",
        "int",
        "char",
        "string",
        "bool",
        "double",
        "hex",
        "len",
        "log",
        "exp",
        "tan",
    ],
    *('"a"', "''", '"\\x"', '"\\777"', '"\\ud800"', 'r"\\"', "/*", "//", " ", "²", "٣"),
]


def soup(pieces, most):
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join)


def survives(text, **options):
    try:
        output = xcpp.expand(text, limits=LIMITS, allow_python=False, **options)
    except xcpp.XcppError as error:
        output = headline(error, text.split("\n"))
    assert "\ud800" not in output
    return output


def headline(error, lines):
    assert 1 <= error.line <= len(lines)
    assert 1 <= error.column <= len(lines[error.line - 1]) + 1
    return str(error).split("\n")[0]


DIRECTIVE_SOUP = soup(LEXICAL + WORDS * 2 + [f"@{name}" for name in DIRECTIVES], 12)
SHAPES = [
    *("@def m = {{{}}}{}\nm", "@def m(x) =\n{{\n  {}\n}}\n  m({})", "@nakeddef m = {}\nm{}"),
    *("@if (true) {}\n@else {}", "@for (x in [{}]) {{\n{}\n}}", "@for ((x, i) in [({})]) {}"),
    *("@str({}){}", "@strx\n(\n{}\n){}", "@[{}]{}", "@[@quote({})]{}", "@assertfails({}){}"),
    *("f({}){}", "g({}){}", "@let s := {}\ns{}", "@let i += {}\n{}", "{}\n{}"),
]
PROGRAMS = st.recursive(
    DIRECTIVE_SOUP | soup([*WORDS, " ", "\n", "// c\n"], 4),
    lambda inner: st.builds(str.format, st.sampled_from(SHAPES), inner, inner),
    max_leaves=5,
)


@settings(max_examples=1000)
@given(soup(LEXICAL + WORDS, 30))
def test_the_scanner(text):
    survives(PRELUDE + text)


@settings(max_examples=1000)
@given(PROGRAMS)
def test_the_parser_and_watching_changes_nothing(text):
    plain = survives(PRELUDE + text)
    watched = survives(PRELUDE + text, observer=xcpp.Observer(), line_directives=True)
    assert re.sub(r'(?m)^#line \d+ "<input>"\n', "", watched) == plain


@settings(max_examples=1500)
@given(soup(TOKENS, 8))
def test_the_expression_parser(text):
    survives(f"{PRELUDE}@for (k in [1, 2, 3]) {{@({text}\n)}}")
