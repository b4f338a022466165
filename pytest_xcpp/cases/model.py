"""A test case, as read from a pair of files or from a YAML case file."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pytest_xcpp.cases.tokens import tokens
from xcpp import shared

#: The dialect of any other preprocessor. The built-in expander does not know it.
TEXT = "text"
DIALECTS = (*shared.DIALECTS, TEXT)
#: The language, as gcc's `-x` names it, of each dialect's translations.
COMPILED_AS = {"xcpp": "c++", "c": "c", "c++": "c++", "ellipsis": "c"}
#: The keys whose values `--xcpp-update` records.
GOLDEN_KEYS = ("expected", "stdout", "stderr", "prints")
IMPLEMENTATION_NAME = r"\w[\w.+-]*"
LEVELS = ("published", "decided", "extension")
COMPARE_MODES = ("exact", "lines", "tokens", "bytes")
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


@dataclass(frozen=True, slots=True)
class Filter:
    """Replaces what varies from run to run, before a text is compared or recorded."""

    pattern: re.Pattern[str]
    replacement: str

    @classmethod
    def of(cls, pattern: str, replacement: str) -> Filter:
        """Raises ValueError."""
        try:
            compiled = re.compile(pattern, re.MULTILINE)
            compiled.sub(replacement, "")
        except (re.error, IndexError, OverflowError, RecursionError) as error:
            raise ValueError(f"the filter {pattern!r} is not valid: {error}") from None
        if not pattern:
            raise ValueError("a filter needs a regular expression")
        return cls(compiled, replacement)

    @classmethod
    def from_line(cls, line: str) -> Filter:
        pattern, arrow, replacement = f"{line} ".rpartition(" => ")
        if not arrow:
            raise ValueError(f"{line!r} is not a filter such as '[0-9]+ ms => TIME'")
        return cls.of(pattern.strip(), replacement.strip())


@dataclass(frozen=True, slots=True)
class CSetup:
    """What a project's settings add to its cases of the C family."""

    #: The command of the compiler whose view the built-in expander takes.
    compiler: str | None = None
    forced_includes: tuple[str, ...] = ()
    undefines: tuple[str, ...] = ()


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
    stderr: str | None = None
    prints: str | None = None
    #: Goldens for one implementation, by keys such as `expected.gcc`.
    variants: Mapping[str, str] = field(default_factory=dict)
    #: For each golden that a variant has replaced, the variant's key.
    replaced: Mapping[str, str] = field(default_factory=dict)
    #: Of a pair's goldens that are not UTF-8, by key.
    encodings: Mapping[str, str] = field(default_factory=dict)
    error: ExpectedError | None = None
    says: tuple[str, ...] = ()
    compiles: bool | None = None
    filters: tuple[Filter, ...] = ()
    setup: CSetup = CSetup()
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
        return self.compare or ("exact" if self.dialect in ("xcpp", TEXT) else "tokens")

    @property
    def is_built(self) -> bool:
        """Whether its translation goes to a compiler."""
        return self.compiles is not None or self.prints is not None

    @property
    def expected_error(self) -> ExpectedError | None:
        """A pair whose only golden is its diagnostics expects one too."""
        is_implied = self.golden and self.stderr is not None and self.expected is None
        return self.error or (ExpectedError() if is_implied and not self.is_built else None)

    @property
    def checks_translation(self) -> bool:
        """Whether it asks anything of a run of its input alone."""
        goldens = self.expected, self.stdout, self.stderr
        return goldens != (None, None, None) or bool(self.says) or self.is_built

    @property
    def is_unrecorded(self) -> bool:
        """Whether nothing says what the case should do."""
        if self.checks_translation or self.error or self.assertions:
            return False
        can_assert = self.dialect == "xcpp" and not self.golden
        return not (can_assert and _uses_assertion(self.input.text))

    def as_run_by(self, implementation: str) -> Case:
        """The case with that implementation's own goldens in place of the common ones."""
        if not self.variants:
            return self
        keys = {key: f"{key}.{implementation}" for key in GOLDEN_KEYS}
        replaced = {key: own for key, own in keys.items() if own in self.variants}
        texts: dict[str, Any] = {key: self.variants[own] for key, own in replaced.items()}
        return replace(self, replaced=replaced, **texts)

    def stored_key(self, key: str) -> str:
        return self.replaced.get(key, key)

    def file_of(self, key: str) -> Path:
        """The file that holds one of its goldens."""
        return golden_path(self.path, self.stored_key(key)) if self.golden else self.path

    def label_of(self, key: str) -> str:
        return self.file_of(key).name if self.golden else f"'{self.stored_key(key)}'"

    def contradiction(self) -> str | None:
        """Why no implementation could pass it, or why a key would go unchecked."""
        keys = {key.partition(".")[0] for key in self.variants}
        keys |= {key for key in (*GOLDEN_KEYS, "compiles") if getattr(self, key) is not None}
        if self.error and (others := keys & {"expected", "compiles", "prints"}):
            return f"a case that expects an 'error' cannot have '{min(others)}'"
        if self.compiles is False and "prints" in keys:
            return "a case that does not compile cannot have 'prints'"
        if (others := keys & {"compiles", "prints"}) and self.dialect not in COMPILED_AS:
            return f"'{min(others)}' needs C or C++, and this is {self.dialect}"
        return None


def golden_path(source: Path, key: str) -> Path:
    return source.with_name(f"{source.stem}.{key}")


def is_c_family(dialect: str) -> bool:
    """Whether it has `#line`, `-include` and `-U`."""
    return dialect != TEXT and shared.DIALECTS[dialect].has_line_directive


def _uses_assertion(text: str) -> bool:
    """One in a comment, in a literal or on a `#` line is mere text, and checks nothing."""
    if "@assert" not in text:
        return False
    text = re.sub(r"(?m)^[ \t\f\v]*#(?:\\\r?\n|.)*", "", text).replace("@@", " ")
    directive = re.compile(r"@assert(fails)?\s*\(")
    return any(token == "@" and directive.match(text, offset) for token, offset, _ in tokens(text))


def id_of(name: str) -> str:
    """A case's name as part of a node id, in which `::` would be a separator."""
    return re.sub("::+", ":", " ".join(name.split()))


def unknown(what: str, word: str, choices: Iterable[str]) -> str:
    """The message for a word that is none of the choices."""
    choices = list(choices)
    nearest = difflib.get_close_matches(word[:100].lower(), choices, n=1)
    advice = f"did you mean '{nearest[0]}'?" if nearest else f"choose from {', '.join(choices)}"
    return f"unknown {what} {word[:100]!r}; {advice}"
