"""The values of integer and character constants, as a condition sees them."""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.shared import encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeAlias

    from xcpp.c.syntax.tokens import Token

    #: A number, and whether its type is `uintmax_t` rather than `intmax_t`.
    Value: TypeAlias = tuple[int, bool]

WIDTH = 64
INTMAX_MAX = 2 ** (WIDTH - 1) - 1
UINTMAX_MAX = 2**WIDTH - 1

_SIZE = "(?:ll|LL|wb|WB|[lL])"
_INTEGER = (
    r"(?:0[xX](?P<hexadecimal>[0-9a-fA-F](?:'?[0-9a-fA-F]|(?!))*+)"
    r"|0[bB](?P<binary>[01](?:'?[01]|(?!))*+)"
    r"|(?P<octal>0(?:'?[0-7]|(?!))*+)|(?P<decimal>[1-9](?:'?[0-9]|(?!))*+))"
    rf"(?:[uU]{_SIZE}?|{_SIZE}[uU]?)?"
)
_BASES = {"hexadecimal": 16, "binary": 2, "octal": 8, "decimal": 10}

_ELEMENT = r"\\(?:([0-7]{1,3})|x([0-9a-fA-F]+)|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|(.))|(.)"
_ESCAPES = dict(zip("abfnrtv'\"?\\", "\a\b\f\n\r\t\v'\"?\\", strict=True))
_CODE_UNIT_BITS = {"": 8, "u8": 8, "u": 16, "U": 32, "L": 32}
_INT_BITS = 32


def integer_value(token: Token) -> Value:
    found = re.fullmatch(_INTEGER, token.text)
    if not found or not found.lastgroup:
        message = f"{token.quoted()} is not an integer constant"
        raise token.failure(codes.EXPRESSION_SYNTAX, message)
    digits = found[found.lastgroup].replace("'", "").lstrip("0") or "0"
    base = _BASES[found.lastgroup]
    has_suffix_u = "u" in token.text.lower()
    largest = INTMAX_MAX if base == 10 and not has_suffix_u else UINTMAX_MAX
    if len(digits) > WIDTH or (number := int(digits, base)) > largest:
        type_name = "uintmax_t" if largest == UINTMAX_MAX else "intmax_t"
        raise token.failure(codes.OVERFLOW, f"{token.quoted()} is too large for {type_name}")
    return number, has_suffix_u or number > INTMAX_MAX


def character_value(token: Token) -> Value:
    """The value where `char` is signed, `wchar_t` is a 32-bit `int`, and the encoding is UTF-8."""
    prefix, _, content = token.text[:-1].partition("'")
    bits = _CODE_UNIT_BITS[prefix]
    units = [
        unit for found in re.finditer(_ELEMENT, content) for unit in _units(found, bits, token)
    ]
    if not units:
        raise token.failure(codes.EXPRESSION_SYNTAX, "a character constant may not be empty")
    if len(units) > (1 if prefix else _INT_BITS // bits) or max(units) >> bits:
        raise token.failure(codes.OVERFLOW, f"{token.quoted()} is too large for its type")
    if prefix not in ("", "L"):
        return units[0], True
    number, bits = (units[0], bits) if len(units) == 1 else (int.from_bytes(units), _INT_BITS)
    return number - (number >> (bits - 1) << bits), False


def _units(element: re.Match[str], bits: int, token: Token) -> list[int]:
    octal, hexadecimal, short_name, long_name, escape, character = element.groups()
    if octal or hexadecimal:
        return [int(octal, 8) if octal else int(hexadecimal, 16)]
    if short_name or long_name:
        point = int(short_name or long_name, 16)
        character = None if point > 0x10FFFF or 0xD800 <= point < 0xE000 else chr(point)
    elif escape:
        character = _ESCAPES.get(escape)
    if character is None:
        message = f"{token.quoted()} holds an escape sequence that is not valid"
        raise token.failure(codes.EXPRESSION_SYNTAX, message)
    return list(encode(character)) if bits == 8 else [ord(character)]
