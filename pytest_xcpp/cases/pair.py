"""Reading a pair: an input file, and the goldens beside it."""

from __future__ import annotations

import difflib
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pytest_xcpp.cases.storage as storage
from pytest_xcpp.cases.model import (
    COMPARE_MODES,
    LEVELS,
    RULE_ID,
    Case,
    CaseError,
    ExpectedError,
    Filter,
    Passage,
    golden_path,
    unknown,
)
from pytest_xcpp.cases.naming import PAIR_KEYS

_CHOICES = {
    "level": LEVELS,
    "compare": COMPARE_MODES,
    "error": ("true",),
    "compiles": ("true", "false"),
}
_REPEATABLE = ("says", "filters")
_KEYS = ("rules", *_CHOICES, *_REPEATABLE)
_END_OF_PRELUDE = "end of prelude"
_OURS = re.compile(r"(?m)^\ufeff?[ \t]*([^\w\s]+|dnl)[ \t]*xcpp:[ \t]*(([a-z]+).*)\n?")
# Without `xcpp:`, a comment such as `// error: none` is the author's own.
_FIRST_LINE = re.compile(
    r"\ufeff?[ \t]*(?:@?//|@?/\*|<!--|⎔⎔)[ \t]*((?:rules|level|compare)[ \t]*:.*?)(?:\*/|-->|\r|$)",
    re.MULTILINE,
)
_CLOSERS = {"/*": "*/", "<!--": "-->", "{#": "#}", "(*": "*)"}


class _Remark(NamedTuple):
    """A comment that is addressed to us."""

    text: str
    line: int
    start: int
    end: int


def load_pair(path: Path, dialect: str, implementations: Iterable[str] = ()) -> Case:
    """The case, with the variants of those implementations. Raises `CaseError`."""
    text, digest = storage.read(path)
    golden = golden_path(path, "expected")
    digests: dict[Path, str | None] = {path: digest, golden: None}
    texts: dict[str, Any] = {}
    encodings = {}
    stem = os.path.splitext(path)[0]
    for key in (*PAIR_KEYS, *(f"{key}.{name}" for name in implementations for key in PAIR_KEYS)):
        if os.path.exists(f"{stem}.{key}"):
            file = golden_path(path, key)
            texts[key], digests[file] = storage.read(file)
            if encoding := storage.wide_encoding(file, texts[key]):
                encodings[key] = encoding
    remarks = list(_remarks(text, path))
    prelude, input = _divided(text, remarks, path)
    case = Case(
        name=path.stem,
        path=path,
        line=1,
        dialect=dialect,
        input=input,
        prelude=prelude,
        golden=golden,
        digests=digests,
        encodings=encodings,
        **{key: texts.pop(key, None) for key in PAIR_KEYS},
        variants=texts,
        **_metadata(remarks, path),
    )
    if problem := case.contradiction():
        raise CaseError(path, 1, problem)
    return case


def _remarks(text: str, path: Path) -> Iterator[_Remark]:
    if first := _FIRST_LINE.match(text):
        yield _Remark(first[1], 1, 0, first.end())
    for found in _OURS.finditer(text) if "xcpp:" in text else ():
        opener, words, first_word = found.groups()
        if not difflib.get_close_matches(first_word, (*_KEYS, "end"), cutoff=0.8):
            continue  # such as `// xcpp: generated`
        line = text.count("\n", 0, found.start()) + 1
        words = words.strip()
        if closer := next((end for start, end in _CLOSERS.items() if start in opener), None):
            if not words.endswith(closer) or words.count(closer) > 1:
                raise CaseError(path, line, "an 'xcpp:' comment must have one line to itself")
            words = words.removesuffix(closer).rstrip()
        yield _Remark(words, line, found.start(), found.end())


def _divided(text: str, remarks: list[_Remark], path: Path) -> tuple[str, Passage]:
    ends = [remark for remark in remarks if remark.text == _END_OF_PRELUDE]
    if len(ends) > 1:
        raise CaseError(path, ends[1].line, f"the prelude has ended on line {ends[0].line}")
    if not ends or not ends[0].start:
        return "", Passage(text, 1, is_verbatim=True)
    return text[: ends[0].start], Passage(text[ends[0].end :], ends[0].line + 1, is_verbatim=True)


def _metadata(remarks: list[_Remark], path: Path) -> dict[str, Any]:
    """The fields in comments such as `@// rules: a.b, c.d; level: decided`."""
    fields: dict[str, Any] = {}
    for text, line in (remark[:2] for remark in remarks):
        for part in filter(str.strip, text.split(";") if text != _END_OF_PRELUDE else ()):
            key, _, value = (word.strip() for word in part.partition(":"))
            try:
                field = _field(key, value)
            except ValueError as error:
                raise CaseError(path, line, str(error)) from None
            if key in fields and key not in _REPEATABLE:
                raise CaseError(path, line, f"duplicate key {key!r}")
            fields[key] = (*fields.get(key, ()), field) if key in _REPEATABLE else field
    return fields


def _field(key: str, value: str) -> object:
    if key not in _KEYS:
        raise ValueError(unknown("key", key, (*_KEYS, _END_OF_PRELUDE)))
    if key in _CHOICES and value not in _CHOICES[key]:
        what = {"compare": "comparison", "level": key}.get(key, f"value of '{key}'")
        raise ValueError(unknown(what, value, _CHOICES[key]))
    match key:
        case "rules":
            rules = tuple(rule.strip() for rule in value.split(","))
            if not all(map(RULE_ID.fullmatch, rules)):
                raise ValueError(f"{value!r} is not a list of rule ids between commas")
            return rules
        case "error":
            return ExpectedError()
        case "compiles":
            return value == "true"
        case "filters":
            return Filter.from_line(value)
        case "says" if not value:
            raise ValueError("'says' is empty, so it would check nothing")
    return value
