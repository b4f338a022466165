import sys
import threading

import pytest

import xcpp

MANY = 200_000


def expand(text, **limits):
    return xcpp.expand(text, dialect="flect", limits=xcpp.Limits(**limits))


def code_of(text, **limits):
    with pytest.raises(xcpp.XcppError) as caught:
        expand(text, **limits)
    assert len(str(caught.value)) < 3000
    return caught.value.code


def brackets(depth):
    return "\\if " + "(" * depth + "true" + ")" * depth + " a \\endif"


def conditionals(depth):
    return "\\if true " * depth + "a" + "\\endif" * depth


@pytest.mark.parametrize("nest", [brackets, conditionals])
class TestNesting:
    def test_beyond_the_limit_is_an_error_and_leaves_the_recursion_limit(self, nest):
        before = sys.getrecursionlimit()
        assert code_of(nest(MANY)) == "XC5001"
        assert sys.getrecursionlimit() == before

    def test_nearly_to_the_limit_works_in_a_thread(self, nest):
        outputs = []
        text = nest(xcpp.Limits().max_depth - 1)
        thread = threading.Thread(target=lambda: outputs.append(expand(text).strip()))
        thread.start()
        thread.join()
        assert outputs == ["a"]

    def test_obeys_a_lower_limit(self, nest):
        assert expand(nest(9), max_depth=10).strip() == "a"
        assert code_of(nest(11), max_depth=10) == "XC5001"


@pytest.mark.parametrize("link", ["!!", "false || ", "true && "])
def test_a_chain_of_operators_is_not_nesting(link):
    assert expand("\\if " + link * 2000 + "true a\\endif", max_depth=10) == " a"


@pytest.mark.parametrize(
    "text",
    ["\\define A \\undef A " * 1000, '"" ' * 1000, "/**/" * 1000, '"' + "\\n" * 2000 + '"'],
    ids=["directives", "strings", "comments", "escapes"],
)
def test_work_counts_against_the_step_limit(text):
    assert code_of(text, max_steps=1000) == "XC5002"


def test_the_time_limit_applies():
    assert code_of("\\define A \\undef A " * 5000, max_seconds=1e-9) == "XC5005"


def test_only_live_text_counts_against_the_size_limit():
    assert code_of("a" * 101, max_size=100) == "XC5003"
    assert expand("\\if false " + "a" * 101 + "\\endif", max_size=100) == ""


@pytest.mark.parametrize(
    ("start", "code"), [("\\", "XC7001"), ("\\undef ", "XC7008"), ('\\error "', "XC7009")]
)
def test_a_huge_token_gives_a_short_diagnostic(start, code):
    assert code_of(start + "a" * MANY + '"') == code
