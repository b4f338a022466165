"""The interpreter and the fast tier agree on all that can be observed, and on the steps charged.

For a long run: XCPP_PROGRAMS=20000 XCPP_SEED=7 pytest tests/expander/xc/test_tiers.py
"""

import os
import random
import re
from pathlib import Path
from unittest import mock

import pytest
from shifting_programs import ITEMS, Writer

import xcpp
from pytest_xcpp.fuzzing.programs import Generator
from xcpp.limits import Budget
from xcpp.shared import encode
from xcpp.xc.directives.quoting import Evaluate
from xcpp.xc.fast import lists, plain_text, tier
from xcpp.xc.fast.compiler.program import Program
from xcpp.xc.fast.compiler.units import Unit
from xcpp.xc.runtime.vocabulary import Vocabulary
from xcpp.xc.runtime.writing import suspicions

PROGRAMS = int(os.environ.get("XCPP_PROGRAMS", "150"))
SEED = int(os.environ.get("XCPP_SEED", "1"))
LIMITS = xcpp.Limits(max_depth=100, max_steps=20_000, max_size=20_000)
RELEASE = Budget.release_stack


class Recorder(xcpp.Observer):
    def __init__(self):
        self.events = []

    def branch_taken(self, *event):
        self.events.append(event)

    macro_entered = macro_left = macro_found = branch_found = file_imported = branch_taken


def outcome(text, which, expander=None, *, limits=LIMITS, observed=False, **options):
    """`which` is "plain", "eager", or "" for the usual tier."""
    observer = Recorder() if observed else None
    expander = expander or xcpp.Expander(limits=limits, observer=observer, **options)
    ending = mock.patch.object(Budget, "release_stack", autospec=True, side_effect=RELEASE)
    with mock.patch.dict(os.environ, XCPP_TIER=which), ending as end:
        try:
            result = expander.run(text)
            seen = {"output": result.output, "warnings": list(map(str, result.warnings))}
        except xcpp.XcppError as error:
            result, seen = error, {"error": str(error)}
    budget = end.call_args.args[0]
    steps = budget.limits.max_steps - budget.steps_left()
    return seen | {
        "printed": result.printed,
        "steps": steps,
        "events": observer and observer.events,
    }


def assert_tiers_agree(text, fast="eager", **options):
    expected = outcome(text, "plain", **options)
    assert outcome(text, fast, **options) == expected, text
    return expected


def options_for(number):
    return {"line_directives": number % 3 == 1, "observed": number % 8 == 2}


@pytest.fixture
def results():
    """Whether each run of a unit gave a result, so that no test passes by compiling nothing."""
    gave, run = [], Unit.run

    def counted(*arguments):
        result = run(*arguments)
        gave.append(result is not None)
        return result

    with mock.patch.object(Unit, "run", counted):
        yield gave


def test_on_the_fuzzers_programs(tmp_path, monkeypatch, results):
    monkeypatch.chdir(tmp_path)
    generator = Generator("xcpp")
    for number in range(PROGRAMS):
        files = {}
        text = generator.tree(SEED, number).text(files)
        for name, content in files.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(encode(content))
        assert_tiers_agree(text, **options_for(number))
        assert_tiers_agree(text, "", **options_for(number + 1))
        for name in files:
            Path(name).unlink()
    assert results.count(True) > PROGRAMS


def test_while_names_change_their_meanings(results):
    for number in range(PROGRAMS):
        assert_tiers_agree(Writer(f"{SEED}/{number}").program(), **options_for(number))
    assert min(results.count(True), results.count(False)) > PROGRAMS


