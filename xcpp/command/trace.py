"""`--trace`: each expansion as a tree."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from xcpp.diagnostics import abbreviate
from xcpp.observer import Observer
from xcpp.source import Position

_DEEPEST_INDENT = 30
_WIDTH = 200


class Tracer(Observer):
    """Shows every invocation or, given `only`, that macro's and all that they lead to."""

    def __init__(self, write_line: Callable[[str], None], only: str = "") -> None:
        self._write_line = write_line
        self._only = only
        self._depth = 0
        self.has_shown = False

    def macro_entered(
        self, name: str, arguments: Sequence[str] | None, position: Position, definition: Position
    ) -> None:
        if self._depth or self._only in ("", name):
            shown = [abbreviate(argument, _WIDTH) for argument in arguments or ()]
            call = name if arguments is None else f"{name}({', '.join(shown)})"
            self._show(f"{call}  at {position}, defined at {definition}")
            self._depth += 1

    def branch_taken(self, position: Position) -> None:
        if self._depth:
            self._show(f"takes the branch at {position}")

    def macro_left(self, name: str, result: str | None) -> None:
        if self._depth:
            outcome = "(failed)" if result is None else abbreviate(result, _WIDTH) or "(nothing)"
            self._show(f"=> {outcome}")
            self._depth -= 1

    def _show(self, text: str) -> None:
        self.has_shown = True
        level = f"[{self._depth}] " if self._depth > _DEEPEST_INDENT else ""
        self._write_line("  " * min(self._depth, _DEEPEST_INDENT) + level + text)
