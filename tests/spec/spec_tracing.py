"""What ties rules, cases and error codes together. Each check returns a list of problems."""

import re

from pytest_xcpp.cases.model import LEVELS
from pytest_xcpp.verdicts.compare import matches

#: Xc++ constructs that are easy to use by accident, and the rule that each depends on.
CONSTRUCTS = {
    r"@while\b": "while.syntax",
    r"@defpython\b": "python.invoke",
    r"@for\b": "for.syntax",
    r"@between\b": "loop.between",
    r"@data\(": "data.directive",
    r"@macros\b": "macros.list",
    r"@print(ln)?\b": "print.text",
    r"@importpath\b": "import.path",
    r"@(nakeddef|defpython)\+": "import.export-forms",
    r"@let \w+ \w+ *:=": "let.text-declare",
    r"@let \w+ *[-+*/%&|^<>]+=": "let.compound",
    r"@\((hex|len)\(": "function.hex",
    r"@\((double|string)\(": "cast.explicit",
    r'\bR"': "scan.raw-strings",
}

#: The rules under which an Xc++ case may expect its own input.
PASS_THROUGH_RULES = {"scan.copy", "source.pass-through"}


def rules_without_cases(rules, cases):
    cited = {rule for case in cases for rule in case.rules}
    return [f"{rule} has no case" for rule in rules if rule not in cited]


def untraced_cases(rules, cases):
    problems = []
    for case in cases:
        if not case.rules:
            problems.append(f"{_place(case)} cites no rule")
        if not case.level:
            problems.append(f"{_place(case)} has no level")
        unknown = [rule for rule in case.rules if rule not in rules]
        problems += [f"{_place(case)} cites the unknown rule {rule}" for rule in unknown]
    return problems


def overclaiming_cases(rules, cases):
    return [
        f"{_place(case)} is {case.level}, but {rule} is {rules[rule]}"
        for case in cases
        for rule in case.rules
        if rule in rules and _claims_more(case, rules[rule])
    ]


def accidental_dependencies(rules, cases):
    return [
        f"{_place(case)} is {case.level}, but uses {found[0]}, which is {rules[rule]}"
        for case in cases
        for construct, rule in CONSTRUCTS.items()
        if _claims_more(case, rules[rule]) and (found := re.search(construct, _sources(case)))
    ]


def cases_that_copying_passes(cases):
    return [
        f"{_place(case)} expects its own input"
        for case in cases
        if case.expected is not None
        and not case.stdout
        and not PASS_THROUGH_RULES.intersection(case.rules)
        and matches(case.expected, case.input.text, case.mode)
    ]


def codes_without_cases(codes, cases):
    expected = {case.error.code for case in cases if case.error}
    return [f"{code} has no case" for code in sorted(codes) if code not in expected]


def unknown_codes(codes, cases):
    return [
        f"{_place(case)} expects the unknown code {case.error.code}"
        for case in cases
        if case.error and case.error.code and case.error.code not in codes
    ]


def codes_without_tests(codes, test_files):
    text = "".join(path.read_text(encoding="utf-8") for path in test_files)
    return [f"no test names {code}" for code in sorted(codes) if code not in text]


def _claims_more(case, level):
    return case.level is not None and LEVELS.index(case.level) < LEVELS.index(level)


def _sources(case):
    operands = [assertion.operand for assertion in case.assertions]
    files = [file.text for file in case.files.values()]
    return "\n".join([case.prelude, case.input.text, *operands, *files])


def _place(case):
    return f"{case.path}:{case.line}: {case.name}"
