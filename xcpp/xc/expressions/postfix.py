"""Parsing an expression into a postfix program, and running that. Neither recurses."""

from __future__ import annotations

import re

from xcpp.diagnostics import abbreviate
from xcpp.xc import codes
from xcpp.xc.expressions.operators import FUNCTIONS, binary, unary
from xcpp.xc.expressions.values import INT_MIN, Fault, Value, convert, finite, in_range
from xcpp.xc.syntax.layout import without_marks
from xcpp.xc.syntax.lexicon import (
    BLOCK_COMMENT,
    COMMENT_END,
    DATA_START,
    EXPRESSION_RAW,
    LINE_COMMENT,
    QUOTED,
)
from xcpp.xc.syntax.literals import join_bytes, unescape

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeAlias

    #: An operation, its argument, and the offset of the token to blame if it fails.
    Instruction: TypeAlias = tuple[str, Any, int]

#: Stands for a value that is supplied later, in the text that a formula is compiled from.
HOLE = "\ud801"

_TOKEN = rf"""(?sx)(?:[ \t\n\r\f\v{COMMENT_END}]++|{LINE_COMMENT}|{BLOCK_COMMENT}|(?!))*+
    (?:(?P<symbol>\^\^|<<|>>|[<>=!]=|&&|\|\||[-+*%<>!~&^|?:()]|/(?!\*))
      |(?P<number>0[xXbB][\w']*+|\.?[0-9](?:[eE][+-]|[\w.]|'(?=\w)|(?!))*+)
      |(?P<string>{EXPRESSION_RAW}|{QUOTED})
      |(?P<name>\w++)
      |(?P<other>.)
      |(?P<end>\Z))"""
_INTEGER = r"""(?x)(?:0[xX](?P<hex>[0-9a-fA-F](?:'?[0-9a-fA-F]|(?!))*+)
    |0[bB](?P<binary>[01](?:'?[01]|(?!))*+)
    |(?P<decimal>[0-9](?:'?[0-9]|(?!))*+))(?:[uU](?:ll|LL|[lL])?|(?:ll|LL|[lL])[uU]?)?"""
_DIGITS = r"[0-9](?:'?[0-9]|(?!))*+"
_FLOAT = rf"(?:{_DIGITS}(?:\.(?:{_DIGITS})?)?|\.{_DIGITS})(?:[eE][+-]?{_DIGITS})?"
_BASES = {"hex": 16, "binary": 2, "decimal": 10}

_LOOSEST_FIRST = "|| ; && ; | ; ^ ; & ; == != ; < <= > >= ; << >> ; + - ; * / % ; ^^"
_PRECEDENCE = {
    symbol: level
    for level, symbols in enumerate(_LOOSEST_FIRST.split(";"), start=2)
    for symbol in symbols.split()
}
#: The precedences below those of the binary operators.
_BRACKET, _CHOICE = 0, 1
_NO_JUMP = 0
_UNARY = max(_PRECEDENCE.values()) + 1


def parse(text: str, on_nesting: Callable[[int], None], holes: bool = False) -> list[Instruction]:
    """`on_nesting` hears the depth at each opening bracket, and may raise. Raises `Fault`."""
    parser = _Parser(on_nesting, holes)
    try:
        return parser.parse(text)
    except Fault:
        # A name left over, as in `f(1)` or `a.b`, is the likely cause of what went wrong after it.
        for operation, name, offset in parser.program:
            if operation == "undefined":
                raise _undefined(name, offset) from None
        raise


def _undefined(name: str, offset: int) -> Fault:
    return Fault(codes.UNDEFINED_NAME, f"'{abbreviate(name)}' is not defined", offset)


