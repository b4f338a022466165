"""Explaining a limit that a recursion ran into."""

from __future__ import annotations

import re
from itertools import pairwise

from xcpp import codes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.diagnostics import Failure
    from xcpp.xc.runtime.macros import Macro
    from xcpp.xc.runtime.nodes import Node

    #: A macro, its arguments, and the place that invoked it.
    Invocation = tuple[Macro, Sequence[object], Node]

_MOST_NAMED = 5
_MAY_DECIDE = r"@(?:if|while|for|\[|def|nakeddef|let|import)"
_MAY_CHANGE_STATE = r"@(?:let|nakeddef|def\+|defpython|runpython|\s*\$)"


def explain_recursion(failure: Failure, invocations: list[Invocation]) -> None:
    """Reword the failure if the invocations that it ended, innermost first, go round a cycle."""
    cycle = _cycle(invocations)
    if not cycle or failure.code not in (codes.DEPTH_LIMIT, codes.STEP_LIMIT, codes.SIZE_LIMIT):
        return
    first, *others = sorted({macro for macro, _, _ in cycle}, key=lambda macro: macro.name)
    through = ", ".join(f"'{macro.name}'" for macro in others[:_MOST_NAMED])
    subject = f"'{first.name}' invokes itself" + f" through {through}" * bool(others)
    if _is_unconditional(cycle):
        failure.message = f"{subject} without end; {_way_out(first)}"
    elif _stands_still(cycle):
        failure.message = f"{subject} without end, as its arguments never change"
    elif failure.code is codes.DEPTH_LIMIT:
        failure.message = f"{subject} until {failure.message}"


def _cycle(invocations: list[Invocation]) -> list[Invocation]:
    """From an invocation out to the next that has the same macro and place, both included."""
    seen: dict[tuple[Macro, Node], int] = {}
    for index, (macro, _, site) in enumerate(invocations):
        if seen.setdefault((macro, site), index) != index:
            return invocations[seen[macro, site] : index + 1]
    return []


def _is_unconditional(cycle: list[Invocation]) -> bool:
    for (_, _, site), (caller, _, _) in pairwise(cycle):
        body = caller.body
        if site.source is not body.source or not body.start <= site.start < body.end:
            return False
        if re.compile(_MAY_DECIDE).search(body.source.text, body.start, site.start + 4):
            return False
    return True


def _stands_still(cycle: list[Invocation]) -> bool:
    texts = {node.source.text for macro, _, site in cycle for node in (macro, site)}
    is_pure = not any(re.search(f"{_MAY_CHANGE_STATE}|@import", text) for text in texts)
    has_locals = any("@def" in macro.body.unexpanded() for macro, _, _ in cycle)
    has_loops = any("@for" in macro.body.unexpanded() for macro, _, _ in cycle)
    return is_pure and not has_locals and not has_loops and cycle[0][1] == cycle[-1][1]


def _way_out(macro: Macro) -> str:
    if re.search(r"\?|&&|\|\|", macro.body.unexpanded()):
        return "?:, && and || expand both of their sides, so end the recursion with @if"
    return f"write @quote({macro.name}) for the plain word, or end the recursion with @if"
