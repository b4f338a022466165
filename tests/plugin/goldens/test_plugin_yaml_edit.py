from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_xcpp.goldens import yaml_edit


def record(text, new, name="a"):
    edited, left_out = yaml_edit.record(text, Path("t.xcpp.yaml"), {(name, "expected"): new})
    assert not left_out
    return edited


HEAD = "cases:\n- name: a\n  input: x\n"
NEXT = "- {name: b, input: 'é😀', expected: \"y\"}\n"


@pytest.mark.parametrize(
    ("old", "new", "written"),
    [
        ("  expected: old  # why\n", "new", '  expected: "new"  # why\n'),
        ("  expected: old  # why\n", "a\nb\n", "  expected: |  # why\n    a\n    b\n"),
        ("  expected: |- # why\n    old\n\n# next\n", "new", '  expected: "new" # why\n\n# next\n'),
        (
            "  expected: >\n      old\n  skip: x\n",
            "a\n\nb",
            "  expected: |-\n    a\n\n    b\n  skip: x\n",
        ),
        ("  expected: old\n", "  a\nb\n", "  expected: |2\n      a\n    b\n"),
        ("  expected: old\n", 'say "hi"', "  expected: 'say \"hi\"'\n"),
        ("  expected: old\n", "a \n\tb\n", '  expected: "a \\n\\tb\\n"\n'),
        ("  expected: old\n", "caf\udce9", '  expected: !!binary "Y2Fm6Q=="\n'),
        ("  expected: !!binary AA==\n", "", '  expected: ""\n'),
        ("  expected:\n", "new", '  expected: "new"\n'),
        ("  expected: &keep old\n", "new", '  expected: &keep "new"\n'),
        ("  expected: &keep # why\n    old\n", "new", '  expected: &keep # why\n    "new"\n'),
        ("  expected: !!str # why!\n    old\n", "new", '  expected: # why!\n    "new"\n'),
        ("  expected: old\n      # deep\n", "a\n", '  expected: "a\\n"\n      # deep\n'),
        ("  # about b\n", "new\n", "  expected: |\n    new\n  # about b\n"),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_only_the_one_scalar_changes(old, new, written, newline):
    before, after = ((HEAD + middle + NEXT).replace("\n", newline) for middle in (old, written))
    assert record("\ufeff" + before, new) == "\ufeff" + after


def test_long_text_with_trailing_blanks_keeps_a_line_for_each_line():
    edited = record(HEAD, f"{'a' * 60} \n  b\n")
    assert edited == HEAD + f'  expected: "{"a" * 60} \\n\\\n    \\  b\\n"\n'


SHARED = "cases:\n- {name: a, input: x, expected: &e old}\n- {name: b, input: x, expected: *e}\n"


def test_an_alias_is_replaced_without_touching_its_anchor():
    assert record(SHARED, "new", "b") == SHARED.replace("*e", '"new"')


def test_an_alias_stays_when_its_anchor_gets_the_same_text():
    goldens = {("a", "expected"): "new", ("b", "expected"): "new"}
    assert yaml_edit.record(SHARED, Path(), goldens) == (SHARED.replace("old", '"new"'), [])


def test_an_anchor_that_another_case_needs_is_left_out_and_the_rest_is_done():
    text = SHARED + "- {name: c, input: x, expected: &unused other}\n"
    goldens = {("a", "expected"): "new", ("c", "expected"): "new"}
    edited = text.replace("other", '"new"')
    assert yaml_edit.record(text, Path(), goldens) == (edited, [("a", "expected")])


def test_an_edit_that_cannot_be_made_does_not_hold_back_the_others():
    text = "cases:\n- name: a\n  input: x\n  ? expected\n" + NEXT
    goldens = {("a", "expected"): "new", ("b", "expected"): "new"}
    edited = text.replace('"y"', '"new"')
    assert yaml_edit.record(text, Path(), goldens) == (edited, [("a", "expected")])


LAYOUTS = [
    HEAD,
    HEAD.rstrip(),
    HEAD + "  expected: old",
    HEAD + "  expected:   # none\n" + NEXT,
    HEAD + "  expected:\n    'on the\n    next line'\n\n\n" + NEXT,
    HEAD + "  expected: |\n\n" + NEXT,
    HEAD + "  expected: &e !!str |+ # c\n    old\n\n    \n  # comment\n" + NEXT,
    HEAD + "  expected: |\n        old\n     # comment\n",
    "cases:\n    -   input: |\n            x\n\n        # comment\n        name: a\n...\n",
    "cases:\n- name: a\n  input: |+\n    x\n\n" + NEXT,
    "cases:\n- name: a\n  input: |\n    x\n      \n" + NEXT,
    "cases:\n- name: a\n  input: |\n    x",
    "cases:\n- name: a\n  input:\n  level: decided\n",
    "cases:\n- &b {name: b, input: &x x, expected: y}\n- <<: *b\n  name: a\n",
    "cases:\n- {name: b, input: &x x}\n- name: a\n  input: *x # same\n",
    "cases: [{name: b, input: '😀\u2028'}, {input: x, name: a,}]",
    "cases: [{name: a, expected: , input: x}]",
    "cases: [{name: a, expected, input: x}]",
    "cases: [{name: a, input: x, expected }]",
    "cases: [{name: a, input: x, expected: !!str }]",
    HEAD + "  expected: !!str # c\n    &e # none\n    |\n    old\n" + NEXT,
    "cases: [{name: a, input: , level: decided}]",
    '{"cases": [{"name": "a", "input": "x", "expected": "old"}]}',
]
AWKWARD = " \t\n\n\r#:-|>'\"\\&*!{}[],a\x00\x1b\x7f\x85\xa0é\u2028\ufeff\uffff😀"
awkward_text = st.text(AWKWARD) | st.text(" \t\n#a") | st.text()


@pytest.mark.parametrize("layout", LAYOUTS, ids=lambda _: "")
@settings(derandomize=True, deadline=None, database=None, max_examples=40)
@given(text=awkward_text, newline=st.sampled_from(["\n", "\r\n"]))
def test_any_text_reads_back_in_any_layout(layout, text, newline):
    layout = layout.replace("\n", newline)
    wanted = yaml.safe_load(layout)
    next(case for case in wanted["cases"] if case["name"] == "a")["expected"] = text
    edited = record(layout, text)
    assert yaml.safe_load(edited) == wanted
    assert all(word in edited for word in ("# c", "# none", "# same", "&e") if word in layout)
