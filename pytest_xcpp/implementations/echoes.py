"""Telling what a program says from what it merely quotes of its source."""

from __future__ import annotations

import re
from collections.abc import Iterable

from pytest_xcpp.text import normalise

_COLOUR = re.compile(r"\x1b\[[0-9;]*[mK]")
#: gcc, clang and rustc quote behind a bar; the built-in expander quotes generated text in a note.
_QUOTATION = re.compile(r"\s*>?\s*[0-9+]*\s*[|│](?:\s|$)|.*: note: in generated text: ")
_CARET = re.compile(r"[\s~-]*\^[\s~^-]*")
_HEADING = re.compile(r"\S+[:(][0-9][0-9:,)]*: (?:fatal )?(?:error|warning)\b")


def uncoloured(messages: str) -> str:
    return normalise(_COLOUR.sub("", messages))


def source_lines(sources: Iterable[str]) -> set[str]:
    return {line.strip() for source in sources for line in source.split("\n")} - {""}


def without_echoes(messages: str, sources: Iterable[str]) -> str:
    """The messages less each line that is one of the sources', or is marked as a quotation."""
    written = source_lines(sources)
    lines = uncoloured(messages).split("\n")
    return "\n".join(
        line
        for line, following in zip(lines, [*lines[1:], ""], strict=True)
        if line.strip() not in written
        and not _QUOTATION.match(line)
        and not (_CARET.fullmatch(following) and not _HEADING.match(line))
    )
