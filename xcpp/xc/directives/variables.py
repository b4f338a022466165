"""The forms of `@let`."""

from __future__ import annotations

from xcpp.xc import codes
from xcpp.xc.directives.invocations import Name
from xcpp.xc.expressions.operators import binary
from xcpp.xc.expressions.values import Char, Fault, Value, convert
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import StringValue, as_binding, as_string, variable_value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.scopes import Binding
    from xcpp.xc.runtime.steps import Trace


class Let(Node):
    def __init__(self, name: str, value: Block, is_text: bool) -> None:
        self.name = name
        self.value = value
        self.is_text = is_text

    def right_side(self, context: Context, depth: int, kind: type | None) -> Binding:
        if not self.is_text:
            return as_binding(self.value.evaluate(context, depth, kind))
        text = self.value.expand(context, depth)
        return StringValue(text) if kind in (None, str) else self.converted(as_string(text), kind)

    def converted(self, value: Value, kind: type | None) -> Value:
        try:
            return value if kind is None or type(value) is kind else convert(value, kind)
        except Fault as fault:
            raise self.failure(fault.code, fault.message) from None

    def type_of(self, target: Binding | None) -> type | None:
        """The type that an assignment must keep, if the target has one."""
        if target is None:
            hint = f"declare it with a type, as in @let int {self.name} = 0"
            raise self.failure(codes.BAD_ASSIGNMENT, f"'{self.name}' is not defined; {hint}")
        if isinstance(target, Macro):
            if target.parameters is not None:
                message = f"'{self.name}' has parameters, so it cannot be assigned to"
                raise self.failure(codes.BAD_ASSIGNMENT, message)
            return target.kind
        if isinstance(target, StringValue):
            return str
        return type(target) if isinstance(target, int | float | Char) else None

    def append(self, context: Context, target: StringValue, tail: str) -> str:
        context.names[self.name] = grown = StringValue(tail, target)
        context.budget.check_size(grown.length, self.source, self.start)
        return ""


class Declare(Let):
    def __init__(self, name: str, value: Block, is_text: bool, kind: type) -> None:
        super().__init__(name, value, is_text)
        self.kind = kind

    def expand(self, context: Context, depth: int) -> str:
        context.define(self.name, self.right_side(context, depth, self.kind), depth)
        return ""


class Assign(Let):
    def expand(self, context: Context, depth: int) -> str:
        kind = self.type_of(context.names.get(self.name))
        context.names[self.name] = self.right_side(context, depth, kind)
        return ""


class Update(Assign):
    """`@let name op= expression`."""

    def __init__(self, name: str, value: Block, operator: str) -> None:
        super().__init__(name, value, is_text=False)
        self.operator = operator

    def expand(self, context: Context, depth: int) -> str:
        target = context.names.get(self.name)
        if isinstance(target, StringValue) and self.operator == "+":
            return self.append(context, target, str(self.value.evaluate(context, depth, str)))
        left = variable_value(target)
        kind = self.type_of(target) if left is None else type(left)
        if left is None:
            left = self.converted(self._value_of_text(context, depth, target), kind)
        if self.operator in ("&&", "||"):
            result = self._logical(context, depth, left)
        else:
            try:
                result = binary(self.operator, left, self.value.evaluate(context, depth))
            except Fault as fault:
                raise self.failure(fault.code, fault.message) from None
        context.names[self.name] = as_binding(self.converted(result, kind))
        return ""

    def _value_of_text(self, context: Context, depth: int, target: Binding | None) -> Value:
        """That of a macro, an untyped parameter or a loop variable."""
        name = Name(self.name)
        name.source, name.start, name.end = self.source, self.start, self.end
        text = name.expand(context, depth) or ""
        if isinstance(target, Macro) and target.kind is str:
            return as_string(text)
        try:
            return context.calculator.value_of(text, self.source, self.start)
        except Fault as fault:
            raise self.failure(fault.code, fault.message) from None

    def _logical(self, context: Context, depth: int, left: Value) -> Value:
        if self.converted(left, bool) != (self.operator == "||"):
            return self.value.evaluate(context, depth, bool)
        trace: Trace = []
        text = self.value.interpret(context, depth, trace)  # a skipped side is still parsed
        try:
            context.calculator.parse(text, self.source, self.start)
        except Fault as fault:
            raise self.value.failure(fault, text, trace) from None
        return left
