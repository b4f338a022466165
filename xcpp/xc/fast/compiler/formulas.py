"""An expression with holes for its literals, as a typed Python expression.

Substitution is textual, so this stands for the text only if each hole is one whole operand. An
error of any kind only has to raise something, since the interpreter then finds it again.
"""

from __future__ import annotations

import math
import re

from xcpp.xc.expressions import operators
from xcpp.xc.expressions.postfix import HOLE
from xcpp.xc.expressions.values import Char, Fault, Value, convert, in_range
from xcpp.xc.fast import traits
from xcpp.xc.fast.compiler.program import Program

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Any

    from xcpp.xc.fast.values import Values

_MOST_INSTRUCTIONS = 400
#: Python's parser recurses in C, so a term with more is computed ahead, even if it is skipped.
_MOST_BRACKETS = 40
#: Python compares ints below this fastest.
_SMALL = 2**30 - 1
_JOINED_HOLE = rf"""[\w.'"{HOLE}]{HOLE}|{HOLE}[\w.'"]"""
#: Applying an operation to these finds the type of its result, or that it has none.
_SAMPLES: dict[type, Value] = {bool: True, int: 1, float: 1.0, str: "a", Char: Char("a")}
_BUILT_IN: dict[tuple[str, type], Callable[[Any], Value]] = {
    ("hex", int): hex,
    ("len", str): len,
    ("double", int): float,
    ("string", int): str,
    ("int", bool): int,
    ("sin", float): math.sin,
    ("cos", float): math.cos,
    ("tan", float): math.tan,
}


class Term:
    """A Python expression for a value. `kind` is None if only running it shows the type."""

    def __init__(
        self, code: str, kind: type | None, constant: Value | None = None, text_traits: int = 0
    ) -> None:
        self.code = code
        self.kind = kind
        self.constant = constant
        #: If it is a string, what is known of its text.
        self.text_traits = text_traits


def compile_shape(values: Values, shape: Sequence[Any]) -> Callable[..., Value] | None:
    """A function of the literals, for a template and the types of its holes."""
    program = Program()
    holes = [Term(program.local(), kind) for kind in shape[1:]]
    term = Formulas(program, values).compile(shape[0], holes)
    if not term:
        return None
    program.emit(f"return {term.code}")
    function: Callable[..., Value] = program.define(", ".join(hole.code for hole in holes), [])
    return function


def _out_of_range() -> Value:
    raise OverflowError


