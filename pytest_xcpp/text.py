"""Text: how bytes become it, what is forgiven in it, and how it is shown."""

from __future__ import annotations

import codecs
import re

BYTE_ORDER_MARK = "\ufeff"

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def encoding_of(data: bytes) -> str:
    """UTF-8, unless a byte-order mark says otherwise. The locale has no say."""
    return next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")


def decode(data: bytes) -> str:
    """The text, with its byte-order mark. A byte that is not UTF-8 becomes a lone surrogate.

    Raises UnicodeDecodeError for damaged UTF-16 or UTF-32.
    """
    encoding = encoding_of(data)
    return data.decode(encoding, "surrogateescape" if encoding == "utf-8" else "strict")


def decode_output(data: bytes) -> str:
    """Like `decode`, but a program's output is never refused."""
    try:
        return decode(data)
    except UnicodeDecodeError:
        return data.decode("utf-8", "surrogateescape")


def encode(text: str) -> bytes:
    """UTF-8, with the bytes restored that `decode` could not read."""
    return re.sub("[\ud800-\udc7f\udd00-\udfff]", "\ufffd", text).encode("utf-8", "surrogateescape")


def normalise(text: str) -> str:
    """Drop what no comparison counts: a byte-order mark, and the CR of CRLF."""
    return text.removeprefix(BYTE_ORDER_MARK).replace("\r\n", "\n")


def printable(text: str) -> str:
    """Spell out whatever a terminal or a page would hide or obey. Tabs and linefeeds stay."""
    return re.sub(r"[^\t\n -~]", lambda found: _spell(found[0]), text)


def _spell(character: str) -> str:
    if character.isprintable():
        return character
    if "\udc80" <= character <= "\udcff":
        return f"\\x{ord(character) - 0xDC00:02x}"
    if "\x80" <= character <= "\xff":  # `\xNN` is kept for bytes
        return f"\\u{ord(character):04x}"
    return ascii(character)[1:-1]


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
