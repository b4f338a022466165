"""Putting edits to a reviewer: those that make the same change are one question."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import starmap
from pathlib import Path

from pytest_xcpp.goldens.edits import Edit
from pytest_xcpp.text import count, normalise, printable
from pytest_xcpp.verdicts.diffs.unified import ALL, Room, unified
from pytest_xcpp.verdicts.diffs.words import WordDiff, tokens_of, words_of

#: Nothing that differs is cut, since nobody should accept what was not shown.
_ROOM = Room(lines=ALL.lines, width=100)
_MOST_COMPARED = 2_000_000


def grouped(edits: Iterable[Edit]) -> list[list[Edit]]:
    groups: dict[object, list[Edit]] = {}
    for edit in sorted(edits, key=lambda edit: (edit.path, edit.case or "", edit.key)):
        groups.setdefault(_change(edit), []).append(edit)
    return list(groups.values())


def _change(edit: Edit) -> object:
    """The words that are replaced, wherever and however often. A warning sets an edit apart."""
    warnings = re.sub(r"(?m)^\S+[:(][0-9]\S*|^\s.*", "", _unchecked_diagnostics(edit))
    if edit.old is None or len(edit.old) + len(edit.text) > _MOST_COMPARED:
        return edit.old, edit.text, warnings
    texts = [text if edit.mode == "bytes" else normalise(text) for text in (edit.old, edit.text)]
    sides = (tokens_of(t, edit.dialect) if edit.mode == "tokens" else words_of(t) for t in texts)
    return frozenset(starmap(_kind, WordDiff(*sides).replacements())), warnings


def _kind(before: str, old: str, new: str, after: str) -> tuple[str, ...]:
    """A rename is the same anywhere. Another change is the same only between the same marks."""
    if old.isidentifier() and new.isidentifier():
        return old, new
    return old, new, *(re.sub(r"\w+", "word", neighbour) for neighbour in (before, after))


def _unchecked_diagnostics(edit: Edit) -> str:
    return "" if edit.key.startswith("stderr") else edit.diagnostics


def question(group: list[Edit], start: Path) -> Iterator[str]:
    """The lines that show a group: the first edit whole, and the others' changed lines."""
    first, *others = group
    yield printable(first.label(start)) + (" (new)" if first.old is None else "")
    yield from _diff(first)
    if messages := _unchecked_diagnostics(first):
        yield "diagnostics:"
        yield from (f"    {printable(line)}" for line in messages.splitlines())
    if others:
        yield ""
        yield f"the same change in {count(len(others), 'more golden')}:"
    labels = [printable(edit.label(start)) for edit in others]
    width = max(map(len, labels), default=0)
    for label, edit in zip(labels, others, strict=True):
        diff = _diff(edit)
        changed = [line for line in diff if line.startswith("+")]
        changed = changed or [line for line in diff if line.startswith("-")] or [" "]
        for number, line in enumerate(dict.fromkeys(changed)):
            name = "" if number else label
            yield f"  {name.ljust(width)}  {line[0]} {line[1:].strip()}".rstrip()


def _diff(edit: Edit) -> list[str]:
    mode = "exact" if edit.old is None and edit.mode != "bytes" else edit.mode
    return unified(edit.old or "", edit.text, mode, _ROOM, edit.dialect)[2:] or ["(empty)"]
