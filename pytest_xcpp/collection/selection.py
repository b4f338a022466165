"""Which of the collected cases run, by level and by dialect."""

from __future__ import annotations

from collections.abc import Iterable

from pytest_xcpp.cases.model import LEVELS
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.implementations.external import External
from pytest_xcpp.reports.terminal import Summary
from pytest_xcpp.text import count


def deselected(items: Iterable[object], settings: Settings, summary: Summary) -> list[CaseItem]:
    higher_levels = LEVELS[LEVELS.index(settings.level) + 1 :] if settings.level else ()
    kept: list[CaseItem] = []
    dropped: list[CaseItem] = []
    for item in items:
        if isinstance(item, CaseItem):
            is_other_dialect = settings.dialects and item.case.dialect not in settings.dialects
            (dropped if is_other_dialect or item.case.level in higher_levels else kept).append(item)
    if not settings.dialects and len({item.case.dialect for item in kept}) > 1:
        dropped += _beyond_their_program(kept, summary)
    return dropped


def _beyond_their_program(items: list[CaseItem], summary: Summary) -> list[CaseItem]:
    """A program that cannot be told the dialect is taken to know Xc++ alone."""
    by_program: dict[str, list[CaseItem]] = {}
    for item in items:
        program = item.judge.implementation
        is_untold = isinstance(program, External) and not program.command.has("dialect")
        if is_untold and item.case.dialect != "xcpp":
            by_program.setdefault(program.name, []).append(item)
    for name, left_out in by_program.items():
        dialects = ", ".join(sorted({item.case.dialect for item in left_out}))
        summary.note(
            f"{name} ran only the Xc++ cases, not {count(len(left_out), 'case')} of {dialects}:"
            " choose with --xcpp-dialect, or put {dialect} in its command"
        )
    return [item for left_out in by_program.values() for item in left_out]
