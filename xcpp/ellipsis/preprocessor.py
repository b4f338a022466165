"""The C preprocessor with everything that eĿlipsis adds to it."""

from __future__ import annotations

import os

from xcpp.c.expansion.macros import Macro, read_unchecked_definition
from xcpp.c.preprocessor import Preprocessor
from xcpp.c.syntax.tokens import Token
from xcpp.ellipsis import codes, tail
from xcpp.ellipsis.brackets import OPENER, Brackets, OperatorMacro, clear_of_pastes
from xcpp.ellipsis.builtins import Builtins
from xcpp.ellipsis.directives import Directives
from xcpp.ellipsis.inclusion import HEADERS, Inclusion
from xcpp.ellipsis.languages import LANGUAGES, SUFFIXES, Language, with_plain_hashes
from xcpp.ellipsis.punctuators import Punctuators
from xcpp.ellipsis.units import Units
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.macros import Parameters
    from xcpp.c.syntax.lines import Directive, OpenFile
    from xcpp.translation import Translation

#: What the names in `ellipsis-defer.h` expand to starts with this.
_DEFER_MARK = "__ELLIPSIS_DEFER"
_STEPS_PER_GENERATED_DIRECTIVE = 40


class EllipsisPreprocessor(Preprocessor):
    steps_per_step = 2
    has_preambles = False
    has_plain_blanks = False

    def __init__(self, translation: Translation) -> None:
        super().__init__(translation)
        #: For each open file, group and inclusion, the names that `#bind` defined in it.
        self.scopes: list[list[str]] = []
        self.brackets = Brackets(self)
        self.units = Units(self)
        self.punctuators = Punctuators(self)
        Directives(self)
        Inclusion(self)
        Builtins(self)
        self.add_builtin(
            tail.VA_TAIL,
            lambda use: self.definitions.refuse_outside_macro(use, codes.BAD_TAIL),
            counts_as_defined=False,
        )

    def translate(self, source: Source) -> str:
        output = super().translate(source)
        if not self.file.lexicon.is_code:
            has_only_cr = "\r" in source.text and "\n" not in source.text
            return output.replace("\n", "\r" if has_only_cr else source.newline)
        if _DEFER_MARK in output:
            from xcpp.ellipsis.defer import lower

            output = lower(output, self.budget, source)
        return output

    def lexicon_for(self, source: Source) -> Language:
        suffix = os.path.splitext(source.name)[1].lower()
        if not self.files:
            by_suffix = "text" if suffix == ".dirs" else SUFFIXES.get(suffix, "c")
            return LANGUAGES[self.settings.language or by_suffix]
        if suffix in SUFFIXES and source.name != self.file.source.name:
            return LANGUAGES[SUFFIXES[suffix]]
        return self.language()

    def language(self) -> Language:
        """That of the file being read."""
        assert isinstance(self.file.lexicon, Language)
        return self.file.lexicon

    def read(self, file: OpenFile) -> None:
        if file.source.directory == HEADERS:  # the names that it includes are its includer's
            file.directory = self.file.directory
        super().read(file)

    def apply_options(self) -> None:
        super().apply_options()
        self.units.seed()

    def is_announced(self, file: OpenFile) -> bool:
        return super().is_announced(file) and file.source.directory != HEADERS

    def enter_scope(self) -> None:
        self.scopes.append([])

    def leave_scope(self) -> None:
        for name in self.scopes.pop():
            self.macros.pop(name, None)

    def read_definition(self, directive: Directive) -> Macro:
        macro = read_unchecked_definition(directive, self.tolerance.excuse)
        return self.make_macro(macro.token, macro.parameters, macro.body())

    def make_macro(self, token: Token, parameters: Parameters | None, body: list[Token]) -> Macro:
        names = {token.name for token in body}
        has_operator = "#" in names or "##" in names
        if has_operator and not self.file.lexicon.is_code:
            body = with_plain_hashes(body, parameters.names if parameters else ())
        if OPENER in names and "##" in names:
            body = clear_of_pastes(body, parameters.names if parameters else ())
        kind = tail.TailMacro if tail.VA_TAIL in names else OperatorMacro if has_operator else Macro
        macro = kind(token, parameters, body)
        macro.replacement()
        return macro

    def run_tokens(self, tokens: list[Token], place: Token, role: str = "") -> None:
        """Run tokens as a directive. It may be a conditional only if it is written as `role`."""
        text = self.expander.spell(tokens, place)
        self.budget.spend(
            _STEPS_PER_GENERATED_DIRECTIVE + 2 * len(text), place.source, place.offset
        )
        source = Source(text, place.source.name, origin=place.source.written_at(place.offset))
        directive = self.language().bare_directive(Token("#", "#", source, 0), source.text, 0)
        is_conditional = self.conditionals.is_conditional
        if directive.name != role and (is_conditional(directive.name) or is_conditional(role)):
            message = "a conditional must be written out: a skipped group could not see this one"
            raise place.failure(codes.BAD_GENERATED_DIRECTIVE, message)
        self.run(directive)
