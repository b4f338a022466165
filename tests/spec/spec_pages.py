"""Reads the rules and the examples out of Markdown pages. `docs/spec/README.md` has the format."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from pytest_xcpp.cases.model import LEVELS
from xcpp.shared import DIALECTS

ROOT = Path(__file__).parents[2]
SPECS = ROOT / "docs" / "spec"

_FENCED = re.compile(r"^(`{3,})([^`\n]*)\n(.*?)^\1$", re.MULTILINE | re.DOTALL)
_RULE = re.compile(rf"### `([a-z0-9-]+(?:\.[a-z0-9-]+)+)` \(({'|'.join(LEVELS)})\)")
_MEANT_AS_RULE = re.compile(rf"#+ *`[\w-]+\.[\w.-]+`( *\(.*)?|#.*\(({'|'.join(LEVELS)})\) *")
_RESULTS = ("output", "stdout", "error")
_NOT_RUN = ("text", "ebnf", "sh")


class PageError(Exception):
    def __init__(self, page, line, problem):
        super().__init__(f"{page}:{line}: {problem}")


@dataclass
class Example:
    page: Path
    line: int
    dialect: str
    source: str
    files: dict
    #: The text of each `output`, `stdout` or `error` block.
    results: dict = field(default_factory=dict)


def pages_of(dialect):
    return [SPECS / f"{dialect}.md", *sorted((SPECS / dialect).glob("*.md"))]


def read_rules(pages):
    """The level of each rule, by id."""
    rules = {}
    for page in pages:
        text = page.read_text(encoding="utf-8")
        prose = _FENCED.sub(lambda block: "\n" * block[0].count("\n"), text)
        for number, line in enumerate(prose.split("\n"), 1):
            if rule := _RULE.fullmatch(line):
                if rule[1] in rules:
                    raise PageError(page, number, f"{rule[1]} is defined twice")
                rules[rule[1]] = rule[2]
            elif _MEANT_AS_RULE.fullmatch(line):
                raise PageError(page, number, "a malformed rule heading")
    return rules


def read_examples(page):
    """The examples of a page. A block that would silently go untested is an error."""
    examples, files, line = [], {}, 0
    for line, kind, content in _blocks(page):
        if kind.startswith("file "):
            files[kind.removeprefix("file ")] = content
        elif kind in DIALECTS:
            examples.append(Example(page, line, kind, content, files))
            files = {}
        elif kind in _RESULTS:
            if files or not examples or kind in examples[-1].results:
                raise PageError(page, line, f"this {kind} block follows no source")
            examples[-1].results[kind] = content
        elif kind not in _NOT_RUN:
            raise PageError(page, line, f"unknown kind of block {kind!r}")
    if files:
        raise PageError(page, line, "no source follows the last file")
    for example in examples:
        if not example.results:
            raise PageError(page, example.line, "this source has no result")
        if {"output", "error"} <= example.results.keys():
            raise PageError(page, example.line, "this source has both an output and an error")
    return examples


def _blocks(page):
    text = page.read_text(encoding="utf-8")
    for block in _FENCED.finditer(text):
        yield text.count("\n", 0, block.start()) + 1, block[2].strip(), block[3]
