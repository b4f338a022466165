"""Remembering the values of expressions by their text, and their formulas by their shape."""

from __future__ import annotations

import re

from xcpp import codes
from xcpp.limits import LARGE_TEXT, Budget, Limits
from xcpp.xc import costs
from xcpp.xc.expressions import postfix
from xcpp.xc.expressions.calculator import OCTAL
from xcpp.xc.expressions.values import Fault, Value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

_MOST_REMEMBERED = 8192
_LITERAL = r'("[^"\\\n]*+"|[0-9][\w.]*+)'
#: Shapes are sought once this many texts have been parsed, and compiled once seen this often.
_PARSES_BEFORE_SHAPES, _HOT_SHAPE = 300, 12
_STEPS_PER_SHAPED_VALUE = 8


class Values(dict[str, "Value | None"]):
    """The value of any text; None if finding it gives an error, a warning or a charge."""

    def __init__(self, limits: Limits, parsing: Budget, is_eager: bool) -> None:
        self._max_depth = limits.max_depth
        self._parsing = parsing
        self._parses = _PARSES_BEFORE_SHAPES if is_eager else 0
        self._hot_shape = 1 if is_eager else _HOT_SHAPE
        #: By a text with holes for its literals, and their types.
        self._formulas: dict[tuple[object, ...], Callable[..., Value] | None] = {}
        self._sightings: dict[tuple[object, ...], int] = {}

    def __missing__(self, text: str) -> Value | None:
        if len(text) >= LARGE_TEXT:
            return None
        value: Value | None
        if is_plain_int(text):
            value = int(text)
        else:
            try:
                value = self._compute(text)
            except (Fault, ArithmeticError):
                return None
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        self[text] = value
        return value

    def seek_shapes_now(self) -> None:
        """The wait is only to spare loading the compiler."""
        self._parses = _PARSES_BEFORE_SHAPES

    def parse(self, text: str, holes: bool = False) -> list[postfix.Instruction]:
        """Raises `Fault` for whatever the interpreter must see."""
        self._parsing.steps -= costs.of_parsing(text)
        if self._parsing.steps_left() < 0 or ("0" in text and re.search(OCTAL, text)):
            raise Fault(codes.STEP_LIMIT, "")
        return postfix.parse(text, self._check_nesting, holes)

    def _check_nesting(self, depth: int) -> None:
        if depth > self._max_depth:
            raise Fault(codes.DEPTH_LIMIT, "")

    def _compute(self, text: str) -> Value:
        if self._parses >= _PARSES_BEFORE_SHAPES and (value := self._by_shape(text)) is not None:
            return value
        self._parses += 1
        return postfix.run(self.parse(text))

    def _by_shape(self, text: str) -> Value | None:
        """Texts that differ only in their literals share one formula."""
        parts = re.split(_LITERAL, text)
        if len(parts) == 3 and not parts[0] and not parts[2]:
            return _simple_literal(text)
        literals = [self[literal] for literal in parts[1::2]]
        shape = (postfix.HOLE.join(parts[::2]), *map(type, literals))
        formula = self._formulas.get(shape) or self._formula_if_hot(shape)
        self._parsing.steps -= _STEPS_PER_SHAPED_VALUE
        return formula(*literals) if formula and self._parsing.steps_left() >= 0 else None

    def _formula_if_hot(self, shape: tuple[object, ...]) -> Callable[..., Value] | None:
        if len(self._sightings) >= _MOST_REMEMBERED:
            self._sightings.clear()
            self._formulas.clear()
        seen = self._sightings[shape] = self._sightings.get(shape, 0) + 1
        if seen != self._hot_shape or type(None) in shape:
            return None
        from xcpp.xc.fast.compiler.formulas import compile_shape

        formula = self._formulas[shape] = compile_shape(self, shape)
        return formula


def is_plain_int(text: str) -> bool:
    return text.isdigit() and text.isascii() and len(text) < 19 and text[0] != "0"


def _simple_literal(text: str) -> Value | None:
    if text[0] == '"':
        return text[1:-1] if text.isascii() else None
    if re.fullmatch(r"0x[0-9a-fA-F]{1,15}", text):
        return int(text, 16)
    return float(text) if re.fullmatch(r"[0-9]{1,20}\.[0-9]*", text) else None
