"""A diff that shows every difference, marks what is hard to see, and says what it leaves out."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from pytest_xcpp.text import count, normalise, printable
from pytest_xcpp.verdicts.compare import significant_lines
from pytest_xcpp.verdicts.diffs.alignment import Change, changes
from pytest_xcpp.verdicts.diffs.marking import Piece, marked, spelled
from pytest_xcpp.verdicts.diffs.words import WordDiff, tokens_of, words_of

HEADINGS = ("--- expected", "+++ actual")
_CONTEXT = 3
#: Of a runaway output, only this many characters beyond the length of the golden are looked at.
_MAX_SURPLUS = 1_000_000
#: Beyond this many characters, the lines of one change are not compared by words.
_MAX_MARKED = 400_000


@dataclass(frozen=True, slots=True)
class Room:
    """How much of a text or a diff may be shown."""

    lines: int
    width: int


ALL = Room(lines=sys.maxsize // 4, width=sys.maxsize // 4)


def unified(expected: str, actual: str, mode: str, room: Room, dialect: str = "c") -> list[str]:
    """The diff, as printable lines. Each cut is told in a line that starts with `...`."""
    if mode != "bytes":
        expected, actual = normalise(expected), normalise(actual)
    surplus = len(actual) - len(expected) - _MAX_SURPLUS
    actual = actual[: len(expected) + _MAX_SURPLUS]
    if mode == "tokens":
        by_tokens = WordDiff(tokens_of(expected, dialect), tokens_of(actual, dialect))
        diff = _regions(by_tokens, room, "token")
    else:
        diff = _Lines(expected, actual, mode, room).hunks()
    if surplus > 0:
        diff.append(f"... and {surplus:,} more characters of output")
    return [*HEADINGS, *diff]


def clip(line: str, width: int) -> str:
    cut = f"... ({count(len(line) - width, 'more character')})" if len(line) > width else ""
    return printable(line[:width]) + cut


def _regions(diff: WordDiff, room: Room, unit: str) -> list[str]:
    lines: list[str] = []
    regions = diff.regions(room.width, unit)
    for index, (_, region) in enumerate(regions):
        if len(lines) >= room.lines:
            left = sum(size for size, _ in regions[index:])
            return [*lines, f"... {count(left, 'more difference')}"]
        lines += _shared_out(list(region), room.lines // 2)
    return lines


def _shared_out(lines: list[str], share: int) -> Iterator[str]:
    """Both sides of a change get their share of the room, however long the first one is."""
    sign, seen = "", 0
    for line in [*lines, " "]:
        if line[0] != "?" and line[0] != sign:
            if seen > share:
                yield f"... {seen - share:,} more {sign} lines"
            sign, seen = line[0], 0
        seen += line[0] != "?"
        if seen <= share and line != " ":
            yield line


class _Side:
    def __init__(self, text: str, mode: str) -> None:
        if mode == "lines":
            significant = list(significant_lines(text))
            self.lines = [line + "\n" for line, _ in significant]
            self.numbers: Sequence[int] = [number for _, number in significant]
        else:
            self.lines = re.findall(r"[^\n]*\n|[^\n]+", text)
            self.numbers = range(1, len(self.lines) + 1)
        self.is_unended = bool(self.lines) and not self.lines[-1].endswith("\n")

    def span(self, start: int, stop: int) -> str:
        return f"{self.numbers[start] if stop > start else 0},{stop - start}"


class _Lines:
    def __init__(self, expected: str, actual: str, mode: str, room: Room) -> None:
        self._old, self._new = _Side(expected, mode), _Side(actual, mode)
        self._room = room

    def hunks(self) -> list[str]:
        old, new = self._old, self._new
        pending = changes(old.lines, new.lines)
        diff: list[str] = []
        groups = _grouped(islice(pending, self._room.lines))
        for index, group in enumerate(groups):
            if len(diff) >= self._room.lines:
                return [*diff, self._rest(groups[index][0])]
            first, last = group[0], group[-1]
            before = min(_CONTEXT, first.removed.start)
            after = min(_CONTEXT, len(old.lines) - last.removed.stop)
            at = first.removed.start - before
            new_span = new.span(first.added.start - before, last.added.stop + after)
            diff.append(f"@@ -{old.span(at, last.removed.stop + after)} +{new_span} @@")
            for change in group:
                if len(diff) >= self._room.lines:
                    return [*diff, self._rest(change)]
                diff += *self._context(at, change.removed.start), *self._changed(change)
                at = change.removed.stop
            diff += self._context(at, at + after)
        return [*diff, *map(self._rest, islice(pending, 1))]

    def _rest(self, first: Change) -> str:
        """Counted without aligning them, which could take long."""
        old, new = self._old.lines[first.removed.start :], self._new.lines[first.added.start :]
        return (
            f"... the diff goes on, over {count(len(old), 'line')} expected and {len(new):,} actual"
        )

    def _context(self, start: int, stop: int) -> Iterator[str]:
        lines = self._old.lines[start:stop]
        return (" " + clip(line.removesuffix("\n"), self._room.width) for line in lines)

    def _changed(self, change: Change) -> Iterator[str]:
        room = self._room
        share = room.lines // 3 if all(change) else room.lines
        sides = list(zip((self._old, self._new), change, strict=True))
        old, new = (side.lines[span.start : span.stop][:share] for side, span in sides)
        starts = [side.numbers[span.start] if span else 0 for side, span in sides]
        texts = ["".join(lines) for lines in (old, new)]
        if any(len(line) > room.width + 1 for line in (*old, *new)):
            diff = WordDiff(*map(words_of, texts, starts))
            yield from _regions(diff, room, "character")
            shown: list[Iterable[str]] = [(), ()]
        else:
            shown = _short_lines(old, new, texts)
        for sign, (side, span), lines in zip("-+", sides, shown, strict=True):
            yield from lines
            if len(span) > share:
                yield f"... {len(span) - share:,} more {sign} lines"
            elif span and span.stop == len(side.lines) and self._lacks_linefeed(side):
                yield "\\ No linefeed at the end" + ("" if lines else f" of {sign}")

    def _lacks_linefeed(self, side: _Side) -> bool:
        return side.is_unended and self._old.is_unended != self._new.is_unended


def _grouped(found: Iterable[Change]) -> list[list[Change]]:
    groups: list[list[Change]] = []
    for change in found:
        if groups and change.removed.start - groups[-1][-1].removed.stop <= 2 * _CONTEXT:
            groups[-1].append(change)
        else:
            groups.append([change])
    return groups


def _short_lines(old: list[str], new: list[str], texts: list[str]) -> list[Iterable[str]]:
    marks_blanks = bool(_squeezed(old) & _squeezed(new))
    if sum(map(len, texts)) > _MAX_MARKED:
        sides = [[[(line.removesuffix("\n"), True)] for line in lines] for lines in (old, new)]
    else:
        diff = WordDiff(*map(words_of, texts))
        sides = [diff.lines(0)[: len(old)], diff.lines(1)[: len(new)]]
    return [
        [row for line in lines for row in marked(sign, _visible(line, marks_blanks))]
        for sign, lines in zip("-+", sides, strict=True)
    ]


def _squeezed(lines: list[str]) -> set[str]:
    return {"".join(line.split()) for line in lines}


def _visible(pieces: list[Piece], marks_blanks: bool) -> list[Piece]:
    shown = []
    is_trailing = True
    for text, is_new in reversed(pieces):
        body = text.rstrip(" \t") if is_trailing else text
        trailing = text[len(body) :].replace(" ", "·").replace("\t", "→")
        is_trailing &= not body
        body = spelled(body) if is_new else printable(body)
        shown.append(((body.replace("\t", "→") if marks_blanks else body) + trailing, is_new))
    return shown[::-1]
