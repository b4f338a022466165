"""`--xcpp-cov`: which macros and branches of the imported files the cases reached."""

from __future__ import annotations

import math
import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import xcpp
from pytest_xcpp.cases.model import Passage
from pytest_xcpp.implementations.builtin_hits import Tally
from pytest_xcpp.implementations.interface import Job
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import shown

_BUILT_IN_HEADERS = os.path.dirname(os.path.realpath(xcpp.__file__)) + os.sep


class Site(NamedTuple):
    """A macro's definition, a branch or a loop body."""

    line: int
    #: With `column`, tells apart the sites of a line. It is `line`, except in a case's `files`.
    own_line: int
    column: int
    is_macro: bool
    #: The macro's name, or the branch's directive.
    label: str


class Coverage:
    def __init__(self, start: Path, root: Path, least: float | None, lcov: Path | None) -> None:
        """Paths are shown from `start`, and written to the file `lcov` from `root`."""
        self._start = start
        self._least = least
        self._lcov_path = lcov
        self._root = root
        #: Every site of every imported file, with how often it was reached.
        self._hits: dict[str, Counter[Site]] = {}

    def add(self, tally: Tally, job: Job) -> None:
        homes = {name: _home(name, job) for name in tally.files}
        for path, _ in filter(None, homes.values()):
            self._hits.setdefault(path, Counter())
        for (position, is_macro), label in tally.labels.items():
            if home := homes.get(position.file):
                path, passage = home
                line = passage.line_of(position.line) if passage else position.line
                site = Site(line, position.line, position.column, is_macro, label)
                self._hits[path][site] += tally.hits[position, is_macro]

    def export(self) -> dict[str, Any]:
        return {path: list(hits.items()) for path, hits in self._hits.items()}

    def absorb(self, data: dict[str, Any]) -> None:
        for path, hits in data.items():
            self._hits.setdefault(path, Counter()).update({Site(*site): n for site, n in hits})

    def finish(self, summary: Summary) -> None:
        every = [pair for hits in self._hits.values() for pair in hits.items()]
        if self._hits:
            summary.results += [*self._table(every), *self._misses()]
        else:
            summary.results.append("macro coverage: no case imported a file")
        least = self._least
        if least and (not every or _percent(every) < least):
            found = f"{_shown_percent(every)} is" if every else "with nothing to measure is"
            summary.problems.append(f"macro coverage {found} under --xcpp-cov-fail-under {least:g}")
        if path := self._lcov_path:
            summary.write_report(path, "".join(self._lcov()), self._start)

    def _table(self, every: list[tuple[Site, int]]) -> Iterator[str]:
        rows = [("macro coverage", "macros", "branches", "covered")]
        for path, hits in sorted(self._hits.items()):
            rows.append(_row(shown(path, self._start), list(hits.items())))
        rows.append(_row("total", every))
        width = max(len(row[0]) for row in rows)
        for name, *figures in rows:
            yield name.ljust(width) + "".join(figure.rjust(11) for figure in figures)

    def _misses(self) -> Iterator[str]:
        for path, hits in sorted(self._hits.items()):
            for site in sorted(site for site, n in hits.items() if not n):
                what = "macro {} is never invoked" if site.is_macro else "{} is never taken"
                place = f"{shown(path, self._start)}:{site.line}"
                yield f"{place}: {what.format(site.label)}"

    def _lcov(self) -> Iterator[str]:
        for path, hits in sorted(self._hits.items()):
            yield f"TN:\nSF:{shown(path, self._root)}\n"
            sites = sorted(hits.items())
            yield from _lcov_functions([pair for pair in sites if pair[0].is_macro])
            branches = [(site, n) for site, n in sites if not site.is_macro]
            for number, (site, n) in enumerate(branches):
                yield f"BRDA:{site.line},0,{number},{n}\n"
            yield f"BRF:{len(branches)}\nBRH:{_reached(branches)}\n"
            lines: dict[int, int] = {}
            for site, n in sites:
                lines[site.line] = max(n, lines.get(site.line, 0))
            yield from (f"DA:{line},{n}\n" for line, n in lines.items())
            yield f"LF:{len(lines)}\nLH:{sum(map(bool, lines.values()))}\nend_of_record\n"


def _home(name: str, job: Job) -> tuple[str, Passage | None] | None:
    """The file in which an imported text is written, and where, if it is in a case's `files`."""
    if passage := job.files.get(Path(os.path.normpath(name)).as_posix()):
        return str(job.origin), passage
    path = os.path.realpath(job.origin.parent / name)
    return (path, None) if os.path.isfile(path) and not path.startswith(_BUILT_IN_HEADERS) else None


def _lcov_functions(macros: list[tuple[Site, int]]) -> Iterator[str]:
    # LCOV knows a function by its name alone, and a macro may be defined more than once.
    uses = Counter(site.label for site, _ in macros)
    names = [
        site.label if uses[site.label] == 1 else f"{site.label}@{site.line}:{site.column}"
        for site, _ in macros
    ]
    yield from (f"FN:{site.line},{name}\n" for name, (site, _) in zip(names, macros, strict=True))
    yield from (f"FNDA:{n},{name}\n" for name, (_, n) in zip(names, macros, strict=True))
    yield f"FNF:{len(macros)}\nFNH:{_reached(macros)}\n"


def _row(name: str, sites: list[tuple[Site, int]]) -> tuple[str, str, str, str]:
    macros, branches = (
        [pair for pair in sites if pair[0].is_macro is kind] for kind in (True, False)
    )
    return (
        name,
        f"{_reached(macros)}/{len(macros)}",
        f"{_reached(branches)}/{len(branches)}",
        _shown_percent(sites),
    )


def _reached(sites: list[tuple[Site, int]]) -> int:
    return sum(1 for _, n in sites if n)


def _percent(sites: list[tuple[Site, int]]) -> float:
    return 100 * _reached(sites) / len(sites)


def _shown_percent(sites: list[tuple[Site, int]]) -> str:
    """Rounded down, so that 100% means all."""
    return f"{math.floor(_percent(sites) * 10) / 10:g}%" if sites else "-"
