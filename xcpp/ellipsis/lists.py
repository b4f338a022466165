"""Comma-separated lists of tokens."""

from __future__ import annotations

from xcpp.c.syntax.tokens import Token, trimmed


def split_items(tokens: list[Token], most: int | None = None) -> list[list[Token]]:
    """Divide at the commas outside parentheses; after `most` of them, the rest is one item."""
    items: list[list[Token]] = []
    start = depth = 0
    for index, token in enumerate(tokens):
        if len(items) == most:
            break
        if token.name == "," and depth <= 0:
            items.append(trimmed(tokens[start:index]))
            start = index + 1
        else:
            depth += (token.name == "(") - (token.name == ")")
    last = trimmed(tokens[start:])
    return [*items, last] if items or last else []