class Formulas:
    def __init__(self, program: Program, values: Values) -> None:
        self._program = program
        self._values = values

    def compile(self, template: str, holes: Sequence[Term]) -> Term | None:
        if not holes:
            value = self._values[template]
            return None if value is None else self.constant(value)
        if template.count(HOLE) != len(holes) or re.search(_JOINED_HOLE, template):
            return None
        try:
            return self._translate(self._values.parse(template, holes=True), holes)
        except Fault:
            return None

    def _translate(self, instructions: list[Any], holes: Sequence[Term]) -> Term | None:
        unfilled, stack = list(reversed(holes)), []
        if len(instructions) > _MOST_INSTRUCTIONS:
            return None
        for operation, argument, _ in instructions:
            if operation == "hole":
                stack.append(unfilled.pop())
            elif operation == "push":
                stack.append(self.constant(argument))
            elif operation == "unary":
                stack[-1] = self._unary(argument, stack[-1])
            elif operation == "call":
                stack[-1] = self._call(argument, stack[-1])
            elif operation == "binary":
                stack[-2:] = [self.binary(argument, *stack[-2:])]
            elif operation == "join" and argument != ":":
                stack[-2:] = [self.logical(argument, *stack[-2:])]
            elif operation == "join" and stack[-1].kind is stack[-2].kind:
                stack[-3:] = [self._choice(*stack[-3:])]
            elif operation in ("join", "undefined"):
                return None
            if stack[-1].code.count("(") > _MOST_BRACKETS:
                stack[-1] = Term(self._program.store(stack[-1].code), stack[-1].kind)
        return None if unfilled else stack[0]  # one that is left was in a comment or a literal

    def constant(self, value: Value) -> Term:
        code = f"({value})" if isinstance(value, int) else self._program.data(value)
        is_unmarked = isinstance(value, str) and "//" not in value
        return Term(code, type(value), value, traits.of_characters(str(value)) * is_unmarked)

    def converted(self, term: Term, kind: type | None) -> Term:
        """Implicitly. Raises `Fault` if no value of its type could be."""
        if kind is None or term.kind is kind:
            return term
        if term.kind:
            convert(_SAMPLES[term.kind], kind)
        if term.kind is int:
            return Term(f"float({term.code})", kind)
        return self._applied(convert, kind, term.code, self._program.data(kind))

    def binary(self, symbol: str, left: Term, right: Term) -> Term:
        kind = None
        if left.kind and right.kind:
            kind = type(operators.binary(symbol, _SAMPLES[left.kind], _SAMPLES[right.kind]))
            if code := self._inlined(symbol, left, right, kind):
                return Term(code, kind)
        data = self._program.data
        return self._applied(operators.binary, kind, data(symbol), left.code, right.code)

    def logical(self, symbol: str, left: Term, right: Term) -> Term:
        first, second = self.converted(left, bool).code, self.converted(right, bool).code
        return Term(f"({first} {'and' if symbol == '&&' else 'or'} {second})", bool)

    def _inlined(self, symbol: str, left: Term, right: Term, kind: type) -> str | None:
        """`symbol` is known to be an operator, so it is no text of the user's choosing."""
        if float in (left.kind, right.kind):
            left, right = self.converted(left, float), self.converted(right, float)
        code, name = f"({left.code} {symbol} {right.code})", self._program.local()
        if kind is bool or symbol in ("&", "|", "^"):
            return code
        if kind is float and symbol != "^^":
            return f"({name} if ({name} := {code}) - {name} == 0.0 else {self._overflow()})"
        if kind is not int or symbol == "^^":
            return None
        if symbol in ("+", "-", "*"):
            return self._in_range(code)
        if symbol in ("<<", ">>"):
            if not (isinstance(right.constant, int) and 0 <= right.constant <= 63):
                count = f"({name} if 0 <= ({name} := {right.code}) <= 63 else {self._overflow()})"
                code = f"({left.code} {symbol} {count})"
            return self._in_range(code) if symbol == "<<" else code
        other, data = self._program.local(), self._program.data
        general = f"{data(operators.binary)}({data(symbol)}, {name}, {other})"
        are_natural = f"(({name} := {left.code}) >= 0) & (({other} := {right.code}) > 0)"
        return f"({name} {'//' if symbol == '/' else '%'} {other} if {are_natural} else {general})"

    def _in_range(self, code: str) -> str:
        name = self._program.local()
        is_small = f"-{_SMALL} < ({name} := {code}) < {_SMALL}"
        return f"({name} if {is_small} else {self._program.data(in_range)}({name}))"

    def _overflow(self) -> str:
        return f"{self._program.data(_out_of_range)}()"

    def _unary(self, symbol: str, term: Term) -> Term:
        assert term.kind
        operators.unary(symbol, _SAMPLES[term.kind])
        code = f"({'not ' if symbol == '!' else symbol}{term.code})"
        return Term(self._in_range(code) if (symbol, term.kind) == ("-", int) else code, term.kind)

    def _call(self, name: str, term: Term) -> Term:
        assert term.kind
        kind = type(operators.FUNCTIONS[name](_SAMPLES[term.kind]))
        if (name, term.kind) == ("int", float):
            return Term(self._in_range(f"int({term.code})"), int)
        function = _BUILT_IN.get((name, term.kind), operators.FUNCTIONS[name])
        result = self._applied(function, kind, term.code)
        if term.kind is int and kind is str:
            result.text_traits = traits.TIDY | traits.PLAIN
        return result

    def _choice(self, condition: Term, chosen: Term, other: Term) -> Term:
        code = f"({chosen.code} if {self.converted(condition, bool).code} else {other.code})"
        return Term(code, chosen.kind, None, chosen.text_traits & other.text_traits)

    def _applied(self, function: object, kind: type | None, *arguments: str) -> Term:
        return Term(f"{self._program.data(function)}({', '.join(arguments)})", kind)
