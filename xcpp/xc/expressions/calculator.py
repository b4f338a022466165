"""The value of an expression's finished text, with caches in front of the parser."""

from __future__ import annotations

import re

from xcpp.limits import Budget
from xcpp.source import Source
from xcpp.xc.expressions import postfix as expressions
from xcpp.xc.expressions.values import Value
from xcpp.xc.fast import int_formulas as formulas

_MOST_CACHED = 4096
_STEPS_PER_TOKEN = 5
_ARITHMETIC = r"[-+*/%<>=!~&^|?:() \t\n0-9]*"
_WHOLE_NUMBER = r"([0-9]{1,18})"


class Calculator:
    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        #: Fast path: a bounded cache of values by their text, which is all that they depend on.
        self.known: dict[str, Value] = {}
        self._shapes: dict[str, formulas.Formula | None] = {}
        self._shapes_seen_once: set[str] = set()

    def parse(self, text: str, source: Source, offset: int) -> list[expressions.Instruction]:
        """The place is where to report a limit. Raises `Fault`."""
        budget = self._budget
        # Paid in advance, so that a huge text is refused rather than parsed.
        marks = sum(map(text.count, "+-*/%<>=!~&^|?:()\\\"'"))
        budget.spend(30 + 2 * _STEPS_PER_TOKEN * marks + len(text) // 32, source, offset)
        program = expressions.parse(text, lambda depth: budget.check_nesting(depth, source, offset))
        if '"' in text or "'" in text:  # each operator may copy every string
            budget.spend(len(program) * len(text) // 8192, source, offset)
        return program

    def value_of(self, text: str, source: Source, offset: int) -> Value:
        if len(text) > formulas.LONGEST_TEXT:
            return expressions.run(self.parse(text, source, offset))
        value = self._value_by_shape(text)
        if value is None:
            value = expressions.run(self.parse(text, source, offset))
        self._remember(text, value)
        return value

    def _remember(self, text: str, value: Value) -> None:
        if len(self.known) >= _MOST_CACHED:
            self.known.clear()
        self.known[text] = value

    def _value_by_shape(self, text: str) -> Value | None:
        """Fast path: texts that differ only in their whole numbers share one formula."""
        if not re.fullmatch(_ARITHMETIC, text):
            return None
        parts = re.split(_WHOLE_NUMBER, text)
        self._budget.steps -= 8 + len(parts)
        shape = expressions.HOLE.join(parts[::2])
        if shape not in self._shapes:
            if len(self._shapes_seen_once) >= _MOST_CACHED:
                self._shapes_seen_once.clear()
                self._shapes.clear()
            if shape not in self._shapes_seen_once:
                self._shapes_seen_once.add(shape)
                return None
            self._budget.steps -= 2 * _STEPS_PER_TOKEN * len(shape)
            self._shapes[shape] = formulas.compile_formula(shape, range(len(parts) // 2))
        formula = self._shapes[shape]
        try:
            return formula(list(map(int, parts[1::2]))) if formula else None
        except formulas.GAVE_UP:
            return None
