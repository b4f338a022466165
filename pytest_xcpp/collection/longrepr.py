"""A failure in the form that pytest shows: coloured on a terminal, plain everywhere else."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import pytest

from pytest_xcpp.verdicts.diffs.marking import styled


class Terminal(Protocol):
    hasmarkup: bool

    def write(self, msg: str, *, flush: bool = False, **markup: bool) -> None: ...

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

    def toterminal(self, terminal: Terminal) -> None:
        terminal.line(str(self.reprcrash), bold=True, red=True)
        show(self.lines, terminal)


def show(lines: list[str], terminal: Terminal) -> None:
    """With colour, changed words are highlighted; without, they keep their guide lines."""
    if not terminal.hasmarkup:
        terminal.write("".join(line + "\n" for line in lines))
        return
    for style, pieces in styled(lines):
        for text, is_new in pieces:
            terminal.write(text, **({style: True} if style else {}), invert=is_new)
        terminal.line()


def is_strict_pass(report: pytest.TestReport) -> bool:
    """Whether it failed for passing against a strict xfail. Pytest says so only in the text."""
    return isinstance(report.longrepr, str) and report.longrepr.startswith("[XPASS(strict)]")
