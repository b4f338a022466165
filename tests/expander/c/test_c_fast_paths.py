"""Splitting arguments in one pass must agree with collecting them token by token."""

from hypothesis import given
from hypothesis import strategies as st

import xcpp
from xcpp.c.preprocessor import Preprocessor

MACROS = """
#define E
#define OPEN (
#define I(...) __VA_ARGS__
#define S(...) #__VA_ARGS__
#define TWO(a, b) S(a|b) a ## b
#define MORE(a, ...) #a S(__VA_ARGS__) __VA_OPT__(+)
"""
parts = st.recursive(
    st.sampled_from(["x", "E", "OPEN", "TWO", ",", ""]),
    lambda inner: st.builds(
        lambda name, items: f"{name}({' '.join(items)})",
        st.sampled_from(["", "I", "S", "TWO", "MORE"]),
        st.lists(inner, max_size=5),
    ),
)


class Calls(xcpp.Observer):
    def __init__(self):
        self.arguments = []

    def macro_entered(self, name, arguments, position, definition):
        self.arguments.append(arguments)


def outcome(text):
    calls = Calls()
    try:
        return xcpp.expand(text, dialect="c", observer=calls), calls.arguments
    except xcpp.XcppError as error:
        return str(error), calls.arguments


def test_both_ways_to_take_arguments_agree(monkeypatch):
    @given(parts)
    def check(body):
        text = f"{MACROS}#define BODY {body}\nBODY I({body})"
        fast = outcome(text)
        with monkeypatch.context() as patch:
            patch.setattr(Preprocessor, "has_plain_blanks", False)
            assert outcome(text) == fast

    check()