def test_parsing_unknown_words_as_plain_text_changes_nothing():
    """Both tiers rely on that, so it is checked against a vocabulary that has every word."""
    pieces = ["a", "b", "c", "f", "g", " ", "@def a = {1}", "@def+ b = {2}", "@let int c = {3}"]
    pieces += "@for (b in [4]) {b}", "@def h(c) = {c}", "@scope {a@def a = {5}}"
    bodies = soups(*pieces, most=5)
    for number in range(PROGRAMS):
        f, g, top = (next(bodies) for _ in range(3))
        f, g = re.sub(r"\b[fg]\b", "a", f), re.sub(r"\bg\b", "b", g)
        short = f"@def f = {{{f}}}\n@def g = {{{g}}}\nf g {top} f g"
        for text in (short, Writer(f"{SEED}/{number}").program()):
            vocabulary = Vocabulary()
            for word in re.findall(r"[A-Za-z_]\w*", text):
                vocabulary.learn(word)
            with mock.patch("xcpp.xc._vocabulary", return_value=vocabulary):
                expected = outcome(text, "plain")
            assert outcome(text, "plain") == expected, text


def soups(*pieces, most):
    chance = random.Random(SEED)
    for _ in range(3 * PROGRAMS):
        yield "".join(chance.choices(pieces, k=chance.randint(0, most)))


def count_successes(owner, name, texts, fast="eager"):
    original, successes = getattr(owner, name), []

    def counted(*arguments):
        result = original(*arguments)
        successes.append(result is not None)
        return result

    with mock.patch.object(owner, name, counted):
        for text in texts:
            assert_tiers_agree(text, fast)
    return sum(successes)


@pytest.mark.parametrize("variables", ["x", "(x, y)"])
def test_on_lists(variables):
    pieces = [
        *ITEMS,
        *"()[]{}<>'`#\\\n ",
        "N",
        "S",
        "@data([1, 2])",
        "\n  ",
        "a<b",
        "c>",
        "`a<b`",
        "`>`",
    ]
    pieces = [*pieces, *[","] * 20] if variables == "x" else [*pieces, *["), (p,"] * 20]
    form = "[{}]" if variables == "x" else "[(p, {})]"
    prelude = '@def N = 5 // five\n@let string S = "/* a */ // b"\n'
    texts = (
        f"{prelude}@for ({variables} in {form.format(soup)}) {{<x|y>}}"
        for soup in soups(*pieces, most=6)
    )
    assert count_successes(lists, "_table", texts) > PROGRAMS // 2


def test_on_rows_of_data():
    pieces = ["D", "D", "D", "E", "U", "Q", "W", ",", ", ", ",\n ", " ", "(1, 2)", "x", "]", "/**/"]
    prelude = '@def D = @data({"x": [1], "y": "a, b"})\n@def E = @data(["it\'s", null])\n'
    prelude += '@def U = @data(["a://b", {"k": "//"}])\n@def Q = @data(["`a", "<"])\n'
    prelude += "@def W = @data([1])\n"
    texts = (
        f"{prelude}@for ((x, y) in [{soup}{last}]) {{<x|y>}}"
        for soup in soups(*[f"{piece}," for piece in "DEUQ"] * 3, *pieces, most=3)
        for last in ("", " D ")
    )
    assert count_successes(lists, "_of_data", texts) > PROGRAMS // 2


def test_on_long_plain_text():
    pieces = ["N", "aN", "N1", "éN", "f(", ")", " ", "x = y + z; " * 2, "1", "e+", ".", "R", "u8"]
    pieces += ["#", *"\"'\\/", "//", "/*", "*/", 'R"(', ')"', '"N"', "@@", "$(V)", "\r\n", "\udce9"]
    prelude = '@def N = 1\n@def f(x) = <x>\n@$V = "v"\n'
    texts = (
        prelude + form.replace("%", "long enough to skip;\n" + soup)
        for soup in soups(*pieces, "@def y = 2\n", *"\n" * 8, most=30)
        for form in ("%", "@def m = {\n%\n}\nm;\n@def z = 3\n@(m)")
    )
    assert count_successes(plain_text.PlainText, "skip", texts) > PROGRAMS // 2


