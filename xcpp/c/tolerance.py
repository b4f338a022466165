"""Which faults stop a translation: all but those that a compiler or a system header excuses."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.syntax.tokens import trimmed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Container
    from typing import TypeAlias

    from xcpp.c.syntax.lines import Directive
    from xcpp.c.syntax.tokens import Token
    from xcpp.codes import Code
    from xcpp.diagnostics import Failure
    from xcpp.source import Source
    from xcpp.translation import Translation

    #: Raises the failure, or returns if the caller may go on as gcc does.
    Excuse: TypeAlias = Callable[[Failure], None]

#: gcc warns of it, and `-pedantic-errors` makes it an error.
VIOLATION = "violation"
#: gcc warns of it, and only `-Werror` makes it an error.
DUBIOUS = "dubious"
#: gcc says nothing of it without `-pedantic`.
EXTENSION = "extension"

_MOST_WARNINGS = 1000


def refuse(failure: Failure, level: str = VIOLATION) -> None:
    raise failure


class Tolerance:
    def __init__(self, translation: Translation, refused: Container[str] | None) -> None:
        """`refused` has the levels that the compiler takes for errors; None if there is none."""
        self._translation = translation
        self._refused = refused
        self.is_in_system_header = False
        #: How many faults have been let pass.
        self.count = 0
        #: The warnings so far, in order.
        self.warned: dict[tuple[Code, str, Source, int], None] = {}

    def excuse(self, failure: Failure, level: str = VIOLATION) -> None:
        """Raise the failure, unless the caller may go on as gcc does."""
        self.count += 1
        if self.is_in_system_header:
            return
        if self._refused is None or level in self._refused:
            raise failure
        if level != EXTENSION:
            self.warn(codes.EXCUSED, failure.message, failure.source, failure.offset)

    def knows_all_warnings(self) -> bool:
        return len(self.warned) < _MOST_WARNINGS

    def has_compiler(self) -> bool:
        return self._refused is not None

    def has_fatal_warnings(self) -> bool:
        return self._refused is not None and DUBIOUS in self._refused

    def warn(self, code: Code, message: str, source: Source, offset: int) -> None:
        if self.knows_all_warnings():
            self.warned[code, message, source, offset] = None
        self._translation.warn(code, message, source, offset)

    def expect_end(self, directive: Directive, rest: list[Token]) -> None:
        if rest and (extra := trimmed(rest)):
            problem = f"is followed by an extra {extra[0].quoted()}"
            self.excuse(directive.malformed(problem, extra[0]))
