"""The five types of value: their conversions and their text."""

from __future__ import annotations

from xcpp.codes import Code
from xcpp.diagnostics import abbreviate
from xcpp.xc import codes
from xcpp.xc.syntax.layout import end_value
from xcpp.xc.syntax.literals import escape

INT_MIN = -(2**63)
INT_MAX = 2**63 - 1
_LONE_BYTES = 0xDC00  # where `surrogateescape` keeps the bytes from 0x80 up


class Char(str):
    """A value of type `char`. A plain `str` is a `string`."""

    __slots__ = ()


Value = bool | int | float | str

TYPES: dict[str, type] = {"bool": bool, "int": int, "double": float, "char": Char, "string": str}
_TYPE_NAMES = {kind: name for name, kind in TYPES.items()}


class Fault(Exception):
    """An error in an expression. Whoever knows where the text came from makes it a `Failure`."""

    def __init__(self, code: Code, message: str, offset: int | None = None) -> None:
        self.code = code
        self.message = message
        #: Where in the expression's text, if some token is to blame.
        self.offset = offset


def text_of(value: Value) -> str:
    """What a value translates to."""
    if type(value) is int:
        return str(value)
    if type(value) is bool:
        return "true" if value else "false"
    if isinstance(value, str):
        return f"'{escape(value)}'" if type(value) is Char else end_value(value)
    digits = f"{value:.17g}"
    return digits if "." in digits or "e" in digits else digits + ".0"


def describe(value: Value) -> str:
    shown = f'"{abbreviate(value, 30)}"' if type(value) is str else text_of(value)
    return f"the {_TYPE_NAMES[type(value)]} {shown}"


def in_range(number: int) -> int:
    if not INT_MIN <= number <= INT_MAX:
        raise Fault(codes.OVERFLOW, "the value does not fit in a 64-bit int")
    return number


def finite(number: float) -> float:
    if number - number != 0:
        raise Fault(codes.OVERFLOW, "the value is not a finite double")
    return number


def convert(value: Value, kind: type) -> Value:
    """Convert implicitly."""
    converted = _implicitly(value, kind)
    if converted is None:
        message = f"expected a value of type {_TYPE_NAMES[kind]}, not {describe(value)}"
        raise Fault(codes.TYPE_MISMATCH, message)
    return converted


def _implicitly(value: Value, kind: type) -> Value | None:
    if type(value) is kind:
        return value
    if kind is float and type(value) is int:
        return float(value)
    if kind is str and type(value) is Char:
        return str(value)
    if kind is Char and type(value) is str and len(value) == 1:
        return Char(value)
    return None


def cast(kind: type, value: Value) -> Value:
    converted = _implicitly(value, kind)
    if converted is not None:
        return converted
    if kind is str:
        return text_of(value)
    if kind is int and type(value) is Char:
        code = ord(value)
        return code - _LONE_BYTES if 0x80 <= code - _LONE_BYTES <= 0xFF else code
    if kind is int and type(value) is not str:
        return in_range(int(value))
    if kind is bool and type(value) is int:
        return value != 0
    if kind is Char and type(value) is int:
        if not 0 <= value <= 0xFF:
            raise Fault(codes.DOMAIN, f"a char is made from an int from 0 to 255, not {value}")
        return Char(chr(value if value < 0x80 else _LONE_BYTES + value))
    message = f"cannot convert {describe(value)} to {_TYPE_NAMES[kind]}"
    if kind is int and isinstance(value, str) and len(value) == 1:
        message += "; for a character's code, write int(char(x))"
    raise Fault(codes.TYPE_MISMATCH, message)
