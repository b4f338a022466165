"""The value of an expression's finished text, and what finding it costs."""

from __future__ import annotations

import re

from xcpp.source import Source
from xcpp.translation import Translation
from xcpp.xc import codes
from xcpp.xc.expressions import postfix
from xcpp.xc.expressions.values import Fault, Value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any, TypeAlias

    #: A compiled expression. It takes what its holes index: the visible names, or some numbers.
    Formula: TypeAlias = Callable[[Any], Any]

STEPS_PER_TOKEN = 5

#: Finds each number that C++ would read as octal, with another value. Parsing a text that has one
#: gives a warning, so nothing may stand in for parsing it.
OCTAL = r"0(?<![\w.']0)[0']*+[1-7](?:'?[0-7]|(?!))++(?![0-9.eE'])"


class Unfit(Exception):
    """A formula does not stand for its text with these values."""


#: How a formula gives up. A KeyError is an undefined name or, when compiling, an operator that
#: does not take its operands' type.
GAVE_UP = (Unfit, KeyError, Fault)


class Calculator:
    """Parses every text anew. `fast.remembered_values` has one that does not."""

    def __init__(self, translation: Translation) -> None:
        self._translation = translation
        self._budget = translation.budget
        #: Values by their text, which is all that they depend on.
        self.known: dict[str, Value] = {}

    def parse(self, text: str, source: Source, offset: int) -> list[postfix.Instruction]:
        """The place is where to report a limit. Raises `Fault`."""
        budget = self._budget
        # Paid in advance, so that a huge text is refused rather than parsed.
        marks = sum(map(text.count, "+-*/%<>=!~&^|?:()\\\"'"))
        budget.spend(30 + 2 * STEPS_PER_TOKEN * marks + len(text) // 32, source, offset)
        program = postfix.parse(text, lambda depth: budget.check_nesting(depth, source, offset))
        if '"' in text or "'" in text:  # each operator may copy every string
            budget.spend(len(program) * len(text) // 8192, source, offset)
        if re.search(OCTAL, text):
            self._warn_of_octal(text, program, source, offset)
        return program

    def _warn_of_octal(
        self, text: str, program: list[postfix.Instruction], source: Source, offset: int
    ) -> None:
        for operation, value, start in program:
            if operation == "push" and (found := re.compile(OCTAL).match(text, start)):
                octal = int(found[0].replace("'", ""), 8)
                message = (
                    f"a leading zero does not mean octal: this is {value}, where C++ reads"
                    f" {octal}; write {octal:#x}, or drop the zero"
                )
                is_written = source.text.startswith(text[: found.end()], offset)
                place = source, offset + start * is_written
                self._translation.warn(codes.LOOKS_OCTAL, message, *place)
                return

    def value_of(self, text: str, source: Source, offset: int) -> Value:
        return postfix.run(self.parse(text, source, offset))

    def compile(self, template: str, keys: Sequence[object]) -> Formula | None:
        """The formula, if there is one, for a text that has a `HOLE` for each of `keys`."""
        return None
