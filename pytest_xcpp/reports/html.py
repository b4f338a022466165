"""The report as one page, with no script and nothing to fetch."""

from __future__ import annotations

import html
from collections.abc import Iterator
from pathlib import Path

from pytest_xcpp.reports.model import INCOMPLETE, WORDS, CaseResults, Failure, Report, Result, Score
from pytest_xcpp.text import count, printable
from pytest_xcpp.verdicts.diff import style_of

_PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>pytest-xcpp report</title>
<style>
{style}</style>
</head>
<body>
{body}
</body>
</html>
"""


def render(report: Report) -> str:
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    return _PAGE.format(style=style, body="\n".join(_Page(report).parts()))


class _Page:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._names = list(report.implementations)
        self._numbers = {case.id: number for number, case in enumerate(report.cases)}

    def parts(self) -> Iterator[str]:
        report = self._report
        totals = {"case": report.cases, "rule": report.by_rule(), "implementation": self._names}
        yield "<h1>pytest-xcpp report</h1>"
        yield f'<p class="quiet">{", ".join(count(len(v), k) for k, v in totals.items() if v)}</p>'
        if not report.complete:
            yield f'<p class="banner">{INCOMPLETE}</p>'
        yield from self._summary()
        yield '<div class="heading"><h2>Rules and cases</h2>'
        yield '<label><input type="checkbox" id="failures-only"> Failures only</label></div>'
        yield from self._matrix()
        if troubled := [case for case in report.cases if case.is_trouble]:
            yield "<h2>Failures</h2>"
            for case in troubled:
                yield from self._cards(case)

    def _summary(self) -> Iterator[str]:
        levels = self._report.named_levels()
        yield '<table class="summary">'
        yield _header("Implementation", ["all", *levels, "failed", "known", "skipped"])
        for name, command in self._report.implementations.items():
            total = Score.of(self._report.cases, name)
            yield f'<tr><th scope="row">{_text(name)} <code>{_text(command)}</code></th>'
            for score in (total, *(Score.of(cases, name) for cases in levels.values())):
                share = 100 * score.passes / (score.runs or 1)
                bar = f'<div class="bar"><div style="width:{share:.1f}%"></div></div>'
                yield f'<td class="{_grade(score)}">{score}{bar if score.runs else ""}</td>'
            for outcome in ("failed", "xfailed", "skipped"):
                yield f'<td class="{outcome if total[outcome] else "quiet"}">{total[outcome]}</td>'
            yield "</tr>"
        yield "</table>"

    def _matrix(self) -> Iterator[str]:
        yield '<table class="matrix">'
        yield _header("Rule or case", self._names)
        for group, cases in self._report.groups().items():
            scores = [Score.of(cases, name) for name in self._names]
            is_trouble = any(case.is_trouble for case in cases)
            toggle = f'<input type="checkbox"{" checked" if is_trouble else ""}>'
            yield f'<tbody class="{"trouble" if is_trouble else "fine"}">'
            yield f'<tr class="rule"><th scope="row"><label>{toggle}{_text(group)}</label></th>'
            yield "".join(f'<td class="{_grade(score)}">{score}</td>' for score in scores) + "</tr>"
            yield from map(self._case_row, cases)
            yield "</tbody>"
        yield "</table>"
        if not any(case.is_trouble for case in self._report.cases):
            yield '<p class="no-failures quiet">No case failed.</p>'

    def _case_row(self, case: CaseResults) -> str:
        level = f' <span class="level">{_text(case.level)}</span>' if case.level else ""
        row = f'<tr class="case {"trouble" if case.is_trouble else "fine"}">'
        row += f'<th scope="row" title="{_text(case.id)}">{_text(case.name)}{level}</th>'
        return row + "".join(self._cell(case, name) for name in self._names) + "</tr>"

    def _cell(self, case: CaseResults, name: str) -> str:
        result = case.results.get(name)
        if result is None:
            return '<td class="quiet" title="not run">-</td>'
        word = WORDS[result.outcome]
        if result.is_trouble:
            word = f'<a href="#{self._anchor(case, name)}">{word}</a>'
        why = result.failure.message if result.failure else result.reason
        title = f' title="{_text(why)}"' if why else ""
        return f'<td class="{result.outcome}"{title}>{word}</td>'

    def _anchor(self, case: CaseResults, name: str) -> str:
        return f"failure-{self._numbers[case.id]}-{self._names.index(name)}"

    def _cards(self, case: CaseResults) -> Iterator[str]:
        for name, result in case.results.items():
            if result.is_trouble:
                yield f'<section class="card" id="{self._anchor(case, name)}">'
                yield from _card(case, name, result)
                yield "</section>"


def _card(case: CaseResults, name: str, result: Result) -> Iterator[str]:
    tag = f'<span class="tag {result.outcome}">{_text(name)}: {WORDS[result.outcome]}</span>'
    yield f"<h3>{tag} {_text(case.name)}</h3>"
    facts = filter(None, [f"{case.file}:{case.line}", case.level, ", ".join(case.rules)])
    yield f'<p class="quiet">{" · ".join(map(_text, facts))}</p>'
    if result.reason:
        yield f"<p>Expected to fail: {_text(result.reason)}</p>"
    if result.failure:
        yield from _evidence(result.failure, case.expects_error)


def _evidence(failure: Failure, expects_error: bool) -> Iterator[str]:
    yield f"<p>{_text(failure.message)}</p>"
    yield '<div class="panes">'
    yield _pane("Input", failure.input, "")
    yield _pane("Expected", failure.expected, "an error" if expects_error else "nothing recorded")
    yield _pane("Actual", failure.actual, "no translation")
    yield "</div>"
    if failure.diagnostics:
        yield _pane("Diagnostics", failure.diagnostics, "")
    if failure.diff:
        lines = failure.diff.split("\n")
        diff = "\n".join(f'<span class="{style_of(s) or ""}">{_text(s)}</span>' for s in lines)
        yield f"<details><summary>Differences</summary><pre>{diff}</pre></details>"
    defines = "\n".join(f"{name}={body}" for name, body in failure.defines.items())
    setting = [("Prelude", failure.prelude), ("Defines", defines), *failure.files.items()]
    if panes := "".join(_pane(title, text, "") for title, text in setting if text):
        yield f"<details><summary>Prelude, defines and files</summary>{panes}</details>"


def _pane(title: str, text: str | None, if_absent: str) -> str:
    body = _text(text) if text else f"<i>{if_absent if text is None else 'empty'}</i>"
    # A parser drops the first linefeed of a <pre>, so this one stands in for the text's own.
    return f"<figure><figcaption>{_text(title)}</figcaption><pre>\n{body}</pre></figure>"


def _header(first: str, others: list[str]) -> str:
    cells = "".join(f'<th scope="col">{_text(title)}</th>' for title in (first, *others))
    return f"<thead><tr>{cells}</tr></thead>"


def _grade(score: Score) -> str:
    if not score.runs:
        return "quiet"
    return "failed" if score["failed"] else "xfailed" if score["xfailed"] else "passed"


def _text(text: str) -> str:
    return html.escape(printable(text))
