"""Names in running text, and the arguments that follow them."""

from __future__ import annotations

import re

from xcpp.xc import codes
from xcpp.xc.expressions.values import Char, text_of
from xcpp.xc.runtime.macros import Macro, Parameter
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import StringValue, variable_value
from xcpp.xc.syntax import layout, slips
from xcpp.xc.syntax.lexicon import EXPRESSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.diagnostics import Failure
    from xcpp.limits import Budget
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.scopes import Binding

_STEPS_PER_ARGUMENT = 4
_MAY_SLIP = re.compile("[<'\"/`]")
#: Nested calls would check a longer list of arguments over and over.
_LONGEST_CHECKED = 1000


class Name(Node):
    """A word that may be defined, with no `(` after it or none that it takes."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.plain_name = name

    def expand(self, context: Context, depth: int) -> str:
        binding = context.names.get(self.name, self.name)
        if type(binding) is str:
            return binding
        if type(binding) is int:
            return str(binding)
        if isinstance(binding, Macro):
            if binding.parameters is None:
                return binding.invoke(context, depth, (), self)
            return self.name
        if isinstance(binding, StringValue):
            return text_of(binding.text())
        if isinstance(binding, str) and not isinstance(binding, Char):
            return binding  # text that knows its lines
        return text_of(binding)


class Call(Node):
    """A word that may be defined, before a `(`. Its end is found when it first takes arguments."""

    #: What is suspect in how the arguments divide, which matching them finds out.
    _slips: Sequence[slips.Doubt] = ()
    _has_back_quotes = False

    def __init__(self, name: str, block: Block, opening: int) -> None:
        self.name = name
        self._block = block
        self._opening = opening
        #: The macro that the arguments were last matched with.
        self._macro: Macro | None = None
        self._arguments: list[Argument] = []

    def expand(self, context: Context, depth: int) -> str | None:
        names = context.names
        macro = names.get(self.name)
        if macro is None:
            return None
        if macro is not self._macro:
            if not isinstance(macro, Macro) or macro.parameters is None:
                return None
            self._match(macro, macro.parameters, context.budget)
        if self._slips:
            self.warn(context, self._slips)
        bindings: list[tuple[str, Binding]] = []
        for argument in self._arguments:
            word = argument.word
            if word and type(text := names.get(word, word)) is str:
                bindings.append((argument.name, text))
                continue
            block = argument.block or argument.make_block(self._block)
            if argument.kind is None:
                bindings.append((argument.name, block.expand(context, depth)))
            else:
                value = block.evaluate(context, depth, argument.kind)
                bindings.append(
                    (argument.name, StringValue(value) if type(value) is str else value)
                )
        if self._has_back_quotes:
            for _, binding in bindings:
                if isinstance(binding, str) and "`" in binding:
                    context.suspicions.watch_back_quotes(binding, self.source, self.start)
        return macro.invoke(context, depth, bindings, self)

    def _match(self, macro: Macro, parameters: list[Parameter], budget: Budget) -> None:
        block = self._block
        self.end, arguments = self._split(budget)
        budget.steps -= _STEPS_PER_ARGUMENT * len(arguments)
        if not parameters and len(arguments) == 1 and arguments[0].start == arguments[0].end:
            arguments = []
        if _MAY_SLIP.search(self.source.text, self._opening, self.end):
            self._find_slips(arguments, parameters)
        if len(arguments) != len(parameters):
            raise self._wrong_count(macro, len(parameters), len(arguments))
        for argument, parameter in zip(arguments, parameters, strict=True):
            argument.name, argument.kind = parameter.name, parameter.kind
            if parameter.kind or block.syntax.is_python:
                argument.word = None
        self._macro, self._arguments = macro, arguments

    def _find_slips(self, arguments: list[Argument], parameters: list[Parameter]) -> None:
        text, self._slips = self.source.text, []
        if self._block.syntax.is_python:
            return
        self._has_back_quotes = text.find("`", self._opening, self.end) >= 0
        if self.end - self._opening > _LONGEST_CHECKED:
            return
        doubt = slips.hidden_punctuation(text, self._opening, self.end)
        if not doubt and not any(parameter.kind for parameter in parameters):
            doubt = slips.divided_template(text, [(each.start, each.end) for each in arguments])
        self._slips = [doubt] if doubt else []

    def _split(self, budget: Budget) -> tuple[int, list[Argument]]:
        block = self._block
        close = block.scanner.closer(self._opening, block.end, block.syntax, budget, True)
        spans = block.scanner.split(self._opening + 1, close, block.syntax, budget)
        return close + 1, [Argument(start, end, None) for start, end in spans]

    def _wrong_count(self, macro: Macro, wanted: int, given: int) -> Failure:
        message = f"'{self.name}' takes {wanted} argument{'s' * (wanted != 1)}, not {given}"
        if given > wanted > 0:
            message += "; put one that has commas in back-quotes"
        elif self._slips:
            message += f"; {self._slips[0][1]}"
        failure = self.failure(codes.ARGUMENT_COUNT, message)
        return failure.note(f"'{self.name}' is defined here", macro.source, macro.start)


class Argument:
    __slots__ = ("block", "end", "kind", "name", "start", "word")

    #: Those of its parameter.
    name: str
    kind: type | None

    def __init__(self, start: int, end: int, word: str | None) -> None:
        self.start = start
        self.end = end
        #: An argument that is one word needs only a lookup, unless that finds a macro or a value.
        self.word = word
        self.block: Block | None = None

    def make_block(self, around: Block) -> Block:
        syntax = EXPRESSION if self.kind else around.syntax
        self.block = around.argument(self.start, self.end, syntax)
        return self.block


class PythonName(Name):
    """A name in Python code, where a value arrives as Python would write it."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.plain_name = None  # a negative int is not its plain text here

    def expand(self, context: Context, depth: int) -> str:
        value = variable_value(context.names.get(self.name))
        if value is None:
            return layout.without_ended_comments(super().expand(context, depth))
        written = repr(str(value) if isinstance(value, str) else value)
        has_attribute = self.source.text.startswith(".", self.end)  # `5.real` would not parse
        return f"({written})" if written.startswith("-") or has_attribute else written


class PythonCall(Call):
    def expand(self, context: Context, depth: int) -> str | None:
        text = super().expand(context, depth)
        return text and layout.without_ended_comments(text)
