"""Every rule and every error code has a case, and every case stands on its rules."""

import importlib
import re

import pytest
import spec_tracing as tracing
from spec_pages import ROOT, SPECS, pages_of, read_rules

from pytest_xcpp.cases.loading import load_cases
from xcpp.codes import Code

#: Errors that a case cannot cause, because they need an option of the expander.
NEED_AN_OPTION = {"XC5004", "XC5005", "XC5006"}

SPECIFIED = sorted({page.stem for page in SPECS.glob("*.md")} - {"README"})

each_dialect = pytest.mark.parametrize("dialect", SPECIFIED)


@pytest.fixture(scope="module")
def all_cases():
    return load_cases(ROOT / "conformance")


@pytest.fixture
def cases(all_cases, dialect):
    return [case for case in all_cases if case.dialect == dialect]


@pytest.fixture
def rules(dialect):
    return read_rules(pages_of(dialect))


@pytest.fixture(scope="module")
def codes():
    """The ids that each `codes` module declares, by the name of its package."""
    declared = {}
    for path in (ROOT / "xcpp").rglob("codes.py"):
        module = importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
        values = vars(module).values()
        declared[path.parent.name] = {value.id for value in values if isinstance(value, Code)}
    return declared


def beyond_cases(codes):
    return {code for code in codes if code in NEED_AN_OPTION or code.startswith("XC9")}


def assert_none(problems):
    assert not problems, "\n".join(problems)


def test_every_dialect_with_cases_has_a_specification(all_cases):
    assert sorted({case.dialect for case in all_cases}) == SPECIFIED


@each_dialect
def test_every_rule_has_a_case(rules, cases):
    assert rules
    assert_none(tracing.rules_without_cases(rules, cases))


@each_dialect
def test_every_case_has_a_level_and_known_rules(rules, cases):
    assert_none(tracing.untraced_cases(rules, cases))


@each_dialect
def test_no_case_claims_more_than_its_rules(rules, cases):
    assert_none(tracing.overclaiming_cases(rules, cases))


@pytest.mark.parametrize("dialect", ["xcpp"])
def test_no_case_uses_a_construct_beyond_its_level(rules, cases):
    assert_none(tracing.accidental_dependencies(rules, cases))


@pytest.mark.parametrize("dialect", ["xcpp"])
def test_copying_the_input_passes_only_the_pass_through_cases(cases):
    assert_none(tracing.cases_that_copying_passes(cases))


def test_every_error_code_has_a_case(codes, all_cases):
    declared = set().union(*codes.values())
    assert_none(tracing.codes_without_cases(declared - beyond_cases(declared), all_cases))


def test_every_expected_code_is_declared(codes, all_cases):
    assert_none(tracing.unknown_codes(set().union(*codes.values()), all_cases))


def test_every_code_that_no_case_can_cause_has_a_test(codes, all_cases):
    said = {code for case in all_cases for code in re.findall(r"XC9\d+", " ".join(case.says))}
    tests = ROOT / "tests"
    for package, declared in codes.items():
        folder = tests / "expander" if package in ("xcpp", "xc") else tests
        files = [path for path in folder.rglob("test_*.py") if path.parent != tests / "spec"]
        assert_none(tracing.codes_without_tests(beyond_cases(declared) - said, files))
