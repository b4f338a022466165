"""Random macro programs and conditions must mean the same to us as to gcc."""

import pytest
from c_peers import gcc, needs_gcc, tokens

import xcpp
from pytest_xcpp.fuzzing.programs import Generator

pytestmark = needs_gcc

GENERATOR = Generator("c")


def ours(text):
    try:
        return tokens(xcpp.expand(text, dialect="c"))
    except xcpp.XcppError:
        return None


def assert_agrees_with_gcc(text, *options):
    theirs = gcc(text, *options)
    assert ours(text) == (None if theirs.returncode else tokens(theirs.stdout)), theirs.stderr


def grown(kind, count):
    """Texts that may be invalid or unspecified, which `--xcpp-fuzz` would leave out."""
    return [GENERATOR.tree(23, number, kind) for number in range(count)]


def test_programs_expand_as_in_gcc_even_where_the_standard_leaves_it_open():
    for tree in grown("program", 100):
        parts = [node for _, node in tree.walk() if node.form]
        text = "".join(
            part.text({}) for part in parts if part.kind.startswith(("macro ", "phrase"))
        )
        assert_agrees_with_gcc(text)


@pytest.mark.parametrize(
    "text",
    [
        "#define N()\n#define I(x) x\n#define f(x) [x]\nf N()(1) I(f N()(2))",  # a deferred call
        "#define I(x) x\n#define f(x) x(x)\n#define A f(A)\nf(f) A I(A)",  # itself as an argument
        "#define P(a, b) a ## b\n#define fg(x) <x>\nP(f, g)(1) P(P, )(f, g)(2)",  # a pasted name
        "#define f(x) x\n#define A f(A\nA) A B)",  # a call left open at the end of a body
        "#define h(x, y, z) [x ## y ## z]\nh(,,) h(a,,) h(,,c) h(a b,,c d)",  # empty operands
        "#define E\n#define v(x, ...) 1 ## __VA_OPT__(x +) __VA_OPT__(+ x) ## 1\nv(, 2) v(E, 2)",
    ],
)
def test_a_rare_shape_expands_as_in_gcc(text):
    assert_agrees_with_gcc(text)


def test_conditions_have_the_value_and_type_that_gcc_gives():
    for tree in grown("int", 100):
        expression = tree.text({})
        probes = [f"({expression}) >> {bit} & 1" for bit in (0, 1, 2, 3, 7, 31, 62, 63)]
        probes.append(f"({expression}) * 0 - 1 < 0")
        text = "".join(f"#if {probe}\n1\n#else\n0\n#endif\n" for probe in probes)
        assert_agrees_with_gcc("#define K 3\n#define M(x) (x)\n" + text, "-pedantic-errors")
