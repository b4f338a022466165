"""`s := s...` and `s = @str(s) + ...` grow a string without copying it."""

from __future__ import annotations

import re

from xcpp.diagnostics import Failure
from xcpp.xc.directives.variables import Assign
from xcpp.xc.expressions.values import Fault, convert
from xcpp.xc.runtime.scopes import StringValue, as_binding
from xcpp.xc.syntax.literals import quote

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace


def assignment(name: str, value: Block, is_text: bool) -> Assign:
    text = value.source.text
    if text.startswith(name if is_text else "@str(", value.start) and not value.has_lines:
        itself = re.compile(r"(\w+)(?=[-,;:.+*/<>@ \t])" if is_text else r"@str\((\w+)\)[ \t]*\+")
        found = itself.match(text, value.start, value.end)
        if found and found[1] == name:
            return Append(name, value, is_text, value.inner(found.end(), value.end, value.syntax))
    return Assign(name, value, is_text)


class Append(Assign):
    def __init__(self, name: str, value: Block, is_text: bool, rest: Block) -> None:
        super().__init__(name, value, is_text)
        self.rest = rest

    def expand(self, context: Context, depth: int) -> str:
        target = context.names.get(self.name)
        if not isinstance(target, StringValue):
            return super().expand(context, depth)
        trace: Trace = []
        rest = self.rest.interpret(context, depth, trace)
        tail = rest if self.is_text else self._as_sum_of_strings(context, rest)
        if tail is not None:
            return self.append(context, target, tail)
        head = quote(target.text()) + "+"
        try:
            place = self.source, self.value.start
            value = convert(context.calculator.value_of(head + rest, *place), str)
        except Fault as fault:
            if fault.offset is None or fault.offset < len(head) or not rest.strip():
                plus = self.rest.start - 1
                offset = plus if fault.offset else self.value.start
                raise Failure(fault.code, fault.message, self.source, offset) from None
            fault.offset -= len(head)
            raise self.rest.failure(fault, rest, trace) from None
        context.names[self.name] = as_binding(value)
        return ""

    def _as_sum_of_strings(self, context: Context, text: str) -> str | None:
        """Only `?:` binds more loosely than `+` and still gives a string."""
        calculator, place = context.calculator, (self.source, self.value.start)
        try:
            if "?" in text and calculator.parse(text, *place)[-1][:2] == ("join", ":"):
                return None
            value = calculator.value_of(text, *place)
        except Fault:
            return None
        return value if isinstance(value, str) else None
