"""Writing any text as a YAML scalar that reads back the same, and reads well."""

from __future__ import annotations

import base64
import re

from xcpp.shared import encode

_ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t", "\r": "\\r"}


def suits_block(text: str) -> bool:
    """Whether a `|` block can hold it in a form that survives an editor's tidying."""
    return (
        "\n" in text
        and text.replace("\n", "").replace("\t", "").isprintable()
        and bool(text.strip())
        and not text.endswith("\n\n")
        and not re.search(r"[ \t]$", text, re.MULTILINE)
    )


def block(text: str, column: int) -> tuple[str, list[str]]:
    """The header and the lines of a `|` block whose key stands in `column`."""
    indentation = "2" if text.lstrip("\n").startswith((" ", "\t")) else ""
    header = f"|{indentation}{'' if text.endswith(chr(10)) else '-'}"
    lines = text.removesuffix("\n").split("\n")
    return header, [" " * (column + 2) + line if line else "" for line in lines]


def quoted(text: str, column: int | None) -> list[str]:
    """The lines of a quoted scalar. With no column for its key, it stays on one line."""
    if re.search("[\ud800-\udfff]", text):  # bytes that are not UTF-8
        return [f'!!binary "{base64.b64encode(encode(text)).decode()}"']
    if text.isprintable() and "'" not in text and ('"' in text or "\\" in text):
        return [f"'{text}'"]
    pieces = [_escaped(line) for line in re.findall(r"[^\n]*\n|[^\n]+", text)]
    if column is None or len(pieces) < 2 or sum(map(len, pieces)) < 60:
        return [f'"{"".join(pieces)}"']
    # A backslash joins the lines, and another keeps the next one's first blank.
    margin = " " * (column + 2)
    rest = [margin + ("\\" if piece.startswith(" ") else "") + piece for piece in pieces[1:]]
    return [*(line + "\\" for line in ['"' + pieces[0], *rest[:-1]]), rest[-1] + '"']


def _escaped(text: str) -> str:
    return re.sub(r'[\\"]|[^ -~]', lambda found: _escape(found[0]), text)


def _escape(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    return character if character.isprintable() else ascii(character)[1:-1]
