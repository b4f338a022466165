"""Where two sequences differ, found in about linear time."""

from __future__ import annotations

import difflib
from collections.abc import Iterator
from typing import NamedTuple

#: This many equal items in a row show that the sequences are in step again.
_ANCHOR = 3
#: difflib's time can be cubic, so it refines only gaps of up to this many items.
_MAX_REFINED = 60


class Change(NamedTuple):
    removed: range
    added: range


def changes(old: list[str], new: list[str]) -> Iterator[Change]:
    i = j = 0
    while i < len(old) or j < len(new):
        if i < len(old) and j < len(new) and old[i] == new[j]:
            i, j = i + 1, j + 1
            continue
        old_stop, new_stop = _next_anchor(old, i, new, j)
        yield from _refined(old, range(i, old_stop), new, range(j, new_stop))
        i, j = old_stop, new_stop


def _next_anchor(old: list[str], i: int, new: list[str], j: int) -> tuple[int, int]:
    """The nearest places from which both go on alike, found by looking ahead in both at once."""
    seen_in_old: dict[tuple[str, ...], int] = {}
    seen_in_new: dict[tuple[str, ...], int] = {}
    for step in range(max(len(old) - i, len(new) - j)):
        old_run = tuple(old[i + step : i + step + _ANCHOR])
        new_run = tuple(new[j + step : j + step + _ANCHOR])
        seen_in_old.setdefault(old_run, i + step)
        seen_in_new.setdefault(new_run, j + step)
        if old_run and old_run in seen_in_new:
            return i + step, seen_in_new[old_run]
        if new_run and new_run in seen_in_old:
            return seen_in_old[new_run], j + step
    return len(old), len(new)


def _refined(old: list[str], removed: range, new: list[str], added: range) -> Iterator[Change]:
    """Find the lone equal items inside a gap, a window at a time."""
    while removed and added:
        old_window, new_window = removed[:_MAX_REFINED], added[:_MAX_REFINED]
        matcher = difflib.SequenceMatcher(
            None, [old[i] for i in old_window], [new[j] for j in new_window], autojunk=False
        )
        steps = matcher.get_opcodes()
        while steps and steps[-1][0] != "equal":
            steps.pop()
        if not steps:
            break
        yield from (
            Change(removed[a:b], added[c:d]) for kind, a, b, c, d in steps if kind != "equal"
        )
        removed, added = removed[steps[-1][2] :], added[steps[-1][4] :]
    if removed or added:
        yield Change(removed, added)
