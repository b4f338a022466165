"""YAML as a tree in which every scalar is text and every node knows its place.

The tree is built from the parser's events. PyYAML's own composer forgets where an alias stood,
accepts duplicate keys, and has no bound on nesting.
"""

from __future__ import annotations

import base64
import contextlib
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn, Protocol

import yaml

from pytest_xcpp.cases.model import CaseError
from pytest_xcpp.text import printable
from xcpp.shared import BYTE_ORDER_MARK

#: What YAML counts as the end of a line.
LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MAX_DEPTH = 20
_MAX_ALIASED_NODES = 1_000_000
_UNPRINTABLE = re.compile("[\0-\b\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_STANDARD_TAG = "tag:yaml.org,2002:"
_DIRECTIVE_AS_COMMENT = re.compile(r"\s+(#[a-z].*)")
_NO_BREAK_SPACE = re.compile(r"[ -]*(\w+:)?\xa0")
_BLOCK_STARTS_WITH_TAB = re.compile(r"(\|[-+]?(?:[ \t]+(?:#.*)?)?\r?\n(?: *\r?\n)* +)\t")
_TAB_IN_INDENTATION = (
    "YAML indents with spaces, and this line has a tab in its indentation;"
    " in a '|' block, a tab may follow the spaces that indent the block"
)
_KEY_OR_DASH = re.compile(r"\s*(?:- +)*(?:[\w./$-]+: +)?")


class Mark(Protocol):
    """A place in the file, counted from 0."""

    line: int
    column: int


@dataclass(slots=True)
class Node:
    #: A mapping's entries are in `Entry` objects, under the text of their keys.
    value: str | list[Node] | dict[str, Entry]
    start: Mark
    end: Mark
    #: A scalar's indicator (`|`, `>`, or a quote), `flow` for a bracketed collection, or empty.
    style: str
    anchor: str | None
    #: How many nodes this one stands for, with its aliases written out.
    weight: int = 1
    #: For an alias, the node that it repeats.
    original: Node | None = None

    @property
    def line(self) -> int:
        return self.start.line + 1


@dataclass(slots=True)
class Entry:
    key: Node
    value: Node
    #: Whether `<<` brought it from another mapping.
    is_merged: bool = False


def parse(text: str, path: Path) -> Node:
    """The file's one document. Raises `CaseError`."""
    text = text.removeprefix(BYTE_ORDER_MARK)
    # libyaml takes a tab that starts a block's text for indentation, so there it gets a stand-in.
    tab = ""
    if " \t" in text and _BLOCK_STARTS_WITH_TAB.search(text):
        tab = next(c for c in map(chr, range(0xF0000, 0xFFFFE)) if c not in text)
        with contextlib.suppress(CaseError):
            return _Composer(text, path).document()
    return _Composer(text, path, tab).document()


class _Composer:
    def __init__(self, text: str, path: Path, tab: str = "") -> None:
        self._text = text
        self._tab = tab
        self._path = path
        self._anchors: dict[str, Node] = {}
        self._aliased_nodes = 0
        self._check_characters()
        text = _BLOCK_STARTS_WITH_TAB.sub(rf"\1{tab}", text) if tab else text
        self._next_event: Any = _Parser(text).get_event

    def document(self) -> Node:
        try:
            self._next_event()
            if _kind(self._next_event()) == "StreamEndEvent":
                raise CaseError(self._path, 1, "the file is empty; it needs a list named 'cases'")
            root = self._node(self._next_event(), 0)
            self._next_event()
            after = self._next_event()
        except Exception as error:
            if not hasattr(error, "problem_mark"):
                raise
            self._explain(error)
        if _kind(after) != "StreamEndEvent":
            self._fail(after.start_mark, "a case file holds one YAML document; remove this '---'")
        return root

    def _node(self, event: Any, depth: int) -> Node:
        kind = _kind(event)
        if kind == "ScalarEvent":
            node = self._scalar(event)
        elif kind == "AliasEvent":
            return self._alias(event)
        else:
            node = self._collection(event, depth)
        if node.anchor:
            self._anchors[node.anchor] = node
        return node

    def _scalar(self, event: Any) -> Node:
        text = event.value
        if self._tab and self._tab in text:
            if event.style != "|":
                self._fail(event.start_mark, _TAB_IN_INDENTATION)
            text = text.replace(self._tab, "\t")
        if event.tag == _STANDARD_TAG + "binary":
            try:
                data = base64.b64decode("".join(text.split()), validate=True)
            except ValueError:
                self._fail(event.start_mark, "the value of !!binary is not base64")
            text = data.decode("utf-8", "surrogateescape")
        elif event.tag and event.tag != _STANDARD_TAG + "str":
            self._refuse_tag(event)
        elif not text and not event.style:
            self._check_empty(event)
        return Node(text, event.start_mark, event.end_mark, event.style or "", event.anchor)

    def _check_empty(self, event: Any) -> None:
        """`input: #define X` and `expected: &x` are valid YAML, but their text is lost."""
        if event.anchor:
            self._needs_quotes(event.start_mark, "'&' starts an anchor")
        rest = self._line(event.end_mark)[event.end_mark.column :]
        if found := _DIRECTIVE_AS_COMMENT.match(rest):
            column = event.end_mark.column + found.start(1)
            self._needs_quotes(event.end_mark, "'#' starts a comment", column)

    def _alias(self, event: Any) -> Node:
        original = self._anchors.get(event.anchor)
        if original is None:
            problem = f"'*' starts an alias, and no anchor '{event.anchor}' is complete before it"
            self._needs_quotes(event.start_mark, problem)
        self._aliased_nodes += original.weight
        if self._aliased_nodes > _MAX_ALIASED_NODES:
            self._fail(event.start_mark, f"aliases repeat more than {_MAX_ALIASED_NODES:,} values")
        start, end = event.start_mark, event.end_mark
        return replace(original, start=start, end=end, style="", anchor=None, original=original)

    def _collection(self, opening: Any, depth: int) -> Node:
        if opening.tag not in (None, _STANDARD_TAG + "map", _STANDARD_TAG + "seq"):
            self._refuse_tag(opening)
        if depth > _MAX_DEPTH:
            self._fail(opening.start_mark, f"values are nested more than {_MAX_DEPTH} deep")
        children = []
        while _kind(event := self._next_event()) not in ("MappingEndEvent", "SequenceEndEvent"):
            children.append(self._node(event, depth + 1))
        is_mapping = _kind(opening) == "MappingStartEvent"
        return Node(
            self._entries(children) if is_mapping else children,
            opening.start_mark,
            event.end_mark,
            "flow" if opening.flow_style else "",
            opening.anchor,
            1 + sum(child.weight for child in children),
        )

    def _entries(self, children: list[Node]) -> dict[str, Entry]:
        entries: dict[str, Entry] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                self._fail(key.start, "a key must be text; quote a value that starts with '{'")
            if first := entries.get(key.value):
                message = f"duplicate key {key.value!r}; the first is on line {first.key.line}"
                self._fail(key.start, message)
            entries[key.value] = Entry(key, value)
        if merge := entries.pop("<<", None):
            self._merge(merge.value, entries)
        return entries

    def _merge(self, sources: Node, entries: dict[str, Entry]) -> None:
        for source in sources.value if isinstance(sources.value, list) else [sources]:
            if not isinstance(source.value, dict):
                self._fail(source.start, "'<<' takes a mapping, or a list of mappings")
            for name, entry in source.value.items():
                entries.setdefault(name, replace(entry, is_merged=True))

    def _check_characters(self) -> None:
        found = _UNPRINTABLE.search(self._text)
        if not found:
            return
        character = found[0]
        if "\udc80" <= character <= "\udcff":
            message = f"the byte {printable(character)} is not UTF-8; save the file as UTF-8"
        elif character == "\0":
            message = "the file holds a NUL; save it as UTF-8, or as UTF-16 with a byte-order mark"
        else:
            message = f"YAML allows {printable(character)} only as an escape in double quotes"
        line = len(LINE_BREAK.findall(self._text, 0, found.start())) + 1
        raise CaseError(self._path, line, message)

    def _explain(self, error: Any) -> NoReturn:
        mark = error.problem_mark or error.context_mark
        line = self._line(mark)
        character = line[mark.column : mark.column + 1]
        lead = _KEY_OR_DASH.match(line)
        start = lead.end() if lead else 0
        for number in range(max(mark.line - 1, 0), min(mark.line + 1, len(self._lines))):
            if _NO_BREAK_SPACE.match(self._lines[number]):
                message = "this line has a no-break space (U+00A0) where YAML needs a space"
                raise CaseError(self._path, number + 1, message)
        if line.startswith("```"):
            self._fail(mark, "this is a Markdown fence, not YAML; remove it")
        if "cannot start any token" in str(error.problem) and character in ("@", "`", "%"):
            self._needs_quotes(mark, f"an unquoted value cannot start with '{character}'")
        for place in filter(None, (mark, error.context_mark)):
            if self._line(place).startswith("\t", place.column):
                self._fail(place, _TAB_IN_INDENTATION)
        if "mapping values are not allowed" in str(error.problem) and 0 < start < mark.column:
            self._needs_quotes(mark, "': ' ends an unquoted value", start)
        context = ""
        if error.context and error.context_mark:
            context = f" ({error.context} from line {error.context_mark.line + 1})"
        self._fail(mark, f"not valid YAML: {error.problem}{context}\n    {printable(line[:200])}")

    def _refuse_tag(self, event: Any) -> NoReturn:
        problem = "'!' starts a tag, and only !!str and !!binary are read"
        self._needs_quotes(event.start_mark, problem)

    def _needs_quotes(self, mark: Mark, problem: str, column: int | None = None) -> NoReturn:
        line = self._line(mark)
        column = mark.column if column is None else column
        before, value, after = line[:column], line[column:].rstrip(), ""
        if before.count("[") + before.count("{") > before.count("]") + before.count("}"):
            end = _end_of_flow_item(value)
            value, after = value[:end].rstrip(), value[end:]
        quoted = "'" + value.replace("'", "''") + "'"
        fixed = printable(f"{before.lstrip()}{quoted}{after}"[:300])
        advice = "Quote the value, or put it in a '|' block"
        self._fail(mark, f"in YAML, {problem}. {advice}:\n    {fixed}")

    @cached_property
    def _lines(self) -> list[str]:
        return LINE_BREAK.split(self._text)

    def _line(self, mark: Mark) -> str:
        return self._lines[mark.line] if mark.line < len(self._lines) else ""

    def _fail(self, mark: Mark, message: str) -> NoReturn:
        raise CaseError(self._path, min(mark.line + 1, len(self._lines)), message)


def _kind(event: object) -> str:
    """By name: when pytester imports `yaml` again, the C parser keeps the old classes."""
    return type(event).__name__


def _end_of_flow_item(text: str) -> int:
    depth = 0
    for index, character in enumerate(text):
        depth += (character in "([{") - (character in ")]}")
        if depth < 0 or (depth == 0 and character == ","):
            return index
    return len(text)
