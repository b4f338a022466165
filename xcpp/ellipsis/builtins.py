"""The builtins that compute: arithmetic, counters, and operations on tokens."""

from __future__ import annotations

from xcpp.c.codes import OVERFLOW
from xcpp.c.directives.constants import INTMAX_MAX, integer_value
from xcpp.c.expansion.arguments import matched_to
from xcpp.c.expansion.expander import Context
from xcpp.c.expansion.macros import Macro, Parameters
from xcpp.c.syntax.tokens import BLANK, significant, trimmed
from xcpp.diagnostics import Failure
from xcpp.ellipsis import codes
from xcpp.ellipsis.brackets import resolved
from xcpp.ellipsis.lists import split_items

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.expansion.macros import Handler
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.tokens import Token

_TWO = Parameters(("left", "right"), False)
_STEPS_PER_COUNT = 20
#: Unlike an argument, what becomes a string has no later scan in which to join names.
_STRING = Context()


class Builtins:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self._expander = preprocessor.expander
        handlers: dict[str, Handler] = {
            "__EVALUATE__": self._evaluate,
            "__INCREMENT__": lambda use: self._count(use, 1),
            "__DECREMENT__": lambda use: self._count(use, -1),
            "__INSTANT__": lambda use: self._count(use, 0),
            "__CLEAR__": lambda use: self._count(use, None),
            "__NARGS__": self._count_items,
            "__STRINGIFY__": self._stringify,
            "__EXPAND_STRINGIFY__": self._expand_stringify,
            "__CONCAT__": self._concatenate,
            "__ELLIPSIS_REPLACEMENT__": self._replacement,
        }
        for name, handler in handlers.items():
            preprocessor.add_builtin(name, handler, takes_operand=True)
        preprocessor.predefined.add("__INCLUDE_DEPTH__", lambda _: str(len(preprocessor.files) - 1))

    def _evaluate(self, use: Use) -> list[Token]:
        number, is_unsigned = self._preprocessor.conditionals.value(use.operand, use.token)
        return _literal(number, use.token, "U" if is_unsigned else "")

    def _count(self, use: Use, step: int | None) -> list[Token]:
        """Step a counter, or clear it if `step` is None."""
        if len(use.operand) != 1 or not self._expander.lexicon.is_identifier(use.operand[0].text):
            raise use.token.failure(codes.BAD_COUNTER, f"{use.token.text} needs a counter's name")
        self._expander.spend(_STEPS_PER_COUNT)
        token = use.operand[0].derive(self._expander.lexicon.name_of(use.operand[0].text))
        self._preprocessor.definitions.check_unreserved(token)
        number = 0 if step is None else self._value_of(token) + step
        if abs(number) > INTMAX_MAX:
            raise token.failure(OVERFLOW, f"the counter {token.quoted()} overflows intmax_t")
        literal = _literal(number, token)
        self._expander.macros[token.name] = Macro(token, None, literal)
        return literal

    def _value_of(self, counter: Token) -> int:
        macro = self._expander.macros.get(counter.name)
        if not macro:
            return 0
        body = significant(macro.body())
        is_negative = len(body) == 2 and body[0].name == "-"
        if not macro.parameters and len(body) == 1 + is_negative:
            try:
                return integer_value(body[-1])[0] * (-1 if is_negative else 1)
            except Failure:
                pass
        failure = counter.failure(codes.BAD_COUNTER, f"{counter.quoted()} does not hold an integer")
        raise failure.note("it was defined here", macro.token.source, macro.token.offset)

    def _count_items(self, use: Use) -> list[Token]:
        tokens = self._expander.expand_argument(use.operand)
        self._expander.spend(2 * len(tokens))
        return _literal(len(split_items(tokens)), use.token)

    def _stringify(self, use: Use) -> list[Token]:
        return [self._expander.stringize(resolved(use.operand, self._expander), use.token)]

    def _expand_stringify(self, use: Use) -> list[Token]:
        return [self._expander.stringize(self._expander.expand(use.operand, _STRING), use.token)]

    def _concatenate(self, use: Use) -> list[Token]:
        expander = self._expander
        expander.spend(len(use.operand))
        items = split_items(use.operand) or [[]]
        if len(items) != 2:
            matched_to(_TWO, items, use.token)
        left = trimmed(expander.expand_argument(items[0]))
        right = trimmed(expander.expand_argument(items[1]))
        if not left or not right:
            return left + right
        return left[:-1] + expander.paste(left[-1], right[0], use.token) + right[1:]

    def _replacement(self, use: Use) -> list[Token]:
        """The body of a macro, unexpanded: how a header learns which name it is to define."""
        macro = self._expander.macros.get(use.operand[0].text) if use.operand else None
        body = macro.body() if macro else []
        return [token if token.name == BLANK else token.disabled() for token in body]


def _literal(number: int, place: Token, suffix: str = "") -> list[Token]:
    digits = place.derive(f"{abs(number)}{suffix}")
    return [place.derive("-"), digits] if number < 0 else [digits]
