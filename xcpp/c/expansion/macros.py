"""Macros, and how a definition is read."""

from __future__ import annotations

import re
from functools import lru_cache

from xcpp.c import codes
from xcpp.c.expansion.replacement import VA_ARGS, VA_OPT, Replacement
from xcpp.c.syntax.tokens import BLANK, NOWHERE, Token
from xcpp.c.tolerance import refuse
from xcpp.diagnostics import abbreviate

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeAlias

    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.expansion.expander import Expander
    from xcpp.c.syntax.lexicon import Lexicon
    from xcpp.c.syntax.lines import Directive
    from xcpp.c.tolerance import Excuse

    #: Gives the tokens to rescan, or None to leave the name as it is.
    Handler: TypeAlias = Callable[[Use], list[Token] | None]

_PARAMETER_LIST = re.compile(r"\(((?:[^)/]++|/\*.*?\*/|/|(?!))*+)\)", re.DOTALL)
_MAY_HOLD_OPERATOR = re.compile(r"#|%:|__VA_|[^\0-\x7f]")


class Parameters:
    """The parameter list of a function-like macro. The variable one, if any, is the last."""

    __slots__ = ("is_variadic", "names")

    def __init__(self, names: tuple[str, ...], is_variadic: bool) -> None:
        self.names = names
        self.is_variadic = is_variadic


#: The parameters of a builtin.
OPERAND = Parameters((VA_ARGS,), True)


class Macro:
    __slots__ = (
        "_body",
        "_replacement",
        "_unread",
        "is_active",
        "is_reserved",
        "parameters",
        "token",
    )

    def __init__(self, token: Token, parameters: Parameters | None, body: list[Token]) -> None:
        #: Its name, where it is defined.
        self.token = token
        self.parameters = parameters
        #: Whether its replacement is being rescanned, so that its name is not available.
        self.is_active = False
        #: Whether `#define` and `#undef` must leave it alone.
        self.is_reserved = False
        self._body = body
        self._unread: tuple[Directive, int] | None = None
        self._replacement: Replacement | None = None

    def body(self) -> list[Token]:
        if self._unread:
            directive, index = self._unread
            self._body = directive.tokens_from(index)
            self._unread = None
        return self._body

    def replacement(self, excuse: Excuse = refuse) -> Replacement:
        """The body, made ready for substitution. Raises `Failure` if it breaks a constraint."""
        if self._replacement is None:
            self._replacement = Replacement(self.body(), self.parameters, excuse)
        return self._replacement

    def substitute(self, expander: Expander, arguments: list[list[Token]]) -> list[Token]:
        """The tokens to rescan in place of a call. The caller must not change them."""
        replacement = self._replacement or self.replacement()
        if replacement.fixed is not None:
            return replacement.fixed
        expanded = arguments[:]
        for index in replacement.expanded_parameters:
            expanded[index] = expander.expand_argument(arguments[index])
        return replacement.fill(expander, arguments, expanded)

    def is_same_as(self, other: Macro) -> bool:
        return self is other or self._signature() == other._signature()

    def _signature(self) -> object:
        parameters = self.parameters and (self.parameters.names, self.parameters.is_variadic)
        spellings: list[str] = []
        for token in self.body():
            if token.name != BLANK or spellings[-1] != BLANK:
                spellings.append(BLANK if token.name == BLANK else token.text)
        return type(self), parameters, spellings


class Builtin(Macro):
    """A name that a function replaces. It receives its operand unexpanded, as one argument."""

    __slots__ = ("counts_as_defined", "handler")

    def __init__(
        self, name: str, handler: Handler, takes_operand: bool, counts_as_defined: bool
    ) -> None:
        super().__init__(NOWHERE.derive(name), OPERAND if takes_operand else None, [])
        self.is_reserved = True
        self.handler = handler
        self.counts_as_defined = counts_as_defined


def read_name(directive: Directive) -> tuple[Token, int]:
    """The token that a directive starts with, and the index in its text at which that ends."""
    lexicon = directive.lexicon
    start = lexicon.after_blanks(directive.text)
    word = lexicon.word_at(directive.text, start)
    if not word:
        raise directive.malformed("needs the name of a macro")
    token = Token(word, lexicon.name_of(word), directive.source, directive.offset + start)
    return token, start + len(word)


def read_definition(directive: Directive, excuse: Excuse = refuse) -> Macro:
    macro = read_unchecked_definition(directive, excuse)
    # Most macros of a header are never used. Only an operator can make a body wrong, so a body
    # without one is not even divided into tokens until it is needed.
    if _MAY_HOLD_OPERATOR.search(directive.text):
        macro.replacement(excuse)
    return macro


def read_unchecked_definition(directive: Directive, excuse: Excuse = refuse) -> Macro:
    """As `read_definition`, but the operators of the body may be misplaced."""
    token, index = read_name(directive)
    text = directive.text
    parameters = None
    if text.startswith("(", index):
        parameters, index = _read_parameters(directive, token, index, excuse)
    elif index < len(text) and directive.lexicon.after_blanks(text, index) == index:
        excuse(directive.malformed(f"needs white space after the name {token.quoted()}", token))
    macro = Macro(token, parameters, [])
    macro._unread = directive, index
    return macro


def _read_parameters(
    directive: Directive, token: Token, index: int, excuse: Excuse
) -> tuple[Parameters, int]:
    found = _PARAMETER_LIST.match(directive.text, index)
    try:
        if not found:
            raise ValueError("lacks its ')'")
        parameters = _parse_parameters(found[1], directive.lexicon)
    except ValueError as problem:
        message = f"the parameter list of {token.quoted()} {problem}"
        raise token.failure(codes.BAD_PARAMETERS, message) from None
    if "__VA_" in found[1] and {VA_ARGS, VA_OPT} & {*directive.lexicon.words(found[1])}:
        message = f"the parameter list of {token.quoted()} may not name {VA_ARGS} or {VA_OPT}"
        excuse(token.failure(codes.BAD_PARAMETERS, message))
    return parameters, found.end()


@lru_cache(maxsize=256)
def _parse_parameters(text: str, lexicon: Lexicon) -> Parameters:
    words = [lexicon.name_of(word) for word in lexicon.words(text) if not lexicon.is_blank(word)]
    is_variadic = words[-1:] == ["..."]
    if is_variadic:
        words[-1:] = [VA_ARGS] if len(words) % 2 else []  # `name...` names the variable part
    seen = set()
    for index, word in enumerate(words):
        if not (word == "," if index % 2 else lexicon.is_identifier(word)):
            wanted = "',' or ')'" if index % 2 else "a name"
            raise ValueError(f"has '{abbreviate(word)}' in place of {wanted}")
        if word != "," and word in seen:
            raise ValueError(f"repeats '{abbreviate(word)}'")
        seen.add(word)
    if words[-1:] == [","]:
        raise ValueError("ends with a comma")
    return Parameters(tuple(words[::2]), is_variadic)
