"""What the function behind a builtin is given."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.expansion.arguments import END, next_significant
from xcpp.c.expansion.macros import OPERAND
from xcpp.c.syntax.tokens import BLANK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.expander import Context, Expander
    from xcpp.c.syntax.tokens import Token


class Use:
    """One use of a builtin, and its way to the tokens on either side."""

    __slots__ = ("_expander", "_pending", "context", "operand", "out", "token")

    def __init__(
        self,
        expander: Expander,
        token: Token,
        arguments: list[list[Token]],
        pending: list[Token],
        out: list[Token],
        context: Context,
    ) -> None:
        self.token = token
        #: What stands between its parentheses, if it takes any.
        self.operand = arguments[0] if arguments else []
        #: What the scan has produced so far.
        self.out = out
        self.context = context
        self._expander = expander
        self._pending = pending

    def peek(self) -> Token | None:
        """The next token of the line that is not white space."""
        return next_significant(self._pending)

    def take(self) -> Token | None:
        """Take the next token as it is, reading on past the line if need be."""
        expander, pending = self._expander, self._pending
        while pending and pending[-1] is END:
            pending.pop()
            expander.calls.pop()  # this use outlives the replacement that it began in
            expander.leave(self.out)
            expander.calls.append(self.token)
        if not pending:
            self.put_back(self.context.next_line() or [])
        return pending.pop() if pending else None

    def take_significant(self) -> Token | None:
        while (token := self.take()) and token.name == BLANK:
            pass
        return token

    def take_operand(self) -> None:
        """Read `operand`, for an operator that is an error without one."""
        expander, pending = self._expander, self._pending
        expander.calls.pop()
        self.out.append(self.token)
        if not expander.reach_call(pending, self.out, self.context):
            message = f"{self.token.text} needs an operand in parentheses"
            raise self.token.failure(codes.BAD_OPERATOR, message)
        self.operand = expander.collect(OPERAND, pending, self.out, self.context)[0]
        expander.calls.append(self.out.pop())

    def put_back(self, tokens: list[Token]) -> None:
        self._pending += tokens[::-1]
