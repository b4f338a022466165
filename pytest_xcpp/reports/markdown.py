"""The report as GitHub-flavoured Markdown, short enough for the summary of a CI job."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence

from pytest_xcpp.reports.model import INCOMPLETE, WORDS, CaseResults, Report, Score
from pytest_xcpp.text import printable

#: Keeps three tables under the 1 MiB that GitHub allows a job's summary.
_MAX_TABLE_SIZE = 300_000
_WORD = re.compile(r"([\w@#:/.+-]+)")
#: A mention, an address, an issue, a URL, an emoji or a commit.
_LINKED = re.compile(r"(?i)@|#\d|GH-\d|://|www\.|:[\w+-]+:|\b[0-9a-f]{7,40}\b")


def render(report: Report) -> str:
    names = list(report.implementations)
    parts = ["# pytest-xcpp report", *[f"**{INCOMPLETE}**"] * (not report.complete)]
    parts += _summary(report), *map(_escaped, report.uncompared())
    if troubled := [case for case in report.cases if case.is_trouble]:
        rows = [[*_case_row(case, names), _why(case)] for case in troubled]
        parts += ["## Failures", _table(["Case", "Rules", *names, "Why"], rows)]
    rows = [
        [group, *(str(Score.of(cases, name)) for name in names)]
        for group, cases in report.groups().items()
    ]
    parts.append(_folded("Rules", _table(["Rule", *names], rows)))
    rows = [_case_row(case, names) for case in report.cases]
    parts.append(_folded("Cases", _table(["Case", "Rules", *names], rows)))
    return "\n\n".join(parts) + "\n"


def _summary(report: Report) -> str:
    levels = report.named_levels()
    rows = []
    for name, command in report.implementations.items():
        total = Score.of(report.cases, name)
        by_level = (str(Score.of(cases, name)) for cases in levels.values())
        counts = (str(total[outcome]) for outcome in ("failed", "xfailed", "skipped"))
        rows.append([name, command, str(total), *by_level, *counts])
    return _table(
        ["Implementation", "Command", "Passed", *levels, "Failed", "Known", "Skipped"], rows
    )


def _case_row(case: CaseResults, names: list[str]) -> list[str]:
    results = (case.results.get(name) for name in names)
    words = (WORDS[result.outcome] if result else "-" for result in results)
    return [case.id, ", ".join(case.rules), *words]


def _why(case: CaseResults) -> str:
    troubles = (result for result in case.results.values() if result.is_trouble)
    reasons = (r.failure.message if r.failure else r.reason or "" for r in troubles)
    return "; ".join(dict.fromkeys(reasons))


def _folded(title: str, body: str) -> str:
    return f"<details><summary>{title}</summary>\n\n{body}\n\n</details>"


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return "\n".join([_line(header), "|---" * len(header) + "|", *_bounded_lines(rows)])


def _bounded_lines(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    size = 0
    for index, line in enumerate(map(_line, rows)):
        size += len(line.encode())
        if size > _MAX_TABLE_SIZE:
            yield f"\n{len(rows) - index:,} more rows are in the JSON and HTML reports."
            return
        yield line


def _line(cells: Sequence[str]) -> str:
    return "| " + " | ".join(map(_escaped, cells)) + " |"


def _escaped(text: str) -> str:
    """No backslash stops GitHub from making a link or an emoji, but a code span does."""
    pieces = _WORD.split(" ".join(printable(text).split()))
    return "".join(
        f"`{piece}`" if index % 2 and _LINKED.search(piece) else _as_markup(piece)
        for index, piece in enumerate(pieces)
    )


def _as_markup(text: str) -> str:
    return re.sub(r"[\\`*_\[\]|~$]", r"\\\g<0>", html.escape(text, quote=False))
