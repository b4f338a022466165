"""Diagnostic codes that every dialect shares. Each dialect declares its own in its `codes`."""

from __future__ import annotations


class Code:
    """A stable identifier for a kind of diagnostic. `docs/errors.md` is checked against these."""

    __slots__ = ("id", "is_fatal", "title")

    def __init__(self, id: str, title: str, *, is_fatal: bool = False) -> None:
        """No construct of a language, such as `@assertfails`, may catch a fatal error."""
        self.id = id
        self.title = title
        self.is_fatal = is_fatal


FILE_NOT_FOUND = Code("XC4001", "An imported or included file was not found")
UNREADABLE_FILE = Code("XC4002", "A file cannot be read or decoded")

DEPTH_LIMIT = Code("XC5001", "Expansion is nested too deeply", is_fatal=True)
STEP_LIMIT = Code("XC5002", "The translation takes too many steps", is_fatal=True)
SIZE_LIMIT = Code("XC5003", "The output or a string is too large", is_fatal=True)
IMPORT_DEPTH_LIMIT = Code("XC5004", "Imports are nested too deeply", is_fatal=True)
TIME_LIMIT = Code("XC5005", "The translation takes too long", is_fatal=True)
PYTHON_REFUSED = Code("XC5006", "Python is not allowed", is_fatal=True)
