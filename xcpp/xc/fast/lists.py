"""Dividing a `@for` list with string methods, if its brackets nest and nothing is suspect."""

from __future__ import annotations

import re
from functools import cache

from xcpp.diagnostics import Failure
from xcpp.source import Source
from xcpp.xc import costs
from xcpp.xc.directives.control import For
from xcpp.xc.fast import traits
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.syntax import layout, slips
from xcpp.xc.syntax.lexicon import (
    BLOCK_COMMENT,
    COMMENT_END,
    CPP,
    DATA_START,
    LINE_COMMENT,
    QUOTED,
    VALUE_END,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator, Sequence
    from types import ModuleType

    from xcpp.limits import Budget
    from xcpp.xc.fast.values import Values
    from xcpp.xc.runtime.nodes import Node

    Span = tuple[int, int]

_MOST_CHARACTERS_REMEMBERED = 2_000_000
_STEPS_PER_OPENER = 2
_SPACE = " \t\n"
_OPAQUE = rf"""(?s){QUOTED}|`[^`]*`|{LINE_COMMENT}|{BLOCK_COMMENT}|(["'`]|/\*)"""
_SIMPLE_ANGLES = r"<[\w :*&]*+>(?!=|>\w)"
_NEEDS_CARE = ("@", "#", "\\", "\0", "\1", "\2", "\3", COMMENT_END)
#: What stands, in a masked list, for the commas that divide and for the brackets of a tuple.
_NEXT_ITEM, _NEXT_ELEMENT, _OPEN, _CLOSE = "\0\1\2\3"
_PARTNERS = {"(": ")", "[": "]", "{": "}"}


class Table(list["Sequence[str]"]):
    """The rows of a list."""

    #: What dividing it is charged.
    cost = 0
    #: The elements that still have a back-quote.
    back_quoted: Sequence[str] = ()
    #: The traits that all the elements of a column have, `traits.BITS` for each; -1 until known.
    traits = -1


class _Unusual(Exception):
    """The list is for the interpreter."""


class Lists:
    def __init__(self, values: Values, parsing: Budget) -> None:
        self._parsing = parsing
        self.traits = traits.Traits(values)
        #: The last list that each loop has had.
        self.samples: dict[Node, Table] = {}
        self._tables: dict[tuple[str, tuple[str, ...] | str], Table | None] = {}
        self._size = 0

    def divide(self, loop: Node, text: str) -> Table | None:
        assert isinstance(loop, For)
        key = str(text), tuple(loop.names) if loop.is_tuple else ""
        table = self._tables.get(key)
        if table is None and key not in self._tables:
            self._parsing.steps -= _STEPS_PER_OPENER * sum(map(text.count, "([{\"'`/"))
            if self._parsing.steps_left() < 0:
                return None
            self._size += len(text) + 100
            if self._size > _MOST_CHARACTERS_REMEMBERED:
                self._tables.clear()
                self.samples.clear()
                self._size = 0
            table = self._tables[key] = _table(loop, key[0])
        if table:
            self.samples[loop] = table
        return table

    def traits_of(self, table: Table) -> int:
        if table.traits < 0 and table:
            table.traits = 0
            for index, column in enumerate(zip(*table, strict=True)):
                common = traits.ALL
                for each in set(map(self.traits.__getitem__, column)):
                    common &= each
                table.traits |= common << index * traits.BITS
        return table.traits


def _table(loop: For, text: str) -> Table | None:
    try:
        table = _of_data(loop, text) if DATA_START in text and COMMENT_END not in text else None
        if table is None:
            table = _divide(text, len(loop.names) if loop.is_tuple else 0)
    except (_Unusual, Failure):
        return None
    table.cost = costs.of_list(text)
    return table


def _of_data(loop: For, text: str) -> Table | None:
    """If the list is data, or each of its items is a row of data."""
    data = _data_module()
    text = text.strip(_SPACE)
    if text.startswith(DATA_START):
        return Table(data.data_rows(text, loop.names, loop.is_tuple, loop))
    opening, *items = text.split(DATA_START)
    if not loop.is_tuple or opening.rstrip(_SPACE) != "[" or "`" in text:
        return None
    items = [item.rstrip(_SPACE) for item in items]
    if "".join([item[-1:] for item in items]) != "," * (len(items) - 1) + "]":
        return None
    return Table([data.data_row(DATA_START + item[:-1], loop.names, loop) for item in items])


@cache
def _data_module() -> ModuleType:
    """Loading it is slow for a source with no data, and an `import` is for one with many lists."""
    from xcpp.xc.directives import data

    return data


def _divide(text: str, width: int) -> Table:
    """`width` is that of a tuple, or 0."""
    if "\r" in text or VALUE_END in text or ("#" in text and re.search(r"\n[ \t]*#", text)):
        raise _Unusual
    has_opaque = '"' in text or "/" in text or "`" in text or "'" in text
    masked = re.sub(_OPAQUE, _mask, text) if has_opaque else text
    if any(map(masked.__contains__, _NEEDS_CARE)):
        raise _Unusual
    start, marked = _mark(masked, bool(width))
    items = marked.split(_NEXT_ITEM)
    if not items[-1].strip(_SPACE):
        items.pop()
    has_angles = "<" in text and any(map(_may_divide_a_template, _undivided(text, masked)))
    if not has_opaque and not has_angles and (table := _of_simple_items(items, width)):
        return table
    return _of_any_items(text, start, items, width, has_angles)


def _undivided(text: str, masked: str) -> Iterator[str]:
    """The list's code, and that of each pair of back-quotes without its commas."""
    yield masked
    for token in re.finditer(_OPAQUE, text) if "`" in text else ():
        if token[0][0] == "`":
            yield "<" if re.search("[\"'/]", token[0]) else token[0].replace(",", " ")


def _may_divide_a_template(text: str) -> bool:
    """False if each `<` plainly has its `>` before any comma."""
    for _ in range(3):
        text = re.sub(_SIMPLE_ANGLES, "_", text)
    return "<" in text or "operator" in text


def _mask(token: re.Match[str]) -> str:
    """Blanks for a comment, and as many letters for a literal or back-quotes."""
    opener, before = token[0][0], token.string[token.start() - 1]
    if token[1]:
        raise _Unusual  # it is never closed
    may_be_joined = before not in " \t\n([{,=" if opener == "'" else before.isalnum()
    if before == ":" if opener == "/" else opener != "`" and may_be_joined:
        raise _Unusual  # a URL, a prefix, an apostrophe or a separator of digits
    return (" " if opener == "/" else "x") * len(token[0])


def _mark(masked: str, has_tuples: bool) -> tuple[int, str]:
    """Where the inside of the list starts, and that with marks for what divides it."""
    parts = re.split(r"([][(){}])", masked)
    if len(parts) < 5 or parts[1] != "[" or (parts[0] + parts[-1]).strip(_SPACE):
        raise _Unusual
    closers = ["]"]
    parts[2] = parts[2].replace(",", _NEXT_ITEM)
    for index in range(3, len(parts) - 2, 2):
        bracket = parts[index]
        if bracket in _PARTNERS:
            closers.append(_PARTNERS[bracket])
        elif closers.pop() != bracket or not closers:
            raise _Unusual
        if len(closers) == 1:
            parts[index + 1] = parts[index + 1].replace(",", _NEXT_ITEM)
            if has_tuples and bracket == ")":
                parts[index] = _CLOSE
        elif has_tuples and len(closers) == 2:
            parts[index + 1] = parts[index + 1].replace(",", _NEXT_ELEMENT)
            if bracket == "(":
                parts[index] = _OPEN
    if closers != [parts[-2]] or parts[-2] != "]":
        raise _Unusual
    return len(parts[0]) + 1, "".join(parts[2:-2])


def _elements(item: str, width: int) -> list[str]:
    """Those of a trimmed item, untrimmed."""
    elements = item[1:-1].split(_NEXT_ELEMENT)
    if len(elements) != width or item[:1] != _OPEN or item.find(_CLOSE) != len(item) - 1:
        raise _Unusual
    return elements


def _of_simple_items(items: list[str], width: int) -> Table | None:
    """Nothing was masked, so each is its own text, unless it has several lines."""
    items = [item.strip(_SPACE) for item in items]
    if "\n" in "".join(items):
        return None
    if not width:
        return Table(zip(items))
    return Table([[each.strip(" \t") for each in _elements(item, width)] for item in items])


def _of_any_items(text: str, start: int, items: list[str], width: int, has_angles: bool) -> Table:
    spans = _spans(items, start)
    if has_angles and slips.divided_template(text, spans):
        raise _Unusual
    if spans and slips.unclosed_brace(text, *spans[-1]):
        raise _Unusual
    rows = [[span] for span in spans]
    if width:
        rows = [
            _spans(_elements(item.strip(_SPACE), width), first + 1)
            for item, (first, _) in zip(items, spans, strict=True)
        ]
        if has_angles and any(slips.divided_template(text, row) for row in rows):
            raise _Unusual
    table = Table([[text[first:end] for first, end in row] for row in rows])
    if "`" in text or "//" in text or "\n" in text:
        _finish(table, rows, text)
    return table


def _spans(parts: Iterable[str], start: int) -> list[Span]:
    """The trimmed extents of parts that follow each other from `start`, with a comma between."""
    spans = []
    for part in parts:
        end = start + len(part)
        rest = part.lstrip(_SPACE)
        first = end - len(rest)
        spans.append((first, first + len(rest.rstrip(_SPACE))))
        start = end + 1
    return spans


def _finish(table: Table, rows: list[list[Span]], text: str) -> None:
    """Treat the elements that have back-quotes, a margin or a `//` as the interpreter does."""
    whole = Block.of(Source(text, ""))
    table.back_quoted = back_quoted = []
    for index, elements in enumerate(table):
        joined = "".join(elements)
        if "`" in joined or "\n" in joined or "//" in joined:
            written = [whole.argument(start, end, CPP).unexpanded() for start, end in rows[index]]
            back_quoted += [each for each in written if "`" in each]
            table[index] = [
                each if each.endswith(COMMENT_END) else layout.end_value(each) for each in written
            ]
