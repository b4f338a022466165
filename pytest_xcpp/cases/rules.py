"""The rules that cases cite, read from the specifications that are shipped with the suite."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass
from pathlib import Path

import pytest_xcpp.cases.shipped as shipped
from pytest_xcpp.cases.model import LEVELS, Case

_FENCED = re.compile(r"(?ms)^(`{3,})[^`\n]*\n.*?^\1$")
_RULE = re.compile(rf"(?ms)^### `([^`\s]+)` \(({'|'.join(LEVELS)})\)\n(.*?)(?=^#+ |\Z)")


@dataclass(frozen=True)
class Rule:
    level: str
    page: Path
    line: int
    #: The title of its page.
    chapter: str
    #: In Markdown, without its examples.
    text: str


def rule_named(dialect: str, name: str) -> Rule | None:
    return _rules(dialect).get(name)


def chapter_of(dialect: str, rule: str) -> str:
    """For a rule of someone else's, the first part of its id."""
    known = rule_named(dialect, rule)
    return known.chapter if known else rule.partition(".")[0]


def chapters_of(case: Case) -> list[str]:
    return list(dict.fromkeys(chapter_of(case.dialect, rule) for rule in case.rules))


@functools.cache
def _rules(dialect: str) -> dict[str, Rule]:
    rules = {}
    folder = shipped.specifications()
    for page in filter(Path.is_file, [folder / f"{dialect}.md", *(folder / dialect).glob("*.md")]):
        text = page.read_text(encoding="utf-8")
        prose = _FENCED.sub(lambda block: "\n" * block[0].count("\n"), text)
        title = prose.partition("\n")[0].lstrip("# ").replace("`", "")
        for found in _RULE.finditer(prose):
            line = prose.count("\n", 0, found.start()) + 1
            body = re.sub(r"\n{3,}", "\n\n", found[3]).strip()
            rules[found[1]] = Rule(found[2], page, line, title, body)
    return rules
