"""Each traceability check reports the bad data that it exists for, and only that."""

import pytest
import spec_tracing as tracing
import yaml
from spec_pages import PageError, pages_of, read_rules

from pytest_xcpp.cases.loading import load_cases

RULES = {"a.said": "published", "a.chosen": "decided", "a.added": "extension"}


@pytest.fixture
def suite(tmp_path):
    """Loads one case with the given keys, as the real suite is loaded."""

    def load(**keys):
        result = {} if "error" in keys else {"expected": "2"}
        case = {"name": "sample", "input": "@(1 + 1)", **result, **keys}
        (tmp_path / "sample.xcpp.yaml").write_text(yaml.safe_dump({"cases": [case]}))
        return load_cases(tmp_path)

    return load


def only(problems):
    (problem,) = problems
    return problem


def test_a_rule_with_no_case_is_reported(suite):
    cases = suite(rules=["a.said", "a.added"])
    assert tracing.rules_without_cases(RULES, cases) == ["a.chosen has no case"]


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"level": "decided"}, "sample cites no rule"),
        ({"rules": ["a.said"]}, "sample has no level"),
        ({"rules": ["a.said", "a.sad"], "level": "decided"}, "cites the unknown rule a.sad"),
    ],
)
def test_an_untraced_case_is_reported(suite, keys, problem):
    assert only(tracing.untraced_cases(RULES, suite(**keys))).endswith(problem)


@pytest.mark.parametrize(
    ("level", "rule"), [("published", "a.chosen"), ("published", "a.added"), ("decided", "a.added")]
)
def test_a_case_that_claims_too_much_is_reported(suite, level, rule):
    cases = suite(rules=["a.said", rule], level=level)
    assert f"is {level}, but {rule} is" in only(tracing.overclaiming_cases(RULES, cases))


def test_a_case_may_claim_less_than_its_rules(suite):
    assert not tracing.overclaiming_cases(RULES, suite(rules=["a.said"], level="decided"))


def test_a_pair_is_traced_by_its_first_line(tmp_path):
    (tmp_path / "a.xcpp").write_text("@// rules: a.chosen; level: published\n")
    (tmp_path / "a.expected").write_text("")
    assert "a.chosen is decided" in only(tracing.overclaiming_cases(RULES, load_cases(tmp_path)))


@pytest.mark.parametrize(
    "keys",
    [{"input": "@let n += 1"}, {"files": {"a.h": "@let n += 1"}}, {"assertfails": ["@let n += 1"]}],
)
def test_an_extension_in_a_decided_case_is_reported(suite, keys):
    problems = tracing.accidental_dependencies(
        read_rules(pages_of("xcpp")), suite(level="decided", **keys)
    )
    assert only(problems).endswith("uses @let n +=, which is extension")


def test_a_case_that_copying_passes_is_reported(suite):
    cases = suite(input="a  + b", expected="a+b", compare="tokens", rules=["a.said"])
    assert only(tracing.cases_that_copying_passes(cases)).endswith("expects its own input")
    assert not tracing.cases_that_copying_passes(suite(input="2", rules=["scan.copy"]))


def test_a_code_with_no_case_is_reported(suite):
    cases = suite(error={"code": "XC1001"})
    assert tracing.codes_without_cases({"XC1001", "XC1002"}, cases) == ["XC1002 has no case"]


def test_an_unknown_code_is_reported(suite):
    cases = suite(error={"code": "XC1999"})
    assert only(tracing.unknown_codes({"XC1001"}, cases)).endswith("unknown code XC1999")


def test_a_code_with_no_test_is_reported(tmp_path):
    test = tmp_path / "test_a.py"
    test.write_text('assert code == "XC9001"')
    assert tracing.codes_without_tests({"XC9001", "XC9002"}, [test]) == ["no test names XC9002"]


@pytest.mark.parametrize(
    ("heading", "problem"),
    [
        ("### `a.said` (decided)", "a.said is defined twice"),
        ("### `a.other`", "a malformed rule heading"),
        ("### `a.other` (settled)", "a malformed rule heading"),
        ("## `a.other` (decided)", "a malformed rule heading"),
        ("### a.other (decided)", "a malformed rule heading"),
    ],
)
def test_a_bad_rule_heading_is_refused(tmp_path, heading, problem):
    page = tmp_path / "page.md"
    page.write_text(f"### `a.said` (published)\n```text\n### `in.block`\n```\n{heading}\n")
    with pytest.raises(PageError, match=f":5: {problem}"):
        read_rules([page])
