"""Names in running text, and the arguments that follow them."""

from __future__ import annotations

import re

from xcpp.xc import codes, costs
from xcpp.xc.expressions.values import Char, text_of
from xcpp.xc.runtime.macros import Macro, Parameter
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import StringValue, as_binding, variable_value
from xcpp.xc.syntax import layout, slips, stretches
from xcpp.xc.syntax.lexicon import EXPRESSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.diagnostics import Failure
    from xcpp.limits import Budget
    from xcpp.xc.expressions.values import Value
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.syntax.slips import Doubt

_MAY_SLIP = re.compile("[<'\"/`]")
#: Nested calls would check a longer list of arguments over and over.
_LONGEST_CHECKED = 1000


class Name(Node):
    """A word that may be defined, with no `(` after it or none that it takes."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.plain_name = name

    def expand(self, context: Context, depth: int) -> str | None:
        binding = context.names.get(self.name)
        if binding is None or type(binding) is str:
            return binding
        if isinstance(binding, Macro):
            return binding.invoke(context, depth, (), self) if binding.parameters is None else None
        if isinstance(binding, str) and not isinstance(binding, Char):
            return binding  # text with facts attached
        return text_of(binding.text() if isinstance(binding, StringValue) else binding)


class Call(Node):
    """A word that may be defined, before a `(`. Its end is found when it first takes arguments."""

    refusal_cost = 0  # it is read again as a name
    #: What is suspect in how the arguments divide, which matching them finds out.
    slips: Sequence[Doubt] = ()
    has_back_quotes = False
    #: The macro that the arguments were last matched with.
    _macro: Macro | None = None
    _arguments: Sequence[tuple[Parameter, Block]] = ()

    def __init__(self, name: str, block: Block, opening: int) -> None:
        self.name = name
        self._block = block
        self._opening = opening

    def expand(self, context: Context, depth: int) -> str | None:
        macro = context.names.get(self.name)
        if not isinstance(macro, Macro) or macro.parameters is None:
            return None
        bound = context.tier.arguments(self._block, self._opening, macro.parameters, context, depth)
        if bound:
            bindings, self.end = bound
            return macro.invoke(context, depth, bindings, self)
        arguments = self.arguments_for(macro, context.reader.budget)
        if self.slips:
            self.warn(context, self.slips)
        bindings = []
        for parameter, block in arguments:
            if parameter.kind is None:
                bindings.append((parameter.name, block.expand(context, depth)))
            else:
                value = block.evaluate(context, depth, parameter.kind)
                bindings.append((parameter.name, as_binding(value)))
        for _, binding in bindings if self.has_back_quotes else ():
            if isinstance(binding, str) and "`" in binding:
                context.suspicions.watch_back_quotes(binding, self.source, self.start)
        return macro.invoke(context, depth, bindings, self)

    def arguments_for(self, macro: Macro, budget: Budget) -> Sequence[tuple[Parameter, Block]]:
        """Each of the macro's parameters, with the block of its argument."""
        if macro is self._macro:
            return self._arguments
        block, parameters = self._block, macro.parameters or []
        close = block.scanner.closer(self._opening, block.end, block.syntax, budget, True)
        spans = block.scanner.split(self._opening + 1, close, block.syntax, budget)
        self.end = close + 1
        if not parameters and [end - start for start, end in spans] == [0]:
            spans = []
        if not block.syntax.is_python:
            self._find_slips(spans, parameters)
        if len(spans) != len(parameters):
            raise self._wrong_count(macro, len(parameters), len(spans))
        self._macro = macro
        self._arguments = [
            (parameter, block.argument(start, end, EXPRESSION if parameter.kind else block.syntax))
            for parameter, (start, end) in zip(parameters, spans, strict=True)
        ]
        for parameter, argument in self._arguments:
            if not parameter.kind:
                argument.weight = costs.UNTYPED_ARGUMENT_WEIGHT
        return self._arguments

    def _find_slips(self, spans: list[tuple[int, int]], parameters: list[Parameter]) -> None:
        text, self.slips = self.source.text, []
        self.has_back_quotes = stretches.holds(text, "`", self._opening, self.end)
        if self.end - self._opening > _LONGEST_CHECKED:
            return
        if not _MAY_SLIP.search(text, self._opening, self.end):
            return
        doubt = slips.hidden_punctuation(text, self._opening, self.end)
        if not doubt and not any(parameter.kind for parameter in parameters):
            doubt = slips.divided_template(text, spans)
        self.slips = [doubt] if doubt else []

    def _wrong_count(self, macro: Macro, wanted: int, given: int) -> Failure:
        message = f"'{self.name}' takes {wanted} argument{'s' * (wanted != 1)}, not {given}"
        if wanted and given > wanted:
            message += "; put one that has commas in back-quotes"
        elif self.slips:
            message += f"; {self.slips[0][1]}"
        failure = self.failure(codes.ARGUMENT_COUNT, message)
        return failure.note(f"'{self.name}' is defined here", macro.source, macro.start)


class PythonName(Name):
    """A name in Python code, where a value arrives as Python would write it."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.plain_name = None  # a negative int is not its plain text here

    def expand(self, context: Context, depth: int) -> str | None:
        value = variable_value(context.names.get(self.name))
        if value is None:
            text = super().expand(context, depth)
            return text and layout.without_ended_comments(text)
        return self.literal(value)

    def literal(self, value: Value) -> str:
        written = repr(str(value) if isinstance(value, str) else value)
        has_attribute = self.source.text.startswith(".", self.end)  # `5.real` would not parse
        return f"({written})" if written.startswith("-") or has_attribute else written


class PythonCall(Call):
    def expand(self, context: Context, depth: int) -> str | None:
        text = super().expand(context, depth)
        return text and layout.without_ended_comments(text)
