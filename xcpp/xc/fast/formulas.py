"""An integer expression compiled once, with holes for the values that vary.

Substitution is textual, so a formula stands for its text only while every hole holds an int,
whose text is always one operand. In any other case, errors included, it gives up, and the caller
takes the plain path. Nothing here has a side effect, so giving up is free.
"""

from __future__ import annotations

import operator

from xcpp.xc.expressions import postfix
from xcpp.xc.expressions.calculator import GAVE_UP, Unfit
from xcpp.xc.expressions.operators import COMPARISONS, ON_INTS
from xcpp.xc.expressions.values import INT_MAX, INT_MIN

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any, TypeAlias

    from xcpp.xc.expressions.calculator import Formula

    Operation: TypeAlias = Callable[[Any, Any], Any]


LONGEST_TEXT = 200


class _Term:
    """A compiled part of an expression. Constants and holes are inlined where possible."""

    def __init__(
        self, kind: type, run: Formula, constant: int | None = None, key: object = None
    ) -> None:
        self.kind = kind
        self.run = run
        self.constant = constant
        self.key = key


def compile_formula(template: str, keys: Sequence[object]) -> Formula | None:
    """Compile a text that has a `HOLE` for each of `keys`, if it is all ints and bools."""
    if len(template) > LONGEST_TEXT:
        return None
    unfilled = list(reversed(keys))
    stack: list[_Term] = []
    try:
        program = postfix.parse(template, lambda depth: None, holes=True)
        if sum(instruction[0] == "hole" for instruction in program) != len(keys):
            return None
        for operation, argument, _ in program:
            if operation == "hole":
                stack.append(_hole(unfilled.pop()))
            elif operation == "push":
                stack.append(_constant(argument))
            elif operation == "unary":
                stack.append(_unary(argument, stack.pop()))
            elif operation == "join" and argument == ":":
                stack[-3:] = [_choice(*stack[-3:])]
            elif operation in ("binary", "join"):
                stack[-2:] = [_binary(argument, *stack[-2:])]
            elif operation in ("call", "undefined"):
                return None
    except GAVE_UP:
        return None
    return stack[0].run


def compile_update(name: str, symbol: str, right: Formula) -> Formula | None:
    """The formula for `name op (right)`, where `right` gives an int."""
    return _binary(symbol, _hole(name), _Term(int, right)).run if symbol in ON_INTS else None


def _constant(value: object) -> _Term:
    if not isinstance(value, int):
        raise Unfit
    return _Term(type(value), lambda _: value, constant=value)


def _hole(key: object) -> _Term:
    def run(holes: Any) -> Any:
        value = holes[key]
        if type(value) is int:
            return value
        raise Unfit

    return _Term(int, run, key=key)


def _unary(symbol: str, term: _Term) -> _Term:
    """A unary operator is a binary one with a constant: `-x` is `x * -1`."""
    infix, operand = {"-": ("*", -1), "+": ("*", 1), "~": ("^", -1), "!": ("==", False)}[symbol]
    return _binary(infix, term, _constant(operand))


def _choice(condition: _Term, chosen: _Term, other: _Term) -> _Term:
    if condition.kind is not bool or chosen.kind is not other.kind:
        raise Unfit
    test, first, second = condition.run, chosen.run, other.run
    # Both sides run, here and for `&&` and `||`, because a skipped hole must hold an int too.
    return _Term(chosen.kind, lambda holes: (second(holes), first(holes))[test(holes)])


def _binary(symbol: str, left: _Term, right: _Term) -> _Term:
    operation: Operation
    if left.kind is not right.kind:
        raise Unfit
    if left.kind is bool:
        logic: dict[str, Operation] = {"&&": operator.and_, "||": operator.or_}
        operation = (logic | {"==": operator.eq, "!=": operator.ne})[symbol]
    else:
        operation = COMPARISONS.get(symbol) or ON_INTS[symbol]
    kind = bool if symbol in COMPARISONS else left.kind
    if right.constant is None:
        return _Term(kind, _on_two_terms(operation, left.run, right.run))
    if symbol == "%" and right.constant > 0:
        return _Term(kind, _modulo(left.run, right.constant))
    if left.key is None:
        return _Term(kind, _on_term_and_constant(operation, left.run, right.constant))
    return _Term(kind, _on_hole_and_constant(operation, left.key, right.constant))


def _on_two_terms(operation: Operation, left: Formula, right: Formula) -> Formula:
    def run(holes: Any) -> Any:
        value = operation(left(holes), right(holes))
        if INT_MIN <= value <= INT_MAX:
            return value
        raise Unfit

    return run


def _on_term_and_constant(operation: Operation, left: Formula, right: int) -> Formula:
    def run(holes: Any) -> Any:
        value = operation(left(holes), right)
        if INT_MIN <= value <= INT_MAX:
            return value
        raise Unfit

    return run


def _on_hole_and_constant(operation: Operation, key: object, right: int) -> Formula:
    def run(holes: Any) -> Any:
        value = holes[key]
        if type(value) is int:
            value = operation(value, right)
            if INT_MIN <= value <= INT_MAX:
                return value
        raise Unfit

    return run


def _modulo(left: Formula, divisor: int) -> Formula:
    def run(holes: Any) -> Any:
        value = left(holes)
        return value % divisor if value >= 0 else -(-value % divisor)

    return run
