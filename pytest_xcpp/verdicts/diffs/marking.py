"""Showing a line with its changed words marked, and reading those marks back for colour.

A mark is a `^` in a guide line under the word, as in Python's own diffs, so plain text has it too.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from pytest_xcpp.text import printable

#: Some text, and whether it has changed.
Piece = tuple[str, bool]

_GUIDE = "?"
# Quoted text is always indented, so only lines of a diff start with these.
_STYLES = {"--- ": "bold", "+++ ": "bold", "-": "red", "+": "green", "@@": "cyan", "\\": "yellow"}
_LATIN_LOOKALIKE = re.compile("[\u0370-\u04ff]")


def spelled(word: str) -> str:
    """A changed word, with escapes where it could look like the word that it differs from."""
    if word.isascii():
        return printable(word)
    is_composed = unicodedata.is_normalized("NFC", word) and not unicodedata.combining(word[0])
    is_mixed = re.search("[A-Za-z]", word) and _LATIN_LOOKALIKE.search(word)
    if is_composed and not is_mixed:
        return printable(word)
    return "".join(c if c.isascii() else _escaped(c) for c in printable(word))


def _escaped(character: str) -> str:
    code = ord(character)
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def marked(sign: str, pieces: Sequence[Piece]) -> list[str]:
    """The line and, if only a part of it has changed, its guide. The pieces are printable."""
    line = sign + "".join(text for text, _ in pieces)
    solid = [index for index, (text, _) in enumerate(pieces) if text.strip(" \t·→")]
    inside = pieces[solid[0] : solid[-1] + 1] if solid else []
    if not any(new for _, new in inside) or all(pieces[index][1] for index in solid):
        return [line]
    guide = "".join(_under(c, "^" if new else " ") for text, new in pieces for c in text)
    return [line, (_GUIDE + guide).rstrip()]


def _under(character: str, mark: str) -> str:
    if character == "\t":
        return character
    if unicodedata.combining(character):
        return ""
    return mark * (2 if unicodedata.east_asian_width(character) in "WF" else 1)


def styled(lines: Iterable[str]) -> Iterator[tuple[str | None, list[Piece]]]:
    """Each line but the guides: its colour, and its pieces as its guide marks them."""
    lines = list(lines)
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        if not line.startswith(_GUIDE):
            style = next((name for start, name in _STYLES.items() if line.startswith(start)), None)
            yield style, _pieces(line, following) if following[:1] == _GUIDE else [(line, False)]


def _pieces(line: str, guide: str) -> list[Piece]:
    flags: list[bool] = []
    column = 0
    for character in line:
        width = len(_under(character, " "))
        flags.append(guide[column : column + 1] == "^" if width else flags[-1])
        column += width
    runs = groupby(zip(line, flags, strict=True), key=lambda pair: pair[1])
    return [("".join(c for c, _ in run), is_new) for is_new, run in runs]
