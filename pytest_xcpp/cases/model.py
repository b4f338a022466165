"""A test case, as read from a pair of files or from a YAML case file."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from pytest_xcpp.cases.tokens import tokens
from xcpp import shared

DIALECTS = tuple(shared.DIALECTS)
LEVELS = ("published", "decided", "extension")
COMPARE_MODES = ("exact", "lines", "tokens")
RULE_ID = re.compile(r"[^\s,;]+")


class CaseError(Exception):
    """A file that cannot be read as cases. `str()` is `file:line: message`."""

    def __init__(self, path: Path, line: int, message: str) -> None:
        super().__init__(f"{path}:{line}: {message}")
        self.path = path
        self.line = line
        self.message = message


@dataclass(frozen=True, slots=True)
class Passage:
    """A text of a case, and where its file holds it."""

    text: str
    line: int
    #: Whether each line of the text is a line of the file, as in a `|` block.
    is_verbatim: bool = False

    def line_of(self, line_in_text: int) -> int:
        return self.line + line_in_text - 1 if self.is_verbatim else self.line


@dataclass(frozen=True, slots=True)
class ExpectedError:
    code: str | None = None
    line: int | None = None
    match: str | re.Pattern[str] | None = None


@dataclass(frozen=True, slots=True)
class Assertion:
    #: `assert` or `assertfails`.
    directive: str
    operand: str
    line: int


@dataclass(slots=True, kw_only=True)
class Case:
    name: str
    path: Path
    line: int
    dialect: str = "xcpp"
    input: Passage
    prelude: str = ""
    files: Mapping[str, Passage] = field(default_factory=dict)
    defines: Mapping[str, str] = field(default_factory=dict)
    expected: str | None = None
    stdout: str | None = None
    error: ExpectedError | None = None
    assertions: tuple[Assertion, ...] = ()
    compare: str | None = None
    level: str | None = None
    rules: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    skip: str | None = None
    xfail: str | None = None
    #: A pair's `.expected` file, whether or not it exists. None for a case of a case file.
    golden: Path | None = None
    #: The digest of each file that the case was read from; None for one that was missing.
    digests: Mapping[Path, str | None] = field(default_factory=dict)

    @property
    def mode(self) -> str:
        return self.compare or ("exact" if self.dialect == "xcpp" else "tokens")

    @property
    def is_unrecorded(self) -> bool:
        """Whether nothing says what the case should do."""
        if self.expected is not None or self.stdout is not None or self.error or self.assertions:
            return False
        can_assert = self.dialect == "xcpp" and not self.golden
        return not (can_assert and _uses_assertion(self.input.text))


def _uses_assertion(text: str) -> bool:
    """One in a comment, in a literal or on a `#` line is mere text, and checks nothing."""
    if "@assert" not in text:
        return False
    text = re.sub(r"(?m)^[ \t\f\v]*#(?:\\\r?\n|.)*", "", text).replace("@@", " ")
    directive = re.compile(r"@assert(fails)?\s*\(")
    return any(token == "@" and directive.match(text, offset) for token, offset in tokens(text))


def id_of(name: str) -> str:
    """A case's name as part of a node id, in which `::` would be a separator."""
    return re.sub("::+", ":", " ".join(name.split()))


def unknown(what: str, word: str, choices: Iterable[str]) -> str:
    """The message for a word that is none of the choices."""
    choices = list(choices)
    nearest = difflib.get_close_matches(word[:100].lower(), choices, n=1)
    advice = f"did you mean '{nearest[0]}'?" if nearest else f"choose from {', '.join(choices)}"
    return f"unknown {what} {word[:100]!r}; {advice}"
