"""One translation: the files being read, and the tables of directives and macros.

Another dialect subclasses `Preprocessor`, adds to `directives` and calls `add_builtin`.
"""

from __future__ import annotations

from functools import cache

from xcpp.c import codes
from xcpp.c.directives.conditionals import Conditionals
from xcpp.c.directives.definitions import Definitions
from xcpp.c.directives.embedding import Embedder
from xcpp.c.directives.inclusion import Includer
from xcpp.c.directives.pragmas import Pragmas
from xcpp.c.directives.predefined import Predefined
from xcpp.c.edition import C23
from xcpp.c.expansion.expander import Context, Expander
from xcpp.c.expansion.macros import Builtin, Macro, read_definition
from xcpp.c.output import Output
from xcpp.c.syntax.lexicon import Lexicon
from xcpp.c.syntax.lines import Directive, Line, OpenFile
from xcpp.diagnostics import Failure

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.expansion.macros import Handler
    from xcpp.c.syntax.tokens import Token
    from xcpp.source import Source
    from xcpp.translation import Translation

C = Lexicon()

_STEPS_PER_LINE = 4
_STEPS_PER_DIRECTIVE = 12
# Reading a file once is no runaway, however long it is. Reading it again is charged in full, and
# so is a line whose tokens could exhaust memory.
_STEPS_PER_LINE_AGAIN = 14
_STEPS_PER_TOKEN_AGAIN = 7
_CHARACTERS_PER_STEP_AGAIN = 3
_LONG_LINE = 10_000


@cache
def _lexicon(make: Callable[[frozenset[str]], Lexicon], traits: frozenset[str]) -> Lexicon:
    return make(traits)


