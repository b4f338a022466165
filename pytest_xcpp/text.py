"""Text: what is forgiven in it, and how it is shown."""

from __future__ import annotations

import re
from pathlib import Path

from xcpp.shared import BYTE_ORDER_MARK, decode, encode


def decode_output(data: bytes) -> str:
    """Like `decode`, but a program's output is never refused."""
    try:
        return decode(data)
    except UnicodeDecodeError:
        return data.decode("utf-8", "surrogateescape")


def as_saved(text: str) -> str:
    """The text as it would read back from a file, where escaped bytes may join into UTF-8."""
    return text if text.isascii() else encode(text).decode("utf-8", "surrogateescape")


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


def shown(path: Path | str, start: Path) -> str:
    """The path as someone in the folder `start` would type it."""
    path = Path(path)
    return path.relative_to(start).as_posix() if path.is_relative_to(start) else str(path)
