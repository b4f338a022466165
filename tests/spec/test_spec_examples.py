"""The examples of the specifications and of the tutorial do what the pages say."""

import pytest
from spec_pages import ROOT, SPECS, PageError, read_examples

from pytest_xcpp.verdicts.compare import matches
from xcpp import Expander, XcppError

PAGES = [*sorted(SPECS.rglob("*.md")), ROOT / "docs" / "tutorial.md"]
EXAMPLES = [example for page in PAGES for example in read_examples(page)]


def place(example):
    return f"{example.page.relative_to(ROOT / 'docs').as_posix()}:{example.line}"


def check(example, folder):
    for name, content in example.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode())
    expander = Expander(dialect=example.dialect, include_dirs=[folder])
    try:
        result = expander.run(example.source, folder / "example")
        actual = {"output": result.output, "stdout": result.printed, "error": "no error"}
    except XcppError as error:
        if "error" not in example.results:
            raise
        actual = {"stdout": error.printed, "error": error.code + "\n"}
    for kind, expected in example.results.items():
        if example.dialect == "xcpp" or kind == "error":
            assert actual[kind] == expected
        else:
            assert matches(expected, actual[kind], "tokens"), actual[kind]


@pytest.mark.parametrize("example", EXAMPLES, ids=place)
def test_example_does_what_its_page_says(example, tmp_path):
    check(example, tmp_path)


def examples_in(folder, *blocks):
    page = folder / "page.md"
    page.write_text("".join(f"```{kind}\n{text}\n```\n\n" for kind, text in blocks))
    return read_examples(page)


@pytest.mark.parametrize(
    ("blocks", "raised"),
    [
        ([("xcpp", "@(1 + 1)"), ("output", "3")], AssertionError),
        ([("xcpp", "@(1 + 1)"), ("output", " 2")], AssertionError),
        ([("c", "a + b"), ("output", "a - b")], AssertionError),
        ([("xcpp", "a@println(b)"), ("output", "a"), ("stdout", "c")], AssertionError),
        ([("xcpp", "@(1)"), ("error", "XC2004")], AssertionError),
        ([("xcpp", "@(1 / 0)"), ("error", "XC2003")], AssertionError),
        ([("xcpp", "@(1 / 0)"), ("output", "0")], XcppError),
    ],
)
def test_a_wrong_example_fails(blocks, raised, tmp_path):
    (example,) = examples_in(tmp_path, *blocks)
    with pytest.raises(raised):
        check(example, tmp_path)


@pytest.mark.parametrize(
    ("kinds", "problem"),
    [
        (["xcpp"], ":1: this source has no result"),
        (["xcpp", "xcpp", "output"], ":1: this source has no result"),
        (["output"], ":1: this output block follows no source"),
        (["xcpp", "output", "text", "output"], ":13: this output block follows no source"),
        (["xcpp", "file a.h", "output"], ":9: this output block follows no source"),
        (["xcpp", "output", "error"], ":1: this source has both"),
        (["xcpp", "output", "file a.h"], ":9: no source follows"),
        (["xccp", "text"], ":1: unknown kind of block 'xccp'"),
    ],
)
def test_a_block_that_would_go_untested_is_refused(kinds, problem, tmp_path):
    with pytest.raises(PageError, match=problem):
        examples_in(tmp_path, *[(kind, "a") for kind in kinds])


def test_files_belong_to_the_next_source_only(tmp_path):
    source = [("xcpp", "a"), ("output", "a")]
    first, second = examples_in(tmp_path, ("file lib/a.h", "b"), *source, *source)
    assert (first.files, second.files) == ({"lib/a.h": "b\n"}, {})
