"""A `@defpython` that compiles gives what the interpreter does, and one with effects does not."""

import random
from unittest import mock

import pytest
from test_tiers import PROGRAMS, SEED, assert_tiers_agree, options_for

import xcpp
from xcpp.xc.runtime.python.interpreter import Interpreter

PRELUDE = """\
@runpython {log = []; g = 7; c = "global"}
@def K = 3
@def NONE = {}
@def Q = @quote(n)
@def DOT = .real
@def BUMP = @let n += 1
@let int v = 4
"""
ROWS = [
    ("snake_case", "5", '"a b"', "0.5", "true"),
    ("it's_", "-2", '"\\t\\"\\\\"', "-0.0", "false"),
    ("é//x", "0", '"\\xff"', "1e300", "true"),
    ("1000", "1000", '""', "2.0", "false"),
    ("a\\1", "9", "\"['ab']\"", "-1.5", "true"),
]
ATOMS = [
    *["@str(w)", "@str(w)", "@str(w)", "n", "n", "s", "s", "d", "b", "v", "K", "1", "'x'"] * 2,
    *["w", "g", "c", "Q", "None", "@str(n)", "@str(s)", "@str(BUMP)", "@(n)", "@strx(w)", "n NONE"],
    *['f"{n:04x}"', 'f"{s!r}{d}{b}"', 'f"{w}"', 'f"{v}"', 'f"{g}"', 'f"{len(s)}"', "__file__"],
    *["n@@0", "n@/**/.real", "n DOT", "n@quote(.real)", "f@str(w)", "not@@n", "n.real", '"$(z)"'],
]
FORMS = [
    *["{} + {}", "{} * 2", "{} ** 2", "-{}", "{} {}", "str({}) + str({})", "[{}, {}]", "{}[::-1]"],
    *["str({}).upper()", "{}.title()", "len({})", "hex({})", "'%s' % {}", "{} if {} else 0"],
    *["''.join(c.upper() for c in str({}))", "[c for c in c if {}]", "[0 for {} in [{}]]"],
    *["{} is {}", "list({{{}, {}, 1}})", "dict({}={})", "(g := {})", "log.append({})", "print({})"],
    *["{}  # c\n", "{} +\n  {}", "str({}) * 3000", "{}.__class__", "(lambda: {})()", "{} == {}"],
]


def body(chance, depth=2):
    if not depth or chance.random() < 0.25:
        return chance.choice(ATOMS)
    form = chance.choice(FORMS[:15] * 2 + FORMS)
    return form.format(body(chance, depth - 1), body(chance, depth - 1))


def program(chance):
    kind = chance.choice(["", "", "", "", "int ", "string ", "double ", "bool ", "char "])
    lines = body(chance).replace("\n", "\n    ")
    text = f"{PRELUDE}@defpython {kind}p(w, int n, string s, double d, bool b) =\n"
    text += f"{{\n    {lines}\n}}\n"
    for index, (word, *rest) in enumerate(ROWS):
        quoted = word.replace("\\", "\\\\").replace('"', '\\"')
        call = f'@for (x in @data(["{quoted}"])) {{@println(<p(x, {", ".join(rest)})>)}}'
        text += f"@assertfails({call}@fail(''))\n"
        if index == 2 and chance.random() < 0.3:
            text += "@runpython {str = repr; len = hex = lambda x: 'mine'}\n"
    return text + "@runpython {print(log, g)}\n@for (x in [a]) {p(x, 1, 'c', 1, true)}"


@pytest.fixture
def interpreted():
    """Its `call_count` is how many invocations did not run as compiled code."""
    with mock.patch.object(
        Interpreter, "evaluate", autospec=True, side_effect=Interpreter.evaluate
    ) as evaluate:
        yield evaluate


@pytest.mark.filterwarnings("ignore::SyntaxWarning", "ignore::DeprecationWarning")
def test_on_random_bodies(interpreted):
    for number in range(3 * PROGRAMS):
        text = program(random.Random(f"{SEED}/{number}"))
        assert_tiers_agree(text, **options_for(number))
    in_each_tier = 3 * PROGRAMS * (len(ROWS) + 1)
    assert interpreted.call_count < 1.85 * in_each_tier


@pytest.mark.filterwarnings("ignore::SyntaxWarning")
@pytest.mark.parametrize(
    "code",
    ['@str(BUMP) + f"{n}"', "[0 for n in [1]]", "[@str(n)]", "n is 1000", "[*{n, 1, 8, 16, 24}]"],
)
def test_where_a_variable_would_not_do_for_a_literal(code):
    calls = "".join(f"@if (true) {{p({n})}}\n" for n in (1000, 1000, 32, 0))
    assert_tiers_agree(f"{PRELUDE}@defpython p(int n) = {code}\n{calls}")


def looped(definition, call):
    return f"{definition}\n@let int i = 0\n@while (i < 3000) {{{call};@let i += 1}}"


@pytest.mark.parametrize(
    ("definition", "call", "expected"),
    [
        ("p(w) = @str(w).upper()", "p(a_@@i)", lambda i: f"A_{i}"),
        ('p(int n) = f"0x{n:04X}"', "p(i)", lambda i: f"0x{i:04X}"),
        ("int p(int n) = bin(n).count('1') - n ** 2", "p(-i)", lambda i: i.bit_count() - i * i),
        (
            'p(string s) = "".join(w.title() for w in s.split("_"))',
            "p(@str(a_b_@@i))",
            lambda i: f"AB{i}",
        ),
    ],
)
def test_a_closed_helper_compiles(definition, call, expected, interpreted):
    output = xcpp.expand(looped("@defpython " + definition, call))
    assert output == "".join(f"{expected(i)};" for i in range(3000))
    assert interpreted.call_count < 500


@pytest.mark.parametrize(
    "effect",
    ["log.append(n)", "[log.append(n) for log in [log]] and None", "(g := g + [n]) and None"],
)
def test_an_effect_happens_once_though_compiled_code_gives_up(effect):
    text = looped(
        f"@runpython {{log = []; g = []}}\n@defpython p(int n) = {effect}",
        "p(i)@if (i % 500 == 499) {@macros}",
    )
    assert xcpp.expand(text + "@defpython all = log + g == list(range(3000))\nall").endswith("true")


def test_a_global_that_comes_to_hide_a_builtin_is_used():
    text = "@defpython p(int n) = hex(n)\n@def m = {" + looped("", "p(i)") + "}\n"
    output = xcpp.expand(text + "m\n@runpython {hex = oct}\nm")
    assert output.split() == ["".join(f"{show(i)};" for i in range(3000)) for show in (hex, oct)]


def test_python_stays_forbidden(monkeypatch):
    monkeypatch.setenv("XCPP_TIER", "eager")
    with pytest.raises(xcpp.XcppError, match="XC5006"):
        xcpp.expand("@defpython p = 1\n@if (true) {p}", allow_python=False)
