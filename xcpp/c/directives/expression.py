"""The arithmetic of `#if`, on tokens that are already expanded."""

from __future__ import annotations

import operator

from xcpp.c import codes
from xcpp.c.directives.constants import (
    INTMAX_MAX,
    UINTMAX_MAX,
    WIDTH,
    character_value,
    integer_value,
    signed,
)
from xcpp.c.syntax.tokens import Token, significant
from xcpp.c.tolerance import EXTENSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.directives.constants import Value
    from xcpp.c.expansion.expander import Expander
    from xcpp.c.tolerance import Excuse
    from xcpp.diagnostics import Failure

_LEVELS = (",", "?", "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
_PRECEDENCE = {name: rank for rank, names in enumerate(_LEVELS, 1) for name in names.split()}
_UNARY_PRECEDENCE = len(_LEVELS) + 1
_STEPS_PER_TOKEN = 4
_CHARACTERS_PER_STEP = 16


def _quotient(left: int, right: int) -> int:
    return abs(left) // abs(right) * (-1 if (left < 0) != (right < 0) else 1)


_ARITHMETIC: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "%": lambda left, right: left - _quotient(left, right) * right,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
}
_COMPARISONS: dict[str, Callable[[int, int], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}


def evaluate(tokens: list[Token], place: Token, expander: Expander) -> Value:
    """The value of an expression. `place` is where to report that it stops short."""
    tokens = significant(tokens)
    expander.budget.spend(_STEPS_PER_TOKEN * len(tokens), place.source, place.offset)
    if names := expander.lexicon.operator_names:
        tokens = [Token(t.text, names.get(t.text, t.name), t.source, t.offset) for t in tokens]
    return _Evaluator(tokens, place, expander).whole()


class _Evaluator:
    """Precedence climbing. An operand that is not live has a type, but cannot overflow."""

    def __init__(self, tokens: list[Token], place: Token, expander: Expander) -> None:
        self._rest = tokens[::-1]
        self._place = place
        self._expander = expander
        self._depth = expander.depth()

    def whole(self) -> Value:
        value = self._expression(1, True)
        if self._rest:
            raise self._unexpected("an operator")
        return value

    def _expression(self, lowest: int, is_live: bool) -> Value:
        self._depth += 1
        if self._depth > self._expander.budget.safe_depth:
            self._expander.budget.deepen(self._depth, self._place.source, self._place.offset)
        value = self._operand(is_live)
        while self._rest and _PRECEDENCE.get(self._rest[-1].name, 0) >= lowest:
            value = self._continue(value, self._rest.pop(), is_live)
        self._depth -= 1
        return value

    def _continue(self, left: Value, token: Token, is_live: bool) -> Value:
        name = token.name
        if name == "?":
            return self._choice(bool(left[0]), is_live)
        if name in ("&&", "||"):
            is_settled = bool(left[0]) == (name == "||")
            right = self._expression(_PRECEDENCE[name] + 1, is_live and not is_settled)
            return int(bool(left[0] if is_settled else right[0])), False
        if name == "," and is_live:
            message = "a constant expression may not evaluate a comma operator"
            self._expander.tolerance.excuse(
                token.failure(codes.EXPRESSION_SYNTAX, message), EXTENSION
            )
        right = self._expression(_PRECEDENCE[name] + 1, is_live)
        return right if name == "," else _binary(left, token, right, self._on_overflow(is_live))

    def _choice(self, condition: bool, is_live: bool) -> Value:
        first = self._expression(1, is_live and condition)
        self._expect(":")
        second = self._expression(_PRECEDENCE["?"], is_live and not condition)
        number = first[0] if condition else second[0]
        return (number & UINTMAX_MAX, True) if first[1] or second[1] else (number, False)

    def _operand(self, is_live: bool) -> Value:
        if not self._rest:
            raise self._unexpected("a value")
        token = self._rest.pop()
        if token.name == "(":
            value = self._expression(1, is_live)
            self._expect(")")
            return value
        if token.name in ("+", "-", "~", "!"):
            return _unary(
                token, self._expression(_UNARY_PRECEDENCE, is_live), self._on_overflow(is_live)
            )
        text, lexicon = token.text, self._expander.lexicon
        self._expander.budget.steps -= len(text) // _CHARACTERS_PER_STEP
        if text.lstrip(".")[:1].isdigit():
            return integer_value(token, self._expander.traits, self._expander.tolerance.excuse)
        if lexicon.is_identifier(text):
            if text.startswith(("__has_", "__is_")) and self._rest and self._rest[-1].name == "(":
                raise self._unknown_query(token)
            return int(text == "true" and "true" in self._expander.traits), False
        if text.lstrip("uU8L")[0] == "'" and len(text) > 1 and lexicon.is_one_token(text):
            self._expander.budget.spend(_STEPS_PER_TOKEN * len(text), token.source, token.offset)
            return character_value(token, self._expander.traits, self._expander.tolerance.excuse)
        self._rest.append(token)
        raise self._unexpected("a value")

    def _on_overflow(self, is_live: bool) -> Excuse | None:
        return self._expander.tolerance.excuse if is_live else None

    def _unknown_query(self, token: Token) -> Failure:
        message = (
            f"{token.quoted()} is not known; for a compiler's answers, name it with --compiler"
        )
        if self._expander.tolerance.has_compiler():
            message = f"the compiler has no {token.quoted()}; test for it with #ifdef first"
        return token.failure(codes.EXPRESSION_SYNTAX, message)

    def _expect(self, name: str) -> None:
        if not self._rest or self._rest[-1].name != name:
            raise self._unexpected(f"'{name}'")
        self._rest.pop()

    def _unexpected(self, wanted: str) -> Failure:
        if not self._rest:
            message = f"the expression ends where {wanted} is expected"
            return self._place.failure(codes.EXPRESSION_SYNTAX, message)
        token = self._rest[-1]
        return token.failure(codes.EXPRESSION_SYNTAX, f"expected {wanted}, not {token.quoted()}")


# Here `excuse` is None for an operand that is not live.


def _unary(token: Token, operand: Value, excuse: Excuse | None) -> Value:
    number, is_unsigned = operand
    if token.name == "!":
        return int(not number), False
    results = {"+": number, "-": -number, "~": ~number}
    return _in_range(results[token.name], is_unsigned, token, excuse)


def _binary(left: Value, token: Token, right: Value, excuse: Excuse | None) -> Value:
    name = token.name
    if name in ("<<", ">>"):
        # As in gcc, a negative count shifts the other way, and a large one shifts all out.
        count = min(abs(right[0]), WIDTH)
        goes_left = (name == "<<") == (right[0] >= 0)
        number = left[0] << count if goes_left else left[0] >> count
        return _in_range(number, left[1], token, excuse)
    is_unsigned = left[1] or right[1]
    a, b = (left[0] & UINTMAX_MAX, right[0] & UINTMAX_MAX) if is_unsigned else (left[0], right[0])
    if name in _COMPARISONS:
        return int(_COMPARISONS[name](a, b)), False
    if name in ("/", "%") and not b:
        if excuse:
            raise token.failure(codes.DIVISION_BY_ZERO, "division by zero")
        return 0, is_unsigned
    return _in_range(_ARITHMETIC[name](a, b), is_unsigned, token, excuse)


def _in_range(number: int, is_unsigned: bool, token: Token, excuse: Excuse | None) -> Value:
    if is_unsigned:
        return number & UINTMAX_MAX, True
    if -INTMAX_MAX - 1 <= number <= INTMAX_MAX:
        return number, False
    if excuse:
        excuse(token.failure(codes.OVERFLOW, f"the result of {token.quoted()} overflows intmax_t"))
    return signed(number, WIDTH), False
