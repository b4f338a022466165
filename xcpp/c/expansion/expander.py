"""Macro expansion: scanning, collecting arguments, and rescanning.

What remains to be scanned is a stack, next token last. A call pushes its replacement over an end
marker, and the macro is unavailable until that marker is popped. So a rescan runs on into the
text after the call, and only arguments are expanded by recursion.
"""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.expansion.macros import OPERAND, Builtin, Macro
from xcpp.c.expansion.replacement import ABSENT
from xcpp.c.syntax.lexicon import STRING
from xcpp.c.syntax.tokens import BLANK, NOWHERE, SPACE, Token, string_literal, trimmed
from xcpp.c.tolerance import DUBIOUS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.expansion.macros import Parameters
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Line

_END = NOWHERE.derive("<end of replacement>")
_PASSED_OVER = frozenset((BLANK, _END.name))
_ARGUMENT_STRUCTURE = frozenset(("(", ")", ",", *_PASSED_OVER))
_SUFFIXED = re.compile(r"""\w*(["']).*\1\w+""", re.DOTALL).fullmatch

_STEPS_PER_CALL = 7
_STEPS_PER_BUILTIN = 20
_STEPS_PER_OPERATOR = 4
_TOKENS_PER_STEP = 3
_CHARACTERS_PER_STEP = 16


class Context:
    """Where a scan takes place, and so what follows its tokens. Here, nothing does."""

    def line_that_opens_call(self) -> list[Token] | None:
        """Read on, but only if the next token is `(`."""
        return None

    def next_line(self) -> list[Token] | None:
        return None


ARGUMENT = Context()
CONDITION = Context()
DIRECTIVE = Context()