def test_on_simple_arguments():
    prelude = "@def N = 1\n@def f(x) = <x>\n@def g(x, y) = <x|y>\n@def h(int x, y) = x y\n"
    texts = (
        f"{prelude}{'fgh'[len(soup) % 3]}({soup})"
        for soup in soups("a", "N", "1", "010", " ", "+", "é", "<", ".", "L", '"s"', *",,,", most=4)
    )
    assert count_successes(tier, "bind_simple_arguments", texts) > PROGRAMS // 4


def test_on_simple_blocks():
    pieces = ["x", "x", "n", "n", "N", "1", "e", "s", *"  -+*&:.>=(),%$"]
    prelude = "@def N = 1\n@let int n = -1\n"
    texts = (
        f"{prelude}@for (x in [-1, a-, *, , 1e, :]) {{{form.format(soup)}}}"
        for soup in soups(*pieces, most=5)
        for form in ("@scope {{{}}}", "@assertfails(@print(@({}))@fail(''))")
    )
    assert count_successes(tier, "expand_simple_block", texts, "") > PROGRAMS


COUNT = "@let int i = 0\n@while (i < 3000)\n{\n    %s\n    @let i += 1\n}\n"
MIDWAY = {
    "a macro is redefined": "@def m = a\n" + COUNT % "m @if (i == 2000) {@def+ m = b}",
    "a word becomes a name": COUNT % "word @if (i == 2000) {@[@quote(@def+) word = i]}",
    "a caller hides a name": "@def m = <x>\n@def f(x) = m\n" + COUNT % "m @if (i > 2000) {f(i)}",
    "a type changes": "@let int v = 1\n" + COUNT % "@(v / 2) @if (i == 2000) {@def+ v = 1.0}",
    "an int overflows": "@let int v = 1\n" + COUNT % "v @if (i > 2000) {@let v *= 3}",
    "a divisor is zero": "@def f(int n) = @(1 / n)\n" + COUNT % "@print(i)f(2500 - i)",
    "a list changes": "@def L = [1]\n"
    + COUNT % "@for (x in L) {@(x * 2)} @if (i == 2000) {@def+ L = [1 + 1, 0.5]}",
    "a new text is generated": "@def m0 = a\n@def m1 = {\n  b\n  i\n}\n"
    + COUNT % "@[m@@@(i / 1000)]",
    "a generated text defines": COUNT % "@[@if (i > 2000) {@quote(@def word = i)}] word",
    "a $ variable changes": COUNT % '"$(v)" @if (i % 700 == 699) {@$v = (@str(i))}',
    "a $ variable is set before an error": COUNT
    % '@assertfails(@scope {@$v = ("a" + @str(i))@(1 / 0)})'
    + '"$(v)"',
    "the block around calls does not compile": "@def f(x, int n) = {\n  x\n  @(1 / n)\n}\n"
    + "@def int g(n) = n + 1\n@nakeddef h(x) = @def y = 2\n"
    + COUNT % "@def+ z = {1}@def+ z = {2}f(`a,`, 2500 - i) g(i) h(i) y",
    "a series defines and assigns": "@nakeddef bare = {@def b = {1}@def b = {@(v)}}\n"
    + "@let int v = 0\n"
    + COUNT
    % "@let v += {1}@let int v = {v}bare @let v *= {2}@macros v b @def+ z = {1}@def+ z = {2}",
    "a series fails between effects": COUNT
    % "@runpython(print(i))@print(a)@let int v = {2500 - i}@(1 / v)@print(b)@runpython(print(v))",
    "a series ends at a branch that does not compile": COUNT
    % "@(i + 1) @if (i % 7 == 0) {@runpython(print(i))} @(i + 2) @macros",
    "a series is cut short": COUNT % ("@macros" + " @if (i % 2 == 0) {i}\n" * 17 + "@@"),
    "a series defines at file scope": "@nakeddef bare(p) = {@let int p = {i}@let p += {1}@macros}\n"
    + "@let int i = 0\n"
    + "bare(a) p @let i += 1\n" * 1500,
    "a name deserves a warning late": "@def m = x.size\n"
    + COUNT % "@for (size in [@if (i < 2000) {size} @else {other}]) {m}",
    "an export is hidden, and then replaced": "@def m = @def+ x = 1\n@def f(x) = m x\n"
    + COUNT % "m x @if (i % 900 == 0) {f(p) @def+ x = {2} x}",
    "zero changes its sign": COUNT % "@(0.0 * (1500 - i)) @(0.5 * (i % 3)) ",
    "tokens fuse": COUNT % "1-@(2500 - i)",
    "tokens fuse at one place after another has had its share": COUNT % "1-@(-i) 2-@(2500 - i)",
    "tokens fuse in a series": COUNT % '@macros 1-@(2500 - i) @(i % 9 == 0 ? "a&" : "a")&b',
    "lines of a series vanish by turns": "@def some(int n) = @if (i % n == 0) {x}\n@def f(u) = u\n"
    + COUNT % "\n  @macros\n  some(2) some(3)\n  some(5) u\n  some(7)\n",
    "the steps run out": "@def t(int n) = @if (n > 0) {t(n - 1)t(n - 1)}\n" + COUNT % "t(i / 500)",
    "the nesting is too deep": "@def r(int n) = @if (n > 0) {r(n - 1)}\n"
    + COUNT % "r(i > 2000 ? 99 : 1)",
    "a text is too long": '@let string s = ""\n' + COUNT % '@let s += "abcdefgh"',
    "a fixed text is too long": "@def d(x) = x x x x x x x x x x\n"
    + COUNT % f"@if (i == 2000) {{{'d(' * 14}a{')' * 14}}}",
    "a long formula skips a fault": COUNT % f"@(i < 2000 ? {'i / (2500 - i) + ' * 30}1 : -i)",
    "nesting is too deep for Python": COUNT % ("@for (x in [1]) {" * 19 + "@(x + i)" + "}" * 19),
    "the last lines vanish": COUNT % "@scope {\n    a\n    @if (i % 2 == 0) {b}\n    @@\n    }",
    "texts grow large": "@def d(x) = x x\n"
    + COUNT % "@if (i % 999 == 0) {d(d(d(d(d(d(d(d(d(d(i))))))))))}",
}


