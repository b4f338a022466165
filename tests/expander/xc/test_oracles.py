"""Properties that hold whatever the expander's own tests say, two of them judged by g++."""

import ast
import json
import shutil
import subprocess
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import xcpp

needs_gxx = pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")


def drawn(strategy, count):
    """Seeded examples, gathered first so that one compilation can judge them all."""
    examples = []

    @settings(max_examples=count)
    @given(strategy)
    def gather(example):
        examples.append(example)

    gather()
    return examples


def run_cpp(source, folder):
    (folder / "main.cpp").write_bytes(source.encode("utf-8", "surrogateescape"))
    subprocess.run(["g++", "-std=c++20", "-w", "main.cpp", "-o", "main"], cwd=folder, check=True)
    return subprocess.run([folder / "main"], capture_output=True, text=True).stdout.splitlines()


def bracketed(*parts):
    return st.tuples(*parts).map(lambda parts: f"({' '.join(parts)})")


def operator(symbols):
    return st.sampled_from(symbols.split())


def integers(depth):
    leaf = st.integers(0, 40) | st.integers(0, 2**31) | st.integers(0, 2**63 - 1)
    leaf = leaf.map("{}LL".format) | leaf.map("{:#x}LL".format)
    if not depth:
        return leaf | leaf.map("(-{})".format)
    inner = integers(depth - 1)
    comparison = bracketed(inner, operator("< <= > >= == !="), inner)
    condition = comparison | bracketed(comparison, operator("&& || == != &&!"), comparison)
    return st.one_of(
        bracketed(inner, operator("+ - * / % / % & | ^"), inner),
        bracketed(inner, operator("<< >>"), st.integers(0, 63).map(str)),
        bracketed(operator("- ~ +"), inner),
        bracketed(condition, st.just("?"), inner, st.just(":"), inner),
        inner,
    )


@needs_gxx
def test_integer_expressions_have_the_values_that_gxx_gives(tmp_path):
    values, refused = {}, set()
    for expression in drawn(integers(3), 700):
        try:
            values[expression] = xcpp.expand(f"@({expression})")
        except xcpp.XcppError as error:
            refused.add(error.code)
    assert refused == {"XC2004", "XC2005"}
    assert len(values) > 400
    # As constants, g++ rejects any that overflows or divides by zero, which we let through.
    table = f"constexpr long long values[] = {{{','.join(values)}}};"
    main = 'int main() { for (auto value : values) printf("%lld\\n", value); }'
    assert run_cpp(f"#include <cstdio>\n{table}\n{main}", tmp_path) == list(values.values())


TRICKY = st.text("\0\x01\x1b\x7f\r\n\t\\\"'?/*@()é078afg")
TEXTS = TRICKY | st.text() | st.binary().map(lambda data: data.decode("utf-8", "surrogateescape"))


def as_bytes(text):
    return text.encode("utf-8", "surrogateescape")


def producing(text):
    """A directive whose translation is exactly `text`, whatever brackets and quotes that has."""
    return '@unstr("' + "".join(f"\\{byte:03o}" for byte in as_bytes(text)) + '")'


@needs_gxx
@pytest.mark.parametrize("directive", ["@str", "@strx"])
def test_gxx_reads_a_literal_back_as_the_same_bytes(tmp_path, directive):
    texts = drawn(TEXTS, 400)
    literals = [xcpp.expand(f"{directive}({producing(text)})") for text in texts]
    source = (
        "#include <cstdio>\n"
        "void show(const char* text, int size) {\n"
        '  for (int i = 0; i < size - 1; i++) printf("%02x", text[i] & 255);\n  puts("");\n}\n'
        f"int main() {{ {''.join(f'show({text}, sizeof {text});' for text in literals)} }}"
    )
    assert run_cpp(source, tmp_path) == [as_bytes(text).hex() for text in texts]


@given(TEXTS)
def test_unstr_undoes_str(text):
    assert xcpp.expand(f"@unstr(@str({producing(text)}))") == text


PIECES = [
    "a",
    "N",
    " ",
    "f(N)",
    "@(N+1)",
    "@str(N)",
    '"N)"',
    "/*)*/",
    "@@",
    "[N]",
    "@if (true) {N}",
]


@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_expanding_a_quotation_twice_is_expanding_it_once(text):
    prelude = "@def N = 4\n@def f(x) = <x>\n"
    assert xcpp.expand(f"{prelude}<@[@quote({text})]>") == xcpp.expand(f"{prelude}<{text}>")


@settings(max_examples=500)
@given(TEXTS | st.text("\"'`\\/*#$(){}R \r\n"))
def test_text_with_no_at_sign_is_unchanged(text):
    text = text.replace("@", "") + '\n*/ )"'  # closing whatever comment or raw string it opened
    if 'R"' not in text.replace('R"(', ""):
        assert xcpp.expand(text) == text


_PYTHON_DATA = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text("a'\"\\(), é\n", max_size=3)
    | st.sampled_from(["True", "null", "(1, 2)"]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.lists(inner, max_size=3).map(tuple)
        | st.dictionaries(st.text("a'", max_size=2), inner, max_size=2)
    ),
    max_leaves=6,
)


@settings(max_examples=600, deadline=None)
@given(_PYTHON_DATA, st.integers(0, 60), st.sampled_from(["", "", *"()[],'\" 1"]))
def test_data_reads_a_literal_as_python_does(value, at, slip):
    """One character may be replaced, as most of what is nearly a literal must be refused."""
    literal = repr([value])
    if slip:
        literal = literal[: at % len(literal)] + slip + literal[at % len(literal) + 1 :]
    try:
        with warnings.catch_warnings(action="ignore"):
            wanted = json.dumps(ast.literal_eval(literal), ensure_ascii=False, allow_nan=False)
    except (SyntaxError, ValueError, TypeError):
        wanted = None
    try:
        with warnings.catch_warnings(action="ignore"):
            found = xcpp.expand(f"@defpython v = {literal!r}\n@data(v)")
    except xcpp.XcppError as error:
        found = error.code
    assert found == (wanted if wanted and wanted[0] in "[{" else "XC1010")
