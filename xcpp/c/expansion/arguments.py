"""Finding a call's arguments in the stack of tokens that remain to be scanned."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.expansion.replacement import ABSENT
from xcpp.c.syntax.tokens import BLANK, NOWHERE, SPACE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.macros import Parameters
    from xcpp.c.syntax.tokens import Token

END = NOWHERE.derive("<end of replacement>")

_PASSED_OVER = frozenset((BLANK, END.name))
_NESTING = frozenset(("(", ")", END.name))
_STRUCTURE = _NESTING | {","}


def take_enclosed(pending: list[Token], most: int) -> list[list[Token]] | None:
    """The fast path, for a call within one replacement, where all white space is `SPACE`.

    It takes the `(` on top and all up to its `)`, or else nothing. Argument number `most` has the
    rest of the commas.
    """
    rest = reversed(pending)
    left = rest.__length_hint__  # type: ignore[attr-defined]
    next(rest)
    start = len(pending) - 2
    arguments: list[list[Token]] = []
    depth = 0
    wanted = outer = _NESTING if most == 1 else _STRUCTURE
    for token in rest:
        if token.name not in wanted:
            continue
        name = token.name
        if name == "(":
            depth += 1
            wanted = _NESTING
        elif token is END:
            break
        elif depth:
            depth -= 1
            if not depth:
                wanted = outer
        else:
            end = last = left()
            while pending[start] is SPACE:
                start -= 1
            while pending[last + 1] is SPACE and last < start:
                last += 1
            arguments.append(pending[start:last:-1])
            if name == ")":
                del pending[end:]
                return arguments
            start = end - 1
            if len(arguments) + 1 == most:
                wanted = outer = _NESTING
    return None


def matched_to(
    parameters: Parameters, arguments: list[list[Token]], call: Token
) -> list[list[Token]]:
    """One argument for each parameter, where a call seems to have a different number."""
    wanted = len(parameters.names) - parameters.is_variadic
    given = 0 if arguments == [[]] and not wanted else len(arguments)
    if given == wanted:
        return [*arguments[:given], ABSENT] if parameters.is_variadic else []
    least = "at least " if parameters.is_variadic else ""
    message = f"{call.quoted()} takes {least}{wanted} argument{'s' * (wanted != 1)}, not {given}"
    raise call.failure(codes.ARGUMENT_COUNT, message)


def next_significant(pending: list[Token]) -> Token | None:
    for token in reversed(pending):
        if token.name not in _PASSED_OVER:
            return token
    return None
