"""The notation in which a language's random programs are described, and the trees that it gives.

A grammar gives each kind of text some rows of templates. A template is text with holes:

    «kind»           a text of that kind; `?`, `*` or `+` after the kind repeats it, and with `!`
                     there is one; shrinking may drop any of those
    «new:pool»       a name from the pool, visible from the end of the template to that of its scope
    «export:pool»    the same, but visible to the end of the program
    «own:pool»       a name that is visible in the rest of this template
    «use:pool»       a visible name; without one, the template is not chosen
    «any:pool»       a name that was visible at some time
    «open:place»     nothing; the rest of this template is in such a place
    «need:place»     nothing; the template is chosen only in such a place
    «path=kind»      nothing; the text of that kind goes into a file of that path

Shrinking only ever puts one text of a kind in the place of another. So whatever holds for every
text of a kind, such as that no rule above a level decides it, holds for every witness.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

from pytest_xcpp.cases.model import LEVELS
from xcpp.shared import BYTE_ORDER_MARK

_HOLE = re.compile(r"«(?:(\w+):|([^=»]+)=)?([\w ]+)([?*+!]?)»")

#: The indexes that lead to a node.
Place = tuple[int, ...]


class Hole(NamedTuple):
    #: What is done with a name; empty if the hole is not for one.
    verb: str
    path: str
    #: Or the pool of names.
    kind: str
    repeat: str


@dataclass(frozen=True)
class Row:
    """Ways to write one thing, the plainest first."""

    level: str
    weight: float
    #: The ids of the rules that it shows. `id/detail` tells apart the parts of one rule.
    tags: tuple[str, ...]
    templates: tuple[str, ...]
    #: What is done to the finished text.
    finish: Callable[[str], str] | None
    #: Whether the rows of higher levels make it needless.
    is_stopgap: bool


def _row(
    level: str,
    weight: float,
    tags: str,
    *templates: str,
    finish: Callable[[str], str] | None = None,
    is_stopgap: bool = False,
) -> Row:
    return Row(level, weight, tuple(tags.split()), templates, finish, is_stopgap)


published, decided, extension = (partial(_row, level) for level in LEVELS)


class Form:
    """One template of a row."""

    def __init__(self, kind: str, row: Row, template: str, rank: int) -> None:
        self.kind = kind
        self.row = row
        #: Its place among the forms of its kind. Shrinking moves towards the first.
        self.rank = rank
        parts = _HOLE.split(template)
        self.texts: list[str] = parts[::5]
        self.holes = tuple(Hole(*found) for found in _HOLE.findall(template))
        self.is_leaf = all(hole.verb for hole in self.holes)
        self.pools_used = {hole.kind for hole in self.holes if hole.verb in ("use", "any")}
        is_value = rank and not row.tags and not self.holes
        #: What a fault may depend on.
        self.features = frozenset([f"/{kind}/{template}"] if is_value else row.tags)


@dataclass(frozen=True)
class Node:
    kind: str
    #: None for the repetitions of a hole, which are then the children.
    form: Form | None
    #: For each hole, a name or a node.
    children: tuple[Node | str, ...]

    @property
    def nodes(self) -> list[Node]:
        return [child for child in self.children if isinstance(child, Node)]

    def walk(self, place: Place = ()) -> Iterator[tuple[Place, Node]]:
        """This node and all below it."""
        stack = [(place, self)]
        while stack:
            place, node = stack.pop()
            yield place, node
            for index in range(len(node.children) - 1, -1, -1):
                if isinstance(child := node.children[index], Node):
                    stack.append(((*place, index), child))

    def replaced(self, place: Place, new: Node) -> Node:
        if not place:
            return new
        children = list(self.children)
        child = children[place[0]]
        assert isinstance(child, Node)
        children[place[0]] = child.replaced(place[1:], new)
        return Node(self.kind, self.form, tuple(children))

    def statements(self, place: Place = ()) -> list[Place]:
        """The outermost nodes that may be dropped."""
        if not self.form:
            return [(*place, index) for index in range(len(self.children))]
        return [
            found
            for index, child in enumerate(self.children)
            if isinstance(child, Node)
            for found in child.statements((*place, index))
        ]

    def repetition_at(self, place: Place) -> list[Place]:
        """The innermost node that holds the place and may be dropped, if there is one."""
        lists = [at for at, node in self.walk() if not node.form and place[: len(at)] == at]
        return [place[: len(at) + 1] for at in lists[-1:]]

    def without(self, places: Collection[Place]) -> Node:
        """Each place must be that of a repetition."""
        children = []
        for index, child in enumerate(self.children):
            below = [place[1:] for place in places if place[0] == index]
            if () not in below:
                children.append(
                    child.without(below) if below and isinstance(child, Node) else child
                )
        return Node(self.kind, self.form, tuple(children))

    @cached_property
    def features(self) -> frozenset[str]:
        below = (child.features for child in self.nodes)
        return frozenset(self.form.features if self.form else ()).union(*below)

    def text(self, files: dict[str, str], folder: str = "") -> str:
        """The files that it holds are added to `files`. `folder` is that of its own file."""
        if not self.form:
            return "".join(each.text(files, folder) for each in self.nodes)
        text = self.form.texts[0]
        for hole, child, after in zip(
            self.form.holes, self.children, self.form.texts[1:], strict=True
        ):
            if isinstance(child, str):
                text += child
            elif hole.path:
                path = posixpath.join(folder, hole.path)
                files.setdefault(path, child.text(files, posixpath.dirname(path)))
            else:
                text += child.text(files, folder)
            text += after
        return self.form.row.finish(text) if self.form.row.finish else text


@dataclass(frozen=True, kw_only=True)
class Grammar:
    dialect: str
    #: By kind, starting from `program`. The first row of a kind is what the kind shrinks to.
    rows: Mapping[str, Sequence[Row]]
    #: The names of each pool. A name has one meaning, so moving text seldom makes it invalid.
    pools: Mapping[str, str]
    #: The kinds at whose end the names that they defined are gone.
    scopes: frozenset[str] = frozenset()
    #: For some kinds, another whose texts may stand wherever theirs do.
    wider: Mapping[str, str] = field(default_factory=dict)
    #: By kind, plain templates that carry a text of another kind, or that do anything at all.
    carriers: Mapping[str, Sequence[Row]] = field(default_factory=dict)


def forms_of(
    rows: Mapping[str, Sequence[Row]], level: str, allow_python: bool
) -> dict[str, list[Form]]:
    """The forms that a run may use, by kind."""

    def is_allowed(row: Row) -> bool:
        is_python = any(tag.startswith("python.") for tag in row.tags)
        lower = () if row.is_stopgap else LEVELS[: LEVELS.index(level)]
        return row.level in (level, *lower) and (allow_python or not is_python)

    forms = {}
    for kind, all_rows in rows.items():
        pairs = [(row, text) for row in filter(is_allowed, all_rows) for text in row.templates]
        forms[kind] = [Form(kind, row, text, rank) for rank, (row, text) in enumerate(pairs)]
    return forms


def rule_of(feature: str) -> str:
    """Empty for a mere value, such as `-1`."""
    return feature.partition("/")[0]


def each(template: str, words: str) -> list[str]:
    """A template for each of the words, which takes the place of `…`."""
    return [template.replace("…", word) for word in words.split()]


def indented(margin: str) -> Callable[[str], str]:
    return lambda text: re.sub(r"(?m)^(?=.)", margin, text)


def with_crlf(text: str) -> str:
    return re.sub(r"\r?\n", "\r\n", text)


def with_mark(text: str) -> str:
    return BYTE_ORDER_MARK + text.removeprefix(BYTE_ORDER_MARK)


def without_last_linefeed(text: str) -> str:
    return text.removesuffix("\n")
