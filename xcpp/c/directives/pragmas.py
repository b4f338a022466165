"""`#pragma`, `_Pragma`, `#ident`, and the directives that only report: `#error`, `#warning`."""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.expansion.expander import ARGUMENT, DIRECTIVE
from xcpp.c.syntax.lexicon import STRING
from xcpp.c.syntax.lines import Line
from xcpp.c.syntax.tokens import significant, trimmed
from xcpp.diagnostics import abbreviate
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.expander import Use
    from xcpp.c.expansion.macros import Macro
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Directive
    from xcpp.c.syntax.tokens import Token

_LONGEST_MESSAGE = 1000
_STEPS_PER_PRAGMA = 40


class Pragmas:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self._pushed: dict[str, list[Macro | None]] = {}
        preprocessor.directives.update(pragma=self._pragma, error=self._tell, warning=self._tell)
        preprocessor.directives["ident"] = self._ident
        preprocessor.add_builtin("_Pragma", self._operator)

    def _tell(self, directive: Directive) -> None:
        text = self._preprocessor.expander.spell(directive.tokens(), directive.place)
        self._report(directive.name, f"#{directive.name} {text}".rstrip(), directive.place)

    def _report(self, severity: str, text: str, place: Token) -> None:
        message = abbreviate(text, _LONGEST_MESSAGE)
        if severity == "error":
            raise place.failure(codes.ERROR_DIRECTIVE, message)
        translation = self._preprocessor.translation
        translation.warn(codes.WARNING_DIRECTIVE, message, place.source, place.offset)

    def _pragma(self, directive: Directive) -> None:
        if line := self._obey(directive.tokens(), directive.place):
            self._preprocessor.output.write(line, self._preprocessor.file, directive.place)

    def _ident(self, directive: Directive) -> None:
        preprocessor = self._preprocessor
        tokens = significant(preprocessor.expander.expand(directive.tokens(), DIRECTIVE))
        if not tokens or not re.fullmatch(STRING, tokens[0].text):
            raise directive.malformed("needs a string")
        directive.expect_end(tokens[1:])
        preprocessor.output.write(f"#ident {tokens[0].text}\n", preprocessor.file, directive.place)

    def _operator(self, use: Use) -> list[Token] | None:
        preprocessor, place = self._preprocessor, use.token
        if use.context is not preprocessor:  # in an argument, it waits for the rescan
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
        match [token.text for token in significant(tokens)]:
            case ["once"]:
                preprocessor.includer.read_once(preprocessor.file.source)
            case ["push_macro", "(", name, ")"] if name[0] == '"':
                self._pushed.setdefault(name[1:-1], []).append(preprocessor.macros.get(name[1:-1]))
            case ["pop_macro", "(", name, ")"] if name[0] == '"':
                self._pop_macro(name[1:-1])
            case ["GCC", "error" | "warning" as severity, text] if text[0] == '"':
                self._report(severity, _destringized(text), place)
            case ["GCC", "system_header"]:
                pass
            case _:
                return f"#pragma {preprocessor.expander.spell(tokens, place)}\n"
        return ""

    def _pop_macro(self, name: str) -> None:
        if not self._pushed.get(name):
            return
        if macro := self._pushed[name].pop():
            self._preprocessor.macros[name] = macro
        else:
            self._preprocessor.macros.pop(name, None)


def _destringized(literal: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", literal[1:-1])