class Preprocessor(Context):
    #: The file being read.
    file: OpenFile
    #: What holds where no compiler is named.
    standard = C23

    def __init__(self, translation: Translation) -> None:
        self.translation = translation
        self.settings = translation.settings
        self.budget = translation.budget
        self.observer = translation.settings.observer
        self.traits = self.standard.traits
        self.lexicon = _lexicon(self.make_lexicon, self.traits)
        self.expander = self._make_expander()
        self.macros = self.expander.macros
        self.output = Output(translation)
        #: The files being read, the main one first.
        self.files: list[OpenFile] = []
        #: The directive being run.
        self.directive: Directive | None = None
        self.directives: dict[str, Callable[[Directive], None]] = {}
        self._lines: dict[tuple[Source, Lexicon], list[Line]] = {}
        self._texts: set[str] = set()
        self._announced: set[str] = set()
        self._inserted: list[Token] | None = None
        self.definitions = Definitions(self)
        self.conditionals = Conditionals(self)
        self.includer = Includer(self)
        self.embedder = Embedder(self)
        self.predefined = Predefined(self)
        Pragmas(self)

    def _make_expander(self) -> Expander:
        if not self.observer:
            return Expander(self.translation, self.lexicon)
        from xcpp.c.expansion.observed import ObservedExpander

        return ObservedExpander(self.translation, self.lexicon, self.observer)

    def add_builtin(
        self,
        name: str,
        handler: Handler,
        *,
        takes_operand: bool = False,
        counts_as_defined: bool = True,
    ) -> None:
        self.macros[name] = Builtin(name, handler, takes_operand, counts_as_defined)

    # What a subclass may override.

    @staticmethod
    def make_lexicon(traits: frozenset[str]) -> Lexicon:
        if traits == C23.traits:
            return C
        from xcpp.c.syntax.variants import Variant

        return Variant(traits)

    def lexicon_for(self, source: Source) -> Lexicon:
        return self.lexicon

    def read_definition(self, directive: Directive) -> Macro:
        return read_definition(directive)

    def apply_options(self) -> None:
        self.definitions.apply_options()

    def enter_scope(self) -> None:
        """A file or a group of a conditional starts."""

    def leave_scope(self) -> None:
        """The innermost file or group ends."""

    def is_announced(self, file: OpenFile) -> bool:
        """Whether the observer hears of what an included file holds."""
        return True

    # Files and lines.

    def translate(self, source: Source) -> str:
        try:
            main = self.open(source, None)
            self._enter(main)
            self.apply_options()
            self.includer.include_forced()
            self._read_lines(main)
            self._leave(main)
        except Failure as failure:
            self._explain(failure)
            self.expander.abandon()
            raise
        return self.output.text()

    def open(
        self, source: Source, included_at: Token | None, lines: list[Line] | None = None
    ) -> OpenFile:
        """Make a source ready to be read: all of it, or just the given lines."""
        lexicon = self.lexicon_for(source)
        is_repeat = lines is not None or (source, lexicon) in self._lines
        if lines is None:
            if not is_repeat:
                self._lines[source, lexicon] = self._parse(source, lexicon, included_at is not None)
            lines = self._lines[source, lexicon]
        file = OpenFile(source, lines, lexicon, included_at)
        file.is_repeat = is_repeat
        if self.observer and included_at and source.name not in self._announced:
            from xcpp.c.expansion.observed import announce

            self._announced.add(source.name)
            if self.is_announced(file):
                definers = self.definitions.definers
                announce(self.observer, file, definers, self.conditionals.branch_names())
        return file

    def _parse(self, source: Source, lexicon: Lexicon, is_kept: bool) -> list[Line]:
        # Charged even if it is cached: no result may depend on an earlier run.
        steps = _STEPS_PER_LINE * (source.text.count("\n") + source.text.count("\r"))
        if source.text in self._texts:  # the same file by another path
            steps += _STEPS_PER_TOKEN_AGAIN * len(source.text)
        self._texts.add(source.text)
        self.budget.spend(steps, source, 0)
        known = self.translation.cache.parsed.get(source)
        if isinstance(known, OpenFile) and known.lexicon is lexicon:
            return known.lines
        lines = lexicon.lines(source)
        if is_kept and source is not self.files[0].source:
            self.translation.cache.parsed[source] = OpenFile(source, lines, lexicon, None)
        return lines

    def read(self, file: OpenFile) -> None:
        """Process an included file to its end."""
        self._enter(file)
        directive, self.directive = self.directive, None
        self._read_lines(file)
        self.directive = directive
        self._leave(file)

    def _enter(self, file: OpenFile) -> None:
        self.files.append(file)
        self.file, self.expander.lexicon = file, file.lexicon
        self.enter_scope()

    def _leave(self, file: OpenFile) -> None:
        self.conditionals.check_closed(file)
        self.leave_scope()
        self.files.pop()
        if self.files:
            self.file = self.files[-1]
            self.expander.lexicon = self.file.lexicon

    def _read_lines(self, file: OpenFile) -> None:
        while file.index < len(file.lines):
            file.current = file.index
            line = self._take_line()
            if isinstance(line, Directive):
                self.run(line)
            elif not file.is_muted:
                self._translate_line(line, file)

    def _take_line(self) -> Line:
        line = self.file.lines[self.file.index]
        self.file.index += 1
        steps = _STEPS_PER_LINE
        if self.file.is_repeat or len(line.text) > _LONG_LINE:
            steps = _STEPS_PER_LINE_AGAIN + len(line.text) // _CHARACTERS_PER_STEP_AGAIN
        self.budget.spend(steps, line.source, line.offset)
        return line

    def run(self, directive: Directive) -> None:
        handler = self.directives.get(directive.name)
        if handler is None:
            raise directive.unknown(directive.name)
        self.budget.steps -= _STEPS_PER_DIRECTIVE
        self.expander.outer_depth += 1
        self.budget.check_depth(self.expander.outer_depth, directive.source, directive.offset)
        outer, self.directive = self.directive, directive
        handler(directive)
        self.directive = outer
        self.expander.outer_depth -= 1

    def _translate_line(self, line: Line, file: OpenFile) -> None:
        text = file.lexicon.plain_text(line.text, self.macros)
        if text is None:
            tokens = self.expander.expand(self._tokens(line), self)
            text = self.expander.spell(tokens, line, file.lexicon.spell_output)
        self.output.write(text, file, line)

    def _tokens(self, line: Line) -> list[Token]:
        lexicon = self.file.lexicon
        words = lexicon.words(line.text)
        if self.file.is_repeat or len(line.text) > _LONG_LINE:
            self.budget.spend(_STEPS_PER_TOKEN_AGAIN * len(words), line.source, line.offset)
        last = words[-2] if len(words) > 1 and words[-1] == "\n" else words[-1]
        if lexicon.is_unclosed_quote(last):
            offset = line.offset + line.text.rindex(last)
            message = "this quote is not closed, so the rest of the line is left as it is"
            self.translation.warn(codes.UNCLOSED_QUOTE, message, line.source, offset)
        return lexicon.tokens(words, line.source, line.offset)

    # The lines that a macro call reads on into.

    def line_that_opens_call(self) -> list[Token] | None:
        file = self.file
        for index in range(file.index, len(file.lines)):
            line = file.lines[index]
            if isinstance(line, Directive):
                break
            start = file.lexicon.after_blanks(line.text)
            if line.text.startswith("(", start):
                file.index = index
                return self.next_line()
            if start < len(line.text):
                break
        return None

    def next_line(self) -> list[Token] | None:
        file = self.file
        while file.index < len(file.lines):
            line = self._take_line()
            if not isinstance(line, Directive):
                return self._tokens(line)
            inserted = self._inserted = []
            self.run(line)
            self._inserted = None
            if inserted:
                return inserted
        return None

    def is_within_call(self) -> bool:
        """Whether the directive being run stands among the arguments of a macro."""
        return self._inserted is not None

    def insert(self, tokens: list[Token], directive: Directive) -> None:
        """Put tokens where a directive stands."""
        if self._inserted is not None:
            self._inserted += tokens
        else:
            text = self.expander.spell(tokens, directive.place, self.file.lexicon.spell_output)
            self.output.write(text + "\n", self.file, directive.place)

    def _explain(self, failure: Failure) -> None:
        """Add the calls and the inclusions that led to a failure."""
        for call in reversed(self.expander.calls):
            if (call.source, call.offset) != (failure.source, failure.offset):
                failure.note(f"in the expansion of {call.quoted()}", call.source, call.offset)
        if self.files and self.file.current < self.file.index:
            places = [(failure.source, failure.offset), *[link[1:] for link in failure.chain]]
            is_at_end = failure.code is codes.UNBALANCED_CONDITIONAL
            if not is_at_end and not any(self.file.is_reading(*place) for place in places):
                line = self.file.lines[self.file.current]
                place = line.place if isinstance(line, Directive) else line
                failure.note("while processing this line", place.source, place.offset)
        for file in reversed(self.files):
            if at := file.included_at:
                failure.note(f"in '{file.source.name}', included here", at.source, at.offset)
