"""Changing the goldens in a case file's text, and nothing else in it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import pytest_xcpp.cases.yaml_tree as yaml_tree
import pytest_xcpp.goldens.yaml_scalars as yaml_scalars
from pytest_xcpp.cases.case_file import cases_of
from pytest_xcpp.cases.model import GOLDEN_KEYS, Case, CaseError, Passage
from pytest_xcpp.cases.yaml_tree import LINE_BREAK, Entry, Mark, Node
from xcpp.shared import BYTE_ORDER_MARK

#: A case's name, and the key of one of its goldens.
Target: TypeAlias = tuple[str, str]

_BLOCK_STYLES = ("|", ">")
_REST_OF_LINE = re.compile(r"[^\r\n\x85\u2028\u2029]*")
_BLOCK_HEADER = re.compile(r"[|>][-+1-9]{0,2}([^\r\n]*)")
_PROPERTIES = re.compile(r"(?:[&!]\S*(?:\s+#[^\r\n]*)*\s*)*")
_COLON = re.compile(r"(?:\s*:)?")
_BLANK_LINES_THEN_MARGIN = re.compile(r"[ \t\r\n]*")


class _Splice(NamedTuple):
    start: int
    end: int
    text: str


def record(text: str, path: Path, goldens: Mapping[Target, str]) -> tuple[str, list[Target]]:
    """The new text, and the goldens left out because they would have changed another case."""
    mark = BYTE_ORDER_MARK if text.startswith(BYTE_ORDER_MARK) else ""
    document = _Document(text.removeprefix(mark), path)
    if (edited := document.with_goldens(goldens)) is not None:
        return mark + edited, []
    # The edits that cannot be made are found by halving. An anchor waits for its aliases' edits.
    edited = text.removeprefix(mark)
    accepted: dict[Target, str] = {}
    batches = [sorted(goldens, key=document.is_shared)]
    while batches:
        batch = batches.pop()
        tried = accepted | {target: goldens[target] for target in batch}
        if (attempt := document.with_goldens(tried)) is not None:
            accepted, edited = tried, attempt
        elif half := len(batch) // 2:
            batches += batch[half:], batch[:half]
    return mark + edited, [target for target in goldens if target not in accepted]


class _Document:
    def __init__(self, text: str, path: Path) -> None:
        self._text = text
        self._path = path
        self._line_starts = [0, *(found.end() for found in LINE_BREAK.finditer(text)), len(text)]
        root = yaml_tree.parse(text, path)
        self._cases = cases_of(root, path)
        nodes = _entries(root)["cases"].value.value
        assert isinstance(nodes, list)
        self._nodes = {case.name: node for case, node in zip(self._cases, nodes, strict=True)}

    def is_shared(self, target: Target) -> bool:
        node = self._nodes[target[0]]
        entry = _entries(node).get(target[1])
        return bool(node.anchor or (entry and not entry.is_merged and entry.value.anchor))

    def with_goldens(self, goldens: Mapping[Target, str]) -> str | None:
        """The edited text, if it reads back as the same cases with just these goldens changed."""
        anchored = {
            id(entry.value): new
            for (name, key), new in goldens.items()
            if (entry := _entries(self._nodes[name]).get(key)) and not entry.is_merged
        }
        splices = [self._splice(target, new, anchored) for target, new in goldens.items()]
        pieces: list[str] = []
        done = 0
        for splice in sorted(filter(None, splices)):
            pieces += self._text[done : splice.start], splice.text
            done = splice.end
        edited = "".join([*pieces, self._text[done:]])
        try:
            cases = cases_of(yaml_tree.parse(edited, self._path), self._path)
        except CaseError:
            return None
        wanted = [_meaning(case, goldens) for case in self._cases]
        return edited if [_meaning(case, {}) for case in cases] == wanted else None

    def _splice(self, target: Target, new: str, anchored: Mapping[int, str]) -> _Splice | None:
        case, key = self._nodes[target[0]], target[1]
        entry = _entries(case).get(key)
        repeated = entry and (entry.value.original or (entry.is_merged and entry.value))
        if repeated and anchored.get(id(repeated)) == new:
            return None  # the value that it repeats is getting the same text
        if entry and not entry.is_merged:
            return self._replacement(case, entry, new)
        return self._insertion(case, key, new)

    def _replacement(self, case: Node, entry: Entry, new: str) -> _Splice:
        old = entry.value
        start, end = self._offset(old.start), self._end_of(old)
        properties = _match(_PROPERTIES, self._text[start:end], 0)[0]
        # The anchor and any comment after it stay. A tag describes the old text, and goes.
        lead = re.sub(r"(#[^\r\n]*)|!\S*[ \t]*", r"\1", properties)
        if start == end or (lead and not lead[-1].isspace()):
            lead += " "  # as in `expected:` with nothing after it
        if case.style == "flow":
            if start == end:
                colon = _match(_COLON, self._text, self._offset(entry.key.end))
                start = end = colon.end()
                lead = " " if colon[0] else ": "  # a key may stand alone, as in `{expected}`
            return _Splice(start, end, lead + yaml_scalars.quoted(new, None)[0])
        if old.style in _BLOCK_STYLES:
            header = _BLOCK_HEADER.match(self._text, start + len(properties))
            comment = header[1] if header else ""
        else:
            comment = _match(_REST_OF_LINE, self._text, end)[0]
            end += len(comment)
        return _Splice(start, end, lead + self._scalar(new, entry.key.start, comment, end))

    def _insertion(self, case: Node, key: str, new: str) -> _Splice:
        entries = _entries(case)
        before = entries.get("input")
        if not before or before.is_merged:
            before = entries["name"]
        end = self._end_of(before.value)
        if case.style == "flow":
            return _Splice(end, end, f", {key}: {yaml_scalars.quoted(new, None)[0]}")
        place = before.key.start
        next_line = self._newline(place) + " " * place.column
        end = _match(_REST_OF_LINE, self._text, end).end()
        if self._can_follow(before.value, end):
            return _Splice(end, end, f"{next_line}{key}: {self._scalar(new, place, '', end)}")
        start = self._offset(place)
        return _Splice(start, start, f"{key}: {self._scalar(new, place, '', None)}{next_line}")

    def _can_follow(self, value: Node, end: int) -> bool:
        """A block's value can depend on what comes after it: blank lines, or the file's end."""
        if value.style not in _BLOCK_STYLES:
            return True
        assert isinstance(value.value, str)
        return end < len(self._text) and not re.search(r"(^|\n)[ \t]*\n\Z", value.value)

    def _scalar(self, new: str, key: Mark, comment: str, end: int | None) -> str:
        """`comment` is the rest of the old value's line; `end` is where the old text resumes."""
        if yaml_scalars.suits_block(new) and (end is None or self._ends_block(end, key.column)):
            header, lines = yaml_scalars.block(new, key.column)
            last = self._newline(key) if end == len(self._text) else ""
            return self._newline(key).join([header + comment, *lines]) + last
        return self._newline(key).join(yaml_scalars.quoted(new, key.column)) + comment

    def _ends_block(self, offset: int, column: int) -> bool:
        """Whether a block would stop here, and not take in an indented comment or blanks."""
        margins = _match(_BLANK_LINES_THEN_MARGIN, self._text, offset)[0].splitlines()
        return all(len(margin) < column + 2 and "\t" not in margin for margin in margins)

    def _end_of(self, value: Node) -> int:
        """For a block, the end of its last line that is not blank."""
        start, end = self._offset(value.start), self._offset(value.end)
        if value.style not in _BLOCK_STYLES:
            return end
        last = start + len(self._text[start:end].rstrip(" \t\r\n"))
        return _match(_REST_OF_LINE, self._text, last).end()

    def _offset(self, mark: Mark) -> int:
        return self._line_starts[mark.line] + mark.column

    def _newline(self, mark: Mark) -> str:
        """The ending of that line or, if it has none, of the first."""
        endings = re.compile("\r\n|\n|\r")
        found = endings.search(self._text, self._offset(mark)) or endings.search(self._text)
        return found[0] if found else "\n"


def _entries(node: Node) -> dict[str, Entry]:
    assert isinstance(node.value, dict)
    return node.value


def _match(pattern: re.Pattern[str], text: str, offset: int) -> re.Match[str]:
    found = pattern.match(text, offset)
    assert found, "the pattern matches nothing too"
    return found


def _meaning(case: Case, goldens: Mapping[Target, str]) -> Case:
    """The case with the given goldens, and without its line numbers."""
    texts: dict[str, Any] = {
        key: goldens.get((case.name, key), getattr(case, key)) for key in GOLDEN_KEYS
    }
    return replace(
        case,
        line=0,
        input=Passage(case.input.text, 0),
        files={name: Passage(file.text, 0) for name, file in case.files.items()},
        assertions=tuple(replace(assertion, line=0) for assertion in case.assertions),
        variants={key: goldens.get((case.name, key), old) for key, old in case.variants.items()},
        **texts,
    )
