"""Random macro programs and conditions must mean the same to us as to gcc."""

from c_peers import gcc, needs_gcc, tokens
from hypothesis import HealthCheck, example, given, seed, settings
from hypothesis import strategies as st

import xcpp

pytestmark = needs_gcc

SETTINGS = settings(
    max_examples=100, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
SIGNATURES = {
    "A": None,
    "B": None,
    "AB": None,
    "f": ["x"],
    "g": ["x"],
    "fg": ["x"],
    "h": ["x", "y"],
    "v": ["x", "..."],
    "w": ["..."],
}
HELPERS = """\
#define E
#define N()
#define L (
#define R )
#define C ,
#define I(...) __VA_ARGS__
#define P(a, b) a ## b
#define S_(...) #__VA_ARGS__
#define S(...) S_(__VA_ARGS__)
"""
ARITIES = {"f": 1, "g": 1, "fg": 1, "h": 2, "v": 2, "w": 1, "I": 1, "S": 1, "N": 0}
NAMES = [*SIGNATURES, "E", "I", "z", "1"]
RARE = ["(", ")", ",", "L", "R", "C", "+", "-", ".", '"a\\n"', "'\"'", "__COUNTER__"]


def phrase(random, parameters, depth, may_be_optional=False):
    """Tokens that are mostly well-formed calls, so that most programs are valid."""
    items = [item(random, parameters, depth, may_be_optional) for _ in range(random.randint(0, 3))]
    text = ""
    for new in items:
        touches = text[-1:] in tuple("()+,") or new[0] in "()+,"
        text += new if touches and random.randint(0, 1) else " " + new
    return text


def item(random, parameters, depth, may_be_optional):
    def inner():
        return phrase(random, parameters or [], depth - 1, may_be_optional) if depth else ""

    def name():
        return random.choice(NAMES + (parameters or []) * 4)

    kind = random.choice(["name"] * 4 + ["call"] * 4 + ["list", "paste", "rare", "text", "option"])
    if kind == "call":
        callee = random.choice(list(ARITIES))
        arguments = ",".join(inner() for _ in range(ARITIES[callee]))
        return f"{callee}{random.choice(['', '', '', ' ', ' E', ' N()'])}({arguments})"
    if kind == "list":
        return f"({inner()})"
    if kind == "paste":
        return f"{name()} ## {name()}" if parameters else f"P({name()},{name()})"
    if kind == "text" and parameters:
        return "#" + random.choice(parameters)
    if kind == "option" and may_be_optional:
        before = random.choice(["", "", "# ", f"{name()} ## "])
        after = random.choice(["", "", f" ## {name()}"])
        return f"{before}__VA_OPT__({phrase(random, parameters, 0)}){after}"
    return random.choice(RARE) if kind == "rare" else name()


def program(random):
    lines = []
    for name, signature in SIGNATURES.items():
        parameters = [p.replace("...", "__VA_ARGS__") for p in signature or []]
        head = f"{name}({','.join(signature)})" if signature else name
        body = phrase(random, parameters, 1, "__VA_ARGS__" in parameters)
        lines.append(f"#define {head} {body}")
    uses = [phrase(random, [], 2) for _ in range(2)]
    return "\n".join([*lines, f"{uses[0]};", f"S({uses[1]});", ""])


def assert_agrees_with_gcc(text, *options):
    theirs = gcc(text, *options)
    try:
        ours = tokens(xcpp.expand(text, dialect="c"))
    except xcpp.XcppError:
        ours = None
    assert ours == (None if theirs.returncode else tokens(theirs.stdout)), theirs.stderr


@seed(23)
@SETTINGS
@given(st.randoms(use_true_random=True).map(program))
@example("#define f(x) [x]\nf N()(1) I(f N()(2))")  # a call deferred past an empty macro
@example("#define f(x) x(x)\n#define A f(A)\nf(f) A I(A)")  # reaching itself through an argument
@example("#define fg(x) <x>\nP(f, g)(1) P(P, )(f, g)(2)")  # a pasted name, then arguments
@example("#define f(x) x\n#define A f(A\nA) A B)")  # a call left open at the end of a body
@example("#define h(x, y, z) [x ## y ## z]\nh(,,) h(a,,) h(,,c) h(a b,,c d)")  # empty operands
@example("#define v(x, ...) 1 ## __VA_OPT__(x +) __VA_OPT__(+ x) ## 1\nv(, 2) v(E, 2)")
def test_macro_programs_expand_as_in_gcc(text):
    assert_agrees_with_gcc(HELPERS + text)


OPERANDS = r"""0 1 2 7 63 0u 1u 3ULL 010 0b11 1'000 0x7fffffffffffffff 0xffffffffffffffff
'a' '\377' L'\377' u'a' U'\xffffffff' name defined(E) defined(name)"""
BINARY = "+ - * / % & | ^ && || < > <= >= == !="
EXPRESSIONS = st.recursive(
    st.sampled_from(OPERANDS.split()),
    lambda inner: st.one_of(
        st.builds("({})".format, inner),
        st.builds("{} {}".format, st.sampled_from("+-~!"), inner),
        st.builds("{} {} {}".format, inner, st.sampled_from(BINARY.split()), inner),
        st.builds("({} {} {})".format, inner, st.sampled_from(["<<", ">>"]), st.integers(0, 63)),
        st.builds("{} ? {} : {}".format, inner, inner, inner),
    ),
    max_leaves=8,
)


@seed(23)
@SETTINGS
@given(EXPRESSIONS)
def test_conditions_have_the_value_and_type_that_gcc_gives(expression):
    probes = [f"({expression}) >> {bit} & 1" for bit in (0, 1, 2, 3, 7, 31, 62, 63)]
    probes.append(f"({expression}) * 0 - 1 < 0")
    text = "".join(f"#if {probe}\n1\n#else\n0\n#endif\n" for probe in probes)
    assert_agrees_with_gcc(HELPERS + text, "-pedantic-errors")
