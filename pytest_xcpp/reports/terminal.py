"""What the plugin has to say at the end of a run."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pytest_xcpp.cases.storage as storage
from pytest_xcpp.text import shown
from xcpp.shared import encode


class Summary:
    def __init__(self) -> None:
        #: Headings, each with the things it lists. Every xdist worker may report the same ones.
        self.notes: dict[str, set[str]] = {}
        self.results: list[str] = []
        #: Each of these fails the run.
        self.problems: list[str] = []
        #: What to do next. It comes last.
        self.advice: list[str] = []

    def note(self, heading: str, things: Iterable[str] = ()) -> None:
        self.notes.setdefault(heading, set()).update(things)

    def export(self) -> dict[str, Any]:
        return {heading: list(things) for heading, things in self.notes.items()}

    def absorb(self, data: dict[str, Any]) -> None:
        for heading, things in data.items():
            self.note(heading, things)

    def write_report(self, path: Path, text: str, start: Path) -> None:
        try:
            storage.write(path, encode(text))
        except OSError as error:
            self.problems.append(f"not written: {shown(path, start)}: {error.strerror}")
        else:
            self.results.append(f"wrote {shown(path, start)}")

    def lines(self) -> list[tuple[str, dict[str, bool]]]:
        """Each line with its markup."""
        notes = [
            line
            for heading, things in sorted(self.notes.items())
            for line in (heading, *(f"  {thing}" for thing in sorted(things)))
        ]
        return [
            *((line, {"yellow": True}) for line in notes),
            *((line, {}) for line in self.results),
            *((line, {"red": True, "bold": True}) for line in self.problems),
            *((line, {"bold": True}) for line in self.advice),
        ]
