"""Reading a YAML case file. `case-file.schema.json` describes the same format to editors."""

from __future__ import annotations

import gc
import posixpath
import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NoReturn

import pytest_xcpp.cases.storage as storage
import pytest_xcpp.cases.yaml_tree as yaml_tree
from pytest_xcpp.cases.model import (
    COMPARE_MODES,
    DIALECTS,
    GOLDEN_KEYS,
    IMPLEMENTATION_NAME,
    LEVELS,
    RULE_ID,
    Assertion,
    Case,
    CaseError,
    ExpectedError,
    Filter,
    Passage,
    id_of,
    unknown,
)
from pytest_xcpp.cases.yaml_tree import Entry, Node

FORMAT_VERSION = 1

_DEFAULT_KEYS = ("dialect", "prelude", "files", "defines", "compare", "filters", "level", "rules")
_ASSERTION_KEYS = ("assert", "assertfails")
FILE_KEYS = ("version", *_DEFAULT_KEYS, "cases")
CASE_KEYS = (
    *("name", "input", *GOLDEN_KEYS, "error", "says", "compiles", *_ASSERTION_KEYS),
    *(*_DEFAULT_KEYS, "marks", "skip", "xfail"),
)
ERROR_KEYS = ("code", "line", "match")

_KINDS: dict[type, str] = {str: "text", list: "a list", dict: "a mapping"}
_VARIANT = re.compile(rf"(?:{'|'.join(GOLDEN_KEYS)})\.{IMPLEMENTATION_NAME}")
_TRUE, _FALSE = ("true", "True", "TRUE"), ("false", "False", "FALSE")
_CODE = re.compile(r"XC[0-9]{4}")
_MARK = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_DEFINED_NAME = re.compile(r"[^=\s\0-][^=\n\0]*")