class _Parser:
    """Dijkstra's shunting yard. `&&`, `||` and `?:` become jumps."""

    def __init__(self, on_nesting: Callable[[int], None], holes: bool) -> None:
        self.on_nesting = on_nesting
        self.holes = holes
        self.program: list[Instruction] = []
        #: Operators and brackets that wait for their right side: precedence, what, offset, jump.
        self.pending: list[tuple[int, str, int, int]] = []
        self.function = ""

    def parse(self, text: str) -> list[Instruction]:
        wants_operand = True
        adjacent: list[str] = []
        for token in re.finditer(_TOKEN, text):
            kind = token.lastgroup or ""
            word, offset = token[kind], token.start(kind)
            try:
                if kind == "string" and (adjacent or wants_operand) and not self.function:
                    if not adjacent:
                        self.program.append(("push", "", offset))
                    adjacent.append(_string(word))
                    wants_operand = False
                    continue
                if adjacent:
                    _, _, first = self.program.pop()
                    self.program.append(("push", join_bytes("".join(adjacent)), first))
                    adjacent.clear()
                if wants_operand:
                    wants_operand = not self.operand(kind, word, offset)
                elif kind == "end":
                    break
                else:
                    wants_operand = self.operator(word, offset)
            except Fault as fault:
                fault.offset = offset if fault.offset is None else fault.offset
                raise
        self.reduce(_CHOICE)
        if self.pending:
            raise self.unfinished()
        return self.program

    def operand(self, kind: str, word: str, offset: int) -> bool:
        """Take a token where a value is due, and say whether it completed one."""
        if word == "(":
            self.on_nesting(len(self.pending))
            self.pending.append((_BRACKET, self.function or "(", offset, _NO_JUMP))
            self.function = ""
        elif self.function:
            raise _unexpected(word, f"'(' after {self.function}")
        elif kind == "number":
            self.program.append(("push", self.number(word), offset))
        elif word in ("true", "false"):
            self.program.append(("push", word == "true", offset))
        elif word in FUNCTIONS:
            self.function = word
            return False
        elif word in ("!", "~", "-", "+"):
            self.pending.append((_UNARY, word, offset, _NO_JUMP))
            return False
        elif word == HOLE and self.holes:
            self.program.append(("hole", None, offset))
        elif kind == "name":
            self.program.append(("undefined", word, offset))
        else:
            raise _unexpected(word, "a value")
        return word != "("

    def number(self, word: str) -> Value:
        if found := re.fullmatch(_INTEGER, word):
            base = found.lastgroup or ""
            digits = found[base].replace("'", "").lstrip("0") or "0"
            number = int(digits[:65], _BASES[base])  # 65 digits overflow in any base
            if -number == INT_MIN and self.pending and self.pending[-1][:2] == (_UNARY, "-"):
                self.pending.pop()
                return INT_MIN
            return in_range(number)
        if re.fullmatch(_FLOAT, word):
            return finite(float(word.replace("'", "")))
        raise Fault(codes.EXPRESSION_SYNTAX, f"'{abbreviate(word)}' is not a number")

    def operator(self, word: str, offset: int) -> bool:
        """Take a token that follows a value, and say whether another value is due."""
        if word in _PRECEDENCE:
            level = _PRECEDENCE[word]
            self.reduce(level + (word == "^^"))
            jump = self.jump(word, offset) if word in ("&&", "||") else _NO_JUMP
            self.pending.append((level, word, offset, jump))
        elif word == "?":
            self.reduce(_CHOICE + 1)
            self.pending.append((_BRACKET, "?", offset, self.jump("?", offset)))
        elif word == ":":
            _, _, _, condition = self.close(word)
            self.pending.append((_CHOICE, ":", offset, self.jump(":", offset)))
            self.land(condition)
        elif word == ")":
            _, function, start, _ = self.close(word)
            if function != "(":
                self.program.append(("call", function, start))
            return False
        else:
            raise _unexpected(word, "an operator")
        return True

    def close(self, word: str) -> tuple[int, str, int, int]:
        self.reduce(_CHOICE)
        if not self.pending:
            raise _unexpected(word, "an operator")
        if (self.pending[-1][1] == "?") != (word == ":"):
            raise self.unfinished()
        return self.pending.pop()

    def unfinished(self) -> Fault:
        _, opener, offset, _ = self.pending[-1]
        message = "this '?' has no ':'" if opener == "?" else "this '(' has no ')'"
        return Fault(codes.EXPRESSION_SYNTAX, message, offset)

    def reduce(self, level: int) -> None:
        """Emit the waiting operators that bind at least as tightly as `level`."""
        while self.pending and self.pending[-1][0] >= level:
            precedence, symbol, offset, jump = self.pending.pop()
            if symbol in ("&&", "||", ":"):
                self.program.append(("join", symbol, offset))
                self.land(jump)
            else:
                self.program.append(("unary" if precedence == _UNARY else "binary", symbol, offset))

    def jump(self, symbol: str, offset: int) -> int:
        self.program.append((symbol, None, offset))
        return len(self.program) - 1

    def land(self, jump: int) -> None:
        symbol, _, offset = self.program[jump]
        self.program[jump] = symbol, len(self.program), offset


def _string(literal: str) -> str:
    literal = without_marks(literal)
    try:
        return literal[2:-1] if literal[0] == "r" else unescape(literal[1:-1])
    except ValueError as error:
        raise Fault(codes.EXPRESSION_SYNTAX, str(error)) from None


def _unexpected(word: str, wanted: str) -> Fault:
    found = f"'{abbreviate(word)}'" if word else "the end of the expression"
    if word == DATA_START:
        found = "data; read a list or a dict with @for"
    hint = "; an expression cannot assign, so use @let, or == to compare" * (word == "=")
    return Fault(codes.EXPRESSION_SYNTAX, f"expected {wanted}, not {found}{hint}")


def run(program: list[Instruction]) -> Value:
    stack: list[Value] = []
    index = offset = 0
    try:
        while index < len(program):
            operation, argument, offset = program[index]
            index += 1
            if operation == "push":
                stack.append(argument)
            elif operation == "binary":
                right = stack.pop()
                stack[-1] = binary(argument, stack[-1], right)
            elif operation == "unary":
                stack[-1] = unary(argument, stack[-1])
            elif operation == "call":
                stack[-1] = FUNCTIONS[argument](stack[-1])
            elif operation == "undefined":
                raise _undefined(argument, offset)
            elif operation == "join":
                if argument != ":":
                    convert(stack[-1], bool)
            elif operation == "?":
                index = index if convert(stack.pop(), bool) else argument
            elif operation == ":" or convert(stack[-1], bool) == (operation == "||"):
                index = argument
            else:
                stack.pop()
    except Fault as fault:
        fault.offset = offset
        raise
    return stack.pop()
