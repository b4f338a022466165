"""The value of an expression's finished text, and what finding it costs."""

from __future__ import annotations

import re

from xcpp.limits import LARGE_TEXT, Budget
from xcpp.source import Source
from xcpp.translation import Translation
from xcpp.xc import codes, costs
from xcpp.xc.expressions import postfix
from xcpp.xc.expressions.values import Value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

#: Finds each number that C++ would read as octal, with another value. Parsing a text that has one
#: gives a warning, so nothing may stand in for parsing it.
OCTAL = r"0(?<![\w.']0)[0']*+[1-7](?:'?[0-7]|(?!))++(?![0-9.eE'])"


class Calculator:
    def __init__(
        self, translation: Translation, shortcut: Callable[[str], Value | None], parsing: Budget
    ) -> None:
        """`shortcut` and `parsing` are the tier's."""
        self._translation = translation
        self._shortcut = shortcut
        self._parsing = parsing

    def value_of(self, text: str, source: Source, offset: int) -> Value:
        value = self._shortcut(text)
        return postfix.run(self.parse(text, source, offset)) if value is None else value

    def parse(self, text: str, source: Source, offset: int) -> list[postfix.Instruction]:
        """The place is where to report a limit. Raises `Fault`."""
        own = self._translation.budget
        budget = own if len(text) >= LARGE_TEXT else self._parsing
        # Paid in advance, so that a huge text is refused rather than parsed.
        budget.spend(costs.of_parsing(text), source, offset)
        program = postfix.parse(text, lambda depth: own.check_nesting(depth, source, offset))
        budget.spend(costs.of_joining_strings(len(program), text), source, offset)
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
