"""The three comparisons: exact, lines and tokens."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from itertools import zip_longest

from pytest_xcpp.cases.tokens import tokens
from pytest_xcpp.text import normalise


def matches(expected: str, actual: str, mode: str) -> bool:
    if expected == actual:
        return True
    expected, actual = normalise(expected), normalise(actual)
    if mode == "lines":
        pairs = zip_longest(significant_lines(expected), significant_lines(actual))
        return all(one and other and one[0] == other[0] for one, other in pairs)
    if mode == "tokens":
        return first_token_difference(expected, actual) is None
    return expected == actual


def significant_lines(text: str) -> Iterator[tuple[str, int]]:
    """The lines that are not blank, without their trailing blanks, and with their numbers."""
    for number, found in enumerate(re.finditer("(?m)^.*", text), 1):
        if line := found[0].rstrip(" \t"):
            yield line, number


@functools.lru_cache(maxsize=1)  # the verdict and its explanation ask in turn
def first_token_difference(expected: str, actual: str) -> tuple[int, int] | None:
    """The offset in each text at which their tokens part."""
    for one, other in zip_longest(tokens(expected), tokens(actual)):
        if not one or not other or one[0] != other[0]:
            return one[1] if one else len(expected), other[1] if other else len(actual)
    return None
