"""Preprocessing tokens. White space is a token too, so that substitution need not look after it."""

from __future__ import annotations

from xcpp.diagnostics import Failure, abbreviate
from xcpp.source import Position, Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.codes import Code

#: The name of every token of white space.
BLANK = " "


class Token:
    """A token and its place. Tokens never change, so every expansion of a body shares them."""

    __slots__ = ("name", "offset", "source", "text")

    def __init__(self, text: str, name: str, source: Source, offset: int) -> None:
        self.text = text
        #: What it is looked up by: `#` for `%:`, and empty once it is disabled for good.
        self.name = name
        self.source = source
        self.offset = offset

    def disabled(self) -> Token:
        return Token(self.text, "", self.source, self.offset)

    def derive(self, text: str) -> Token:
        """Another token, placed where this one is."""
        return Token(text, text, self.source, self.offset)

    def failure(self, code: Code, message: str) -> Failure:
        return Failure(code, message, self.source, self.offset)

    def position(self) -> Position:
        return self.source.position(self.offset)

    def quoted(self) -> str:
        shown = abbreviate(self.text)
        return shown if len(shown) > 1 and shown.endswith(("'", '"')) else f"'{shown}'"


NOWHERE = Token("", "", Source("", "<built-in>", is_file=False), 0)
SPACE = NOWHERE.derive(BLANK)
COMMA = NOWHERE.derive(",")


def significant(tokens: Iterable[Token]) -> list[Token]:
    return [token for token in tokens if token.name != BLANK]


def skip_blanks(tokens: list[Token], index: int) -> int:
    """The first index from `index` on that holds no white space; the length if there is none."""
    while index < len(tokens) and tokens[index].name == BLANK:
        index += 1
    return index


def trimmed(tokens: list[Token]) -> list[Token]:
    end = len(tokens)
    while end and tokens[end - 1].name == BLANK:
        end -= 1
    return tokens[skip_blanks(tokens, 0) : end]


def closing_parenthesis(tokens: list[Token], opening: int) -> int | None:
    """The index of the `)` that matches a `(` at `opening`; None if either is missing."""
    if opening >= len(tokens) or tokens[opening].name != "(":
        return None
    depth = 0
    for index in range(opening, len(tokens)):
        name = tokens[index].name
        depth += (name == "(") - (name == ")")
        if not depth:
            return index
    return None


def string_literal(text: str) -> str:
    return '"' + escaped(text).replace("\n", "\\n") + '"'


def escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"')
