import json
import textwrap
from pathlib import Path

import jsonschema
import pytest
import yaml

import pytest_xcpp
from pytest_xcpp.cases import case_file, yaml_tree
from pytest_xcpp.cases.loading import load_cases
from pytest_xcpp.cases.model import COMPARE_MODES, DIALECTS, LEVELS, CaseError, ExpectedError

SCHEMA = json.loads((Path(pytest_xcpp.__file__).parent / "case-file.schema.json").read_bytes())
CONFORMANCE = Path(__file__).parents[3] / "conformance"


@pytest.fixture(params=["libyaml", "python"])
def load(request, tmp_path, monkeypatch):
    if request.param == "python":
        monkeypatch.setattr(yaml_tree, "_Parser", yaml.BaseLoader)

    def load(content):
        path = tmp_path / "t.xcpp.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return case_file.load_case_file(path)

    return load


def case_with(*lines):
    """A file in which the given lines start at line 3."""
    return "cases:\n  - name: a\n" + "".join(f"    {line}\n" for line in lines)


class EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Gives scalars their usual types, but leaves `!!binary` a string as JSON must."""


EditorLoader.add_constructor("tag:yaml.org,2002:binary", EditorLoader.construct_yaml_str)


def satisfies_schema(text):
    document = yaml.load(text, EditorLoader)
    return jsonschema.Draft7Validator(SCHEMA).is_valid(document)


@pytest.mark.parametrize("typed", ["010", "no", "1.10", "~", "null", "0x1F", "1e3", "true", "1:30"])
def test_a_scalar_means_what_was_typed(load, typed):
    [case] = load(case_with(f"input: {typed}", f"expected: {typed}", f"defines: {{no: {typed} }}"))
    assert (case.input.text, case.expected, case.defines) == (typed, typed, {"no": typed})


def test_absent_is_not_the_same_as_empty(load):
    assert load(case_with("input: x"))[0].expected is None
    assert load(case_with("input: x", "expected: ''"))[0].expected == ""
    assert load(case_with("input: x", "expected:  # nothing"))[0].expected == ""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("header", ["|", "|+", "|  # note", "|\n"])
def test_a_block_may_start_with_a_tab_after_its_indentation(load, header, newline):
    lines = ["  \tint a = b |", "  \t\tc;"]
    text = case_with(f"input: {header}", *lines, "expected: |", *lines).replace("\n", newline)
    [case] = load(text)
    assert case.input.text.lstrip("\n") == case.expected == "\tint a = b |\n\t\tc;\n"


def test_binary_gives_bytes_that_are_not_utf8(load):
    assert load(case_with("input: !!binary Y2Fm6Q=="))[0].input.text == "caf\udce9"


def test_a_case_overrides_the_defaults_and_adds_to_files_and_defines(load):
    first, second = load(
        textwrap.dedent("""
        dialect: c
        level: decided
        rules: [r.one]
        files: {a.h: A, b.h: B}
        defines: {X: 1}
        cases:
          - {name: a, input: x, error: {code: XC2001, line: 2, match: a+}}
          - {name: b, input: x, dialect: xcpp, files: {./b.h: own}, defines: {Y: 2}, rules: []}
        """)
    )
    assert (first.mode, first.level, first.rules) == ("tokens", "decided", ("r.one",))
    assert first.error == ExpectedError("XC2001", 2, "a+")
    assert (second.mode, second.rules, second.defines) == ("exact", (), {"X": "1", "Y": "2"})
    assert {name: file.text for name, file in second.files.items()} == {"a.h": "A", "b.h": "own"}


def test_aliases_and_merges_work(load):
    cases = load(
        "cases:\n- &b {name: a, input: &i x, level: decided}\n- {<<: *b, name: b, stdout: *i}"
    )
    assert (cases[1].input.text, cases[1].stdout, cases[1].level) == ("x", "x", "decided")


# The schema can see these faults too.
WRONG_SHAPES = [
    (case_with("input: x", "expect: y"), 4, "unknown key 'expect'; did you mean 'expected'?"),
    (case_with("input: x", "zzz: y"), 4, "choose from name, input, expected"),
    ("case: []", 1, "did you mean 'cases'?"),
    ("level: decided", 1, "needs a list named 'cases'"),
    ("- name: a", 1, "a case file is a mapping"),
    ("# nothing\n", 1, "the file is empty"),
    ("version: 2\nnovelty: 1\ncases: []", 1, "a newer release may read it"),
    ("cases: {a: b}", 1, "'cases' must be a list, not a mapping"),
    ("cases:\n- text", 2, "a case must be a mapping, not text"),
    ("cases:\n- input: x", 2, "needs a 'name'"),
    ('cases:\n- {name: "a\\nb", input: x}', 2, "one line"),
    ("cases:\n- {name: ' ', input: x}", 2, "one line"),
    (case_with("expected: x"), 2, "needs an 'input'"),
    (case_with("input: x", "expected: {1, 2}"), 4, "must be text, not a mapping; quote"),
    (case_with("input: [x]"), 3, "must be text, not a list"),
    (case_with("assert: x"), 3, "'assert' must be a list"),
    (case_with("assert: []"), 3, "would check nothing"),
    (case_with("assert:", "- a ? b: c"), 4, "an entry of 'assert' must be text"),
    (case_with("input: x", "error: false"), 4, "'error' must be true, or a mapping"),
    (case_with("input: x", "error: {cod: XC2001}"), 4, "did you mean 'code'?"),
    (case_with("input: x", "error: {code: 2001}"), 4, "must look like XC2001"),
    (case_with("input: x", "error: {line: 0}"), 4, "a number from 1 up"),
    (case_with("input: x", "error: true", "expected: x"), 5, "cannot have 'expected'"),
    (case_with("error: true", "assert: [x]"), 4, "cannot have 'assert'"),
    (case_with("input: x", "compare: token"), 4, "did you mean 'tokens'?"),
    (case_with("input: x", "dialect: C"), 4, "did you mean 'c'?"),
    (case_with("input: x", "level: high"), 4, "choose from published, decided, extension"),
    (case_with("input: x", "rules: a.b"), 4, "'rules' must be a list"),
    (case_with("input: x", "rules: [a b]"), 4, "not a rule id"),
    (case_with("input: x", "marks: [_x]"), 4, "not a marker's name"),
    (case_with("input: x", "skip: false"), 4, "takes the reason"),
    (case_with("input: x", "defines: {a=b: c}"), 4, "not a macro's name"),
    (case_with("input: x", "files: {../a.h: x}"), 4, "leaves the case's scratch folder"),
    (case_with("input: x", "files: {/a.h: x}"), 4, "leaves the case's scratch folder"),
    (case_with("input: x", "files: {'C:/a.h': x}"), 4, "leaves the case's scratch folder"),
    (case_with("input: x", r"files: {'..\a.h': x}"), 4, "forward slashes"),
    (case_with("input: x", "says: []"), 4, "would check nothing"),
    (case_with("input: x", "says: ' '"), 4, "would check nothing"),
    (case_with("input: x", "compiles: yes please"), 4, "must be true or false"),
    (case_with("input: x", "error: true", "compiles: false"), 2, "cannot have 'compiles'"),
    (case_with("input: x", "compiles: false", "prints: a"), 2, "cannot have 'prints'"),
    (case_with("input: x", "filters: [a]"), 4, "'filters' must be a mapping"),
    (case_with("input: x", "expectd.gcc: a"), 4, "did you mean 'expected'?"),
]
# These are beyond what a schema can say, or are not YAML at all.
OTHER_FAULTS = [
    (case_with("input: x", "filters: {'(': a}"), 4, "is not valid"),
    (case_with("input: x", r"filters: {a: '\1'}"), 4, "invalid group reference"),
    (case_with("input: x", "dialect: flect", "prints: a"), 2, "needs C or C++"),
    (case_with("input: x", "error: true", "expected.gcc: a"), 2, "cannot have 'expected'"),
    (case_with("input: |", "\tx"), 4, "has a tab"),
    (case_with("input: x", "input: y"), 4, "duplicate key 'input'; the first is on line 3"),
    (
        case_with("input: x") + "  - {name: a, input: y}",
        4,
        "duplicate name 'a'; the first is on line 2",
    ),
    (case_with("input: x", "error: {match: '('}"), 4, "not a regular expression"),
    (case_with("input: x", "files: {a/../../b.h: x}"), 4, "leaves the case's scratch folder"),
    (case_with("input: x", "files: {a: x, a/b: y}"), 2, "both a file and a folder"),
    (case_with("input: x", "files: {a: x, ./a: y}"), 4, "has 'a' twice"),
    (case_with("dialect: c", "assert: [x]"), 2, "are Xc++"),
    (case_with("input: @def x = 'y'"), 3, "cannot start with '@'"),
    (case_with("input: @def x = 'y'"), 3, "\n    input: '@def x = ''y'''"),
    (case_with("input: `a,b`"), 3, "\n    input: '`a,b`'"),
    (case_with("assert: [@(f(1, 2)), x]"), 3, "\n    assert: ['@(f(1, 2))', x]"),
    (case_with("input: #define X 1"), 3, "\n    input: '#define X 1'"),
    (case_with("input: a ? b : c"), 3, "\n    input: 'a ? b : c'"),
    (case_with("assert:", "- ! done"), 4, "\n    - '! done'"),
    (case_with("input: x", "expected: &x"), 4, "\n    expected: '&x'"),
    (case_with("input: *p"), 3, "\n    input: '*p'"),
    (case_with("input: !!python/object/apply:os.getcwd []"), 3, "only !!str and !!binary"),
    (case_with("input: !!binary '%'"), 3, "not base64"),
    (case_with("input: 'x"), 4, "not valid YAML"),
    ("cases:\n\t- name: a", 2, "has a tab"),
    ("```yaml\ncases: []\n```\n", 1, "Markdown fence"),
    ("cases:\n- name:\xa0a\n  input: x", 2, "no-break space"),
    ("cases: []\n---\ncases: []", 2, "one YAML document"),
    ("cases: &a [*a]", 1, "no anchor 'a' is complete"),
    ("cases: [{<<: x}]", 1, "'<<' takes a mapping"),
    ("cases: [{[a]: b}]", 1, "a key must be text"),
    ("cases: " + "[" * 100_000, 1, "nest"),
    (case_with("input: \x1b"), 3, r"allows \x1b only as an escape"),
    (case_with("input: café").encode("cp1252"), 3, r"the byte \xe9 is not UTF-8"),
    (case_with("input: x").encode("utf-16-le"), 1, "UTF-16 with a byte-order mark"),
    (case_with("input: x").encode("utf-16")[:-1], 1, "marked as utf-16-le"),
]


@pytest.mark.parametrize(
    ("content", "line", "message"), WRONG_SHAPES + OTHER_FAULTS, ids=lambda _: ""
)
def test_a_fault_is_reported_with_its_line(load, content, line, message):
    with pytest.raises(CaseError) as caught:
        load(content)
    assert message in caught.value.message
    assert caught.value.line == line


def test_an_alias_bomb_is_refused_before_it_is_expanded(load):
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 9)}]" for n in range(1, 40)]
    with pytest.raises(CaseError, match="aliases repeat more than"):
        load("\n".join(["l0: &l0 x", *levels, "cases: *l39"]))


@pytest.mark.parametrize("content", [content for content, _, _ in WRONG_SHAPES], ids=lambda _: "")
def test_the_schema_refuses_what_the_loader_refuses(content):
    assert not satisfies_schema(content)


@pytest.mark.parametrize(
    "content",
    [
        "version: 1\ncases: []",
        case_with("input: x", "says: [a, 1]", "stderr: ''", "prints.gcc: a", "compiles: true"),
        case_with("input: x", "says: a", "compiles: false", "filters: {a+: }", "compare: bytes"),
        case_with("input: 010", "expected: ~", "stdout: no", "skip: later", "xfail: true"),
        case_with("input: x", "error: true", "stdout: x", "marks: [slow]", "rules: [a.b, 1.2]"),
        case_with("input: x", "error: {code: XC2001, line: 1, match: x}", "prelude: p"),
        case_with("assert: [true]", "assertfails: [x]", "files: {a/b.h: 1}", "defines: {F(x): }"),
    ],
)
def test_the_schema_accepts_what_the_loader_accepts(load, content):
    load(content)
    assert satisfies_schema(content)


def test_the_schema_and_the_loader_know_the_same_words():
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    definitions = SCHEMA["definitions"]
    assert set(SCHEMA["properties"]) == set(case_file.FILE_KEYS)
    assert set(definitions["case"]["properties"]) == set(case_file.CASE_KEYS)
    assert set(definitions["error"]["properties"]) == set(case_file.ERROR_KEYS)
    choices = [tuple(definitions[key]["enum"]) for key in ("dialect", "compare", "level")]
    assert choices == [DIALECTS, COMPARE_MODES, LEVELS]


def test_the_schema_accepts_the_conformance_suite():
    paths = {case.path for case in load_cases(CONFORMANCE) if not case.golden}
    assert paths
    assert [path for path in paths if not satisfies_schema(path.read_bytes())] == []
