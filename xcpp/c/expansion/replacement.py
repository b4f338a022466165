"""Replacement lists: parameters, `#`, `##` and `__VA_OPT__`."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.syntax.tokens import (
    BLANK,
    NOWHERE,
    Token,
    closing_parenthesis,
    skip_blanks,
    trimmed,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TypeAlias

    from xcpp.c.expansion.expander import Expander
    from xcpp.c.expansion.macros import Parameters
    from xcpp.c.tolerance import Excuse

    Arguments: TypeAlias = list[list[Token]]
    #: Tokens to copy, the index of an argument to insert expanded, or something to compute.
    Part: TypeAlias = "list[Token] | int | Operation"

VA_ARGS = "__VA_ARGS__"
VA_OPT = "__VA_OPT__"

#: The variable argument of a call that has none, as opposed to an empty one.
ABSENT: list[Token] = []

# Stands for nothing inside `__VA_OPT__`, so that a `##` outside does not reach past it.
_PLACEMARKER = NOWHERE.derive("")
_LONG_REPLACEMENT = 10_000


class Replacement:
    """A body, divided once into what is copied and what depends on the arguments."""

    __slots__ = ("_parts", "expanded_parameters", "fixed")

    def __init__(self, body: list[Token], parameters: Parameters | None, excuse: Excuse) -> None:
        reader = _Reader(parameters, excuse)
        self._parts = reader.parts(body, is_optional=False)
        #: The indexes of the arguments that are needed expanded, in the order of their use.
        self.expanded_parameters = list(reader.expanded)
        #: The whole result, if the arguments have no say in it.
        self.fixed = body if self._parts == [body] else None

    def fill(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        return _fill(self._parts, expander, raw, expanded)


def _fill(parts: list[Part], expander: Expander, raw: Arguments, full: Arguments) -> list[Token]:
    tokens: list[Token] = []
    for part in parts:
        if isinstance(part, list):
            tokens += part
            continue
        tokens += full[part] if isinstance(part, int) else part.tokens(expander, raw, full)
        if len(tokens) > _LONG_REPLACEMENT:
            expander.afford(len(tokens))
    return tokens


class Operation:
    __slots__ = ()

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        raise NotImplementedError


class _Literal(Operation):
    __slots__ = ("content",)

    def __init__(self, token: Token) -> None:
        self.content = [token]

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        return self.content


class _Unexpanded(Operation):
    __slots__ = ("index",)

    def __init__(self, index: int) -> None:
        self.index = index

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        return raw[self.index]


class _ExpandedInOptional(_Unexpanded):
    """A parameter in `__VA_OPT__`. As in gcc and clang, an empty one is a placemarker there."""

    __slots__ = ()

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        tokens = expanded[self.index]
        return tokens if skip_blanks(tokens, 0) < len(tokens) else [*tokens, _PLACEMARKER]


class _Stringized(Operation):
    __slots__ = ("_operand", "_operator")

    def __init__(self, operator: Token, operand: Operation) -> None:
        self._operator = operator
        self._operand = operand

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        return [expander.stringize(self._operand.tokens(expander, raw, expanded), self._operator)]


class _Optional(Operation):
    """`__VA_OPT__(...)`. As an operand of `##` it keeps its placemarkers."""

    __slots__ = ("_parts", "is_pasted")

    def __init__(self, parts: list[Part]) -> None:
        self._parts = parts
        self.is_pasted = False

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        if skip_blanks(expanded[-1], 0) == len(expanded[-1]):
            return []
        tokens = _fill(self._parts, expander, raw, expanded)
        return trimmed(tokens) if self.is_pasted else _without_placemarkers(tokens)


class _Pasted(Operation):
    """A chain of operands with `##` between them."""

    __slots__ = ("_first", "_has_optional", "_is_in_optional", "_rest", "_variable")

    def __init__(self, first: Operation, variable: int | None, is_in_optional: bool) -> None:
        self._first = first
        self._rest: list[tuple[Token, Operation]] = []
        self._variable = variable
        self._is_in_optional = is_in_optional
        self._has_optional = False
        self._note(first)

    def add(self, operator: Token, operand: Operation) -> None:
        self._rest.append((operator, operand))
        self._note(operand)

    def _note(self, operand: Operation) -> None:
        if isinstance(operand, _Optional):
            operand.is_pasted = self._has_optional = True

    def tokens(self, expander: Expander, raw: Arguments, expanded: Arguments) -> list[Token]:
        tokens = self._first.tokens(expander, raw, expanded)[:]
        rest = self._rest
        if self._variable is not None and raw[self._variable] is ABSENT:
            rest = self._without_final_comma()
        for operator, operand in rest:
            right = operand.tokens(expander, raw, expanded)
            if tokens and tokens[-1].name == "," and self._is_variable(operand):
                # GNU: nothing is pasted, and the comma goes if there is no variable argument.
                if right is ABSENT:
                    tokens.pop()
                tokens += right
            elif tokens and right and _PLACEMARKER not in (tokens[-1], right[0]):
                tokens[-1:] = expander.paste(tokens[-1], right[0], operator) + right[1:]
            elif tokens and right:
                tokens[-1:] = right if tokens[-1] is _PLACEMARKER else tokens[-1:] + right[1:]
            else:
                tokens += right
            if len(tokens) > _LONG_REPLACEMENT:
                expander.afford(len(tokens))
        if self._has_optional:
            return _without_placemarkers(tokens)
        return [_PLACEMARKER] if self._is_in_optional and not tokens else tokens

    def _without_final_comma(self) -> list[tuple[Token, Operation]]:
        """In `a ## , ## __VA_ARGS__` the comma goes before it could be pasted to `a`."""
        if len(self._rest) > 1 and self._is_variable(self._rest[-1][1]):
            comma = self._rest[-2][1]
            if isinstance(comma, _Literal) and comma.content[0].name == ",":
                return self._rest[:-2]
        return self._rest

    def _is_variable(self, operand: Operation) -> bool:
        return isinstance(operand, _Unexpanded) and operand.index == self._variable


def _without_placemarkers(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token is not _PLACEMARKER]


class _Reader:
    """Divides a body into parts, and checks the constraints on its operators."""

    def __init__(self, parameters: Parameters | None, excuse: Excuse) -> None:
        self._excuse = excuse
        names = parameters.names if parameters else ()
        self._indexes = {name: index for index, name in enumerate(names)}
        self._special = {*names, "#", "##", VA_ARGS, VA_OPT}
        self._is_function_like = parameters is not None
        self._variable = len(names) - 1 if parameters and parameters.is_variadic else None
        self.expanded: dict[int, None] = {}

    def parts(self, body: list[Token], is_optional: bool) -> list[Part]:
        if self._special.isdisjoint([token.name for token in body]):
            return [body]
        parts: list[Part] = []
        index = 0
        while index < len(body):
            part: Part
            if body[index].name == BLANK:
                part = [body[index]]
                index += 1
            else:
                part, index = self._part(body, index, is_optional)
            if isinstance(part, list) and parts and isinstance(parts[-1], list):
                parts[-1] += part
            else:
                parts.append(part)
        return parts

    def _part(self, body: list[Token], index: int, is_optional: bool) -> tuple[Part, int]:
        operand, index = self._operand(body, index, is_optional)
        pasted = None
        while (following := skip_blanks(body, index)) < len(body) and body[following].name == "##":
            operator = body[following]
            while following < len(body) and body[following].name in ("##", BLANK):
                following += 1
            if following == len(body):
                raise operator.failure(codes.BAD_REPLACEMENT, "'##' has nothing after it to paste")
            pasted = pasted or _Pasted(operand, self._variable, is_optional)
            right, index = self._operand(body, following, is_optional)
            pasted.add(operator, right)
        if pasted:
            return pasted, index
        if isinstance(operand, _Unexpanded):
            self.expanded[operand.index] = None
            return _ExpandedInOptional(operand.index) if is_optional else operand.index, index
        return operand.content if isinstance(operand, _Literal) else operand, index

    def _operand(self, body: list[Token], index: int, is_optional: bool) -> tuple[Operation, int]:
        token = body[index]
        if token.name in self._indexes:
            return _Unexpanded(self._indexes[token.name]), index + 1
        if token.name == VA_OPT and self._variable is not None:
            self.expanded[self._variable] = None
            return self._optional(body, index, is_optional)
        if token.name == "#" and self._is_function_like:
            return self._stringized(body, index, is_optional)
        if token.name == "##":
            raise token.failure(codes.BAD_REPLACEMENT, "'##' has nothing before it to paste")
        if token.name in (VA_ARGS, VA_OPT):
            message = f"{token.name} belongs in a macro whose last parameter is '...'"
            self._excuse(token.failure(codes.BAD_REPLACEMENT, message))
            token = token.disabled()
        return _Literal(token), index + 1

    def _stringized(
        self, body: list[Token], index: int, is_optional: bool
    ) -> tuple[Operation, int]:
        following = skip_blanks(body, index + 1)
        name = body[following].name if following < len(body) else ""
        if name not in self._indexes and name != VA_OPT:
            raise body[index].failure(codes.BAD_REPLACEMENT, "'#' must be followed by a parameter")
        operand, end = self._operand(body, following, is_optional)
        return _Stringized(body[index], operand), end

    def _optional(self, body: list[Token], index: int, is_optional: bool) -> tuple[Operation, int]:
        if is_optional:
            raise body[index].failure(codes.BAD_REPLACEMENT, f"{VA_OPT} may not be nested")
        opening = skip_blanks(body, index + 1)
        closing = closing_parenthesis(body, opening)
        if closing is None:
            message = f"{VA_OPT} must be followed by tokens in parentheses"
            raise body[index].failure(codes.BAD_REPLACEMENT, message)
        return _Optional(self.parts(trimmed(body[opening + 1 : closing]), True)), closing + 1
