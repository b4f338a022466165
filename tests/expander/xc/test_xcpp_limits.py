import sys
import threading

import pytest

import xcpp
from xcpp import Limits
from xcpp.xc import costs

SUM = "@def int sum(int n) = { @if (n == 0) {0} @else {@(n + sum(n-1))} }\n"
DOUBLE = "@def d(x) = x x\n"


def error_of(text, **limits):
    before = sys.getrecursionlimit()
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.expand(text, limits=Limits(**limits))
    assert sys.getrecursionlimit() == before
    assert len(str(caught.value)) < 2000
    return caught.value


def test_five_thousand_macro_levels_work_by_default():
    before = sys.getrecursionlimit()
    assert xcpp.expand(SUM + "sum(5000)") == "12502500"
    assert sys.getrecursionlimit() == before


@pytest.mark.parametrize(
    "text",
    [
        "@def m = m\nm",
        "@def f(x) = f(f(x))\nf(1)",
        "@nakeddef int m = @[@quote(m)]\nm",
        "@def m = @for (x in [m]) {}\nm",
        "@def int m = @let m += 1\nm",
        "@defpython m = m\nm",
        "@def m = @assertfails(m)\nm",
    ],
)
@pytest.mark.parametrize("watched", [False, True], ids=["plain", "watched"])
def test_endless_recursion_is_an_error_in_a_thread_with_a_small_stack(text, watched):
    options = {"observer": xcpp.Observer(), "line_directives": True} if watched else {}
    codes = []

    def run():
        try:
            xcpp.expand(text, **options)
        except xcpp.XcppError as error:
            codes.append(error.code)

    before = threading.stack_size(512 * 1024)
    try:
        thread = threading.Thread(target=run)
        thread.start()
    finally:
        threading.stack_size(before)
    thread.join()
    assert codes == ["XC5001"]


def test_python_recursion_after_deep_expansion_is_an_ordinary_error():
    python = "@runpython\n{\nimport functools\n@functools.cache\ndef f(n): return f(n + 1)\nf(0)\n}"
    error = error_of(SUM + "sum(5000)\n" + python)
    assert (error.code, error.line) == ("XC3004", 7)
    assert "RecursionError" in error.message


@pytest.mark.parametrize(
    ("text", "limit", "value", "code"),
    [
        (SUM + "sum(20)", "max_depth", 50, "XC5001"),
        (f"@({'(' * 60}1{')' * 60})", "max_depth", 50, "XC5001"),
        ("@let int i = 0\n@while (i < 999) {@let i += 1}", "max_steps", 1000, "XC5002"),
        (DOUBLE + "d(d(d(d(d(abc)))))", "max_size", 100, "XC5003"),
        ("a" * 101, "max_size", 100, "XC5003"),
        ("@let int i = 0\n@while (i < 99) {i@let i += 1}", "max_size", 100, "XC5003"),
        ('@let string s = ""\n' + '@let s += "abc"\n' * 40, "max_size", 100, "XC5003"),
        ('@$a = "abc"\n' + '@$a = "$(a)$(a)"\n' * 6, "max_size", 100, "XC5003"),
        ("@print(abc)" * 40, "max_size", 100, "XC5003"),
        ("@runpython {print('a' * 101)}", "max_size", 100, "XC5003"),
        ("@defpython m = 'a' * 101\n@let string s := m", "max_size", 100, "XC5003"),
    ],
)
def test_a_limit_names_its_option_and_can_be_raised(text, limit, value, code):
    error = error_of(text, **{limit: value})
    assert error.code == code
    assert f"--{limit.replace('_', '-')} (Limits.{limit})" in error.message
    xcpp.expand(text, limits=Limits(**{limit: value * 100}))


def test_import_depth(folder):
    folder({f"{n}.h": f'@import "{n + 1}.h"' for n in range(1000)} | {"1000.h": "@def+ n = 1"})
    assert xcpp.expand('@import "0.h"\nn').endswith("\n1")
    assert xcpp.expand('@import "991.h"\nn', limits=Limits(max_import_depth=10)).endswith("\n1")
    error = error_of('@import "990.h"', max_import_depth=10)
    assert error.code == "XC5004"
    assert "--max-import-depth" in error.message


def test_time_limit():
    error = error_of("@while (true) {}", max_seconds=0.05, max_steps=10**15)
    assert error.code == "XC5005"
    assert "--max-seconds" in error.message


@pytest.mark.parametrize(
    "body",
    [
        "f(x.)",
        "@let string s := {x.} f(x)",
        '@let string s = {""} @let s := {s,x.} @let s += {"."} @(len(@str(s)) * 0) f(x)',
    ],
    ids=["arguments", "strings", "grown strings"],
)
def test_texts_that_are_each_allowed_cannot_together_fill_memory(body):
    big = DOUBLE + f"@def f(x) = {body}\nf(" + "d(" * 15 + "a" + ")" * 16
    error = error_of(big, max_size=100_000)
    assert error.code == "XC5003"
    assert len(error.notes) < 10


def test_texts_that_are_no_longer_used_do_not_count():
    big = "d(" * 15 + "a" + ")" * 15
    text = DOUBLE + f"@def drop(x) = {{}}\n@for (i in [{'1,' * 50}]) {{drop({big})}}"
    assert xcpp.expand(text, limits=Limits(max_size=100_000)) == ""


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("@def t(int n) = @if (n > 0) {t(n-1)t(n-1)}\nt(99)", "XC5002"),
        ('@let string s = "ab"\n@while (true) {@let s = @str(s) + @str(s)}', "XC5003"),
        ("@(9^^9^^9)", "XC2005"),
        (f"@({'9' * 9000})", "XC2005"),
        (f"@({'(' * 40_000}1{')' * 40_000})", "XC5002"),
        ("@def f(x) = x\n" + "f(" * 50_000, "XC1003"),
        ("@if (true) " * 20_000 + "x", "XC5002"),
        ('"' + '\\"' * 50_000, "XC5002"),
    ],
    ids=["tree", "doubling", "power", "digits", "brackets", "unclosed", "line bodies", "quotes"],
)
def test_runaways_end_in_a_short_diagnostic(text, code):
    assert error_of(text, max_steps=500_000, max_size=100_000).code == code


@pytest.mark.parametrize("limits", [{"max_depth": 0}, {"max_size": "1"}, {"max_seconds": -1}])
def test_a_limit_must_be_positive(limits):
    with pytest.raises(ValueError, match="must be a positive"):
        Limits(**limits)


def test_words_that_are_names_only_elsewhere_cannot_make_a_runaway_endless(monkeypatch):
    """They cost no steps, so the second allowance must stop this long before the first would."""
    monkeypatch.setattr(costs, "_USUAL", Limits(max_steps=100_000))
    text = "@def f(u) = u\n@while (true) {@runpython(print(end='.'))" + "u " * 1000 + "}"
    error = error_of(text, max_steps=100_000)
    assert error.code == "XC5002"
    assert len(error.printed) < 100
