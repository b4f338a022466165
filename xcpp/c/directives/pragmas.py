"""`#pragma`, `_Pragma`, `#ident`, and the directives that only report: `#error`, `#warning`."""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.expansion.expander import ARGUMENT, DIRECTIVE
from xcpp.c.expansion.macros import Builtin
from xcpp.c.syntax.lexicon import STRING
from xcpp.c.syntax.lines import Line
from xcpp.c.syntax.tokens import significant, trimmed
from xcpp.diagnostics import abbreviate
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeAlias

    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.expansion.macros import Macro
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Directive
    from xcpp.c.syntax.tokens import Token

    #: A saved macro or a builtin's name, over the rest. It never changes, so runs can share it.
    Stack: TypeAlias = "tuple[Macro | str | None, Stack] | None"

_LONGEST_MESSAGE = 1000
_STEPS_PER_PRAGMA = 40


class Pragmas:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self.pushed: dict[str, Stack] = {}
        #: What a compiler makes of a pragma that it passes on.
        self.rewrite: Callable[[list[Token], Token], list[Token] | None] | None = None
        preprocessor.directives.update(pragma=self._pragma, error=self._tell, warning=self._tell)
        preprocessor.directives["ident"] = self._ident
        preprocessor.add_builtin("_Pragma", self._operator)

    def _tell(self, directive: Directive) -> None:
        text = self._preprocessor.expander.spell(directive.tokens(), directive.place)
        self._report(directive.name, f"#{directive.name} {text}".rstrip(), directive.place)

    def _report(self, severity: str, text: str, place: Token) -> None:
        message = abbreviate(text, _LONGEST_MESSAGE)
        tolerance = self._preprocessor.tolerance
        if severity == "error" or tolerance.has_fatal_warnings():
            raise place.failure(codes.ERROR_DIRECTIVE, message)
        tolerance.warn(codes.WARNING_DIRECTIVE, message, place.source, place.offset)

    def _pragma(self, directive: Directive) -> None:
        if line := self._obey(directive.tokens(), directive.place):
            self._preprocessor.output.write(line, self._preprocessor.file, directive.place)

    def _ident(self, directive: Directive) -> None:
        preprocessor = self._preprocessor
        tokens = significant(preprocessor.expander.expand(directive.tokens(), DIRECTIVE))
        if not tokens or not re.fullmatch(STRING, tokens[0].text):
            raise directive.malformed("needs a string")
        preprocessor.tolerance.expect_end(directive, tokens[1:])
        preprocessor.output.write(f"#ident {tokens[0].text}\n", preprocessor.file, directive.place)

    def _operator(self, use: Use) -> list[Token] | None:
        preprocessor, place = self._preprocessor, use.token
        if use.context is not preprocessor.reader:  # in an argument, it waits for the rescan
            return None
        use.take_operand()
        operand = significant(preprocessor.expander.expand(use.operand, ARGUMENT))
        literal = operand[0].text.lstrip("uU8L") if len(operand) == 1 else ""
        if not re.fullmatch(STRING, literal):
            raise place.failure(codes.BAD_OPERATOR, "_Pragma takes one string literal")
        preprocessor.expander.spend(_STEPS_PER_PRAGMA + 2 * len(literal))
        origin = place.source.written_at(place.offset)
        source = Source(_destringized(literal), place.source.name, origin=origin)
        lexicon = preprocessor.file.lexicon
        lexicon.check_comments(Line(source.text, source, 0))
        line = self._obey(trimmed(lexicon.tokens(lexicon.words(source.text), source, 0)), place)
        return [place.derive(f"\n{line}").disabled()] if line else []

    def _obey(self, tokens: list[Token], place: Token) -> str:
        """Carry out a pragma that is a preprocessor's affair; give the line for any other."""
        preprocessor = self._preprocessor
        words = [token.text for token in significant(tokens)]
        if words[:1] == ["clang"] and "clang" in preprocessor.traits:
            words[0] = "GCC" if words[1:2] in (["poison"], ["system_header"]) else "clang"
        match words:
            case ["once", *rest] if not rest or preprocessor.profile:
                preprocessor.includer.read_once(preprocessor.file.source)
            case ["push_macro", "(", name, ")"] if name[0] == '"':
                self._push_macro(name[1:-1])
            case ["pop_macro", "(", name, ")"] if name[0] == '"':
                self._pop_macro(name[1:-1])
            case ["GCC", "error" | "warning" as severity, text] if text[0] == '"':
                self._report(severity, _destringized(text), place)
                return self._passed_on(tokens, place) if self.rewrite else ""
            case ["GCC", "system_header"]:
                if preprocessor.file.included_at:
                    preprocessor.file.is_system = preprocessor.tolerance.is_in_system_header = True
            case ["GCC", "poison", *_]:
                self._poison(significant(tokens)[2:])
            case _:
                return self._passed_on(tokens, place)
        return ""

    def _passed_on(self, tokens: list[Token], place: Token) -> str:
        kept = self.rewrite(tokens, place) if self.rewrite else tokens
        return "" if kept is None else f"#pragma {self._preprocessor.expander.spell(kept, place)}\n"

    def _poison(self, names: list[Token]) -> None:
        preprocessor = self._preprocessor
        for token in names:
            if not preprocessor.file.lexicon.is_identifier(token.text):
                message = f"#pragma GCC poison takes names, not {token.quoted()}"
                raise token.failure(codes.MALFORMED_DIRECTIVE, message)
            if token.name != "defined":
                preprocessor.macros.pop(token.name, None)
            preprocessor.expander.poisoned.add(token.name)

    def _push_macro(self, name: str) -> None:
        macro = self._preprocessor.macros.get(name)
        self.pushed[name] = name if isinstance(macro, Builtin) else macro, self.pushed.get(name)

    def _pop_macro(self, name: str) -> None:
        if not (top := self.pushed.get(name)):
            return
        saved, self.pushed[name] = top
        macros, builtins = self._preprocessor.macros, self._preprocessor.builtins
        if saved:
            macros[name] = builtins[saved] if isinstance(saved, str) else saved
        else:
            macros.pop(name, None)


def _destringized(literal: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", literal[1:-1])
