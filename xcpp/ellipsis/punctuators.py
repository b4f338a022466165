"""C's punctuators as macros: they count how brackets nest, and `#gather` can add to them."""

from __future__ import annotations

from xcpp.c.expansion.expander import ARGUMENT, CONDITION
from xcpp.c.syntax.tokens import SPACE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.syntax.tokens import Token
    from xcpp.ellipsis.preprocessor import EllipsisPreprocessor

_PUNCTUATORS = ("{", "}", "[", "]", "=", ";", "[[", "]]", "::")


class Punctuators:
    def __init__(self, preprocessor: EllipsisPreprocessor) -> None:
        self._preprocessor = preprocessor
        self._braces = 0
        self._brackets = 0
        #: The bracket level just inside the open attribute; 0 outside one.
        self._attribute = 0
        for name in _PUNCTUATORS:
            preprocessor.add_builtin(name, self._handle)
        preprocessor.predefined.add("__BRACE_LEVEL__", lambda _: str(self._braces))
        preprocessor.predefined.add("__BRACKET_LEVEL__", lambda _: str(self._brackets))
        preprocessor.predefined.add("__ATTR_LEVEL__", lambda _: "1" if self._attribute else "0")

    def additions_to(self, token: Token) -> Token | None:
        """The name of the macro that holds what follows a punctuator. No input can spell it."""
        return token.derive(f"after {token.name}") if token.name in _PUNCTUATORS else None

    def _handle(self, use: Use) -> list[Token] | None:
        preprocessor, token = self._preprocessor, use.token
        if token.name == "::" and use.context is CONDITION and preprocessor.file.lexicon.is_code:
            return preprocessor.units.compose(use)
        if preprocessor.directive or not preprocessor.file.lexicon.is_code:
            return None
        if token.name == "::" and not self._attribute:
            # An argument may yet land in an attribute, so there it waits for the rescan.
            return None if use.context is ARGUMENT else preprocessor.units.compose(use)
        if token.name == "]]" and not 0 < self._attribute == self._brackets:
            return [token.derive("]")] * 2
        self._count(token.name)
        additions = preprocessor.macros.get(f"after {token.name}")
        if not additions or additions.is_active:
            return [token.disabled()]
        return [token.disabled(), SPACE, token.derive(additions.token.name)]

    def _count(self, name: str) -> None:
        self._braces = max(self._braces + (name == "{") - (name == "}"), 0)
        self._brackets = max(self._brackets + (name in ("[", "[[")) - (name in ("]", "]]")), 0)
        if name == "[[" and not self._attribute:
            self._attribute = self._brackets
        elif self._brackets < self._attribute:
            self._attribute = 0
