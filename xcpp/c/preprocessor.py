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
from xcpp.c.expansion.expander import Expander
from xcpp.c.expansion.macros import Builtin, Macro, read_definition
from xcpp.c.meter import Meter
from xcpp.c.output import Output
from xcpp.c.preambles import Preambles
from xcpp.c.reader import STEPS_PER_LINE, STEPS_PER_TOKEN_AGAIN, Reader
from xcpp.c.syntax.lexicon import Lexicon
from xcpp.c.syntax.lines import Directive, Line, OpenFile
from xcpp.c.tolerance import Tolerance
from xcpp.diagnostics import Failure

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.compiler.profile import Profile
    from xcpp.c.compiler.view import View
    from xcpp.c.expansion.macros import Handler
    from xcpp.c.expansion.observed import Recorder
    from xcpp.c.syntax.tokens import Token
    from xcpp.source import Source
    from xcpp.translation import Translation

C = Lexicon()

_STEPS_PER_DIRECTIVE = 3


@cache
def _lexicon(make: Callable[[frozenset[str]], Lexicon], traits: frozenset[str]) -> Lexicon:
    return make(traits)


class Preprocessor:
    #: The file being read.
    file: OpenFile
    #: What holds where no compiler is named.
    standard = C23

    #: How many of the engine's steps make one of `Limits.max_steps`.
    steps_per_step = 6
    #: Whether `lasting_state` is all that a line leaves behind, so that preambles can be kept.
    has_preambles = True
    #: Whether all white space in a body or a directive is `SPACE`.
    has_plain_blanks = True

    def __init__(self, translation: Translation) -> None:
        self.translation = translation
        self.settings = translation.settings
        self.profile: Profile | None = self.settings.compiler_profile
        self.budget = Meter(translation.budget, self.steps_per_step)
        self.tolerance = Tolerance(translation, self.profile and self.profile.refused_levels())
        traits = self.standard.traits
        self.traits = self.profile.traits_beside(traits) if self.profile else traits
        self.lexicon = _lexicon(self.make_lexicon, self.traits)
        #: Stands in for the observer.
        self.recorder: Recorder | None = None
        self.expander = self._make_expander()
        self.macros = self.expander.macros
        self.builtins: dict[str, Builtin] = {}
        self.output = Output(self.budget, self.settings.line_directives)
        self.reader = Reader(self)
        #: The files being read, the main one first.
        self.files: list[OpenFile] = []
        #: The directive being run.
        self.directive: Directive | None = None
        self.directives: dict[str, Callable[[Directive], None]] = {}
        #: Whether the lines so far would do the same later, and whatever follows them.
        self.is_repeatable = True
        self._lines: dict[tuple[Source, Lexicon], list[Line]] = {}
        self._texts: set[str] = set()
        self._announced: set[str] = set()
        self.definitions = Definitions(self)
        self.conditionals = Conditionals(self)
        self.includer = Includer(self)
        self.embedder = Embedder(self)
        self.predefined = Predefined(self)
        self.pragmas = Pragmas(self)
        self.view = self._make_view()

    def _make_expander(self) -> Expander:
        if not self.settings.observer:
            return Expander(self)
        from xcpp.c.expansion.observed import ObservedExpander, Recorder

        self.recorder = Recorder(self.settings.observer)
        return ObservedExpander(self, self.recorder)

    def _make_view(self) -> View | None:
        if not self.profile:
            return None
        from xcpp.c.compiler.view import View

        return View(self, self.profile)

    def add_builtin(
        self,
        name: str,
        handler: Handler,
        *,
        takes_operand: bool = False,
        counts_as_defined: bool = True,
    ) -> None:
        builtin = Builtin(name, handler, takes_operand, counts_as_defined)
        self.macros[name] = self.builtins[name] = builtin

    def lasting_state(self) -> list[tuple[object, tuple[str, ...]]]:
        """Besides the macros, the attributes that one line of the main file leaves to the next."""
        return [
            (self, ("_lines", "_texts", "_announced")),
            (self.files[0], ("presumed_name", "line_shift", "is_system")),
            (self.tolerance, ("is_in_system_header",)),
            (self.reader, ("kept",)),
            (self.expander, ("poisoned",)),
            (self.output, ("parts", "size", "next_place")),
            (self.conditionals, ("group_ends",)),
            (self.includer, ("sources", "once")),
            (self.predefined, ("counter",)),
            (self.pragmas, ("pushed",)),
            (self.view, ("asked",) if self.view else ()),
            (self.recorder, ("room",) if self.recorder else ()),
        ]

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
        return read_definition(directive, self.tolerance.excuse)

    def apply_options(self) -> None:
        if self.view:
            self.view.define_macros()
        self.definitions.apply_options()

    def enter_scope(self) -> None:
        """A file or a group of a conditional starts."""

    def leave_scope(self) -> None:
        """The innermost file or group ends."""

    def is_announced(self, file: OpenFile) -> bool:
        """Whether the observer hears of what an included file holds."""
        return not file.is_from_system

    # Files and lines.

    def translate(self, source: Source) -> str:
        self.translation.cache.survives_failure = True
        try:
            main = self.open(source, None)
            self._enter(main)
            self._read_main(main)
            self._leave(main)
        except Failure as failure:
            self._explain(failure)
            self.expander.abandon()
            raise
        except MemoryError:
            self.translation.cache.survives_failure = False
            raise
        return self.output.text()

    def _read_main(self, main: OpenFile) -> None:
        preambles = Preambles(self, main) if self.has_preambles else None
        if not (preambles and preambles.resume()):
            self.apply_options()
            self.includer.include_forced()
        while main.index < len(main.lines):
            if preambles:
                preambles.offer()
            self.reader.read_line(main)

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
        if self.profile:
            self.profile.adjust(file)
        return file

    def is_in_line(self, token: Token) -> bool:
        """Whether a token stands in the lines being processed. Only a compiler's view asks."""
        return self.profile is not None and self.file.is_reading(token.source, token.offset)

    def names_read(self) -> list[str]:
        return [source.name for source, _ in self._lines]

    def _parse(self, source: Source, lexicon: Lexicon, is_kept: bool) -> list[Line]:
        # Charged even if it is cached: no result may depend on an earlier run.
        steps = STEPS_PER_LINE * (source.text.count("\n") + source.text.count("\r"))
        if source.text in self._texts:  # the same file by another path
            steps += STEPS_PER_TOKEN_AGAIN * len(source.text)
        if is_kept:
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
        if self.recorder and file.source.name not in self._announced:
            from xcpp.c.expansion.observed import announce

            self._announced.add(file.source.name)
            if self.is_announced(file):
                definers = self.definitions.definers
                announce(self.recorder, file, definers, self.conditionals.branch_names())
        self._enter(file)
        directive, self.directive = self.directive, None
        read_line = self.reader.read_line
        while file.index < len(file.lines):
            read_line(file)
        self.directive = directive
        self._leave(file)

    def _enter(self, file: OpenFile) -> None:
        self.files.append(file)
        self._turn_to(file)
        self.enter_scope()

    def _turn_to(self, file: OpenFile) -> None:
        self.file, self.expander.lexicon = file, file.lexicon
        self.tolerance.is_in_system_header = file.is_system

    def _leave(self, file: OpenFile) -> None:
        self.conditionals.check_closed(file)
        self.leave_scope()
        self.files.pop()
        if self.files:
            self._turn_to(self.files[-1])

    def run(self, directive: Directive) -> None:
        handler = self.directives.get(directive.name)
        if handler is None:
            raise directive.unknown(directive.name)
        self.budget.steps -= _STEPS_PER_DIRECTIVE
        self.expander.outer_depth += 1
        if self.expander.outer_depth > self.budget.safe_depth:
            self.budget.deepen(self.expander.outer_depth, directive.source, directive.offset)
        outer, self.directive = self.directive, directive
        handler(directive)
        self.directive = outer
        self.expander.outer_depth -= 1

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
