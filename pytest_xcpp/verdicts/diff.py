"""A unified diff that takes linear time and shows differences that are hard to see."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import NamedTuple

from pytest_xcpp.text import printable
from pytest_xcpp.verdicts.compare import significant_lines

_CONTEXT = 3
#: This many equal lines in a row show that the texts are in step again.
_ANCHOR = 3
#: difflib's time can be cubic, so it refines only gaps of up to this many lines.
_MAX_REFINED = 60
#: Of a runaway output, only this many characters beyond the length of the golden are looked at.
_MAX_SURPLUS = 1_000_000
# Quoted text is always indented, so only lines of a diff start with these.
_MARKUP = {"--- ": "bold", "+++ ": "bold", "-": "red", "+": "green", "@@": "cyan", "\\": "yellow"}


@dataclass(frozen=True, slots=True)
class Room:
    """How much of a text or a diff may be shown."""

    lines: int
    width: int


class _Change(NamedTuple):
    removed: range
    added: range


def unified(expected: str, actual: str, mode: str, room: Room) -> list[str]:
    """The diff of two normalised texts, as printable lines."""
    surplus = len(actual) - len(expected) - _MAX_SURPLUS
    old, new = _Side(expected, mode), _Side(actual[: len(expected) + _MAX_SURPLUS], mode)
    diff = list(islice(_hunks(old, new, room), room.lines + 1))
    if len(diff) > room.lines:
        diff[-1] = "... the diff goes on"
    if surplus > 0:
        diff.append(f"... and {surplus:,} more characters of output")
    return ["--- expected", "+++ actual", *diff]


class _Side:
    def __init__(self, text: str, mode: str) -> None:
        if mode == "exact":
            self.lines: list[str] = re.findall(r"[^\n]*\n|[^\n]+", text)
            self._numbers: Sequence[int] = range(1, len(self.lines) + 1)
        else:
            significant = list(significant_lines(text))
            self.lines = [line + "\n" for line, _ in significant]
            self._numbers = [number for _, number in significant]

    def span(self, start: int, stop: int) -> str:
        return f"{self._numbers[start] if stop > start else 0},{stop - start}"


def _hunks(old: _Side, new: _Side, room: Room) -> Iterator[str]:
    for group in _grouped(_changes(old.lines, new.lines), room.lines):
        first, last = group[0], group[-1]
        before = min(_CONTEXT, first.removed.start)
        after = min(_CONTEXT, len(old.lines) - last.removed.stop)
        at = first.removed.start - before
        old_span = old.span(at, last.removed.stop + after)
        yield f"@@ -{old_span} +{new.span(first.added.start - before, last.added.stop + after)} @@"
        for removed, added in group:
            yield from _context(old.lines[at : removed.start], room)
            yield from _changed(
                old.lines[removed.start : removed.stop], new.lines[added.start : added.stop], room
            )
            at = removed.stop
        yield from _context(old.lines[at : at + after], room)


def _grouped(changes: Iterator[_Change], most: int) -> Iterator[list[_Change]]:
    group: list[_Change] = []
    for change in islice(changes, most):
        if group and change.removed.start - group[-1].removed.stop > 2 * _CONTEXT:
            yield group
            group = []
        group.append(change)
    if group:
        yield group


def _changes(old: list[str], new: list[str]) -> Iterator[_Change]:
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


def _refined(old: list[str], removed: range, new: list[str], added: range) -> Iterator[_Change]:
    """Find the lone equal lines inside a gap, a window at a time."""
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
            _Change(removed[a:b], added[c:d]) for kind, a, b, c, d in steps if kind != "equal"
        )
        removed, added = removed[steps[-1][2] :], added[steps[-1][4] :]
    if removed or added:
        yield _Change(removed, added)


def _context(lines: list[str], room: Room) -> Iterator[str]:
    return (" " + clip(line.removesuffix("\n"), room.width) for line in lines)


def _changed(removed: list[str], added: list[str], room: Room) -> Iterator[str]:
    """Both sides of a change get their share of the room, however long the first one is."""
    share = room.lines // 3 if removed and added else room.lines
    marks_blanks = bool(_squeezed(removed[:share]) & _squeezed(added[:share]))
    for sign, lines, others in (("-", removed, added), ("+", added, removed)):
        for index, line in enumerate(lines[:share]):
            partner = others[index] if index < len(others) else ""
            yield sign + _changed_line(line.removesuffix("\n"), partner, marks_blanks, room.width)
            if not line.endswith("\n"):
                yield "\\ No linefeed at the end"
        if len(lines) > share:
            yield f"... {len(lines) - share:,} more {sign} lines"


def _squeezed(lines: list[str]) -> set[str]:
    return {"".join(line.split()) for line in lines}


def _changed_line(line: str, partner: str, marks_blanks: bool, width: int) -> str:
    start = 0
    if len(line) > width:  # keep in view the place where the two lines part
        alike = sum(1 for _ in takewhile(bool, map(str.__eq__, line, partner)))
        start = max(0, alike - width // 3)
    body = line.rstrip(" \t")
    trailing = line[len(body) :].replace(" ", "·").replace("\t", "→")
    line = (body.replace("\t", "→") if marks_blanks else body) + trailing
    return ("..." if start else "") + clip(line[start:], width)


def clip(line: str, width: int) -> str:
    return printable(line[:width]) + ("..." if len(line) > width else "")


def style_of(line: str) -> str | None:
    return next((name for start, name in _MARKUP.items() if line.startswith(start)), None)
