"""The parts of the expander that no conformance case can judge, as `exclusions.toml` lists them."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from .modules import Module

if TYPE_CHECKING:
    from .mutants import Mutant

FILE = Path(__file__).with_suffix(".toml")


@dataclass(frozen=True, kw_only=True)
class Exclusion:
    """The head of `exclusions.toml` explains the fields."""

    kind: str
    reason: str
    scopes: Sequence[str] = ()
    code: Sequence[str] = ()
    operators: Sequence[str] = ()
    mutants: Sequence[str] = ()
    unless: Sequence[str] = ()

    def covers(self, module: Module, offset: int) -> bool:
        return any(offset in extent for extent in self._extents(module, self.code))

    def excuses(self, mutant: Mutant) -> bool:
        if self.operators and mutant.operator not in self.operators:
            return False
        if self.mutants and not _holds_any(mutant.line, self.mutants):
            return False
        return self.covers(mutant.module, mutant.offset) and not _holds_any(
            mutant.line, self.unless
        )

    def stale_parts(self, modules: list[Module]) -> list[str]:
        """The scopes and the code that the package no longer has."""
        known = {scope for module in modules for scope in module.scopes}
        return [scope for scope in self.scopes if scope not in known] + [
            part
            for part in self.code
            if not any(extent for module in modules for extent in self._extents(module, [part]))
        ]

    def _extents(self, module: Module, code: Sequence[str]) -> Iterator[range]:
        for name in self.scopes or [module.name]:
            if not (scope := module.scopes.get(name)):
                continue
            if not code:
                yield scope
            for part in code:
                for found in _pattern(part).finditer(module.text, scope.start, scope.stop):
                    yield range(*found.span())


def _holds_any(line: str, parts: Sequence[str]) -> bool:
    return any("".join(part.split()) in "".join(line.split()) for part in parts)


def _pattern(code: str) -> re.Pattern[str]:
    words = [re.escape(word).replace(re.escape("..."), ".*") for word in code.split()]
    return re.compile(r"\s+".join(words))


def load(path: Path = FILE) -> list[Exclusion]:
    kinds = tomllib.loads(path.read_text(encoding="utf-8"))
    return [Exclusion(kind=kind, **entry) for kind, entries in kinds.items() for entry in entries]
