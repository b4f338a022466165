"""The generators: valid, repeatable, within their level, and as wide as the spec."""

import os
import re
import subprocess
import sys

import pytest

import pytest_xcpp.cases.rules as rules
from pytest_xcpp.cases.model import LEVELS
from pytest_xcpp.cases.shipped import specifications
from pytest_xcpp.fuzzing.c_referee import Referee, Unspecified
from pytest_xcpp.fuzzing.grammar import rule_of
from pytest_xcpp.fuzzing.programs import GRAMMARS, Generator

every_dialect = pytest.mark.parametrize("dialect", GRAMMARS)


def rows_of(dialect):
    grammar = GRAMMARS[dialect]
    tables = [*grammar.rows.values(), *grammar.carriers.values()]
    return [row for table in tables for row in table]


@every_dialect
def test_no_row_claims_more_than_its_rules(dialect):
    for row in rows_of(dialect):
        for name in map(rule_of, row.tags):
            rule = rules.rule_named(dialect, name)
            assert rule, f"{name} is no rule"
            assert LEVELS.index(rule.level) <= LEVELS.index(row.level), row


def test_each_rule_of_xcpp_that_output_can_show_has_a_row():
    pages = (specifications() / "xcpp").glob("*.md")
    pages = [page for page in pages if page.stem not in ("warnings", "diagnostics", "lines")]
    text = "".join(page.read_text(encoding="utf-8") for page in pages)
    cited = {rule_of(tag) for row in rows_of("xcpp") for tag in row.tags}
    assert set(re.findall(r"(?m)^### `(.*?)`", text)) - cited <= {*NO_ROW.split()}


#: Rows meet these only in combination, or they concern what a random program leaves alone.
NO_ROW = """
def.redefine import.arrival import.context layout.indent-amount
layout.vanish-last python.globals
def.predefined error.abort error.context error.limits error.position expr.no-assignment
python.directory python.file python.recursion python.stdout source.utf16
python.bytecode python.search-path python.stream
"""


@every_dialect
@pytest.mark.parametrize("level", LEVELS)
def test_nearly_all_that_is_grown_is_valid(dialect, level):
    generator = Generator(dialect, level)
    trees = [generator.tree("valid", number) for number in range(25)]
    kept = [program.tree for program in filter(None, map(generator.mended, trees))]
    grown, left = (sum(len(tree.statements()) for tree in some) for some in (trees, kept))
    assert left > 0.9 * grown


@every_dialect
def test_published_programs_use_published_rules(dialect):
    generator = Generator(dialect, "published")
    programs = [generator.program(1, number) for number in range(40)]
    assert {program.level for program in programs} == {"published"}
    assert not re.search(r"@(for|while|macros|data)|#pragma", "".join(p.text for p in programs))


def test_published_programs_are_compared_by_layout_only_where_it_is_published():
    generator = Generator("xcpp", "published")
    programs = [generator.program(1, number) for number in range(100)]
    assert {program.mode for program in programs} == {"tokens", "exact"}


def test_python_is_generated_only_where_it_is_allowed():
    def has_python(generator):
        files = {}
        texts = [generator.tree(1, number).text(files) for number in range(100)]
        return "python" in "".join([*texts, *files.values()])

    assert has_python(Generator("xcpp"))
    assert not has_python(Generator("xcpp", allow_python=False))


def test_the_programs_do_not_depend_on_the_hash_seed():
    code = (
        "from pytest_xcpp.fuzzing.programs import Generator\n"
        "print(ascii([Generator(d).program(5, n).text for d in ('xcpp', 'c') for n in range(8)]))"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": n}
        )
        for n in "12"
    )
    assert first == second


def refereed(source):
    *definitions, phrase = source.split("\n")
    referee = Referee()
    for definition in definitions:
        referee.define(f"#define {definition}")
    return referee.features_of(phrase)


@pytest.mark.parametrize(
    "source",
    [
        "f(a) a*g\ng(a) f(a)\nf(2)(9)",  # the standard's own example
        "I(x) x\nf(x) [x]\nI(f)(I(1))",
        "P(x, y, z) x ## y ## z\nP(1, e, +)",
        "S(x) L ## #x\nS(a)",
        "S(x) #x\nX(x) S([x])\nX( a)",
        "E\nS(x) #x\nX(x) S(x)\nf(x) x b\nX(-f())",
    ],
)
def test_the_referee_refuses_what_is_unspecified(source):
    with pytest.raises(Unspecified):
        refereed(source)


@pytest.mark.parametrize(
    ("source", "feature"),
    [
        ("A a B\nB b A\nA", "expand.recursion"),
        ("I(x) x\nI(I)(1)", "expand.recursion"),
        ("f(x) [x]\nA f\nA(1)", "expand.rescan"),
        ("P(x, y, z) x ## y ## z\nP(a, , b)", "paste.empty"),
        ("N 1\nS(x) #x\nX(x) S(x)\nX(a +N)", "stringize.spelling"),
    ],
)
def test_the_referee_names_the_rules_of_what_is_specified(source, feature):
    assert feature in refereed(source)
