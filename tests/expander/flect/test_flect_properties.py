"""Random programs against a model that has no parser, and random text against tracebacks."""

from hypothesis import given, settings
from hypothesis import strategies as st

import xcpp

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)

NAMES = ["A", "B", "Flect_C"]
IN_PYTHON = {"!": "not", "&&": "and", "||": "or", "true": "True", "false": "False"}

conditions = st.recursive(
    st.sampled_from([*NAMES, "true", "false"]).map(lambda operand: [operand]),
    lambda inner: st.one_of(
        inner.map(lambda tokens: ["!", *tokens]),
        inner.map(lambda tokens: ["(", *tokens, ")"]),
        st.builds(lambda a, op, b: [*a, op, *b], inner, st.sampled_from(["&&", "||"]), inner),
    ),
    max_leaves=6,
)
words = st.sampled_from(["x", "A", "(", "!", '"\\endif"', "'\"'", "/*\\else*/"])
# An item is a word, or a conditional: its (condition, section) pairs and its else section.
sections = st.recursive(
    st.lists(words, max_size=2),
    lambda inner: st.lists(
        words
        | st.tuples(
            st.lists(st.tuples(conditions, inner), min_size=1, max_size=3), st.none() | inner
        ),
        max_size=3,
    ),
    max_leaves=8,
)
FRAGMENTS = (
    r"""\if \elif \else \endif \define \undef \error \ A Flect_ true ( ) ! && || " ' /* */ //"""
)
soups = st.lists(
    st.sampled_from([*FRAGMENTS.split(), " ", "\n", "\r\n", "\udcff"]) | st.text(max_size=2)
)


def tokens_of(section):
    for item in section:
        if isinstance(item, str):
            yield item
            continue
        branches, otherwise = item
        for index, (condition, body) in enumerate(branches):
            yield from ["\\elif" if index else "\\if", *condition, *tokens_of(body)]
        if otherwise is not None:
            yield from ["\\else", *tokens_of(otherwise)]
        yield "\\endif"


def holds(condition, defined):
    python = " ".join(IN_PYTHON.get(token, token) for token in condition)
    return eval(python, {name: name in defined for name in NAMES})


def live_words(section, defined):
    for item in section:
        if isinstance(item, str):
            yield item
            continue
        branches, otherwise = item
        chosen = (body for condition, body in branches if holds(condition, defined))
        yield from live_words(next(chosen, otherwise or []), defined)


@seeded
@given(sections, st.sets(st.sampled_from(NAMES)), st.sampled_from([" ", "\n", "\r\n"]))
def test_the_live_words_are_those_that_python_would_choose(section, defined, gap):
    text = gap.join(tokens_of(section))
    output = xcpp.expand(text, dialect="flect", defines=dict.fromkeys(defined))
    assert output.split() == list(live_words(section, defined))
    assert (output.count("\n"), output.count("\r")) == (text.count("\n"), text.count("\r"))


@settings(seeded, max_examples=500)
@given(soups.map("".join))
def test_any_text_keeps_its_lines_or_gets_a_flect_diagnostic(text):
    try:
        outcome = xcpp.expand(text, dialect="flect")
    except xcpp.XcppError as error:
        outcome = error
    if isinstance(outcome, str):
        assert outcome.count("\n") == text.count("\n")
    else:
        assert outcome.code.startswith("XC7")
        line_ends = text.count("\n") + text.count("\r") - text.count("\r\n")
        assert 1 <= outcome.line <= line_ends + 1
