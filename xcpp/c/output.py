"""The translation, line by line."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.syntax.lines import Line, OpenFile
    from xcpp.c.syntax.tokens import Token
    from xcpp.limits import Budget

_BLANKS = " \t\f\v\r\n"
_STEPS_PER_PLACE = 4


class Output:
    def __init__(self, budget: Budget, has_line_directives: bool) -> None:
        self._budget = budget
        self._has_line_directives = has_line_directives
        self.parts: list[str] = []
        self.size = 0
        #: Where a compiler would take the next line to come from.
        self.next_place = ("", 0)

    def write(self, text: str, file: OpenFile, place: Line | Token) -> None:
        """Add the text that comes from a place. Code loses its blank lines."""
        if file.is_muted:
            return
        if not file.lexicon.is_code:
            self._add(text, place)
            return
        for line in file.lexicon.output_lines(text):
            if line := line.rstrip(_BLANKS):
                if self._has_line_directives:
                    self._mark(file, place, line)
                # A final backslash would splice the next line on.
                self._add(line + ("/**/\n" if line[-1] == "\\" else "\n"), place)

    def end_line(self, place: Token) -> None:
        """Finish a last line that has no line end, before more follows."""
        if self.parts and not self.parts[-1].endswith("\n"):
            self._add("\n", place)

    def text(self) -> str:
        return "".join(self.parts)

    def _mark(self, file: OpenFile, place: Line | Token, line: str) -> None:
        self._budget.steps -= _STEPS_PER_PLACE
        number = file.presumed_line(place.source, place.offset)
        if (file.presumed_name, number) != self.next_place:
            self._add(f"#line {number} {file.presumed_name}\n", place)
        self.next_place = file.presumed_name, number + 1 + line.count("\n")

    def _add(self, text: str, place: Line | Token) -> None:
        self.size += len(text)
        self._budget.check_size(self.size, place.source, place.offset)
        if text:
            self.parts.append(text)
