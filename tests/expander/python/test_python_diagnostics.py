"""A Python error shows what expansion did to the code."""

import pytest

import xcpp


def error_of(text):
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.expand(text)
    return caught.value


def expansions(text):
    return [note for note in error_of(text).notes if "as expanded" in note]


def test_a_callers_loop_variable_is_shown_in_the_code():
    text = "@defpython total = sum(i for i in range(3))\n@for (i in [7]) {total}"
    assert expansions(text) == [
        "<input>(1,20): note: the code as expanded: sum(7 for 7 in range(3))"
    ]


def test_code_that_expansion_left_alone_is_not_shown_again():
    assert expansions("@def N = 0\n@runpython\n{\n    x = 0\n    1 / x\n}") == []


def test_a_changed_line_is_shown_when_another_fails():
    assert expansions("@def N = 0\n@runpython\n{\n    x = N\n    1 / x\n}") == [
        "<input>(4,5): note: the code as expanded: x = 0"
    ]


def test_the_call_that_led_to_the_error_is_shown_with_its_arguments():
    text = "@runpython {f = lambda d: 1 / d}\n@defpython m(int n) = f(n)\nm(1 - 1)"
    assert expansions(text) == ["<input>(2,23): note: the code as expanded: f(0)"]


def test_an_untyped_parameter_in_a_formatted_string_gets_the_way_out():
    assert "@str(name)" in error_of('@defpython g(name) = f"get_{name}"\ng(a)').message


def test_an_error_in_a_module_of_the_project_has_its_line_too(folder):
    folder({"helper.py": "import json\ndef load():\n    return json.loads('?')\n"})
    error = error_of("@runpython {import helper}\n@runpython {helper.load()}")
    assert (error.line, error.notes) == (2, ["helper.py(3,1): note: raised here"])
