"""Each fast path gives what the plain path gives: the same text, or the same error."""

from collections import Counter
from unittest import mock

from hypothesis import given, settings
from hypothesis import strategies as st

import xcpp
from xcpp.xc.directives import variables
from xcpp.xc.fast import (
    appending,
    counting_loops,
    formulas,
    plain_lines,
    remembered_values,
    simple_arguments,
)
from xcpp.xc.reading import parser, reader
from xcpp.xc.reading.vocabulary import Vocabulary


def outcome(text):
    try:
        result = xcpp.Expander(limits=xcpp.Limits(max_depth=60)).run(text)
    except xcpp.XcppError as error:
        return error.code, error.line, error.column
    return result.output, [str(warning) for warning in result.warnings]


def check(texts, plain, fast, examples=300):
    """`plain` turns the fast path off. `fast` names what must really run when it is on."""
    owner, name = fast
    original, uses = getattr(owner, name), Counter()

    def counted(*arguments):
        result = original(*arguments)
        uses[result is not None] += 1
        return result

    @settings(max_examples=examples)
    @given(texts)
    def agrees(text):
        with plain:
            expected = outcome(text)
        with mock.patch.object(owner, name, counted):
            assert outcome(text) == expected

    agrees()
    assert uses[True] > 20


def soup(*pieces, most=25):
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join)


def expressions(*leaves):
    operators = st.sampled_from(
        [
            "+",
            "-",
            "*",
            "+",
            "-",
            "*",
            "%",
            "%",
            "/",
            "<<",
            ">>",
            "&",
            "|",
            "^",
            "^^",
            "<",
            "<=",
            "==",
            "!=",
            "&&",
            "||",
            "@@",
        ]
    )
    return st.recursive(
        st.sampled_from(leaves),
        lambda inner: st.one_of(
            st.tuples(inner, operators, inner).map(" ".join),
            st.tuples(inner, operators, inner).map("".join),
            st.builds("({})".format, inner),
            st.builds("{}{}".format, st.sampled_from("-~!+"), inner),
            st.builds("({} < 1 ? {} : {})".format, inner, inner, inner),
            st.builds("({} != 0 && 7 / {} > 1 || false)".format, inner, inner),
        ),
        max_leaves=5,
    )


NUMBERS = ("0", "1", "2", "7", "010", "64", "4611686018427387904", "9223372036854775808")


def test_skipping_plain_lines():
    pieces = soup(
        *["\n"] * 6,
        *("N", "aN", "N1", "éN", "f(", ")", " ", "x = y + z; " * 2, "1", "e+", ".", "R", "u8", "#"),
        *(
            '"',
            "'",
            "\\",
            "//",
            "/*",
            "*/",
            "/",
            'R"(',
            ')"',
            '"N"',
            "@@",
            "$(V)",
            "\r\n",
            "\udce9",
        ),
        "@def y = 2\n",
        most=40,
    )
    texts = pieces.map('@def N = 1\n@def f(x) = <x>\n@$V = "v"\nlong enough to skip;\n{}'.format)
    with mock.patch.object(reader, "SHORTEST_WORTHWHILE", 0):
        plain = mock.patch.object(reader, "SHORTEST_WORTHWHILE", 10**9)
        check(texts, plain, (plain_lines.PlainLines, "skip"), examples=1500)


def test_simple_arguments():
    argument = soup("a", "N", "p", "i", "s", "1", " ", "\t", "+", "é", "<", ".", "L", most=3)
    calls = st.builds("{}({})".format, st.sampled_from("fgh"), st.lists(argument).map(",".join))
    prelude = (
        '@def N = 1\n@let int i = 2\n@let string s = "t"\n'
        "@def f(x) = <x>\n@def g(x, y) = <x|y>\n@def h(int x) = x\n"
    )
    texts = calls.map(lambda call: f"{prelude}@for (p in [q, ``]) {{{call}}}")
    plain = mock.patch.object(simple_arguments, "split_simple_arguments", return_value=None)
    check(texts, plain, (simple_arguments, "split_simple_arguments"))


