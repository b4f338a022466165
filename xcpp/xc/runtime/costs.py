"""What expansion costs, in the steps of `Limits.max_steps`.

A charge follows from what the source does, and from nothing else: not from the tier that ran it,
a cache, or an earlier run. So reading a source is free, and so is parsing an expression of
ordinary size. No charge may rise in a later release, as a build that passed would then fail.
"""

from __future__ import annotations

import re

from xcpp.limits import Budget, Limits
from xcpp.xc.syntax.lexicon import EXPRESSION, Syntax

#: A block that has been expanded costs its own weight, and those of the constructs that ran in it.
WEIGHT_PER_STEP = 4
BLOCK_WEIGHT = 4
UNTYPED_ARGUMENT_WEIGHT = 0
CONSTRUCT_WEIGHT = 4

INVOCATION = 3
#: Each of `@str`, `@strx` and `@[ ]`, besides the text.
QUOTATION = 4
CHARACTERS_PER_STEP = 16

_USUAL = Limits()


def weight_of_name(syntax: Syntax) -> int:
    return 1 if syntax is EXPRESSION else 3


def of_iteration(text: str, start: int, end: int) -> int:
    """Besides its blocks. It is free if the body has no directive but `@let` and `@( )`."""
    return 3 if re.compile(r"(?<!@)@(?!let|[(/@])").search(text, start, end) else 0


def of_list(text: str) -> int:
    return 2 * text.count(",") + len(text) // CHARACTERS_PER_STEP


def of_quoting(text: str) -> int:
    """Rare characters are escaped one at a time, which is far slower."""
    is_ordinary = text.replace("\n", "").replace("\t", "").isprintable()
    return QUOTATION + (len(text) // CHARACTERS_PER_STEP if is_ordinary else len(text))


def backstop(limits: Limits) -> Budget:
    """A second allowance, for the reading and parsing that steps do not count.

    That work does depend on caches. It is slight unless a source is made to defeat them, as with
    thousands of nested line bodies, so a low `max_steps` does not lower this bound.
    """
    if limits.max_steps >= _USUAL.max_steps:
        return Budget(limits)
    return Budget(Limits(max_seconds=limits.max_seconds) if limits.max_seconds else _USUAL)