class Expander:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self.macros: dict[str, Macro] = {}
        #: The names that `#pragma GCC poison` has forbidden.
        self.poisoned: set[str] = set()
        self.budget = preprocessor.budget
        self.tolerance = preprocessor.tolerance
        self.traits = preprocessor.traits
        #: That of the file being read.
        self.lexicon = preprocessor.lexicon
        #: The names of the calls in progress, outermost first.
        self.calls: list[Token] = []
        #: The levels of recursion that are in use around the expander.
        self.outer_depth = 0
        self._active: list[Macro] = []
        self._relaxed_pasting = preprocessor.settings.relaxed_pasting

    def expand(self, tokens: list[Token], context: Context) -> list[Token]:
        pending = tokens[::-1]
        out: list[Token] = []
        macros = self.macros
        while pending:
            token = pending.pop()
            if token is _END:
                self._leave(out)
            elif token.name not in macros:
                out.append(token)
            elif (macro := macros[token.name]).is_active:
                out.append(token.disabled())
            else:
                out.append(token)
                self._replace(macro, pending, out, context)
        return out

    def expand_argument(self, tokens: list[Token]) -> list[Token]:
        macros = self.macros
        for token in tokens:
            if token.name in macros:
                self.budget.steps -= len(tokens) // _TOKENS_PER_STEP
                return self.expand(tokens, ARGUMENT)
        return tokens

    def _replace(
        self, macro: Macro, pending: list[Token], out: list[Token], context: Context
    ) -> None:
        """Replace the name that ends `out`, unless it needs arguments and has none."""
        if macro.parameters is None:
            arguments = []
        elif (pending and pending[-1].name == "(") or self._reach_call(pending, out, context):
            arguments = self._collect(macro.parameters, pending, out, context)
        else:
            return
        token = out.pop()
        calls, budget = self.calls, self.budget
        calls.append(token)
        if len(calls) + self.outer_depth > budget.safe_depth:
            budget.deepen(len(calls) + self.outer_depth, token.source, token.offset)
        if budget.steps < 0:
            budget.checkpoint(token.source, token.offset)
        if isinstance(macro, Builtin):
            self._run_builtin(macro, Use(self, token, arguments, pending, out, context))
            return
        replacement = self._substitute(macro, arguments, out)
        budget.steps -= _STEPS_PER_CALL + len(replacement) // _TOKENS_PER_STEP
        if budget.steps < 0:
            budget.checkpoint(token.source, token.offset)
        macro.is_active = True
        self._active.append(macro)
        pending.append(_END)
        pending += replacement[::-1]

    def _substitute(
        self, macro: Macro, arguments: list[list[Token]], out: list[Token]
    ) -> list[Token]:
        return macro.substitute(self, arguments)

    def _leave(self, out: list[Token]) -> None:
        self._active.pop().is_active = False
        self.calls.pop()

    def report_substitution(
        self, macro: Macro, call: Token, arguments: list[list[Token]], result: list[Token]
    ) -> None:
        """A macro has been substituted as part of another's call, with no rescan of its own."""

    def abandon(self) -> None:
        """The translation has failed, with `calls` in progress."""
        for macro in self._active:  # a later translation may find them in the cache
            macro.is_active = False

    def _run_builtin(self, macro: Builtin, use: Use) -> None:
        self.spend(len(use.operand) // _TOKENS_PER_STEP)
        replacement = macro.handler(use)
        self.spend(_STEPS_PER_BUILTIN + len(replacement or ()))
        self.calls.pop()
        if replacement is None:
            use.out.append(use.token)
        else:
            use.put_back(replacement)

    def _reach_call(self, pending: list[Token], out: list[Token], context: Context) -> bool:
        """If the next token is `(`, drop what stands before it."""
        following = _next_significant(pending)
        if following is None and (line := context.line_that_opens_call()):
            pending[:0] = line[::-1]
        elif following is None or following.name != "(":
            return False
        while pending[-1].name != "(":
            if pending.pop() is _END:
                self._leave(out)
        return True

    def _collect(
        self, parameters: Parameters, pending: list[Token], out: list[Token], context: Context
    ) -> list[list[Token]]:
        """Take a parenthesized list of arguments, each without white space at its ends."""
        most = len(parameters.names) if parameters.is_variadic else -1
        argument: list[Token] = []
        arguments = [argument]
        depth = 0
        pending.pop()
        while pending or self._read_on(pending, out[-1], context):
            token = pending.pop()
            name = token.name
            if name not in _ARGUMENT_STRUCTURE:
                argument.append(token)
            elif name == BLANK:
                if argument and argument[-1] is not SPACE:
                    argument.append(SPACE)
            elif name == "(":
                depth += 1
                argument.append(token)
            elif depth and name == ")":
                depth -= 1
                argument.append(token)
            elif token is _END:
                self._leave_within(arguments, out)
            elif depth or (name == "," and len(arguments) == most):
                argument.append(token)
            else:
                if argument and argument[-1] is SPACE:
                    argument.pop()
                self.budget.steps -= 1 + len(argument) // _TOKENS_PER_STEP
                if name == ")":
                    break
                argument = []
                arguments.append(argument)
        if len(arguments) != len(parameters.names) or (
            most == 1 and not argument and "lone_comma_stays" not in self.traits
        ):
            return matched_to(parameters, arguments, out[-1])
        return arguments

    def _read_on(self, pending: list[Token], call: Token, context: Context) -> bool:
        line = context.next_line()
        if line is None:
            message = f"the arguments of {call.quoted()} are never closed"
            raise call.failure(codes.UNCLOSED_CALL, message)
        pending += line[::-1]
        return True

    def _leave_within(self, arguments: list[list[Token]], out: list[Token]) -> None:
        """End a replacement inside a call. Its macro's name stays disabled where it was met."""
        name = self.calls[-1].name
        for argument in arguments:
            self.spend(2 + len(argument) // 4)
            argument[:] = [token.disabled() if token.name == name else token for token in argument]
        self._leave(out)

    def paste(self, left: Token, right: Token, operator: Token) -> list[Token]:
        text = left.text + right.text
        self.budget.steps -= _STEPS_PER_OPERATOR
        if len(text) > _CHARACTERS_PER_STEP * _STEPS_PER_OPERATOR:
            self._account_for(text, operator)
        lexicon = self.lexicon
        if text.isascii() and text.isidentifier():
            if text in self.poisoned:
                raise operator.failure(codes.POISONED, f"'{text}' is poisoned")
            return [Token(text, text, operator.source, operator.offset)]
        if lexicon.is_one_token(text):
            return [Token(text, lexicon.name_of(text), operator.source, operator.offset)]
        if not self._relaxed_pasting:
            message = f"pasting {left.quoted()} and {right.quoted()} does not give one token"
            raise operator.failure(codes.INVALID_PASTE, message)
        words = lexicon.words(text)
        if not all(map(lexicon.is_one_token, words)):  # such as the start of a comment
            return [left, right]
        return [Token(w, lexicon.name_of(w), operator.source, operator.offset) for w in words]

    def stringize(self, tokens: list[Token], operator: Token) -> Token:
        text = f'"{self.spell(trimmed(tokens), operator, _spell_in_string)}"'
        self._account_for(text, operator)
        if "\\" in text and not re.fullmatch(STRING, text):
            message = "a stray backslash keeps '#' from giving a valid string literal"
            failure = operator.failure(codes.INVALID_PASTE, message)
            if not re.fullmatch(STRING, text := text[:-2] + '"'):  # gcc drops a final one
                raise failure
            self.tolerance.excuse(failure, DUBIOUS)
        return operator.derive(text)

    def spell(
        self,
        tokens: list[Token],
        place: Token | Line,
        speller: Callable[[list[Token]], str] | None = None,
    ) -> str:
        """The text of tokens, if it is within the limits: few tokens can make a vast one."""
        size = sum([len(token.text) for token in tokens])
        self.budget.check_size(size, place.source, place.offset)
        steps = _STEPS_PER_OPERATOR + len(tokens) + size // _CHARACTERS_PER_STEP
        self.budget.spend(steps, place.source, place.offset)
        return (speller or self.lexicon.spell)(tokens)

    def _account_for(self, text: str, place: Token) -> None:
        self.budget.check_size(len(text), place.source, place.offset)
        self.budget.spend(len(text) // _CHARACTERS_PER_STEP, place.source, place.offset)

    def spend(self, steps: int) -> None:
        """Account for work on the innermost call."""
        self.budget.spend(steps, self.calls[-1].source, self.calls[-1].offset)

    def afford(self, tokens: int) -> None:
        """Fail now, before memory runs out, if a replacement of this length will fail."""
        if tokens // _TOKENS_PER_STEP > self.budget.limits.max_steps:
            self.spend(tokens)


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
        return _next_significant(self._pending)

    def take(self) -> Token | None:
        """Take the next token as it is, reading on past the line if need be."""
        expander, pending = self._expander, self._pending
        while pending and pending[-1] is _END:
            pending.pop()
            expander.calls.pop()  # this use outlives the replacement that it began in
            expander._leave(self.out)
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
        if not expander._reach_call(pending, self.out, self.context):
            message = f"{self.token.text} needs an operand in parentheses"
            raise self.token.failure(codes.BAD_OPERATOR, message)
        self.operand = expander._collect(OPERAND, pending, self.out, self.context)[0]
        expander.calls.append(self.out.pop())
        expander.spend(len(self.operand) // _TOKENS_PER_STEP)

    def put_back(self, tokens: list[Token]) -> None:
        self._pending += tokens[::-1]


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


def _next_significant(pending: list[Token]) -> Token | None:
    for token in reversed(pending):
        if token.name not in _PASSED_OVER:
            return token
    return None


def _spell_in_string(tokens: list[Token]) -> str:
    parts: list[str] = []
    for token in tokens:
        if token.name != BLANK:
            text = token.text
            is_literal = text[-1] in "\"'" or (('"' in text or "'" in text) and _SUFFIXED(text))
            parts.append(string_literal(text)[1:-1] if is_literal else text)
        elif parts[-1] != BLANK:
            parts.append(BLANK)
    return "".join(parts)
