"""Writing and reading the inside of a C string literal."""

from __future__ import annotations

import re

from xcpp.diagnostics import abbreviate
from xcpp.shared import encode

_NAMED = dict(zip("abfnrtv\\'\"", "\a\b\f\n\r\t\v\\'\"", strict=True))
_ESCAPED = {character: "\\" + name for name, character in _NAMED.items()}
_UNESCAPED = _NAMED | {"?": "?", "\n": ""}
_ESCAPE = r"(?s)\\(?:([0-7]{1,3})|x([0-9a-fA-F]{1,2})|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|(.?))"
_OCTAL_DIGITS = frozenset("01234567")
_HEX_DIGITS = frozenset("0123456789abcdefABCDEF")
#: A copy of a huge text would cost more in fresh memory than in work.
_LONGEST_ENCODED = 16_384


def has_surrogates(text: str) -> bool:
    """Whether it has lone bytes or marks. This codec finds out ten times faster than a search."""
    if text.isascii():
        return False
    try:
        for start in range(0, len(text), _LONGEST_ENCODED):
            text[start : start + _LONGEST_ENCODED].encode("utf-32")
    except UnicodeEncodeError:
        return True
    return False


def join_bytes(text: str) -> str:
    """Turn neighbouring lone bytes that spell a UTF-8 character into that character."""
    return encode(text).decode("utf-8", "surrogateescape") if has_surrogates(text) else text


def escape(text: str, following: str = "") -> str:
    """`text` as it must stand between quotes, before the character `following`."""
    if text.isalnum():
        return text
    for character in "\\'\"\n\t":  # the common ones, at the speed of `replace`
        text = text.replace(character, _ESCAPED[character])
    if text.isprintable():
        return text
    return re.sub(
        "[\0-\x1f\x7f\udc80-\udcff]", lambda found: _escape_byte(found, following), join_bytes(text)
    )


def _escape_byte(found: re.Match[str], following: str) -> str:
    if found[0] in _ESCAPED:
        return _ESCAPED[found[0]]
    byte = ord(found[0]) & 0xFF
    following = found.string[found.end() : found.end() + 1] or following
    if following in (_HEX_DIGITS if byte else _OCTAL_DIGITS):
        return f"\\{byte:03o}"
    return f"\\x{byte:02x}" if byte else "\\0"


def quote(text: str) -> str:
    return f'"{escape(text)}"'


def unescape(text: str) -> str:
    """Decode escapes. Raises ValueError for a bad one."""
    return join_bytes(re.sub(_ESCAPE, _decode_escape, text)) if "\\" in text else text


def _decode_escape(found: re.Match[str]) -> str:
    octal, hexadecimal, short, long, named = found.groups()
    if named in _UNESCAPED:
        return _UNESCAPED[named]
    if octal or hexadecimal:
        byte = int(octal, 8) if octal else int(hexadecimal, 16)
        if byte <= 0xFF:
            return bytes([byte]).decode("ascii", "surrogateescape")
    elif short or long:
        code = int(short or long, 16)
        if code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF:
            return chr(code)
    hint = 'write \\\\ for a backslash, or use r"..."'
    raise ValueError(f"{abbreviate(found[0])} is not a valid escape; {hint}")
