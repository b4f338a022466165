"""The report as one page, with no script and nothing to fetch."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from pathlib import Path

from pytest_xcpp.cases.rules import chapter_of, rule_named
from pytest_xcpp.reports.model import INCOMPLETE, WORDS, CaseResults, Failure, Report, Result, Score
from pytest_xcpp.text import count, printable
from pytest_xcpp.verdicts.diffs.marking import Piece, styled
from pytest_xcpp.verdicts.diffs.unified import HEADINGS

#: With more failures than these, their cards and then their chapters start folded.
_MOST_UNFOLDED, _MOST_LISTED = 5, 40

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
    """It leads with the summary and the failures. What is long is folded, by chapter."""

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
        yield from (f'<p class="quiet">{_text(line)}</p>' for line in report.uncompared())
        troubled = [case for case in report.cases if case.is_trouble]
        yield from self._cards("Failures", [case for case in troubled if _is_news(case)])
        yield from self._cards("Known failures", [case for case in troubled if not _is_news(case)])
        yield '<div class="heading"><h2>Rules and cases</h2>'
        yield '<label><input type="checkbox" id="failures-only"> Failures only</label></div>'
        yield from self._matrix()

    def _summary(self) -> Iterator[str]:
        levels = self._report.named_levels()
        yield '<table class="summary">'
        yield _header("Implementation", ["all", *levels, "failed", "known", "skipped"])
        for name, command in self._report.implementations.items():
            total = Score.of(self._report.cases, name)
            version = self._report.versions[name] or "version unknown"
            facts = [command] * (command != name) + [version] * (version not in command)
            yield f'<tr><th scope="row">{_text(name)}'
            yield "".join(f"<code>{_text(fact)}</code>" for fact in facts) + "</th>"
            for score in (total, *(Score.of(cases, name) for cases in levels.values())):
                share = 100 * score.passes / (score.runs or 1)
                bar = f'<div class="bar"><div style="width:{share:.1f}%"></div></div>'
                yield f'<td class="{_grade(score)}">{score}{bar if score.runs else ""}</td>'
            for outcome in ("failed", "xfailed", "skipped"):
                yield f'<td class="{outcome if total[outcome] else "quiet"}">{total[outcome]}</td>'
            yield "</tr>"
        yield "</table>"

    def _cards(self, title: str, cases: list[CaseResults]) -> Iterator[str]:
        if not cases:
            return
        yield f'<h2>{title} <span class="quiet">{count(len(cases), "case")}</span></h2>'
        chapters: dict[str, list[CaseResults]] = {}
        for case in cases:
            chapter = chapter_of(case.dialect, case.rules[0]) if case.rules else case.file
            chapters.setdefault(chapter, []).append(case)
        is_news = _is_news(cases[0])
        for chapter, own in sorted(chapters.items()):
            is_open = is_news and (len(cases) <= _MOST_LISTED or len(chapters) == 1)
            yield f'<details class="chapter"{" open" * is_open}><summary class="row">'
            yield f'<span class="title">{_text(chapter)}</span>{count(len(own), "case")}</summary>'
            for case in own:
                yield from self._card(case, is_news and len(cases) <= _MOST_UNFOLDED)
            yield "</details>"

    def _card(self, case: CaseResults, is_open: bool) -> Iterator[str]:
        troubles = {name: result for name, result in case.results.items() if result.is_trouble}
        tags = "".join(_tag(name, result) for name, result in troubles.items())
        yield f'<details class="card"{" open" * is_open}><summary class="row">'
        yield f'<span class="title">{_text(case.name)}</span><span>{tags}</span></summary>'
        facts = " · ".join(map(_text, filter(None, [f"{case.file}:{case.line}", case.level])))
        yield f'<p class="quiet" id="failure-{self._numbers[case.id]}">{facts}</p>'
        for rule in case.rules:
            yield f"<details><summary>Rule <code>{_text(rule)}</code></summary>"
            yield f"{_rule_text(case.dialect, rule)}</details>"
        if first := next((r.failure for r in troubles.values() if r.failure), None):
            yield from _question(first, case.expects_error)
        alike: list[tuple[Result, list[str]]] = []
        for name, result in troubles.items():
            names = next((names for other, names in alike if other == result), None)
            if names is None:
                alike.append((result, [name]))
            else:
                names.append(name)
        for result, names in alike:
            yield from _answer(names, result, first)
        yield "</details>"

    def _matrix(self) -> Iterator[str]:
        names = "".join(f'<span class="cell">{_text(name)}</span>' for name in self._names)
        yield f'<div class="matrix"><div class="row head"><span class="title"></span>{names}</div>'
        chapters: dict[str, dict[tuple[str, str], list[CaseResults]]] = {}
        for (dialect, rule), cases in self._report.by_rule().items():
            chapters.setdefault(chapter_of(dialect, rule), {})[dialect, rule] = cases
        for chapter, rules in sorted(chapters.items()):
            every = {case.id: case for cases in rules.values() for case in cases}
            yield self._fold("chapter", _text(chapter), list(every.values()))
            for (dialect, name), cases in rules.items():
                yield self._fold("rule", _rule_title(dialect, name), cases)
                yield _rule_text(dialect, name)
                yield from (*map(self._case_row, cases), "</details>")
            yield "</details>"
        files: dict[str, list[CaseResults]] = {}
        for case in self._report.cases:
            if not case.rules:
                files.setdefault(case.file, []).append(case)
        for file, cases in files.items():
            yield self._fold("chapter", _text(file), cases)
            yield from (*map(self._case_row, cases), "</details>")
        yield "</div>"
        if not any(case.is_trouble for case in self._report.cases):
            yield '<p class="no-failures quiet">No case failed.</p>'

    def _fold(self, kind: str, title: str, cases: list[CaseResults]) -> str:
        scores = (Score.of(cases, name) for name in self._names)
        cells = "".join(f'<span class="cell {_grade(score)}">{score}</span>' for score in scores)
        state = "trouble" if any(case.is_trouble for case in cases) else "fine"
        row = f'<summary class="row"><span class="title">{title}</span>{cells}</summary>'
        return f'<details class="{kind} {state}">{row}'

    def _case_row(self, case: CaseResults) -> str:
        level = f' <span class="level">{_text(case.level)}</span>' if case.level else ""
        row = f'<div class="row case {"trouble" if case.is_trouble else "fine"}">'
        row += f'<span class="title" title="{_text(case.id)}">{_text(case.name)}{level}</span>'
        return row + "".join(self._cell(case, name) for name in self._names) + "</div>"

    def _cell(self, case: CaseResults, name: str) -> str:
        result = case.results.get(name)
        if result is None:
            return '<span class="cell quiet" title="not run">-</span>'
        word = WORDS[result.outcome]
        if result.is_trouble:
            word = f'<a href="#failure-{self._numbers[case.id]}">{word}</a>'
        why = result.failure.message if result.failure else result.reason
        title = f' title="{_text(why)}"' if why else ""
        return f'<span class="cell {result.outcome}"{title}>{word}</span>'


def _is_news(case: CaseResults) -> bool:
    return any(result.outcome in ("failed", "xpassed") for result in case.results.values())


def _tag(name: str, result: Result) -> str:
    word = "" if result.outcome == "failed" else f": {WORDS[result.outcome]}"
    return f'<span class="tag {result.outcome}">{_text(name)}{word}</span>'


def _rule_title(dialect: str, name: str) -> str:
    rule = rule_named(dialect, name)
    gist = _prose(rule.text.partition("\n\n")[0]) if rule else ""
    return f'<code>{_text(name)}</code> <span class="gist">{gist}</span>'


def _rule_text(dialect: str, name: str) -> str:
    rule = rule_named(dialect, name)
    if not rule:
        return ""
    blocks = (
        f"<pre>{_text(block)}</pre>" if block.startswith("|") else f"<p>{_prose(block)}</p>"
        for block in re.split(r"\n\n|\n(?=- |[0-9]\. )", rule.text)
    )
    return f'<div class="text"><p class="level">{rule.level}</p>{"".join(blocks)}</div>'


def _prose(markdown: str) -> str:
    """Of the specifications' Markdown, code is kept; links and emphasis become plain."""
    pieces = re.split(r"(?s)(`+)(.+?)(?<!`)\1(?!`)", markdown)
    plain = [re.sub(r"\]\([^)]*\)|\*|\[(?=[^]]*(?:\]\(|$))", "", p) for p in pieces[::3]]
    codes = [f"<code>{_text(code.strip())}</code>" for code in pieces[2::3]]
    return "".join(_text(text) + code for text, code in zip(plain, [*codes, ""], strict=True))


