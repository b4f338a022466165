"""Macro expansion: scanning, collecting arguments, and rescanning.

What remains to be scanned is a stack, next token last. A call pushes its replacement over an end
marker, and the macro is unavailable until that marker is popped. So a rescan runs on into the
text after the call, and only arguments are expanded by recursion.
"""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.expansion.arguments import END, matched_to, next_significant, take_enclosed
from xcpp.c.expansion.builtin_use import Use
from xcpp.c.expansion.macros import Builtin, Macro
from xcpp.c.expansion.strings import needs_care, spell_in_string
from xcpp.c.syntax.lexicon import STRING
from xcpp.c.syntax.tokens import BLANK, SPACE, Token, skip_blanks, trimmed
from xcpp.c.tolerance import DUBIOUS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.expansion.macros import Parameters
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Line

_ARGUMENT_STRUCTURE = frozenset(("(", ")", ",", BLANK, END.name))

_STEPS_PER_CALL = 6
_STEPS_PER_ARGUMENT = 2
_STEPS_PER_UNCALLED_NAME = 3
_STEPS_PER_BUILTIN = 20
_STEPS_PER_OPERATOR = 7
_STEPS_PER_DISABLING = 5
_TOKENS_PER_STEP = 4
_CHARACTERS_PER_STEP = 16
# Steps alone would let lists of tokens fill the memory.
_TOKENS_PER_CHARACTER_ALLOWED = 0.75
_LEAST_ROOM = 1_000_000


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
        #: The last call in the file's text that ended while another sought its arguments.
        self.outrun: Token | None = None
        self._is_written = preprocessor.is_in_line
        #: How many more tokens the scans in progress may hold.
        self.room = max(
            int(self.budget.limits.max_size * _TOKENS_PER_CHARACTER_ALLOWED), _LEAST_ROOM
        )
        # What shows in a string: clang starts no result, and ends no argument, with white space.
        self._is_tight = "clang" in self.traits and preprocessor.has_plain_blanks
        self._has_plain_blanks = preprocessor.has_plain_blanks
        self._active: list[Macro] = []
        self._relaxed_pasting = preprocessor.settings.relaxed_pasting

    def expand(self, tokens: list[Token], context: Context) -> list[Token]:
        pending = tokens[::-1]
        out: list[Token] = []
        macros = self.macros
        while pending:
            token = pending.pop()
            if token is END:
                self.leave(out)
            elif token.name not in macros:
                out.append(token)
            elif (macro := macros[token.name]).is_active:
                self.budget.steps -= _STEPS_PER_DISABLING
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
                tokens = self.expand(tokens, ARGUMENT)
                self.room -= len(tokens)
                return trimmed(tokens) if self._is_tight else tokens
        return tokens

    def _replace(
        self, macro: Macro, pending: list[Token], out: list[Token], context: Context
    ) -> None:
        """Replace the name that ends `out`, unless it needs arguments and has none."""
        room = self.room
        left = room - len(pending) - len(out)
        if macro.parameters is None:
            arguments = []
        elif (pending and pending[-1].name == "(") or self.reach_call(pending, out, context):
            arguments = self.collect(macro.parameters, pending, out, context)
        else:
            self.budget.steps -= _STEPS_PER_UNCALLED_NAME
            return
        token = out.pop()
        calls, budget = self.calls, self.budget
        calls.append(token)
        if len(calls) + self.outer_depth > budget.safe_depth and self.depth() > budget.safe_depth:
            budget.deepen(self.depth(), token.source, token.offset)
        if budget.steps < 0:
            budget.checkpoint(token.source, token.offset)
        self.room = left
        if left < 0:
            self.afford(0)
        if isinstance(macro, Builtin):
            self._run_builtin(macro, Use(self, token, arguments, pending, out, context))
            self.room = room
            return
        replacement = self._substitute(macro, arguments, out)
        self.room = room
        if self._is_tight and replacement and replacement[0] is SPACE:
            replacement = replacement[skip_blanks(replacement, 0) :] or replacement
        budget.steps -= _STEPS_PER_CALL + len(replacement) // _TOKENS_PER_STEP
        if budget.steps < 0:
            budget.checkpoint(token.source, token.offset)
        macro.is_active = True
        self._active.append(macro)
        pending.append(END)
        pending += replacement[::-1]

    def depth(self) -> int:
        """The levels of recursion. A rescan is none, and no macro can be rescanned twice over."""
        return self.outer_depth + len(self.calls) - len(self._active)

    def _substitute(
        self, macro: Macro, arguments: list[list[Token]], out: list[Token]
    ) -> list[Token]:
        return macro.substitute(self, arguments)

    def leave(self, out: list[Token]) -> None:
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
        replacement = macro.handler(use)
        self.spend(_STEPS_PER_BUILTIN + len(replacement or ()))
        self.calls.pop()
        if replacement is None:
            use.out.append(use.token)
        else:
            use.put_back(replacement)

    def reach_call(self, pending: list[Token], out: list[Token], context: Context) -> bool:
        """If the next token is `(`, drop what stands before it."""
        following = next_significant(pending)
        if following is None and (line := context.line_that_opens_call()):
            pending[:0] = line[::-1]
        elif following is None or following.name != "(":
            return False
        while pending[-1].name != "(":
            if pending.pop() is END:
                self._outrun(out)
        return True

    def _outrun(self, out: list[Token]) -> None:
        if len(self.calls) == 1 and self._is_written(self.calls[0]):
            self.outrun = self.calls[0]
        self.leave(out)

    def collect(
        self, parameters: Parameters, pending: list[Token], out: list[Token], context: Context
    ) -> list[list[Token]]:
        """Take a parenthesized list of arguments, each without white space at its ends."""
        most = len(parameters.names) if parameters.is_variadic else -1
        arguments = None
        if self._has_plain_blanks and (self._active or context is ARGUMENT):
            size = len(pending)
            arguments = take_enclosed(pending, most)
        if arguments:
            steps = _STEPS_PER_ARGUMENT * len(arguments) + (size - len(pending)) // _TOKENS_PER_STEP
            self.budget.steps -= steps
        else:
            arguments = self._collect_across(most, pending, out, context)
        if len(arguments) != len(parameters.names) or (
            most == 1 and not arguments[0] and "lone_comma_stays" not in self.traits
        ):
            return matched_to(parameters, arguments, out[-1])
        return arguments

    def _collect_across(
        self, most: int, pending: list[Token], out: list[Token], context: Context
    ) -> list[list[Token]]:
        """The plain path, for a call that may run on over lines and the ends of replacements."""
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
            elif token is END:
                self._leave_within(arguments, out)
            elif depth or (name == "," and len(arguments) == most):
                argument.append(token)
            else:
                if argument and argument[-1] is SPACE:
                    argument.pop()
                self.budget.steps -= _STEPS_PER_ARGUMENT + len(argument) // 2
                if name == ")":
                    break
                argument = []
                arguments.append(argument)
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
        self._outrun(out)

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
        tokens = trimmed(tokens)
        texts = [token.text for token in tokens]
        self.budget.check_size(sum(map(len, texts)), operator.source, operator.offset)
        self.budget.steps -= _STEPS_PER_OPERATOR + len(texts) // _TOKENS_PER_STEP
        text = "".join(texts)
        if needs_care(text):
            text = self.spell(tokens, operator, spell_in_string)
        text = f'"{text}"'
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
        """Fail now, before memory runs out, if there is no room for so many more tokens."""
        if tokens > self.room:
            self.spend(tokens // _TOKENS_PER_STEP)
            place = self.calls[-1]
            self.budget.check_size(self.budget.limits.max_size + 1, place.source, place.offset)
