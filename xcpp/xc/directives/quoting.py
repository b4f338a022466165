"""Directives that turn their operand into other text."""

from __future__ import annotations

from xcpp.limits import LARGE_TEXT
from xcpp.source import Source
from xcpp.xc import costs
from xcpp.xc.expressions.values import text_of
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax import layout
from xcpp.xc.syntax.literals import quote

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.context import Context

_MOST_KEPT = 1000


class Evaluate(Node):
    """`@(e)` or, with `kind` str, `@unstr(e)`."""

    def __init__(self, operand: Block, kind: type | None = None) -> None:
        self.operand = operand
        self.kind = kind

    def expand(self, context: Context, depth: int) -> str:
        return text_of(self.operand.evaluate(context, depth, self.kind))


class Str(Node):
    def __init__(self, operand: Block) -> None:
        self.operand = operand

    def expand(self, context: Context, depth: int) -> str:
        text = layout.without_marks(self.operand.expand(context, depth))
        context.budget.spend(self.cost(text), self.source, self.start)
        return self.literal(text)

    def cost(self, text: str) -> int:
        return costs.of_quoting(text)

    def literal(self, text: str) -> str:
        return quote(text)


class Strx(Str):
    def cost(self, text: str) -> int:
        return costs.of_quoting_lines(text)

    def literal(self, text: str) -> str:
        *lines, last = text.split("\n")
        pieces = [quote(line + "\n") for line in lines]
        return "\n".join([*pieces, quote(last)] if last or not pieces else pieces)


class Quote(Node):
    def __init__(self, operand: Block) -> None:
        self.text = layout.end_comment(operand.unexpanded())

    def expand(self, context: Context, depth: int) -> str:
        return self.text


class ExpandTwice(Node):
    def __init__(self, operand: Block) -> None:
        self.operand = operand
        #: By its text, each block that has been generated lately. A loop seldom makes many.
        self.generated: dict[str, Block] = {}

    def expand(self, context: Context, depth: int) -> str:
        text = self.operand.expand(context, depth)
        context.budget.spend(costs.of_second_pass(text), self.source, self.start)
        block = self.generated.get(text) or self.generate(text, context)
        return block.expand_in_place(context, depth, [])

    def generate(self, text: str, context: Context) -> Block:
        context.reader.budget.spend(costs.NEW_TEXT, self.source, self.start)
        if len(self.generated) > _MOST_KEPT or len(text) > LARGE_TEXT:
            self.generated = {}
        text = str(text)  # without its lease, as the node outlives the translation
        source = Source(text, self.source.name, origin=self.source.written_at(self.start))
        self.generated[text] = Block.of(source, self.operand.syntax)
        return self.generated[text]