def load_case_file(path: Path) -> list[Case]:
    """Raises `CaseError`."""
    text, digest = storage.read(path)
    with _collector_paused():
        return cases_of(yaml_tree.parse(text, path), path, digest)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """The tree has no cycles and is soon dropped, but looking for some doubles the time to load."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def cases_of(root: Node, path: Path, digest: str | None = None) -> list[Case]:
    return _Reader(path, digest).cases(root)


class _Reader:
    """Each method named for a key takes the key and its value, and gives the field of `Case`."""

    def __init__(self, path: Path, digest: str | None) -> None:
        self._path = path
        self._digests = {path: digest}
        self._readers: dict[str, Callable[[str, Node], object]] = {
            "name": self._name,
            "input": self._passage,
            **dict.fromkeys(GOLDEN_KEYS, self._text),
            "says": self._says,
            "compiles": self._boolean,
            "filters": self._filters,
            "prelude": self._text,
            "error": self._error,
            "assert": self._assertions,
            "assertfails": self._assertions,
            "dialect": lambda key, node: self._choice(key, node, DIALECTS),
            "compare": lambda key, node: self._choice(key, node, COMPARE_MODES),
            "level": lambda key, node: self._choice(key, node, LEVELS),
            "files": self._files,
            "defines": self._defines,
            "rules": lambda key, node: self._words(key, node, RULE_ID, "a rule id"),
            "marks": lambda key, node: self._words(key, node, _MARK, "a marker's name"),
            "skip": self._reason,
            "xfail": self._reason,
        }

    def cases(self, root: Node) -> list[Case]:
        if not isinstance(root.value, dict):
            self._fail(root, "a case file is a mapping, with its cases in a list named 'cases'")
        self._check_version(root.value.get("version"))
        entries = self._mapping("the file", root, FILE_KEYS)
        if "cases" not in entries:
            self._fail(root, "the file needs a list named 'cases'")
        defaults = self._fields({key: entries[key] for key in _DEFAULT_KEYS if key in entries})
        cases: dict[str, Case] = {}
        for node in self._list("cases", entries["cases"].value):
            case = self._case(node, defaults)
            first = cases.setdefault(id_of(case.name), case)
            if first is not case:
                self._fail(node, f"duplicate name {case.name!r}; the first is on line {first.line}")
        return list(cases.values())

    def _check_version(self, entry: Entry | None) -> None:
        if entry and (version := self._text("version", entry.value)) != str(FORMAT_VERSION):
            message = f"this pytest-xcpp reads version {FORMAT_VERSION} of the format"
            self._fail(entry.value, f"{message}, not {version!r}; a newer release may read it")

    def _fields(self, entries: dict[str, Entry]) -> dict[str, Any]:
        return {key: self._readers[key](key, entry.value) for key, entry in entries.items()}

    def _case(self, node: Node, defaults: dict[str, Any]) -> Case:
        entries = dict(self._mapping("a case", node))
        variants = {key: entries.pop(key) for key in list(entries) if _VARIANT.fullmatch(key)}
        self._check_keys(entries, CASE_KEYS)
        own = self._fields(entries)
        fields = defaults | own
        fields["variants"] = {key: self._text(key, entry.value) for key, entry in variants.items()}
        fields["filters"] = defaults.get("filters", ()) + own.get("filters", ())
        for key in ("files", "defines"):
            if key in own and key in defaults:
                fields[key] = defaults[key] | own[key]
        assertions = fields.pop("assert", ()) + fields.pop("assertfails", ())
        if "name" not in own:
            self._fail(node, "a case needs a 'name'")
        if "input" not in own:
            if not assertions:
                self._fail(node, "a case needs an 'input', unless it has 'assert' or 'assertfails'")
            fields["input"] = Passage("", node.line)
        case = Case(
            path=self._path, line=node.line, assertions=assertions, digests=self._digests, **fields
        )
        self._check_consistency(case, node, entries)
        return case

    def _check_consistency(self, case: Case, node: Node, entries: dict[str, Entry]) -> None:
        for key in ("expected", *_ASSERTION_KEYS):
            if case.error and key in entries:
                self._fail(entries[key].key, f"a case that expects an 'error' cannot have '{key}'")
        if problem := case.contradiction():
            self._fail(node, problem)
        if case.assertions and case.dialect != "xcpp":
            self._fail(node, f"'assert' and 'assertfails' are Xc++, and this is {case.dialect}")
        for name in case.files:
            folder = name
            while folder := posixpath.dirname(folder):
                if folder in case.files:
                    self._fail(node, f"in 'files', {folder!r} is both a file and a folder")

    def _name(self, key: str, node: Node) -> str:
        name = self._text(key, node)
        if not name.strip() or re.search("[\0-\x1f\x7f-\x9f\ud800-\udfff]", name):
            self._fail(node, "'name' must be one line of printable text")
        return name

    def _passage(self, key: str, node: Node) -> Passage:
        written = node.original or node
        is_block = written.style == "|"
        return Passage(self._text(key, node), written.line + is_block, is_block)

    def _reason(self, key: str, node: Node) -> str:
        reason = self._text(key, node).strip()
        if reason.lower() in ("", "false"):
            self._fail(node, f"'{key}' takes the reason; to run the case as usual, remove it")
        return reason

    def _error(self, key: str, node: Node) -> ExpectedError:
        if node.value in _TRUE:
            return ExpectedError()
        if not isinstance(node.value, dict):
            self._fail(node, "'error' must be true, or a mapping with 'code', 'line' or 'match'")
        entries = self._mapping("'error'", node, ERROR_KEYS)
        code, line, match = (
            self._text(name, entries[name].value) if name in entries else None
            for name in ERROR_KEYS
        )
        if code is not None and not _CODE.fullmatch(code):
            self._fail(entries["code"].value, f"'code' must look like XC2001, not {code!r}")
        if line is not None and not re.fullmatch("[1-9][0-9]{0,9}", line):
            self._fail(entries["line"].value, f"'line' must be a number from 1 up, not {line!r}")
        try:
            re.compile(match or "")
        except (re.error, OverflowError, RecursionError) as error:
            self._fail(entries["match"].value, f"'match' is not a regular expression: {error}")
        return ExpectedError(code, int(line) if line else None, match)

    def _says(self, key: str, node: Node) -> tuple[str, ...]:
        items = node.value if isinstance(node.value, list) else [node]
        texts = tuple(self._text(key, item).strip() for item in items)
        if not texts or not all(texts):
            self._fail(node, f"'{key}' is empty, so it would check nothing")
        return texts

    def _boolean(self, key: str, node: Node) -> bool:
        if node.value not in _TRUE + _FALSE:
            self._fail(node, f"'{key}' must be true or false")
        return node.value in _TRUE

    def _filters(self, key: str, node: Node) -> tuple[Filter, ...]:
        filters = []
        for pattern, entry in self._mapping(f"'{key}'", node).items():
            try:
                filters.append(Filter.of(pattern, self._text(pattern, entry.value)))
            except ValueError as error:
                self._fail(entry.key, str(error))
        return tuple(filters)

    def _assertions(self, key: str, node: Node) -> tuple[Assertion, ...]:
        items = self._list(key, node)
        if not items:
            self._fail(node, f"'{key}' is empty, so it would check nothing")
        return tuple(Assertion(key, self._entry(key, item), item.line) for item in items)

    def _files(self, key: str, node: Node) -> dict[str, Passage]:
        passages = {}
        for name, entry in self._mapping(f"'{key}'", node).items():
            try:
                path = storage.inside_scratch(name)
            except ValueError as error:
                self._fail(entry.key, str(error))
            if path in passages:
                self._fail(entry.key, f"'files' has {path!r} twice")
            passages[path] = self._passage(name, entry.value)
        return passages

    def _defines(self, key: str, node: Node) -> dict[str, str]:
        bodies = {}
        for name, entry in self._mapping(f"'{key}'", node).items():
            if not _DEFINED_NAME.fullmatch(name):
                self._fail(entry.key, f"{name!r} is not a macro's name")
            bodies[name] = self._text(name, entry.value)
        return bodies

    def _words(self, key: str, node: Node, form: re.Pattern[str], what: str) -> tuple[str, ...]:
        words = []
        for item in self._list(key, node):
            words.append(self._entry(key, item))
            if not form.fullmatch(words[-1]):
                self._fail(item, f"{words[-1]!r} is not {what}")
        return tuple(words)

    def _choice(self, key: str, node: Node, choices: Collection[str]) -> str:
        word = self._text(key, node)
        if word not in choices:
            self._fail(node, unknown("comparison" if key == "compare" else key, word, choices))
        return word

    def _text(self, key: str, node: Node) -> str:
        if not isinstance(node.value, str):
            self._wrong_kind(f"'{key}'", node, str)
        return node.value

    def _entry(self, key: str, node: Node) -> str:
        if not isinstance(node.value, str):
            self._wrong_kind(f"an entry of '{key}'", node, str)
        return node.value

    def _list(self, key: str, node: Node) -> list[Node]:
        if not isinstance(node.value, list):
            self._wrong_kind(f"'{key}'", node, list)
        return node.value

    def _mapping(self, what: str, node: Node, keys: Collection[str] = ()) -> dict[str, Entry]:
        if not isinstance(node.value, dict):
            self._wrong_kind(what, node, dict)
        if keys:
            self._check_keys(node.value, keys)
        return node.value

    def _check_keys(self, entries: dict[str, Entry], keys: Collection[str]) -> None:
        for name, entry in entries.items():
            if name not in keys:
                self._fail(entry.key, unknown("key", name, keys))

    def _wrong_kind(self, what: str, node: Node, wanted: type) -> NoReturn:
        message = f"{what} must be {_KINDS[wanted]}, not {_KINDS[type(node.value)]}"
        if wanted is str:
            message += "; quote a value that starts with a bracket or holds ': '"
        self._fail(node, message)

    def _fail(self, node: Node, message: str) -> NoReturn:
        raise CaseError(self._path, node.line, message)
