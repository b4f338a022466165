"""Remembering values by their text, and formulas by their shape."""

from __future__ import annotations

import re

from xcpp.source import Source
from xcpp.translation import Translation
from xcpp.xc.expressions.calculator import GAVE_UP, OCTAL, STEPS_PER_TOKEN, Calculator
from xcpp.xc.expressions.postfix import HOLE
from xcpp.xc.expressions.values import Value
from xcpp.xc.fast import formulas

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.xc.expressions.calculator import Formula

_MOST_CACHED = 4096
_ARITHMETIC = r"[-+*/%<>=!~&^|?:() \t\n0-9]*"
_WHOLE_NUMBER = r"([0-9]{1,18})"


class RememberingCalculator(Calculator):
    def __init__(self, translation: Translation) -> None:
        super().__init__(translation)
        self._shapes: dict[str, Formula | None] = {}
        self._shapes_seen_once: set[str] = set()

    def compile(self, template: str, keys: Sequence[object]) -> Formula | None:
        return None if re.search(OCTAL, template) else formulas.compile_formula(template, keys)

    def value_of(self, text: str, source: Source, offset: int) -> Value:
        if len(text) > formulas.LONGEST_TEXT or ("0" in text and re.search(OCTAL, text)):
            return super().value_of(text, source, offset)
        value = self._value_by_shape(text)
        if value is None:
            value = super().value_of(text, source, offset)
        self._remember(text, value)
        return value

    def _remember(self, text: str, value: Value) -> None:
        if len(self.known) >= _MOST_CACHED:
            self.known.clear()
        self.known[text] = value

    def _value_by_shape(self, text: str) -> Value | None:
        """Texts that differ only in their whole numbers share one formula."""
        if not re.fullmatch(_ARITHMETIC, text):
            return None
        parts = re.split(_WHOLE_NUMBER, text)
        self._budget.steps -= 8 + len(parts)
        shape = HOLE.join(parts[::2])
        if shape not in self._shapes:
            if len(self._shapes_seen_once) >= _MOST_CACHED:
                self._shapes_seen_once.clear()
                self._shapes.clear()
            if shape not in self._shapes_seen_once:
                self._shapes_seen_once.add(shape)
                return None
            self._budget.steps -= 2 * STEPS_PER_TOKEN * len(shape)
            self._shapes[shape] = formulas.compile_formula(shape, range(len(parts) // 2))
        formula = self._shapes[shape]
        try:
            return formula(list(map(int, parts[1::2]))) if formula else None
        except GAVE_UP:
            return None