def _question(failure: Failure, expects_error: bool) -> Iterator[str]:
    """What is the same for every implementation."""
    yield '<div class="panes">'
    yield _pane("Input", failure.input, "")
    yield _pane("Expected", failure.expected, "an error" if expects_error else "nothing recorded")
    yield "</div>"
    defines = "\n".join(f"{name}={body}" for name, body in failure.defines.items())
    setting = [("Prelude", failure.prelude), ("Defines", defines), *failure.files.items()]
    if panes := "".join(_pane(title, text, "") for title, text in setting if text):
        yield f"<details><summary>Prelude, defines and files</summary>{panes}</details>"


def _answer(names: list[str], result: Result, first: Failure | None) -> Iterator[str]:
    failure = result.failure
    tags = "".join(_tag(name, result) for name in names)
    yield f'<p class="answer">{tags} {_text(failure.message) if failure else ""}</p>'
    if result.reason:
        yield f"<p>Expected to fail: {_text(result.reason)}</p>"
    if not failure:
        return
    yield '<div class="panes">'
    if first and failure.expected != first.expected:
        yield _pane("Expected of it", failure.expected, "no text")
    if failure.actual is not None:
        yield _pane("Actual", failure.actual, "")
    if failure.diagnostics not in ("", failure.actual):
        yield _pane("Diagnostics", failure.diagnostics, "")
    if failure.diff:
        lines = (line for line in failure.diff.split("\n") if line not in HEADINGS)
        diff = "\n".join(_diff_line(style, pieces) for style, pieces in styled(lines))
        yield f"<figure><figcaption>Differences</figcaption><pre>{diff}</pre></figure>"
    yield "</div>"


def _diff_line(style: str | None, pieces: list[Piece]) -> str:
    words = (f"<mark>{_text(text)}</mark>" if is_new else _text(text) for text, is_new in pieces)
    return f'<span class="{style or ""}">{"".join(words)}</span>'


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
