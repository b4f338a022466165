"""`#define` and `#undef`, and the options that do the same."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.expansion.expander import CONDITION
from xcpp.c.expansion.macros import Builtin, read_definition, read_name
from xcpp.c.expansion.replacement import VA_ARGS, VA_OPT
from xcpp.c.syntax.lines import Directive, Line
from xcpp.c.syntax.tokens import Token
from xcpp.c.tolerance import DUBIOUS, VIOLATION
from xcpp.source import COMMAND_LINE, Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.expansion.macros import Macro
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.codes import Code


class Definitions:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self._macros = preprocessor.macros
        self._tolerance = preprocessor.tolerance
        #: The directives that are written like `#define`.
        self.definers = {"define"}
        #: Whether predefined macros may be replaced, as by another compiler's.
        self.overrides_predefined = False
        preprocessor.directives.update(define=self.define, undef=self._undefine)
        for name in (VA_ARGS, VA_OPT):
            preprocessor.add_builtin(name, self.refuse_outside_macro, counts_as_defined=False)

    def apply_options(self) -> None:
        settings = self._preprocessor.settings
        self.overrides_predefined = True
        for name, body in settings.defines.items():
            self.define_text(name, "1" if body is None else body, COMMAND_LINE)
        for name in settings.undefines:
            self._undefine(self._option("undef", name, COMMAND_LINE))
        self.overrides_predefined = False

    def define_text(self, name: str, body: str, origin: str) -> None:
        """Define a macro that comes from outside any file. `name` may have parameters."""
        head = self._option("define", name, origin)
        for token in read_definition(head).body()[:1]:
            raise head.malformed(f"has an extra {token.quoted()} in its name", token)
        self.define(self._option("define", f"{name} {body}", origin))

    def _option(self, name: str, text: str, origin: str) -> Directive:
        lexicon = self._preprocessor.file.lexicon
        source = Source(text.replace("\n", " "), origin, is_file=False)
        lexicon.check_comments(Line(source.text, source, 0))
        directive = Directive(Token("#", "#", source, 0), name, source.text, 0, lexicon)
        if "\\" in text:
            self._preprocessor.reader.screen(directive)
        return directive

    def define(self, directive: Directive) -> None:
        macro = directive.macro or self._read(directive)
        token = macro.token
        known = self._macros.get(token.name)
        if known and known.is_same_as(macro):
            if known.is_reserved:
                return
        elif known and known.is_reserved:
            self.check_unreserved(token, VIOLATION)
        elif known and not isinstance(known, Builtin):
            failure = token.failure(codes.REDEFINITION, f"{token.quoted()} is defined differently")
            failure.note("it was defined here", known.token.source, known.token.offset)
            self._tolerance.excuse(failure)
        self._macros[token.name] = macro

    def _read(self, directive: Directive) -> Macro:
        excused = self._tolerance.count
        self.check_name(read_name(directive)[0], directive)
        macro = self._preprocessor.read_definition(directive)
        if self._tolerance.count == excused:  # or else each use must be excused anew
            directive.macro = macro
        return macro

    def _undefine(self, directive: Directive) -> None:
        token = self.sole_name(directive)
        self.check_unreserved(token)
        self._macros.pop(token.name, None)

    def sole_name(self, directive: Directive) -> Token:
        """The operand of a directive that takes just the name of a macro."""
        if directive.sole_name:
            return directive.sole_name
        token, index = read_name(directive)
        self.check_name(token, directive)
        if directive.text[index:] != "\n":
            self._tolerance.expect_end(directive, directive.tokens_from(index))
        elif directive.lexicon.is_identifier(token.text):
            directive.sole_name = token
        return token

    def check_name(self, token: Token, directive: Directive) -> None:
        if not directive.lexicon.is_identifier(token.text) and token.name not in self._macros:
            raise directive.malformed(f"needs the name of a macro, not {token.quoted()}", token)

    def check_unreserved(self, token: Token, level: str = DUBIOUS) -> None:
        known = self._macros.get(token.name)
        if not known or not known.is_reserved:
            return
        is_keyword = isinstance(known, Builtin) and not known.counts_as_defined
        if is_keyword or not self.overrides_predefined:
            message = f"{token.quoted()} is built in, and cannot be defined or undefined"
            failure = token.failure(codes.RESERVED_NAME, message)
            if token.name == "defined" or not token.name.isidentifier():
                raise failure
            self._tolerance.excuse(failure, VIOLATION if is_keyword else level)

    def refuse_outside_macro(self, use: Use, code: Code = codes.BAD_REPLACEMENT) -> None:
        """Refuse a name such as `__VA_ARGS__`, unless a directive may yet put it in a body."""
        if not self._preprocessor.directive or use.context is CONDITION:
            message = f"{use.token.text} belongs in a macro whose last parameter is '...'"
            self._tolerance.excuse(use.token.failure(code, message))
