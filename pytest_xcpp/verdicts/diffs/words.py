"""Differences by words or by tokens, each shown with a little of what surrounds it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from pytest_xcpp.cases.tokens import tokens
from pytest_xcpp.text import count, printable
from pytest_xcpp.verdicts.diffs.alignment import Change, changes
from pytest_xcpp.verdicts.diffs.marking import Piece, marked, spelled

_WORD = re.compile(r"(?s)[\w\x80-\U0010ffff]{1,40}|[ \t]{1,40}|.")
_LONGEST_WHOLE_TOKEN = 40


class Word(NamedTuple):
    #: What is compared.
    key: str
    #: What is shown, and the blank before it if the key leaves that out.
    text: str
    gap: str
    line: int


def words_of(text: str, line: int = 1) -> list[Word]:
    words = []
    for word in _WORD.findall(text):
        words.append(Word(word, word, "", line))
        line += word == "\n"
    return words


def tokens_of(text: str, dialect: str) -> list[Word]:
    """A long literal is divided, so that a change in it can be marked."""
    words = []
    line, counted, done = 1, 0, 0
    for token, start, end in tokens(text, dialect):
        line += text.count("\n", counted, start)
        gap = " " if 0 < done < start else ""
        counted, done = start, end
        if len(token) <= _LONGEST_WHOLE_TOKEN:
            words.append(Word(token, text[start:end], gap, line))
        else:
            first, *rest = words_of(token, line)
            words += [first._replace(gap=gap), *rest, Word("", "", "", line)]
    return words


class WordDiff:
    def __init__(self, old: list[Word], new: list[Word]) -> None:
        self._sides = old, new
        self.changes = list(changes([word.key for word in old], [word.key for word in new]))
        self._changed = [{i for change in self.changes for i in change[side]} for side in (0, 1)]

    def replacements(self) -> Iterator[tuple[str, str, str, str]]:
        """For each change: the word before, what was taken out and put in, and the word after."""
        old, new = self._sides
        for removed, added in self.changes:
            before, after = (
                next((old[index].text for index in span if old[index].text.strip(" \t")), "")
                for span in (range(removed.start - 1, -1, -1), range(removed.stop, len(old)))
            )
            yield before, _joined(old, removed), _joined(new, added), after

    def lines(self, side: int) -> list[list[Piece]]:
        """One side, whole. The pieces are not yet printable."""
        lines: list[list[Piece]] = [[]]
        for index, word in enumerate(self._sides[side]):
            if word.text == "\n":
                lines.append([])
            else:
                lines[-1].append((word.text, index in self._changed[side]))
        return lines

    def regions(self, width: int, unit: str) -> list[tuple[int, Iterator[str]]]:
        """For each group of neighbouring changes: how many they are, and its lines.

        What is alike between the groups is counted in `unit`, `character` or `token`.
        """
        groups = self._groups(reach := width // 4)
        old = self._sides[0]
        has_headings = unit == "token" or any(w and w[0].line != w[-1].line for w in self._sides)
        regions = []
        done = 0
        for index, group in enumerate(groups):
            first, last = group[0], group[-1]
            before = _within(old, range(first.removed.start - 1, done - 1, -1), reach)
            stop = groups[index + 1][0].removed.start if index + 1 < len(groups) else len(old)
            after = _within(old, range(last.removed.stop, stop), reach)
            spans = [range(first[s].start - before, last[s].stop + after) for s in (0, 1)]
            skipped = [
                range(done, spans[0].start),
                range(spans[0].stop, stop * (group is groups[-1])),
            ]
            alike = [self._alike(span, unit) for span in skipped]
            regions.append((len(group), self._region(spans, alike, width, has_headings)))
            done = spans[0].stop
        return regions

    def _groups(self, reach: int) -> list[list[Change]]:
        groups: list[list[Change]] = []
        for change in self.changes:
            between = range(groups[-1][-1].removed.stop if groups else 0, change.removed.start)
            if groups and _within(self._sides[0], between, 2 * reach) == len(between):
                groups[-1].append(change)
            else:
                groups.append([change])
        return groups

    def _alike(self, span: range, unit: str) -> list[str]:
        size = len(span) if unit == "token" else len(_joined(self._sides[0], span))
        return [f" ... {count(size, unit)} alike"] if size else []

    def _region(
        self, spans: list[range], alike: list[list[str]], width: int, has_heading: bool
    ) -> Iterator[str]:
        yield from alike[0]
        old, new = (
            words[min(span.start, len(words) - 1)].line if words else 0
            for words, span in zip(self._sides, spans, strict=True)
        )
        if has_heading:
            yield f"@@ -{old} +{new} @@"
        for side, span in enumerate(spans):
            for row in self._rows(side, span, width):
                yield from marked("-+"[side], row)
        yield from alike[1]

    def _rows(self, side: int, span: range, width: int) -> Iterator[list[Piece]]:
        row: list[Piece] = []
        size = 0
        for index in span:
            word, is_new = self._sides[side][index], index in self._changed[side]
            if word.text == "\n":
                row.append(("\\n" * is_new, True))
            else:
                text = spelled(word.text).replace("\t", "→") if is_new else printable(word.text)
                row += (word.gap * bool(row), False), (text.replace("\n", "\\n"), is_new)
                size += len(word.gap) + len(text)
            if size >= width or word.text == "\n":
                yield [piece for piece in row if piece[0]]
                row, size = [], 0
        if row:
            yield [piece for piece in row if piece[0]]


def _joined(words: list[Word], span: range) -> str:
    return "".join(words[index].gap * (index > span.start) + words[index].text for index in span)


def _within(words: list[Word], span: range, characters: int) -> int:
    """How many of these words fit in so many characters."""
    for number, index in enumerate(span):
        characters -= len(words[index].gap) + len(words[index].text)
        if characters < 0:
            return number
    return len(span)
