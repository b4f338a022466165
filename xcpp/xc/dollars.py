"""`$` variables: their definition, and their use inside string literals."""

from __future__ import annotations

import re

from xcpp.xc.literals import escape, quote
from xcpp.xc.nodes import Node
from xcpp.xc.syntax import NAME

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.blocks import Block
    from xcpp.xc.context import Context

_USE = rf"\$\(({NAME})\)"


def substitute(text: str, context: Context, node: Node) -> str:
    """Replace each `$(name)` by its value, unescaped."""
    parts = re.split(_USE, text) if "$(" in text else [text]
    parts[1::2] = [context.dollars.get(name, f"$({name})") for name in parts[1::2]]
    size = sum(map(len, parts))
    context.budget.check_size(size, node.source, node.start)
    context.budget.spend(4 * len(parts) + size // 16, node.source, node.start)
    return "".join(parts)


class DefineDollar(Node):
    def __init__(self, name: str, value: Block) -> None:
        self.name = name
        self.value = value

    def expand(self, context: Context, depth: int) -> str:
        context.dollars[self.name] = str(self.value.evaluate(context, depth, str))
        return ""


class DollarLiteral(Node):
    """A string literal that has `$(` in it."""

    is_source_text = True

    def __init__(self, block: Block, start: int, end: int) -> None:
        self.text = block.written(start, end)
        self.prefix = re.split("[\"']", self.text, maxsplit=1)[0].lower()
        self.is_python = block.syntax.is_python

    def expand(self, context: Context, depth: int) -> str:
        if not context.dollars:
            return self.text
        if self.prefix == "r" and not self.is_python:
            content = substitute(self.text[2:-1], context, self)
            return quote(content) if '"' in content or "\n" in content else f'r"{content}"'
        # Neighbouring uses are escaped as one text, so that no escape runs into the next.
        return re.sub(rf"(?s)\\.|(?:{_USE})+", lambda use: self._escaped(use, context), self.text)

    def _escaped(self, use: re.Match[str], context: Context) -> str:
        if use[0].startswith("\\"):
            return use[0]
        value = substitute(use[0], context, self)
        if "f" in self.prefix:
            value = value.replace("{", "{{").replace("}", "}}")
        return value if "r" in self.prefix else escape(value, self.text[use.end()])
