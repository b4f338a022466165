"""What each operator and function of the expression language computes."""

from __future__ import annotations

import math
import operator
from functools import partial

from xcpp.xc import codes
from xcpp.xc.expressions.values import (
    TYPES,
    Fault,
    Value,
    cast,
    convert,
    describe,
    finite,
    in_range,
)
from xcpp.xc.syntax.literals import join_bytes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


def _nonzero(divisor: float) -> None:
    if not divisor:
        raise Fault(codes.DIVISION_BY_ZERO, "division by zero")


def _quotient(left: int, right: int) -> int:
    _nonzero(right)
    magnitude = abs(left) // abs(right)
    return -magnitude if left * right < 0 else magnitude


def _remainder(left: int, right: int) -> int:
    return left - right * _quotient(left, right)


def _shift_count(count: int) -> int:
    if not 0 <= count <= 63:
        raise Fault(codes.DOMAIN, f"a shift count must be from 0 to 63, not {count}")
    return count


def _int_power(base: int, exponent: int) -> int:
    if exponent < 0:
        raise Fault(codes.DOMAIN, "an int cannot be raised to a negative power; use a double")
    # Past 64 only the parity matters: the result is 0, 1 or -1, or it overflows anyway.
    return int(base ** min(exponent, 64 + exponent % 2))


def _divide(left: float, right: float) -> float:
    _nonzero(right)
    return left / right


def _real(function: Callable[..., float], name: str, *arguments: float) -> float:
    try:
        return function(*arguments)
    except ValueError:
        shown = " and ".join(f"{argument:g}" for argument in arguments)
        raise Fault(codes.DOMAIN, f"{name} has no real value for {shown}") from None
    except OverflowError:
        return finite(math.inf)


COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
#: The results of these are not yet checked for overflow.
ON_INTS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "%": _remainder,
    "^^": _int_power,
    "<<": lambda value, count: value << _shift_count(count),
    ">>": lambda value, count: value >> _shift_count(count),
    "&": operator.and_,
    "^": operator.xor,
    "|": operator.or_,
}
_ON_DOUBLES: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^^": partial(_real, math.pow, "^^"),
}


def binary(symbol: str, left: Value, right: Value) -> Value:
    """Apply any binary operator but `&&` and `||`."""
    compare = COMPARISONS.get(symbol)
    if type(left) is int and type(right) is int:
        return compare(left, right) if compare else in_range(ON_INTS[symbol](left, right))
    if type(left) in (int, float) and type(right) in (int, float):
        if compare:
            return compare(float(left), float(right))
        if symbol in _ON_DOUBLES:
            return finite(_ON_DOUBLES[symbol](float(left), float(right)))
    elif isinstance(left, str) and isinstance(right, str):
        if compare:
            return compare(left, right)
        if symbol == "+":
            return _concatenate(left, right)
    elif type(left) is bool and type(right) is bool and symbol in ("==", "!="):
        return COMPARISONS[symbol](left, right)
    hint = "; use a cast such as int(x)" if bool in (type(left), type(right)) else ""
    message = f"'{symbol}' cannot take {describe(left)} and {describe(right)}{hint}"
    raise Fault(codes.TYPE_MISMATCH, message)


def _concatenate(left: str, right: str) -> str:
    joined = f"{left}{right}"
    return join_bytes(joined) if "\udc80" <= right[:1] <= "\udcbf" else joined


def unary(symbol: str, value: Value) -> Value:
    if symbol == "!" and type(value) is bool:
        return not value
    if symbol == "~" and type(value) is int:
        return ~value
    if symbol == "+" and type(value) in (int, float):
        return value
    if symbol == "-" and type(value) is int:
        return in_range(-value)
    if symbol == "-" and type(value) is float:
        return -value
    raise Fault(codes.TYPE_MISMATCH, f"'{symbol}' cannot take {describe(value)}")


def _on_a_double(name: str, value: Value) -> Value:
    return _real(getattr(math, name), name, float(convert(value, float)))


FUNCTIONS: dict[str, Callable[[Value], Value]] = {
    **{name: partial(cast, kind) for name, kind in TYPES.items()},
    **{name: partial(_on_a_double, name) for name in ("sin", "cos", "tan", "exp", "log")},
    "hex": lambda value: hex(int(convert(value, int))),
    "len": lambda value: len(str(convert(value, str))),
}