@pytest.mark.parametrize("line_directives", [False, True])
@pytest.mark.parametrize("name", MIDWAY)
def test_when_something_changes_in_a_hot_loop(name, line_directives, results):
    size = 20_000 if name == "a text is too long" else 100_000
    limits = xcpp.Limits(max_depth=100, max_steps=150_000, max_size=size)
    assert_tiers_agree(MIDWAY[name], "", limits=limits, line_directives=line_directives)
    assert True in results


def test_a_block_that_does_not_compile_still_has_its_other_constructs_compiled():
    text = COUNT % ("@runpython(pass)" + "@(i + 1)," * 20)
    with mock.patch.object(Evaluate, "expand", autospec=True, side_effect=Evaluate.expand) as run:
        assert xcpp.expand(text).count("3000,") == 20
    assert run.call_count < 3000


def test_a_block_that_never_compiles_stops_being_offered():
    offers = []
    for count in (3000, 6000):
        text = COUNT.replace("3000", str(count)) % "@scope {@def+ x = {1}@def+ x = {2}x}"
        offer = mock.patch.object(
            tier.FastTier, "expand", autospec=True, side_effect=tier.FastTier.expand
        )
        with offer as expand:
            assert xcpp.expand(text).split() == ["2"] * count
        offers.append(expand.call_count)
    assert offers[0] == offers[1] > 0


