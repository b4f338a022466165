"""A seeded sample of the mutants that Cosmic Ray can make."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import Any

from cosmic_ray import ast, mutating, plugins  # type: ignore[import, unused-ignore]

from .modules import Module


@dataclass(frozen=True)
class Mutant:
    module: Module
    #: The module's text once mutated.
    text: str
    #: The name of Cosmic Ray's operator.
    operator: str

    @cached_property
    def offset(self) -> int:
        """Of the first character that changes."""
        pairs = enumerate(zip_longest(self.module.text, self.text))
        return next(offset for offset, (old, new) in pairs if old != new)

    @property
    def line(self) -> str:
        """The changed line, with its white space made regular."""
        return " ".join(self.text.split("\n")[self.module.line_number(self.offset) - 1].split())

    def __str__(self) -> str:
        number = self.module.line_number(self.offset)
        heading = f"{self.module.scope_at(self.offset)}, line {number}"
        return f"{heading}\n  - {self.module.line(number).strip()}\n  + {self.line}"


@dataclass(frozen=True)
class Site:
    """A token or a statement, and the ways to mutate it."""

    module: Module
    #: Free of line numbers, so that an edit elsewhere leaves a seed's sample much as it was.
    key: str
    #: Each operator, with the index of this mutation among its mutations of the module.
    changes: list[tuple[Any, int]]

    def mutant(self, seed: int) -> Mutant:
        operator, index = self.changes[_draw(seed, "change " + self.key) % len(self.changes)]
        text = mutating.mutate_code(self.module.text, operator, index)
        return Mutant(self.module, text, type(operator).__name__)


def sites_of(module: Module) -> list[Site]:
    nodes = list(ast.ast_nodes(ast.get_ast(module.text)))
    changes = defaultdict(list)
    for operator in _operators():
        extents = [extent for node in nodes for extent in operator.mutation_positions(node)]
        for index, extent in enumerate(extents):
            changes[extent].append((operator, index))
    sites = []
    for ((line, column), (_, end_column)), ways in changes.items():
        offset = module.offset(line, column)
        if not module.is_for_typing(offset):
            key = f"{module.scope_at(offset)} {module.line(line)} {column} {end_column}"
            sites.append(Site(module, key, ways))
    return sites


def sample(sites: list[Site], size: int, seed: int) -> list[Mutant]:
    """One mutant at each of `size` sites.

    A draw among all mutants would flatter the suite: a `+` has eleven, most of which just crash.
    """
    chosen = sorted(sites, key=lambda site: _draw(seed, site.key))[:size]
    return [site.mutant(seed) for site in chosen]


def _operators() -> list[Any]:
    """All but the two that need to be given a variable's name."""
    classes = map(plugins.get_operator, plugins.operator_names())
    return [operator() for operator in classes if not operator.arguments()]


def _draw(seed: int, key: str) -> int:
    return int.from_bytes(hashlib.sha256(f"{seed} {key}".encode()).digest())
