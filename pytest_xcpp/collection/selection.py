"""Which of the collected cases run, by level, rule and dialect."""

from __future__ import annotations

from collections.abc import Iterable
from fnmatch import fnmatchcase

from pytest_xcpp.cases.model import LEVELS, TEXT, Case
from pytest_xcpp.collection.harness import Harness
from pytest_xcpp.collection.items import CaseItem
from pytest_xcpp.config.settings import Settings
from pytest_xcpp.implementations.external import External
from pytest_xcpp.text import count


def deselected(items: Iterable[object], harness: Harness) -> list[CaseItem]:
    settings = harness.settings
    ours = [item for item in items if isinstance(item, CaseItem)]
    cited = {rule for item in ours for rule in item.case.rules} if settings.rules else set()
    for glob in settings.rules:
        if not any(fnmatchcase(rule, glob) for rule in cited):
            harness.summary.note(f"--xcpp-rule {glob}: no case cites such a rule")
    kept = [item for item in ours if _is_wanted(item.case, settings)]
    unfit = set(_beyond_their_program(kept, harness))
    return [item for item in ours if item in unfit or not _is_wanted(item.case, settings)]


def _is_wanted(case: Case, settings: Settings) -> bool:
    if settings.dialects and case.dialect not in settings.dialects:
        return False
    if settings.level and case.level in LEVELS[LEVELS.index(settings.level) + 1 :]:
        return False
    globs = settings.rules
    return not globs or any(fnmatchcase(rule, glob) for rule in case.rules for glob in globs)


def _beyond_their_program(items: list[CaseItem], harness: Harness) -> list[CaseItem]:
    """In a mixture, a program that cannot be told the dialect is taken to know Xc++ alone."""
    is_mixture = not harness.settings.dialects and len({item.case.dialect for item in items}) > 1
    programs = [j.implementation for j in harness.judges.values()]
    externals = [program for program in programs if isinstance(program, External)]
    unfit: list[CaseItem] = []
    for program in externals:
        if program.languages:
            known, advice = program.languages, ""
        elif is_mixture and not program.command.has("dialect"):
            known, advice = (
                ("xcpp",),
                ": choose with --xcpp-dialect, or put {dialect} in its command",
            )
        else:
            continue
        own = (item for item in items if item.judge.implementation is program)
        if left_out := [item for item in own if item.case.dialect not in known]:
            names = " and ".join("Xc++" if name == "xcpp" else name.upper() for name in known)
            others = ", ".join(sorted({item.case.dialect for item in left_out}))
            cases = count(len(left_out), "case")
            harness.summary.note(
                f"{program.name} ran only the {names} cases, not {cases} of {others}{advice}"
            )
            unfit += left_out
    if externals:  # otherwise they are skipped, with the reason
        ours = (item for item in items if not isinstance(item.judge.implementation, External))
        unfit += [item for item in ours if item.case.dialect == TEXT]
    return unfit
