"""Dividing the expanded list of a `@for` into items."""

from __future__ import annotations

from xcpp.diagnostics import Failure, abbreviate
from xcpp.limits import Budget
from xcpp.source import Source
from xcpp.xc import codes
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax.layout import without_marks
from xcpp.xc.syntax.lexicon import CPP, match_end
from xcpp.xc.syntax.scanner import Scanner

_STEPS_PER_ITEM = 15


def split_list(text: str, tuple_size: int | None, loop: Node, budget: Budget) -> list[list[str]]:
    """For each iteration, the text of each loop variable."""
    source = Source(text, loop.source.name, origin=(loop.source, loop.start))
    whole = Block(Scanner(source), 0, len(source.text))
    extent = match_end(CPP.space, source.text, 0, whole.end), whole.end
    items = _parts(whole, *extent, "[", budget)
    if items is None:
        raise _mismatch(loop, whole, *extent, "a list in square brackets")
    if items[-1][0] == items[-1][1]:
        items.pop()
    rows = []
    for item in items:
        row = [item] if tuple_size is None else _parts(whole, *item, "(", budget)
        if row is None or len(row) != (tuple_size or 1):
            raise _mismatch(loop, whole, *item, f"a tuple of {tuple_size} in round brackets")
        budget.spend(_STEPS_PER_ITEM * len(row), loop.source, loop.start)
        rows.append([whole.argument(start, end, CPP).unexpanded() for start, end in row])
    return rows


def _parts(
    whole: Block, start: int, end: int, opening: str, budget: Budget
) -> list[tuple[int, int]] | None:
    """The comma-separated parts of an extent, if it is one pair of that kind of bracket."""
    scanner = whole.scanner
    text = scanner.text
    if not text.startswith(opening, start, end):
        return None
    try:
        close = scanner.closer(start, end, CPP, budget, back_quotes=True)
    except Failure as failure:
        if failure.code is codes.UNCLOSED_BRACKET and failure.offset == start:
            return None
        raise
    if match_end(CPP.space, text, close + 1, end) != end:
        return None
    return scanner.split(start + 1, close, CPP, budget)


def _mismatch(loop: Node, whole: Block, start: int, end: int, wanted: str) -> Failure:
    found = abbreviate(without_marks(whole.source.text[start:end]))
    return loop.failure(codes.BAD_LOOP_LIST, f"@for needs {wanted}, not '{found}'")
