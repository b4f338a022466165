"""What an `Observer` is told. This module is not even imported for a run without one."""

from __future__ import annotations

from xcpp.c.expander import Expander
from xcpp.c.lines import Directive
from xcpp.c.macros import read_name
from xcpp.c.replacement import ABSENT
from xcpp.c.tokens import trimmed
from xcpp.diagnostics import Failure

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container

    from xcpp.c.lexicon import Lexicon
    from xcpp.c.lines import OpenFile
    from xcpp.c.macros import Macro
    from xcpp.c.tokens import Token
    from xcpp.observer import Observer
    from xcpp.translation import Translation


class ObservedExpander(Expander):
    def __init__(self, translation: Translation, lexicon: Lexicon, observer: Observer) -> None:
        super().__init__(translation, lexicon)
        self._observer = observer
        #: Each entered macro, and where its result starts in the output of its scan.
        self._entered: list[tuple[Token, int]] = []

    def _substitute(
        self, macro: Macro, arguments: list[list[Token]], out: list[Token]
    ) -> list[Token]:
        call = self.calls[-1]
        texts = [self.spell(argument, call) for argument in arguments if argument is not ABSENT]
        shown = texts if macro.parameters else None
        self._observer.macro_entered(call.name, shown, call.position(), macro.token.position())
        self._entered.append((call, len(out)))
        return super()._substitute(macro, arguments, out)

    def _leave(self, out: list[Token]) -> None:
        call, start = self._entered[-1]
        result = self.spell(trimmed(out[start:]), call)
        self._entered.pop()
        self._observer.macro_left(call.name, result)
        super()._leave(out)

    def abandon(self) -> None:
        while self._entered:
            self._observer.macro_left(self._entered.pop()[0].name, None)


def announce(
    observer: Observer, file: OpenFile, definers: Container[str], branches: Container[str]
) -> None:
    """Tell of a file, and of each definition and group in it."""
    observer.file_imported(file.source.name)
    for line in file.lines:
        if not isinstance(line, Directive):
            continue
        if line.role in branches:
            observer.branch_found(f"#{line.role}", line.place.position())
        elif line.name in definers:
            try:
                token = read_name(line)[0]
            except Failure:  # no error unless it is reached
                continue
            observer.macro_found(token.name, token.position())
