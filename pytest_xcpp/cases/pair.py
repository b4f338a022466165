"""Reading a pair: an input file, and the golden beside it."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import pytest_xcpp.cases.storage as storage
from pytest_xcpp.cases.model import (
    COMPARE_MODES,
    LEVELS,
    RULE_ID,
    Case,
    CaseError,
    Passage,
    unknown,
)
from pytest_xcpp.cases.naming import GOLDEN_SUFFIX

_CHOICES = {"level": LEVELS, "compare": COMPARE_MODES}
_KEYS = ("rules", *_CHOICES)
_HEADER = re.compile(
    r"\ufeff?[ \t]*(?:@?//|@?/\*|<!--|⎔⎔)[ \t]*((?:rules|level|compare)[ \t]*:.*?)(?:\*/|-->|\r|$)",
    re.MULTILINE,
)


def load_pair(path: Path, dialect: str) -> Case:
    """The case; its `expected` is None if the golden is missing. Raises `CaseError`."""
    text, digest = storage.read(path)
    golden = path.with_suffix(GOLDEN_SUFFIX)
    expected, golden_digest = storage.read(golden) if golden.exists() else (None, None)
    return Case(
        name=path.stem,
        path=path,
        line=1,
        dialect=dialect,
        input=Passage(text, 1, is_verbatim=True),
        expected=expected,
        golden=golden,
        digests={path: digest, golden: golden_digest},
        **_metadata(text, path),
    )


def _metadata(text: str, path: Path) -> dict[str, Any]:
    """The fields in a first-line comment such as `@// rules: a.b, c.d; level: decided`."""
    header = _HEADER.match(text)
    fields: dict[str, Any] = {}
    for part in filter(str.strip, header[1].split(";") if header else ()):
        key, _, value = (word.strip() for word in part.partition(":"))
        if key not in _KEYS:
            raise CaseError(path, 1, unknown("key", key, _KEYS))
        if key in fields:
            raise CaseError(path, 1, f"duplicate key {key!r}")
        if key == "rules":
            fields[key] = tuple(rule.strip() for rule in value.split(","))
            if not all(map(RULE_ID.fullmatch, fields[key])):
                raise CaseError(path, 1, f"{value!r} is not a list of rule ids between commas")
        elif value in _CHOICES[key]:
            fields[key] = value
        else:
            what = "comparison" if key == "compare" else key
            raise CaseError(path, 1, unknown(what, value, _CHOICES[key]))
    return fields
