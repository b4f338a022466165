"""Telling an initialiser list that has lost its braces from a body that is merely in braces."""

from __future__ import annotations

import re

from xcpp.xc.syntax.layout import code_of

_LOOK_BACK = 40


def is_braced_list(text: str, start: int, end: int) -> bool:
    """Whether the one-line body with this extent is values and commas, in braces."""
    if text.find(",", start, end) < 0 or not text[max(start - 4, 0) : start].rstrip().endswith("{"):
        return False
    code = re.sub(r"\([^()]*\)", "()", code_of(text[start:end]))
    return "," in code and not re.search(r"[{<=;@\n]|\w\s+\w", code)


def needs_braces(values: str, text: str, start: int, end: int) -> bool:
    """Whether C++ wants one value where the invocation with this extent gives `values`."""
    if not text.startswith(";", end):
        return False
    before = text[max(start - _LOOK_BACK, 0) : start]
    if re.search(r"(?:=|\breturn)\s*\Z", before):
        return True
    is_statement = not before.strip() or before.rstrip(" \t").endswith(("\n", ";"))
    return is_statement and bool(re.fullmatch(r"(?:\s*-?[0-9][\w.]*\s*,?)+", values[:24]))
