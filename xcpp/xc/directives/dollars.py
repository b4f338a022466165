"""`$` variables: their definition, and their use inside string literals."""

from __future__ import annotations

import re

from xcpp.xc import costs
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax.lexicon import NAME
from xcpp.xc.syntax.literals import escape, quote, unescape

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from xcpp.limits import Budget
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context

_USE = rf"\$\(({NAME})\)"
# Neighbouring uses, and an escape before them that a digit would lengthen, are written anew as
# one text. Other escapes are matched only to be passed over.
_RUN_OF_USES = rf"""(?sx)(?P<open_escape>\\(?:[0-7]{{1,2}}|x[0-9a-fA-F]{{1,2}}))?
    (?P<uses>(?:{_USE})+)|\\."""


def substitute(text: str, dollars: Mapping[str, str], budget: Budget, node: Node) -> str:
    """Replace each `$(name)` by its value, unescaped."""
    parts = re.split(_USE, text) if "$(" in text else [text]
    parts[1::2] = [dollars.get(name, f"$({name})") for name in parts[1::2]]
    size = sum(map(len, parts))
    budget.check_size(size, node.source, node.start)
    budget.spend(costs.of_substitution(len(parts), size), node.source, node.start)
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
        return self.filled(context.dollars, context.budget) if context.dollars else self.text

    def names(self) -> list[str]:
        """Those of the variables that it may use."""
        return list(dict.fromkeys(re.findall(_USE, self.text)))

    def filled(self, dollars: Mapping[str, str], budget: Budget) -> str:
        if self.prefix == "r" and not self.is_python:
            content = substitute(self.text[2:-1], dollars, budget, self)
            return quote(content) if '"' in content or "\n" in content else f'r"{content}"'
        return re.sub(_RUN_OF_USES, lambda uses: self._replace(uses, dollars, budget), self.text)

    def _replace(self, found: re.Match[str], dollars: Mapping[str, str], budget: Budget) -> str:
        value = found["uses"] and substitute(found["uses"], dollars, budget, self)
        if value == found["uses"]:
            return found[0]
        if "f" in self.prefix:
            value = value.replace("{", "{{").replace("}", "}}")
        before, following = found["open_escape"] or "", self.text[found.end()]
        if "r" in self.prefix:  # Python's
            if not re.search(r"""["'\n\r\0]|\\\Z""", value):
                return before + value
            # No raw string can hold this value, so close it, join an escaped one, and reopen it.
            quotes = self.text[len(self.prefix) :][:3]
            quotes = quotes if quotes in ('"""', "'''") else quotes[0]
            escaped = self.prefix.replace("r", "") + quote(value)
            return f"{before}{quotes} {escaped} {self.prefix}{quotes}"
        if (value + following)[0] in "0123456789abcdefABCDEF":
            before = before and f"\\{ord(unescape(before)) & 0xFF:03o}"
        return before + escape(value, following)
