"""What the trials show: the table, and whatever someone must look into."""

from __future__ import annotations

import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .programs import C_WITNESSES, CXX_WITNESSES
from .trial import Result, Trial

#: How a reason starts if it excuses a case from being confirmed.
LACKS = "lacks:"


@dataclass(frozen=True)
class Finding:
    title: str
    ids: list[str]
    is_error: bool = True


def findings(trials: Sequence[Trial], required: Sequence[str]) -> list[Finding]:
    found = [f for trial in trials for f in _surprises(trial, trial.program.family in required)]
    for families in (C_WITNESSES, CXX_WITNESSES):
        found += _unconfirmed([t for t in trials if t.program.family in families], families)
    return [finding for finding in found if finding.ids]


def _surprises(trial: Trial, is_required: bool) -> Iterator[Finding]:
    name, failed = trial.program.name, trial.ids("failed")
    if trial.known is None:
        yield Finding(f"{name} fails", failed)
    elif trial.has_own_list:
        listed = [result for result in trial.results if result.outcome in ("xfailed", "xpassed")]
        lines = map(str.strip, trial.known.read_text(encoding="utf-8").splitlines())
        entries = {line for line in lines if line and not line.startswith("#")}
        where = trial.known.name
        yield Finding(f"{name} fails, and {where} does not list", failed)
        yield Finding(f"{name} passes, but {where} lists", trial.ids("xpassed"))
        yield Finding(f"{where} gives no reason for", [r.id for r in listed if not r.reason])
        yield Finding(f"{where} names no case", sorted(entries - {r.id for r in listed}))
    else:
        # No one has looked at this version, so a difference need not be a fault of the suite.
        title = f"{name} has no list yet (--record writes one); unlike {trial.known.stem}, it"
        yield Finding(f"{title} fails", failed, is_error=is_required)
        yield Finding(f"{title} passes", trial.ids("xpassed"), is_error=False)


def _unconfirmed(witnesses: Sequence[Trial], families: Sequence[str]) -> Iterator[Finding]:
    results = [result for trial in witnesses for result in trial.results]
    doubtful = {r.id for r in results} - {r.id for r in results if r.passed}
    excused = {r.id for r in results if r.reason.startswith(LACKS)}
    title = "no gcc or clang of this run confirms"
    yield Finding(f"for lack of a feature, {title}", sorted(doubtful & excused), is_error=False)
    # Each witness is the only one for a few cases, and an unlisted version gives no reasons.
    judges = {trial.program.family for trial in witnesses if trial.has_own_list}
    is_binding = judges >= set(families)
    yield Finding(f"with no '{LACKS}' reason, {title}", sorted(doubtful - excused), is_binding)


def table(trials: Sequence[Trial]) -> str:
    """Markdown: how many cases of each kind each program passes."""
    heads = ["Program", "Command", "Published: valid", "Published: errors", "Decided", "Extension"]
    rows = [heads, ["---"] * 2 + ["--:"] * 4, *map(_row, trials)]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def _row(trial: Trial) -> list[str]:
    program = trial.program
    published = [result for result in trial.results if result.level == "published"]
    return [
        f"{program.family} {program.version}",
        f"`{shlex.join(program.command)}`",
        _score([result for result in published if not result.expects_error]),
        _score([result for result in published if result.expects_error]),
        _score([result for result in trial.results if result.level == "decided"]),
        _score([result for result in trial.results if result.level == "extension"]),
    ]


def _score(results: Sequence[Result]) -> str:
    return f"{sum(result.passed for result in results)}/{len(results)}" if results else "-"
