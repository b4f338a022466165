"""Counting what one translation reaches, through the expander's observer hook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import xcpp


@dataclass(slots=True)
class Tally:
    """Files are named as the expander names them. A site is a position and whether it's a macro."""

    files: list[str] = field(default_factory=list)
    #: The macro's name, or the branch's directive.
    labels: dict[tuple[xcpp.Position, bool], str] = field(default_factory=dict)
    hits: Counter[tuple[xcpp.Position, bool]] = field(default_factory=Counter)


class TallyObserver(xcpp.Observer):
    def __init__(self) -> None:
        self._tally = Tally()

    def take(self) -> Tally:
        """What has been counted since the last call."""
        tally, self._tally = self._tally, Tally()
        return tally

    def file_imported(self, file: str) -> None:
        self._tally.files.append(file)

    def macro_found(self, name: str, position: xcpp.Position) -> None:
        self._tally.labels[position, True] = name

    def branch_found(self, directive: str, position: xcpp.Position) -> None:
        self._tally.labels[position, False] = directive

    def branch_taken(self, position: xcpp.Position) -> None:
        self._tally.hits[position, False] += 1

    def macro_entered(
        self,
        name: str,
        arguments: Sequence[str] | None,
        position: xcpp.Position,
        definition: xcpp.Position,
    ) -> None:
        self._tally.hits[definition, True] += 1
