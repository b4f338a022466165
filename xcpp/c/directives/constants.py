"""The values of integer and character constants, as a condition sees them."""

from __future__ import annotations

import re
from functools import lru_cache

from xcpp.c import codes
from xcpp.c.edition import C23
from xcpp.c.tolerance import refuse
from xcpp.shared import encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container
    from typing import TypeAlias

    from xcpp.c.syntax.tokens import Token
    from xcpp.c.tolerance import Excuse

    #: A number, and whether its type is `uintmax_t` rather than `intmax_t`.
    Value: TypeAlias = tuple[int, bool]

WIDTH = 64
INTMAX_MAX = 2 ** (WIDTH - 1) - 1
UINTMAX_MAX = 2**WIDTH - 1

_SIZE = "(?:ll|LL|wb|WB|[lLzZ])"
_INTEGER = (
    r"(?:0[xX](?P<hexadecimal>[0-9a-fA-F](?:'?[0-9a-fA-F]|(?!))*+)"
    r"|0[bB](?P<binary>[01](?:'?[01]|(?!))*+)"
    r"|(?P<octal>0(?:'?[0-7]|(?!))*+)|(?P<decimal>[1-9](?:'?[0-9]|(?!))*+))"
    rf"(?:[uU]{_SIZE}?|{_SIZE}[uU]?)?"
)
_SUFFIX_TRAITS = {"wb": "bit_precise_suffix", "z": "size_suffix"}
_BASES = {"hexadecimal": 16, "binary": 2, "octal": 8, "decimal": 10}

_ELEMENT = r"\\(?:([0-7]{1,3})|x([0-9a-fA-F]+)|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|(.))|(.)"
_ESCAPES = dict(zip("abfnrtv'\"?\\", "\a\b\f\n\r\t\v'\"?\\", strict=True))
_CODE_UNIT_BITS = {"": 8, "u8": 8, "u": 16, "U": 32, "L": 32}
_UNSIGNED_TRAITS = {"": "unsigned_char", "L": "unsigned_wchar"}
_INT_BITS = 32


def signed(number: int, bits: int) -> int:
    """The value of the lowest bits, in two's complement."""
    half = 1 << (bits - 1)
    return (number + half) % (2 * half) - half


def integer_value(
    token: Token, traits: Container[str] = C23.traits, excuse: Excuse = refuse
) -> Value:
    parts = _parts_of_integer(token.text)
    if not parts or (parts[3] and parts[3] not in traits):
        message = f"{token.quoted()} is not an integer constant"
        raise token.failure(codes.EXPRESSION_SYNTAX, message)
    number, has_suffix_u, largest, _ = parts
    if number > largest:
        type_name = "uintmax_t" if largest == UINTMAX_MAX else "intmax_t"
        failure = token.failure(codes.OVERFLOW, f"{token.quoted()} is too large for {type_name}")
        if "clang" in traits and number > UINTMAX_MAX:
            raise failure
        excuse(failure)
    if number > UINTMAX_MAX:
        return (number & UINTMAX_MAX, True) if has_suffix_u else (signed(number, WIDTH), False)
    return number, has_suffix_u or number > INTMAX_MAX


@lru_cache(maxsize=1024)
def _parts_of_integer(text: str) -> tuple[int, bool, int, str | None] | None:
    """Its number, whether it has a `u`, the largest number allowed, and the trait that it needs."""
    found = re.fullmatch(_INTEGER, text)
    if not found or not found.lastgroup:
        return None
    digits, base = found[found.lastgroup].replace("'", "").lstrip("0"), _BASES[found.lastgroup]
    suffix = text[found.end(found.lastgroup) :].lower()
    # The digits beyond these have no say in the lowest bits, and are slow to convert.
    number = int(digits[-WIDTH:] or "0", base) + ((len(digits) > WIDTH) << WIDTH)
    largest = INTMAX_MAX if base == 10 and "u" not in suffix else UINTMAX_MAX
    return number, "u" in suffix, largest, _SUFFIX_TRAITS.get(suffix.strip("u"))


def character_value(token: Token, traits: Container[str], excuse: Excuse) -> Value:
    """The value where `wchar_t` has 32 bits and the encoding is UTF-8."""
    prefix, _, content = token.text[:-1].partition("'")
    if not token.text.endswith("'"):
        raise token.failure(
            codes.EXPRESSION_SYNTAX, "a condition may hold no literal with a suffix"
        )
    bits = _CODE_UNIT_BITS[prefix]
    if "delimited_escapes" in traits and "{" in content:
        content = re.sub(r"\\([oxuN])\{([^}]+)\}|\\.", _undelimited, content)
    units = [u for found in re.finditer(_ELEMENT, content) for u in _units(found, token, excuse)]
    if not units:
        raise token.failure(codes.EXPRESSION_SYNTAX, "a character constant may not be empty")
    most = 1 if prefix else _INT_BITS // bits
    if len(units) > most or max(units) >> bits:
        failure = token.failure(codes.OVERFLOW, f"{token.quoted()} is too large for its type")
        is_too_wide = max(units) >> bits or (prefix and len(units) > most)
        if (len(units) > most and prefix not in ("", "L")) or ("clang" in traits and is_too_wide):
            raise failure
        excuse(failure)
        units = [unit % 2**bits for unit in units[-most:]]
    if len(units) > 1:
        return signed(int.from_bytes(units), _INT_BITS), False
    if prefix not in _UNSIGNED_TRAITS or _UNSIGNED_TRAITS[prefix] in traits:
        return units[0], True
    return signed(units[0], bits), False


def _undelimited(escape: re.Match[str]) -> str:
    """The plain spelling of an escape such as `\\x{41}`. A wrong one stays, and is refused."""
    import unicodedata

    kind, content = escape.groups()
    try:
        if kind == "N":
            return f"\\U{ord(unicodedata.lookup(content)):08x}"
        if kind and content.isalnum():
            number = int(content, 8 if kind == "o" else 16)
            return f"\\U{number:08x}" if kind == "u" else f"\\x{number:x}"
    except (KeyError, TypeError, ValueError):
        pass
    return escape[0]


def _units(element: re.Match[str], token: Token, excuse: Excuse) -> list[int]:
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
        failure = token.failure(codes.EXPRESSION_SYNTAX, message)
        if not escape or escape in "xuU":
            raise failure
        excuse(failure)
        character = "\x1b" if escape in "eE" else escape
    is_narrow = token.text.startswith(("'", "u8"))
    return list(encode(character)) if is_narrow else [ord(character)]
