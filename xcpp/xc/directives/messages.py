"""Directives that report: printing, assertions, and the list of macros."""

from __future__ import annotations

from xcpp.diagnostics import Failure, abbreviate
from xcpp.xc import codes, costs
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax import layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace

_LONGEST_MESSAGE = 2000


def _one_line(text: str) -> str:
    return abbreviate(layout.on_one_line(text), 200)


class Print(Node):
    def __init__(self, operand: Block, ending: str) -> None:
        self.operand = operand
        self.ending = ending

    def expand(self, context: Context, depth: int) -> str:
        text = layout.without_marks(self.operand.expand(context, depth))
        context.translation.print(text + self.ending, self.source, self.start)
        return ""


class Macros(Node):
    def expand(self, context: Context, depth: int) -> str:
        context.budget.spend(len(context.names), self.source, self.start)
        return ", ".join(sorted(context.names))


class Assert(Node):
    def __init__(self, condition: Block) -> None:
        self.condition = condition

    def expand(self, context: Context, depth: int) -> str:
        trace: Trace = []
        text = self.condition.interpret(context, depth, trace)
        if self.condition.value_of(context, text, trace, bool):
            return ""
        written, expanded = _one_line(self.condition.unexpanded()), _one_line(text)
        message = f"assertion failed: {written}"
        if expanded != written:
            message += f", which expands to: {expanded}"
        raise self.failure(codes.ASSERTION_FAILED, message)


class Fail(Node):
    def __init__(self, message: Block) -> None:
        self.message = message

    def expand(self, context: Context, depth: int) -> str:
        text = str(self.message.evaluate(context, depth, str))
        raise self.failure(codes.EXPLICIT_FAILURE, abbreviate(text, _LONGEST_MESSAGE))


class AssertFails(Node):
    def __init__(self, operand: Block) -> None:
        self.operand = operand

    def expand(self, context: Context, depth: int) -> str:
        mark = len(context.trail)
        try:
            text = self.operand.expand(context, depth)
        except Failure as failure:
            if failure.code.is_fatal:
                raise
            context.unwind(mark)
            context.budget.spend(costs.of_report(len(failure.chain)), self.source, self.start)
            context.translation.print(f"{failure.to_error()}\n", self.source, self.start)
            return ""
        message = f"expected an error, but the operand expands to '{_one_line(text)}'"
        raise self.failure(codes.EXPECTED_FAILURE, message)
