"""Names in running text, and the arguments that follow them."""

from __future__ import annotations

import re

from xcpp.xc import codes, layout
from xcpp.xc.macros import Macro
from xcpp.xc.nodes import Node
from xcpp.xc.scopes import StringValue, as_binding, variable_value
from xcpp.xc.syntax import EXPRESSION
from xcpp.xc.values import Char, text_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.limits import Budget
    from xcpp.xc.blocks import Block
    from xcpp.xc.context import Context
    from xcpp.xc.scopes import Binding

_SIMPLE_ARGUMENTS = r"""[^][(){}"'`/@#\n]*+\)"""
_STEPS_PER_ARGUMENT = 4


class Name(Node):
    """A word that may be defined, with no `(` after it or none that it takes."""

    def __init__(self, name: str) -> None:
        self.name = self.plain_name = name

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

    def __init__(self, name: str, block: Block, opening: int) -> None:
        self.name = name
        self._block = block
        self._opening = opening
        self._macro: Macro | None = None
        #: For each parameter of that macro: its name, its type, the argument, and its lone word.
        self._arguments: list[tuple[str, type | None, Block, str | None]] = []

    def expand(self, context: Context, depth: int) -> str | None:
        names = context.names
        macro = names.get(self.name)
        if macro is None:
            return None
        if macro is not self._macro:
            if not isinstance(macro, Macro) or macro.parameters is None:
                return None
            self._match(macro, context.budget)
        arguments: list[tuple[str, Binding]] = []
        for name, kind, block, word in self._arguments:
            if kind is str:
                arguments.append((name, as_binding(block.evaluate(context, depth, kind))))
            elif kind:
                arguments.append((name, block.evaluate(context, depth, kind)))
            elif word and type(text := names.get(word, word)) is str:
                arguments.append((name, text))
            else:
                arguments.append((name, block.expand(context, depth)))
        return macro.invoke(context, depth, arguments, self)

    def _match(self, macro: Macro, budget: Budget) -> None:
        """Pair the arguments with the parameters of `macro`."""
        block, parameters = self._block, macro.parameters or ()
        self.end, spans = split_simple_arguments(block, self._opening) or self._split(budget)
        budget.steps -= _STEPS_PER_ARGUMENT * len(spans)
        if not parameters and len(spans) == 1 and spans[0][0] == spans[0][1]:
            spans = []
        if len(spans) != len(parameters):
            wanted = f"{len(parameters)} argument{'s' * (len(parameters) != 1)}"
            hint = "; put one that has commas in back-quotes" * (len(spans) > len(parameters) > 0)
            failure = self.failure(
                codes.ARGUMENT_COUNT, f"'{self.name}' takes {wanted}, not {len(spans)}{hint}"
            )
            raise failure.note(f"'{self.name}' is defined here", macro.source, macro.start)
        self._arguments = [
            (
                parameter.name,
                parameter.kind,
                block.argument(start, end, EXPRESSION if parameter.kind else block.syntax),
                None if block.syntax.is_python else lone_word(block.source.text, start, end),
            )
            for parameter, (start, end) in zip(parameters, spans, strict=True)
        ]
        self._macro = macro

    def _split(self, budget: Budget) -> tuple[int, list[tuple[int, int]]]:
        block = self._block
        close = block.scanner.closer(self._opening, block.end, block.syntax, budget, True)
        return close + 1, block.scanner.split(self._opening + 1, close, block.syntax, budget)


def split_simple_arguments(block: Block, opening: int) -> tuple[int, list[tuple[int, int]]] | None:
    """Fast path: the end and the arguments of a list with no bracket, literal or comment."""
    found = re.compile(_SIMPLE_ARGUMENTS).match(block.source.text, opening + 1, block.end)
    if not found:
        return None
    spans = []
    end = opening
    for part in found[0][:-1].split(","):
        end += 1 + len(part)
        start = end - len(part.lstrip(" \t"))
        spans.append((start, start + len(part.strip(" \t"))))
    return found.end(), spans


def lone_word(text: str, start: int, end: int) -> str | None:
    """Fast path: an argument that is one word needs only a lookup, unless that finds a macro."""
    word = text[start:end] if end - start < 100 else ""
    return word if word.isascii() and (word.isidentifier() or word.isdigit()) else None


class PythonName(Name):
    """A name in Python code, where a value arrives as Python would write it."""

    def expand(self, context: Context, depth: int) -> str:
        value = variable_value(context.names.get(self.name))
        if value is None:
            return layout.without_ended_comments(super().expand(context, depth))
        written = repr(str(value) if isinstance(value, str) else value)
        return f"({written})" if written.startswith("-") else written


class PythonCall(Call):
    def expand(self, context: Context, depth: int) -> str | None:
        text = super().expand(context, depth)
        return text and layout.without_ended_comments(text)
