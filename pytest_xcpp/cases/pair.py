"""Reading a pair: an input file, and the goldens beside it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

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
_OPENS_OURS = r"[ \t]*(?:[^\w\s]+|dnl)[ \t]*xcpp:[ \t]*"
_CLOSES = r"\*/|-->|#\}|\r|$"
# Without `xcpp:`, a comment such as `// error: none` is the author's own.
_HEADER = re.compile(
    rf"""(?mx) \ufeff? (?: {_OPENS_OURS} (?=[a-z]+[ \t]*:)
        | [ \t]*(?:@?//|@?/\*|<!--|⎔⎔)[ \t]* (?=(?:rules|level|compare)[ \t]*:) )
        (.*?) (?:\*/|-->|\#\}}|\r|$)"""
)
_END_OF_PRELUDE = re.compile(rf"(?m)^{_OPENS_OURS}end of prelude[ \t]*(?:{_CLOSES}).*\n?")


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
    prelude, input = _divided(text)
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
        **_metadata(text, path),
    )
    if problem := case.contradiction():
        raise CaseError(path, 1, problem)
    return case


def _divided(text: str) -> tuple[str, Passage]:
    found = _END_OF_PRELUDE.search(text) if "end of prelude" in text else None
    if not found or not found.start():
        return "", Passage(text, 1, is_verbatim=True)
    prelude = text[: found.start()]
    return prelude, Passage(text[found.end() :], prelude.count("\n") + 2, is_verbatim=True)


def _metadata(text: str, path: Path) -> dict[str, Any]:
    """The fields in a first-line comment such as `@// rules: a.b, c.d; level: decided`."""
    header = _HEADER.match(text)
    fields: dict[str, Any] = {}
    for part in filter(str.strip, header[1].split(";") if header else ()):
        key, _, value = (word.strip() for word in part.partition(":"))
        try:
            field = _field(key, value)
        except ValueError as error:
            raise CaseError(path, 1, str(error)) from None
        if key in fields and key not in _REPEATABLE:
            raise CaseError(path, 1, f"duplicate key {key!r}")
        fields[key] = (*fields.get(key, ()), field) if key in _REPEATABLE else field
    return fields


def _field(key: str, value: str) -> object:
    if key not in _KEYS:
        raise ValueError(unknown("key", key, _KEYS))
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
