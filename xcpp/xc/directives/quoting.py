"""Directives that turn their operand into other text."""

from __future__ import annotations

from xcpp.source import Source
from xcpp.xc.expressions.values import text_of
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax import layout
from xcpp.xc.syntax.literals import quote
from xcpp.xc.syntax.scanner import Scanner

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.context import Context

_CHARACTERS_PER_STEP = 16
_STEPS_PER_GENERATED_TEXT = 60


class Evaluate(Node):
    """`@(e)` or, with `kind` str, `@unstr(e)`."""

    def __init__(self, operand: Block, kind: type | None = None) -> None:
        self.operand = operand
        self.kind = kind

    def expand(self, context: Context, depth: int) -> str:
        value = self.operand.evaluate(context, depth, self.kind)
        return str(value) if type(value) is int else text_of(value)


class Str(Node):
    def __init__(self, operand: Block) -> None:
        self.operand = operand

    def expand(self, context: Context, depth: int) -> str:
        text = layout.without_marks(self.operand.expand(context, depth))
        # Rare characters are escaped one at a time, which is far slower.
        is_ordinary = text.replace("\n", "").replace("\t", "").isprintable()
        work = len(text) // _CHARACTERS_PER_STEP if is_ordinary else len(text)
        context.budget.spend(4 + work + self.extra_steps(text), self.source, self.start)
        return self.literal(text)

    def extra_steps(self, text: str) -> int:
        return 0

    def literal(self, text: str) -> str:
        return quote(text)


class Strx(Str):
    def extra_steps(self, text: str) -> int:
        return 3 * text.count("\n")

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
        self._last: tuple[str, Block] | None = None

    def expand(self, context: Context, depth: int) -> str:
        text = self.operand.expand(context, depth)
        context.budget.spend(4 + len(text) // _CHARACTERS_PER_STEP, self.source, self.start)
        if self._last is None or self._last[0] != text:  # a loop often generates the same text
            context.budget.steps -= _STEPS_PER_GENERATED_TEXT
            source = Source(text, self.source.name, origin=self.source.written_at(self.start))
            self._last = text, Block(Scanner(source), 0, len(source.text), self.operand.syntax)
        return self._last[1].expand_in_place(context, depth)
