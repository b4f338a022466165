"""Splitting, with one regex, arguments that have no bracket, literal or comment."""

from __future__ import annotations

import re

from xcpp.limits import Budget
from xcpp.xc.directives.invocations import Argument, Call
from xcpp.xc.runtime.blocks import Block

_SIMPLE_ARGUMENTS = re.compile(r"""[^][(){}"'`/@#\n]*+\)""")


class SimpleCall(Call):
    def _split(self, budget: Budget) -> tuple[int, list[Argument]]:
        return split_simple_arguments(self._block, self._opening) or super()._split(budget)


def split_simple_arguments(block: Block, opening: int) -> tuple[int, list[Argument]] | None:
    """The end of the list and its arguments, if it is simple."""
    found = _SIMPLE_ARGUMENTS.match(block.source.text, opening + 1, block.end)
    if not found:
        return None
    arguments = []
    start = opening + 1
    for part in found[0][:-1].split(","):
        text = part.strip(" \t")
        first = start + part.find(text)
        is_word = text.isascii() and (text.isidentifier() or text.isdigit())
        arguments.append(Argument(first, first + len(text), text if is_word else None))
        start += len(part) + 1
    return found.end(), arguments
