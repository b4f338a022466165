"""Telling an initialiser list that has lost its braces from a body that is merely in braces."""

from __future__ import annotations

import re

from xcpp.xc.syntax import stretches
from xcpp.xc.syntax.layout import code_of

_LOOK_BACK = 200
_LONGEST_SAMPLE = 2000


def may_be_braced_list(text: str, start: int, end: int) -> bool:
    """A quick test of the body with this extent: it is in braces, with commas but no statement."""
    sample = text[start : min(end, start + _LONGEST_SAMPLE)]
    if "," not in sample or sample.rstrip().endswith(";"):
        return False
    return stretches.before(text, start, _LOOK_BACK).rstrip().endswith("{")


def needs_braces(body: str, text: str, start: int) -> bool:
    """Whether C++ wants one value from the invocation at `start`, which a `;` follows."""
    before = stretches.before(text, start, _LOOK_BACK).rstrip(" \t")
    if before.rstrip().endswith(("=", "return")):
        return _is_list(body)
    is_statement = not before or before.endswith(("\n", ";"))
    return is_statement and bool(re.fullmatch(r"[-0-9.,\s]+", body))


def _is_list(body: str) -> bool:
    code, count = code_of(body[:_LONGEST_SAMPLE]), 1
    while count:
        code, count = re.subn(r"[({\[][^][(){}]*[)}\]]", "$", code)
    code = re.sub(r"(?s)[({\[].*", "", code)
    code = re.sub(r"(?:^|(?<=,))\s*\.\w+\s*=", "", code)  # designators
    return "," in code and not re.search(r"[<=;@]|\w\s+\w", code)
