"""The four comparisons: bytes, exact, lines and tokens."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import zip_longest

from pytest_xcpp.cases.tokens import tokens
from pytest_xcpp.text import normalise


def matches(expected: str, actual: str, mode: str, dialect: str = "c") -> bool:
    if expected == actual or mode == "bytes":
        return expected == actual
    expected, actual = normalise(expected), normalise(actual)
    if mode == "exact":
        return expected == actual
    old, new = (
        significant_lines(text) if mode == "lines" else tokens(text, dialect)
        for text in (expected, actual)
    )
    return all(one and other and one[0] == other[0] for one, other in zip_longest(old, new))


def significant_lines(text: str) -> Iterator[tuple[str, int]]:
    """The lines that are not blank, without their trailing blanks, and with their numbers."""
    for number, found in enumerate(re.finditer("(?m)^.*", text), 1):
        if line := found[0].rstrip(" \t"):
            yield line, number