def test_formulas_with_holes():
    values = st.sampled_from(["int a = -3", "int a = 0", "double a = 1", "string a := 1+1"])
    texts = st.builds(
        "@def m = @({})\n@let int a = 5\n@let int b = -2\n"
        "m m m\n@let {}\nm\n@def b = 1 - 1\nm".format,
        expressions("a", "b", "a", "b", "/*a*/1", *NUMBERS),
        values,
    )
    plain = mock.patch.object(formulas, "compile_formula", return_value=None)
    check(texts, plain, (formulas, "compile_formula"), examples=600)


def test_values_by_shape_and_by_text():
    texts = expressions("a", "a", "/*1*/1", *NUMBERS).map(
        "@for (a in [1, 2, 3, 1, 63, 0]) {{@({0}) @(string({0}))}}".format
    )
    plain = mock.patch.multiple(
        remembered_values.RememberingCalculator,
        _value_by_shape=lambda *_: None,
        _remember=lambda *_: None,
    )
    check(texts, plain, (remembered_values.RememberingCalculator, "_value_by_shape"))


def test_counting_loops():
    formula = expressions("i", "j", "i", "j", "(i - 14)", "1", "3", "1000000")
    statement = st.one_of(
        st.sampled_from(["i", "j", "p", "e", "s", "N", "%d", " ", "\n", "\n  ", "// c\n", "@@"]),
        st.builds("@({})".format, formula),
        st.builds("@let j {}= {{{}}}".format, st.sampled_from(["", "+", "*", "%"]), formula),
    )
    body = st.lists(statement, max_size=5).map("".join)
    texts = st.builds(
        '@let int i = 0\n@let int j = 1\n@let string s = "%s"\n@def N = i\n'
        "@def run(p, e) = @while (i < 20) {{{}{}@let i += {{1}}{}}}"
        " @between(,)\nrun(q,) i j".format,
        st.sampled_from(["", "\n"]),
        body,
        body,
    )
    plain = mock.patch.object(counting_loops, "compile_table", return_value=None)
    check(texts, plain, (counting_loops.Table, "next_rows"), examples=500)


def test_appending_to_a_string():
    rest = soup('"a"', '"a"', "+", " + ", "1", '=="x"?"y":"z"', "@str(s)", "char(65)", "x", most=4)
    text = soup("a", " ", ",", "s", "@@", "N", "(", '@unstr("\\xa9")', "@let s := {x}", most=4)
    statement = st.one_of(
        rest.map("@let s = @str(s) + {}".format), text.map("@let s := s{}".format)
    )
    texts = st.builds(
        "@def N = 1 // one\n{}\n{}\n{}\n@str(s)".format,
        st.sampled_from(['@let string s = "\\xc3"', '@let string s = "//"', "@def s = t"]),
        statement,
        statement,
    )
    plain = mock.patch.object(parser, "assignment", variables.Assign)
    check(texts, plain, (appending.Append, "expand"))


class EveryWord(Vocabulary):
    def __init__(self):
        super().__init__()
        for name in "abcfmx":
            self.learn(name)


def test_parsing_unknown_words_as_plain_text():
    body = soup(
        *("a ", "b ", "c ", "f(a) ", "\n", "@(1+c)", "@def a = {1}", "@def+ b = {}"),
        *("@[@quote(@def+) c = 2]", "@def+ f(x) = {<x>}", "@let int c = {3}"),
        most=6,
    )
    texts = st.builds("@def m = {{\n{}\n}}\n{}\nm\n{}\nm m\n{}\nm".format, body, body, body, body)
    plain = mock.patch.object(xcpp.xc, "_vocabulary", return_value=EveryWord())
    check(texts, plain, (reader.Reader, "next_step"))
