"""A failure in the form that pytest shows: coloured on a terminal, plain everywhere else."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import pytest

from pytest_xcpp.verdicts.diff import style_of


class _Terminal(Protocol):
    def line(self, s: str = "", **markup: bool) -> None: ...


@dataclass(frozen=True)
class Headline:
    """Has the fields that pytest's short summary and JUnit reports look for."""

    path: str
    lineno: int
    message: str

    def __str__(self) -> str:
        return f"{self.path}:{self.lineno}: {self.message}"


@dataclass(frozen=True)
class FailureText:
    reprcrash: Headline
    lines: list[str]

    def __str__(self) -> str:
        return "\n".join([str(self.reprcrash), *self.lines])

    def toterminal(self, terminal: _Terminal) -> None:
        terminal.line(str(self.reprcrash), bold=True, red=True)
        for line in self.lines:
            style = style_of(line)
            terminal.line(line, **({style: True} if style else {}))


def is_strict_pass(report: pytest.TestReport) -> bool:
    """Whether it failed for passing against a strict xfail. Pytest says so only in the text."""
    return isinstance(report.longrepr, str) and report.longrepr.startswith("[XPASS(strict)]")
