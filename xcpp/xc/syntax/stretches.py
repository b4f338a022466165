"""Looking at a stretch of a long text, without copying more than that."""

from __future__ import annotations


def holds(text: str, part: str, start: int, end: int) -> bool:
    return text.find(part, start, end) >= 0


def before(text: str, offset: int, most: int) -> str:
    return text[max(offset - most, 0) : offset]


def line_start(text: str, offset: int) -> int:
    return text.rfind("\n", 0, offset) + 1
