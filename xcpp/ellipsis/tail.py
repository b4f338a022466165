"""`__VA_TAIL__`: a chain of tail calls, run as a loop over arguments that are split only once."""

from __future__ import annotations

from xcpp.c.expansion.arguments import matched_to
from xcpp.c.expansion.macros import Builtin, Macro
from xcpp.c.expansion.replacement import ABSENT
from xcpp.c.syntax.tokens import (
    COMMA,
    SPACE,
    closing_parenthesis,
    significant,
    skip_blanks,
    trimmed,
)
from xcpp.ellipsis import codes
from xcpp.ellipsis.brackets import resolved
from xcpp.ellipsis.lists import split_items

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.expander import Expander
    from xcpp.c.expansion.macros import Parameters
    from xcpp.c.syntax.tokens import Token

VA_TAIL = "__VA_TAIL__"

_STEPS_PER_TAIL_CALL = 30


class TailMacro(Macro):
    """A macro whose body has `__VA_TAIL__`."""

    __slots__ = ("marker", "names_variable_part")

    def __init__(self, token: Token, parameters: Parameters | None, body: list[Token]) -> None:
        super().__init__(token, parameters, body)
        first, *others = [index for index, token in enumerate(body) if token.name == VA_TAIL]
        self.marker = body[first]
        if not parameters or not parameters.is_variadic:
            message = f"{VA_TAIL} belongs in a macro whose last parameter is '...'"
            raise self.marker.failure(codes.BAD_TAIL, message)
        if others:
            raise body[others[0]].failure(codes.BAD_TAIL, f"a macro may have only one {VA_TAIL}")
        _operand_at(body, first)
        self.names_variable_part = any(token.name == parameters.names[-1] for token in body)

    def substitute(self, expander: Expander, arguments: list[list[Token]]) -> list[Token]:
        replacement = self.replacement()
        arguments = [resolved(argument, expander) for argument in arguments]
        expanded = arguments[:]
        for index in dict.fromkeys([*replacement.expanded_parameters, len(arguments) - 1]):
            expanded[index] = expander.expand_argument(arguments[index])
        tokens = replacement.fill(expander, arguments, expanded)
        expander.spend(len(expanded[-1]))
        unused = split_items(expanded[-1])[::-1]
        before: list[Token] = []
        after: list[list[Token]] = []
        macro: Macro = self
        while isinstance(macro, TailMacro) and macro.marker in tokens:
            index = tokens.index(macro.marker)
            operand, end = _operand_at(tokens, index)
            before += tokens[:index]
            after.append(tokens[end:])
            tokens = []
            if not unused or unused == [[]]:
                break
            call = macro.marker
            macro = _callee(operand, call, expander) if operand else macro
            tokens = _call(macro, call, unused, expander)
        return before + tokens + [token for suffix in reversed(after) for token in suffix]


def _operand_at(tokens: list[Token], marker: int) -> tuple[list[Token], int]:
    """What the parentheses after a marker hold, and the index after them."""
    opening = skip_blanks(tokens, marker + 1)
    closing = closing_parenthesis(tokens, opening)
    if closing is None:
        raise tokens[marker].failure(codes.BAD_TAIL, f"{VA_TAIL} must be followed by parentheses")
    return significant(tokens[opening + 1 : closing]), closing + 1


def _callee(operand: list[Token], call: Token, expander: Expander) -> Macro:
    macro = expander.macros.get(expander.lexicon.name_of(operand[0].text))
    is_variadic = macro and macro.parameters and macro.parameters.is_variadic
    if not macro or not is_variadic or isinstance(macro, Builtin) or len(operand) > 1:
        shown = call.derive(expander.spell(operand, call)).quoted()
        raise call.failure(codes.BAD_TAIL, f"{VA_TAIL} needs a variadic macro, not {shown}")
    return macro


def _call(macro: Macro, call: Token, unused: list[list[Token]], expander: Expander) -> list[Token]:
    """Substitute for one tail call, taking its named arguments off `unused`, next one last."""
    assert macro.parameters
    named = len(macro.parameters.names) - 1
    if len(unused) < named:
        matched_to(macro.parameters, unused, call.derive(macro.token.text))
    arguments = [unused.pop() for _ in range(named)]
    if not unused:
        arguments.append(ABSENT)
    elif isinstance(macro, TailMacro) and not macro.names_variable_part:
        # Only `__VA_OPT__` looks at it. Not joining the rest is what keeps the loop linear.
        arguments.append([] if unused == [[]] else [COMMA])
    else:
        rest = [token for item in reversed(unused) for token in (COMMA, SPACE, *item)]
        expander.spend(len(rest))
        arguments.append(trimmed(rest[1:]))
    tokens = macro.replacement().fill(expander, arguments, arguments)
    expander.spend(_STEPS_PER_TAIL_CALL + len(tokens))
    expander.report_substitution(macro, call, arguments[:named], tokens)
    return tokens
