"""`--xcpp-cov`: which macros and branches of the imported files the cases reached."""

from __future__ import annotations

import fnmatch
import math
import os
import posixpath
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pytest_xcpp.reports.lcov as lcov
import xcpp
from pytest_xcpp.cases.model import Passage
from pytest_xcpp.implementations.builtin.hits import Tally
from pytest_xcpp.implementations.interface import Job
from pytest_xcpp.reports.lcov import Site
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import shown

_BUILT_IN_HEADERS = os.path.dirname(os.path.realpath(xcpp.__file__)) + os.sep


class Coverage:
    def __init__(
        self,
        start: Path,
        root: Path,
        least: float | None,
        tracefile: Path | None,
        omitted: Sequence[str],
    ) -> None:
        """Paths are shown from `start`, and written to the `tracefile` from `root`."""
        self._start = start
        self._least = least
        self._lcov_path = tracefile
        self._root = root
        self._omitted = omitted
        #: Every site of every imported file, with how often it was reached.
        self._hits: dict[str, Counter[Site]] = {}

    def add(self, tally: Tally, job: Job) -> None:
        homes = {name: _home(name, job) for name in tally.files}
        homes = {name: home for name, home in homes.items() if home and self._counts(home[0])}
        for path, _ in filter(None, homes.values()):
            self._hits.setdefault(path, Counter())
        for (position, is_macro), label in tally.labels.items():
            if home := homes.get(position.file):
                path, passage = home
                line = passage.line_of(position.line) if passage else position.line
                site = Site(line, position.line, position.column, is_macro, label)
                self._hits[path][site] += tally.hits[position, is_macro]

    def _counts(self, path: str) -> bool:
        """A pattern may match the file or a folder above it, from the root or by its name."""
        if path in self._hits or not self._omitted:
            return True
        places = [Path(path), *Path(path).parents]
        inside = [place for place in places if not self._root.resolve().is_relative_to(place)]
        names = [
            name
            for place in inside
            for name in (place.name, place.as_posix(), _relative(place, self._root))
        ]
        patterns = (posixpath.normpath(pattern) for pattern in self._omitted)
        return not any(fnmatch.filter(names, pattern) for pattern in patterns)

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
            summary.write_report(path, self._lcov(), self._start)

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

    def _lcov(self) -> str:
        return "".join(
            lcov.record(shown(path, self._root), hits) for path, hits in sorted(self._hits.items())
        )


def _relative(path: Path, root: Path) -> str:
    is_reachable = path.anchor == root.anchor
    return Path(os.path.relpath(path, root.resolve()) if is_reachable else path).as_posix()


def _home(name: str, job: Job) -> tuple[str, Passage | None] | None:
    """The file in which an imported text is written, and where, if it is in a case's `files`."""
    if passage := job.files.get(Path(os.path.normpath(name)).as_posix()):
        return str(job.origin), passage
    path = os.path.realpath(job.origin.parent / name)
    return (path, None) if os.path.isfile(path) and not path.startswith(_BUILT_IN_HEADERS) else None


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
