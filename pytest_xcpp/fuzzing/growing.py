"""Growing a random tree from a grammar."""

from __future__ import annotations

import random
from bisect import bisect
from collections.abc import Mapping, Sequence
from itertools import accumulate, groupby
from typing import TypeVar

from pytest_xcpp.fuzzing.grammar import Form, Grammar, Hole, Node

_T = TypeVar("_T")

_COUNTS = {"?": (0, 0, 1), "*": (0, 1, 1, 2, 3), "+": (1, 1, 2, 2, 3), "!": (1,)}
_USES = ("use", "any", "need")
#: Each program multiplies the weight of each row by one of these. Constructs that are rare on the
#: whole then meet each other in some programs.
_TASTES = (0.1, 1, 1, 1, 4)
#: What is left of the weight of a row with holes, for each text of its kind that is around it.
_DAMPING = (1.0, 0.55, 0.25, 0.08, 0.0)
#: How often a name that nothing has used yet gets its turn, where it could.
_EAGERNESS = 0.4
#: From this depth on, only leaves and first rows are chosen.
_DEEPEST = 14


def by_row(forms: Mapping[str, list[Form]]) -> dict[str, list[list[Form]]]:
    return {
        kind: [list(row) for _, row in groupby(of_kind, lambda form: id(form.row))]
        for kind, of_kind in forms.items()
    }


class Grower:
    """Grows one tree. Of `random` it uses only what Python promises never to change."""

    def __init__(self, grammar: Grammar, rows: Mapping[str, list[list[Form]]], seed: str) -> None:
        """`rows` is what `by_row` gives."""
        self._grammar = grammar
        self._rows = rows
        self._random = random.Random(seed).random
        self._tastes: dict[int, float] = {}
        self._weights: dict[tuple[str, float], list[float]] = {}
        self._open: list[str] = []
        self._paths: set[str] = set()
        #: Each of these has pairs of a pool and a name.
        self._visible: list[tuple[str, str]] = []
        self._exported: list[tuple[str, str]] = []
        self._seen: list[tuple[str, str]] = []
        self._unfinished: list[tuple[str, str]] = []
        self._unused: list[tuple[str, str]] = []

    def grow(self, kind: str) -> Node:
        form = self._choose(kind)
        visible, unfinished = len(self._visible), len(self._unfinished)
        self._paths.update(hole.path for hole in form.holes if hole.path)
        self._open.append(kind)
        children: list[Node | str] = []
        for hole in form.holes:
            children.append(self._name(hole, children) if hole.verb else self._fill(hole))
        self._open.pop()
        del self._unfinished[unfinished:]
        if kind in self._grammar.scopes or any(h.verb in ("own", "open") for h in form.holes):
            del self._visible[visible:]
            self._unused = [p for p in self._unused if p in self._visible or p in self._exported]
        for hole, name in zip(form.holes, children, strict=True):
            if hole.verb in ("new", "export") and isinstance(name, str):
                self._declare(self._visible if hole.verb == "new" else self._exported, hole, name)
        return Node(kind, form, tuple(children))

    def _choose(self, kind: str) -> Form:
        rows = self._rows[kind]
        is_deep = len(self._open) >= _DEEPEST
        damping = _DAMPING[-1 if is_deep else min(self._open.count(kind), len(_DAMPING) - 1)]
        if (kind, damping) not in self._weights:
            self._weights[kind, damping] = [
                self._weight(row[0]) * (1 if row[0].is_leaf or row is rows[0] else damping)
                for row in rows
            ]
        if self._unused and damping and self._random() < _EAGERNESS:
            users = [f for row in rows for f in row if self._unused[-1][0] in f.pools_used]
            if users := list(filter(self._is_possible, users)):
                return self._pick(users)
        weights = list(self._weights[kind, damping])
        while any(weights):
            sums = list(accumulate(weights))
            index = bisect(sums, self._random() * sums[-1])
            if possible := list(filter(self._is_possible, rows[index])):
                return self._pick(possible)
            weights[index] = 0
        return rows[0][0]

    def _weight(self, form: Form) -> float:
        if id(form.row) not in self._tastes:
            self._tastes[id(form.row)] = self._pick(_TASTES) if form.row.tags else 1
        return form.row.weight * self._tastes[id(form.row)]

    def _is_possible(self, form: Form) -> bool:
        owned = [hole.kind for hole in form.holes if hole.verb == "own"]
        return not any(
            hole.path in self._paths
            or (hole.verb in _USES and hole.kind not in owned and not self._names(hole))
            for hole in form.holes
        )

    def _fill(self, hole: Hole) -> Node:
        if hole.repeat:
            count = self._pick(_COUNTS[hole.repeat]) if self._rows[hole.kind] else 0
            return Node(hole.kind, None, tuple(self.grow(hole.kind) for _ in range(count)))
        if not hole.path:
            return self.grow(hole.kind)
        visible, exported = self._visible, self._exported
        self._visible, self._exported = [], []  # a file sees nothing of the one that imports it
        file = self.grow(hole.kind)
        self._visible, self._exported = visible, exported + self._exported
        return file

    def _name(self, hole: Hole, taken: Sequence[Node | str]) -> str:
        if hole.verb in ("open", "need"):
            self._visible += [(hole.kind, "")] * (hole.verb == "open")
            return ""
        pool = self._grammar.pools[hole.kind].split()
        if hole.verb in _USES:
            names = self._names(hole) or pool
            name = self._pick([*names, *names[-1:] * 2])  # the newest is often a parameter
            self._unused = [pair for pair in self._unused if pair != (hole.kind, name)]
            return name
        name = self._pick([name for name in pool if name not in taken] or pool)
        if hole.verb == "own":
            self._declare(self._visible, hole, name)
        else:
            self._unfinished.append((hole.kind, name))  # its use in its body would never end
        return name

    def _declare(self, names: list[tuple[str, str]], hole: Hole, name: str) -> None:
        names.append((hole.kind, name))
        self._seen.append((hole.kind, name))
        self._unused.append((hole.kind, name))

    def _names(self, hole: Hole) -> list[str]:
        known = self._seen if hole.verb == "any" else self._exported + self._visible
        return [
            name
            for pool, name in known
            if pool == hole.kind and (pool, name) not in self._unfinished
        ]

    def _pick(self, choices: Sequence[_T]) -> _T:
        return choices[int(self._random() * len(choices))]
