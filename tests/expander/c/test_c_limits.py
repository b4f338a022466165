"""Runaway input ends in a short diagnostic."""

import sys
import threading

import pytest

import xcpp

FEW_STEPS = {"max_steps": 200_000}


def doubling(first):
    levels = "".join(f"#define A{n + 1} A{n} A{n}\n" for n in range(60))
    return f"#define A0 {first}\n{levels}A60\n"


def nested(name, depth, core="x"):
    return f"{name}(" * depth + core + ")" * depth


RUNAWAYS = {
    "exponential output": (doubling("x"), FEW_STEPS, "XC5002"),
    "exponential silence": (doubling(""), FEW_STEPS, "XC5002"),
    "exponential silence, timed": (doubling(""), {"max_seconds": 0.05}, "XC5005"),
    "doubling argument": ("#define D(x) x x\n" + nested("D", 60), FEW_STEPS, "XC5002"),
    "one vast substitution": (
        f"#define D(x) {'x ' * 3000}\n" + nested("D", 3),
        FEW_STEPS,
        "XC5002",
    ),
    "doubling token": (
        "#define P(x) x ## x\n#define D(x) P(x)\n" + nested("D", 60),
        {"max_size": 100_000},
        "XC5003",
    ),
    "doubling string": (
        "#define S(x) #x\n#define D(x) S(x)\n" + nested("D", 60),
        {"max_size": 100_000},
        "XC5003",
    ),
    "long output": ("abcdefghi\n" * 200, {"max_size": 1000}, "XC5003"),
    "endless self-inclusion": ("#include __FILE__\n", {}, "XC5004"),
    "long lines, included again and again": (
        "#if __COUNTER__ < 1000\n#include __FILE__\n#endif\n" + "a + b;\n" * 1000,
        FEW_STEPS,
        "XC5002",
    ),
    "nested calls": ("#define F(x) x\n" + nested("F", 5000), FEW_STEPS, "XC5002"),
    "nested calls, shallow limit": (
        "#define F(x) x\n" + nested("F", 50),
        {"max_depth": 40},
        "XC5001",
    ),
    "nested brackets": (f"#if {nested('', 30_000, '1')}\n#endif", {}, "XC5001"),
    "long number": (f"#if {'9' * 9000}\n#endif", {}, "XC6303"),
    "long line number": (f"#line {'9' * 9000}", {}, "XC6003"),
    "unclosed calls": ("#define F(x) x\n" + "F(" * 50_000, {}, "XC6202"),
}


@pytest.mark.parametrize("name", RUNAWAYS)
def test_runaway_input_ends_in_a_short_diagnostic(name):
    text, limits, code = RUNAWAYS[name]
    recursion_limit = sys.getrecursionlimit()
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.expand(text, dialect="c", limits=xcpp.Limits(**limits))
    assert caught.value.code == code
    assert len(str(caught.value)) < 2000
    assert sys.getrecursionlimit() == recursion_limit


def test_a_large_resource_is_refused_before_it_is_spelled_out(tmp_path):
    (tmp_path / "big").write_bytes(bytes(1000))
    options = {"dialect": "c", "include_dirs": [tmp_path], "limits": xcpp.Limits(max_size=1000)}
    assert xcpp.expand("#embed <big> limit(2)", **options) == "0,0\n"
    with pytest.raises(xcpp.XcppError, match="XC5003"):
        xcpp.expand("#embed <big>", **options)


def test_nesting_within_the_limits_works_on_a_small_stack():
    chain = "".join(f"#define A{n} F(A{n + 1})\n" for n in range(3000))
    text = f"#define F(x) x\n{chain}A0\n#if {nested('', 10_000, '1')}\ndeep\n#endif\n"
    outputs = []
    previous = threading.stack_size(256 * 1024)
    try:
        thread = threading.Thread(target=lambda: outputs.append(xcpp.expand(text, dialect="c")))
        thread.start()
        thread.join()
    finally:
        threading.stack_size(previous)
    assert outputs == ["A3000\ndeep\n"]


def test_a_chain_of_rescans_is_no_nesting():
    chain = "".join(f"#define A{n}(x) A{n + 1}(x)\n" for n in range(500))
    assert (
        xcpp.expand(chain + "A0(1)", dialect="c", limits=xcpp.Limits(max_depth=10)) == "A500(1)\n"
    )


def test_tokens_that_are_held_count_against_the_size_even_if_they_are_dropped():
    text = "#define DROP(x)\n#define I(x) DROP(x)\n#define D(x) x x\nI(" + nested("D", 21) + ")"
    with pytest.raises(xcpp.XcppError, match="XC5003"):
        xcpp.expand(text, dialect="c", limits=xcpp.Limits(max_size=1_000_000))