def test_a_block_that_is_no_longer_offered_still_compiles_within_another():
    text = "@defpython n = 1\n@def m = @(n + i)\n" + COUNT % "m" + "@def n = 2\n" + COUNT % "m"
    with mock.patch.object(Evaluate, "expand", autospec=True, side_effect=Evaluate.expand) as run:
        assert xcpp.expand(text).split() == [str(n + i) for n in (1, 2) for i in range(3000)]
    assert run.call_count < 3100


def test_a_word_that_the_next_directive_declares():
    assert assert_tiers_agree("@if (true) {\n@def m = {}k@def k = {}}")["output"] == "k"


def test_a_joint_is_examined_only_so_often():
    """The warning costs no steps, so it would slow a runaway many times over."""
    with mock.patch.object(suspicions, "fused", side_effect=suspicions.fused) as fused:
        result = xcpp.Expander().run(COUNT % "1-@(-1 - i) ")
    assert [warning.code for warning in result.warnings] == ["XC9005"]
    assert fused.call_count == suspicions.MOST_FUSIONS


def test_near_misses_are_examined_only_so_often_and_hide_no_fusion_elsewhere():
    text = "@def w = size\n" + COUNT % ("w-1 " * 10) + "\n1-@(-1)"
    with mock.patch.object(suspicions, "fused", side_effect=suspicions.fused) as fused:
        result = xcpp.Expander().run(text)
    assert [warning.code for warning in result.warnings] == ["XC9005"]
    assert suspicions.MOST_NEAR_MISSES < fused.call_count <= suspicions.MOST_NEAR_MISSES + 11


def test_a_fusion_after_thousands_of_near_misses_at_its_place_is_found():
    text = "@def w = @if (i < 2999) {size} @else {1e}\n" + COUNT % "w-1 "
    assert [warning.code for warning in xcpp.Expander().run(text).warnings] == ["XC9005"]


def test_a_column_that_turns_negative_needs_no_new_variant():
    rows = ", ".join(str(n) for n in range(50))
    text = f"@def row(k) = @for (n in [{rows}]) {{k@(n + k) }}\n" + "row(%s)" * 100
    counts = []
    for last in (1, -1):
        with mock.patch.object(Program, "define", autospec=True, side_effect=Program.define) as run:
            xcpp.expand(text % ((1,) * 50 + (last,) * 50))
        counts.append(run.call_count)
    assert counts[0] == counts[1] > 0


def test_steps_do_not_depend_on_earlier_runs(folder):
    folder({"lib.h": "@def+ row(x) = @for (k in [1, 2]) {early late x @(k * x)}\n"})
    text = '@import "lib.h"\n' + COUNT % "row(i % 7)"
    limits = xcpp.Limits(max_steps=1_000_000)
    first = assert_tiers_agree(text, "", limits=limits)
    expander = xcpp.Expander(limits=limits)
    expander.run('@import "lib.h"\n@def early = 1\n@def late(x) = 2\nrow(3)')
    assert [outcome(text, "", expander) for _ in range(2)] == [first, first]
    assert outcome(text, "", limits=limits, observed=True)["steps"] == first["steps"]
    assert "output" in outcome(text, "", limits=xcpp.Limits(max_steps=first["steps"]))
    assert "XC5002" in outcome(text, "", limits=xcpp.Limits(max_steps=first["steps"] - 9))["error"]


def test_a_sources_text_reaches_compiled_code_only_as_data():
    sources, define = [], Program.define

    def recorded(program, header, prologue):
        sources.extend([*prologue, *program.lines])
        return define(program, header, prologue)

    body = """zebra'}{ @str(zebra_x) @("zebra" + 'zebra') @let zebra_v += {1} \\ zebra_f(zebra)"""
    text = "@let int zebra_v = 0\n@def zebra_f(zebra_p) = zebra_p\n@for (zebra_x in [a]) {{%s}}"
    with mock.patch.object(Program, "define", recorded):
        assert "output" in assert_tiers_agree(text % body.replace("'}{", '"}{"'))
    assert any("for " in line for line in sources)
    assert not any("zebra" in line for line in sources)
