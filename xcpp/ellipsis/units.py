"""Units: `#unit`, `¤` and its ancestors, and the composition of names with `∷`."""

from __future__ import annotations

import os

from xcpp.c.expansion.expander import ARGUMENT, DIRECTIVE
from xcpp.c.syntax.tokens import BLANK, significant, trimmed
from xcpp.ellipsis import codes
from xcpp.ellipsis.brackets import OPENER

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.expansion.macros import Handler
    from xcpp.c.syntax.lines import Directive, OpenFile
    from xcpp.c.syntax.tokens import Token
    from xcpp.ellipsis.preprocessor import EllipsisPreprocessor

_COMPOSER, _TIE = "∷", "‿"
_PROJECT = "__PROJECT__"
_GENERATIONS = {"¤" * (older + 1): older for older in range(5)} | {
    "__UNIT__": 0,
    "__PARENT_UNIT__": 1,
}


class Units:
    def __init__(self, preprocessor: EllipsisPreprocessor) -> None:
        self._preprocessor = preprocessor
        self._expander = preprocessor.expander
        self._project = ""
        self._names: dict[OpenFile, str] = {}
        preprocessor.directives["unit"] = self._unit
        preprocessor.add_builtin(_COMPOSER, self.compose)
        for name, generations in _GENERATIONS.items():
            preprocessor.add_builtin(name, self._ancestor(generations))

    def seed(self) -> None:
        """Take the project's name from the macro or, failing that, from the environment."""
        preprocessor = self._preprocessor
        value = preprocessor.settings.environment.get(_PROJECT)
        if value is not None and _PROJECT not in preprocessor.macros:
            preprocessor.definitions.define_text(_PROJECT, value, "<environment>")
        if macro := preprocessor.macros.get(_PROJECT):
            self._project = self._name_in(macro.body(), macro.token)

    def _unit(self, directive: Directive) -> None:
        if not directive.tokens():
            raise directive.malformed("needs a name")
        tokens = self._expander.expand(directive.tokens(), DIRECTIVE)
        self._names[self._preprocessor.file] = self._name_in(tokens, directive.place)

    def _name_in(self, tokens: list[Token], place: Token) -> str:
        words = [token.text for token in significant(tokens)]
        is_identifier = self._expander.lexicon.is_identifier
        is_composed = all(word in (_COMPOSER, "::") for word in words[1::2])
        if words and not (len(words) % 2 and is_composed and all(map(is_identifier, words[::2]))):
            shown = place.derive(self._expander.spell(tokens, place)).quoted()
            raise place.failure(codes.BAD_UNIT, f"{shown} is not identifiers joined by '∷'")
        return _TIE.join(words[::2])

    def _ancestor(self, generations: int) -> Handler:
        def handle(use: Use) -> list[Token]:
            files = self._preprocessor.files
            self._expander.spend(len(files) // 4)
            older = reversed(files[: max(len(files) - generations, 0)])
            name = next((self._names[file] for file in older if file in self._names), self._project)
            if not name:
                self._warn_if_project_is_withheld(use.token)
            tokens = [use.token.derive(name).disabled()] if name else []
            following = use.peek()
            if following and following.name in (_COMPOSER, "::"):
                # With no name to join to, it would join whatever stands before.
                use.take_significant()
                tokens += [following.derive(_COMPOSER)] if name else []
            return tokens

        return handle

    def _warn_if_project_is_withheld(self, place: Token) -> None:
        """The original reads the variable unasked; ignoring it would silently change each name."""
        preprocessor = self._preprocessor
        if os.environ.get(_PROJECT) and _PROJECT not in preprocessor.macros:
            message = f"the variable {_PROJECT} is ignored; to use it, pass --env {_PROJECT}"
            code = codes.PROJECT_NOT_PASSED
            preprocessor.translation.warn(code, message, place.source, place.offset)

    def compose(self, use: Use) -> list[Token] | None:
        """Join the identifier before to the one after; leave anything else as it is."""
        out, is_identifier = use.out, self._expander.lexicon.is_identifier
        index = len(out) - 1
        while index >= 0 and out[index].name == BLANK:
            index -= 1
        following = use.peek()
        if index < 0 or not following or not is_identifier(out[index].text):
            return None
        is_name = is_identifier(_TIE + following.text) or following.name in _GENERATIONS
        if not is_name and following.name != OPENER:
            return None
        use.take_significant()
        if following.name == OPENER:
            right = trimmed(self._preprocessor.brackets.protected(use))
        else:
            right = trimmed(self._expander.expand([following], ARGUMENT))
        if not right or not is_identifier(_TIE + right[0].text):
            return [use.token.disabled(), *right]
        left = out[index]
        del out[index:]
        self._expander.spend(len(left.text) // 8)
        joined = left.derive(left.text + _TIE + right[0].text)
        return [joined if left.name or right[0].name else joined.disabled(), *right[1:]]
