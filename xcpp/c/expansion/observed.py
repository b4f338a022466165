"""What an `Observer` is told. This module is not even imported for a run without one."""

from __future__ import annotations

from xcpp.c.expansion.expander import Expander
from xcpp.c.expansion.replacement import ABSENT
from xcpp.c.syntax.lines import Directive
from xcpp.c.syntax.tokens import trimmed
from xcpp.observer import Observer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container, Sequence
    from typing import Any, TypeAlias

    from xcpp.c.expansion.macros import Macro
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import OpenFile
    from xcpp.c.syntax.tokens import Token
    from xcpp.source import Position

    Event: TypeAlias = tuple[str, tuple[Any, ...]]

_CHARACTERS_SHOWN_PER_STEP = 32
_MOST_RECORDED_CHARACTERS = 50_000_000
_CHARACTERS_PER_EVENT = 200


class Recorder(Observer):
    """Passes events on and keeps them, so that a run which skips a preamble can repeat its own."""

    def __init__(self, observer: Observer) -> None:
        self._observer = observer
        self.events: list[Event] = []
        self.room = _MOST_RECORDED_CHARACTERS

    def repeat(self, events: list[Event]) -> None:
        for method, arguments in events:
            getattr(self._observer, method)(*arguments)
        self.events = events[:]

    def _tell(self, method: str, size: int, *arguments: object) -> None:
        self.room -= _CHARACTERS_PER_EVENT + size
        if self.room > 0:
            self.events.append((method, arguments))
        getattr(self._observer, method)(*arguments)

    def file_imported(self, file: str) -> None:
        self._tell("file_imported", 0, file)

    def macro_found(self, name: str, position: Position) -> None:
        self._tell("macro_found", 0, name, position)

    def branch_found(self, directive: str, position: Position) -> None:
        self._tell("branch_found", 0, directive, position)

    def branch_taken(self, position: Position) -> None:
        self._tell("branch_taken", 0, position)

    def macro_entered(
        self, name: str, arguments: Sequence[str] | None, position: Position, definition: Position
    ) -> None:
        size = sum(map(len, arguments or ()))
        self._tell("macro_entered", size, name, arguments, position, definition)

    def macro_left(self, name: str, result: str | None) -> None:
        self._tell("macro_left", len(result or ""), name, result)


class ObservedExpander(Expander):
    def __init__(self, preprocessor: Preprocessor, observer: Observer) -> None:
        super().__init__(preprocessor)
        self._observer = observer
        #: Each entered macro, and where its result starts in the output of its scan.
        self._entered: list[tuple[Token, int]] = []

    def _substitute(
        self, macro: Macro, arguments: list[list[Token]], out: list[Token]
    ) -> list[Token]:
        self._enter(macro, self.calls[-1], arguments)
        self._entered.append((self.calls[-1], len(out)))
        return super()._substitute(macro, arguments, out)

    def report_substitution(
        self, macro: Macro, call: Token, arguments: list[list[Token]], result: list[Token]
    ) -> None:
        text = self._shown(result, call)
        self._enter(macro, call, arguments)
        self._observer.macro_left(macro.token.name, text)

    def _enter(self, macro: Macro, call: Token, arguments: list[list[Token]]) -> None:
        texts = [self._shown(argument, call) for argument in arguments if argument is not ABSENT]
        shown, token = texts if macro.parameters else None, macro.token
        self._observer.macro_entered(token.name, shown, call.position(), token.position())

    def leave(self, out: list[Token]) -> None:
        call, start = self._entered[-1]
        result = self._shown(out[start:], call)
        self._entered.pop()
        self._observer.macro_left(call.name, result)
        super().leave(out)

    def _shown(self, tokens: list[Token], call: Token) -> str:
        """Charged lightly: watching should not stop a program that runs within the limits."""
        size = sum([len(token.text) for token in tokens])
        self.budget.check_size(size, call.source, call.offset)
        self.budget.spend(size // _CHARACTERS_SHOWN_PER_STEP, call.source, call.offset)
        return self.lexicon.spell(trimmed(tokens))

    def abandon(self) -> None:
        super().abandon()
        while self._entered:
            self._observer.macro_left(self._entered.pop()[0].name, None)


def announce(
    observer: Observer, file: OpenFile, definers: Container[str], branches: Container[str]
) -> None:
    """Tell of a file, and of each definition and group in it."""
    directives = [line for line in file.lines if isinstance(line, Directive)]
    if _calls_itself_system(directives):
        return
    observer.file_imported(file.source.name)
    tested = {token.name for each in directives if each.role in branches for token in each.tokens()}
    for directive in directives:
        if directive.role in branches:
            observer.branch_found(f"#{directive.role}", directive.place.position())
        elif directive.name in definers and directive.tokens():
            name, *body = directive.tokens()
            # An include guard, or a flag like one, is never meant to be expanded.
            if body or name.name not in tested:
                observer.macro_found(name.name, name.position())


def _calls_itself_system(directives: list[Directive]) -> bool:
    """Whether a header has `#pragma GCC system_header` under no condition but its guard."""
    depth = -1 if [each.name for each in directives[:2]] == ["ifndef", "define"] else 0
    for directive in directives:
        depth += directive.role.startswith("if") - (directive.role == "endif")
        is_pragma = directive.name == "pragma" and depth <= 0
        if is_pragma and directive.text.split()[:2] == ["GCC", "system_header"]:
            return True
    return False
