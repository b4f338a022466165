"""The hook through which tracing and coverage watch a translation."""

from __future__ import annotations

from xcpp.source import Position

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


class Observer:
    """Subclass this, override what you need, and pass an instance as `observer`.

    A position identifies its macro or branch: the one given to `macro_found` comes back as
    `definition`, and the one given to `branch_found` comes back in `branch_taken`.
    """

    def file_imported(self, file: str) -> None:
        """A file is about to run for the first time in this translation.

        `macro_found` and `branch_found` follow for all that it holds, reached or not. None of
        the three is called for a system header.
        """

    def macro_found(self, name: str, position: Position) -> None:
        """An imported file has a definition of `name` here."""

    def branch_found(self, directive: str, position: Position) -> None:
        """An imported file has a branch or loop body here; `directive` is such as `@else`."""

    def branch_taken(self, position: Position) -> None:
        """A branch is chosen, or a loop body starts an iteration, in any file."""

    def macro_entered(
        self, name: str, arguments: Sequence[str] | None, position: Position, definition: Position
    ) -> None:
        """A body is about to be expanded. `arguments` is None if there is no parameter list."""

    def macro_left(self, name: str, result: str | None) -> None:
        """The innermost entered macro is done. `result` is None if it failed."""
