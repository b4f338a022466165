"""Finding extents: where a bracket closes, where a `#` line ends, how arguments divide."""

from __future__ import annotations

import re
from functools import cache

from xcpp.diagnostics import Failure
from xcpp.limits import Budget
from xcpp.source import Source
from xcpp.xc import codes, costs
from xcpp.xc.syntax import stretches
from xcpp.xc.syntax.lexicon import (
    CPP,
    EXPRESSION,
    PLAIN_LITERAL,
    PYTHON,
    WHITE_SPACE,
    Syntax,
    match_end,
)
from xcpp.xc.syntax.slips import hidden_closer

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_BACK_QUOTED = re.compile("`[^`]*+`")
_WORTH_REMEMBERING = 200
_LOGICAL_LINE = r"(?:.*+(?<=\\)\n|(?!))*+.*"
_PYTHON_HEAD = r"@runpython\s*(?=[({])|@defpython\b[^=@{}]*=[ \t]*(?:\s*(?=\{))?"
_FIRST_OBSTACLE = re.compile(r"""[][(){}"'/`@#]""")
#: In a long pair, `closer` passes over what is clearly not its bracket with one regex.
_STRIDE = rf"""(?s)(?:[^%s"'/`@]++|/(?![/*])|{PLAIN_LITERAL}|(?!))*+"""


@cache
def _stride(opening: str) -> re.Pattern[str]:
    return re.compile(_STRIDE % re.escape(opening + _CLOSERS[opening]))


class Scanner:
    """Scans one source. It remembers long bracket pairs, so nesting costs linear time."""

    __slots__ = ("_pairs", "source", "text")

    def __init__(self, source: Source) -> None:
        self.source = source
        self.text = source.text
        self._pairs: dict[tuple[int, bool, bool], int] = {}

    def next_mark(
        self,
        start: int,
        end: int,
        syntax: Syntax,
        budget: Budget,
        comments: dict[int, int] | None = None,
    ) -> tuple[str, int]:
        """The next bracket, comma, back-quote, linefeed or `@` outside comments and literals.

        Gives an empty mark at `end` if there is none. `comments` gets the start of each comment
        on the way, by its end.
        """
        # A nested operand may be an expression, so r"..." is a literal wherever extents are sought.
        structure = (syntax if syntax.is_python else EXPRESSION).structure
        mark, stop = "", end
        for token in structure.finditer(self.text, start, end):
            kind = token.lastgroup
            budget.steps -= costs.TOKEN
            if kind == "mark":
                mark, stop = token[kind], token.start(kind)
                break
            if kind in ("unclosed", "quote"):
                self.check_unclosed(token, kind, end, budget)
            elif kind == "comment" and comments is not None:
                comments[token.end()] = token.start(kind)
        budget.spend(costs.of_scanning(stop - start), self.source, start)
        return mark, stop

    def check_unclosed(self, token: re.Match[str], kind: str, end: int, budget: Budget) -> None:
        """Reject an unclosed comment or raw string, and pay for a quote's vain search."""
        start = token.start(kind)
        if kind == "unclosed":
            what = "comment" if token[kind] == "/*" else "raw string"
            raise Failure(
                codes.UNCLOSED_COMMENT, f"this {what} is never closed", self.source, start
            )
        searched = self.text[start : match_end(re.compile(_LOGICAL_LINE), self.text, start, end)]
        budget.spend(costs.of_lexing(searched), self.source, start)

    def closer(
        self, start: int, end: int, syntax: Syntax, budget: Budget, back_quotes: bool = False
    ) -> int:
        """The offset of the bracket that closes the one at `start`."""
        known = self._pairs.get((start, syntax.is_python, back_quotes), end)
        if known < end:
            return known
        opening = self.text[start]
        closing = _CLOSERS[opening]
        long_from = start + _WORTH_REMEMBERING
        first = _FIRST_OBSTACLE.search(self.text, start + 1, min(end, long_from))
        if first and first[0] == closing:
            return first.start()
        open_at = [start]
        offset, current = start, syntax
        obstacle = long_from
        while True:
            mark = ""
            if offset >= obstacle and not current.is_python:
                obstacle = match_end(_stride(opening), self.text, offset + 1, end)
                budget.steps -= costs.of_scanning(obstacle - offset)
                if obstacle < end and self.text[obstacle] not in "\"'/":
                    mark, offset = self.text[obstacle], obstacle
            if not mark:
                mark, offset = self.next_mark(offset + 1, end, current, budget)
            if mark == opening:
                open_at.append(offset)
            elif mark == closing:
                opened = open_at.pop()
                if offset - opened > _WORTH_REMEMBERING and current is syntax:
                    self._pairs[opened, syntax.is_python, back_quotes] = offset
                if not open_at:
                    return offset
            elif mark:
                offset, current = self._pass(
                    mark, offset, end, current, syntax, budget, back_quotes
                )
            else:
                message = f"this '{opening}' has no matching '{closing}'"
                if not syntax.is_python and (doubt := hidden_closer(self.text, start, end)):
                    message += f": {doubt[1]}"
                raise Failure(codes.UNCLOSED_BRACKET, message, self.source, start)

    def _pass(
        self,
        mark: str,
        offset: int,
        end: int,
        current: Syntax,
        usual: Syntax,
        budget: Budget,
        back_quotes: bool,
    ) -> tuple[int, Syntax]:
        """The last offset of whatever `mark` opens and hides, and the syntax after that."""
        if mark == "`" and back_quotes:
            return self._back_quote_closer(offset, end), current
        if mark == "@" and not current.is_python:
            return self._skip_python(offset, end, current, budget)
        return offset, usual if mark == "\n" else current

    def _skip_python(self, at: int, end: int, syntax: Syntax, budget: Budget) -> tuple[int, Syntax]:
        """The last offset of any Python block here, and the syntax for the rest of the line."""
        if self.text.startswith("@@", at, end):
            return at + 1, syntax
        if not self.text.startswith(("@runpython", "@defpython"), at, end):
            return at, syntax
        after = match_end(re.compile(_PYTHON_HEAD), self.text, at, end)
        if after == at:
            return at, syntax
        if self.text.startswith(("{", "(") if self.text[at + 1] == "r" else "{", after, end):
            return self.closer(after, end, PYTHON, budget), syntax
        return after - 1, PYTHON

    def _back_quote_closer(self, start: int, end: int) -> int:
        try:
            return self.text.index("`", start + 1, end)
        except ValueError:
            message = "this back-quote is never closed"
            raise Failure(codes.UNCLOSED_BRACKET, message, self.source, start) from None

    def back_quotes(self, start: int, end: int, budget: Budget) -> list[tuple[int, int]]:
        """The offsets of each pair of back-quotes in a list."""
        pairs = []
        while stretches.holds(self.text, "`", start, end):
            mark, start = self.next_mark(start, end, CPP, budget)
            if mark == "`":
                close = self.text.find("`", start + 1, end)
                pairs.append((start, end if close < 0 else close))
                start = pairs[-1][1]
            start += 1
        return pairs

    def before_blanks(self, start: int, end: int, blanks: str = " \t") -> int:
        while end > start and self.text[end - 1] in blanks:
            end -= 1
        return end

    def starts_hash_line(self, offset: int) -> bool:
        if not self.text.startswith("#", offset):
            return False
        first = self.before_blanks(0, offset, " \t\f\v")
        return not first or self.text[first - 1] == "\n"

    def hash_line_end(self, start: int, end: int, budget: Budget) -> int:
        """The linefeed that ends the `#` line on which `start` lies."""
        for token in CPP.structure.finditer(self.text, start, end):
            kind, after = token.lastgroup, token.end()
            if kind in ("unclosed", "quote"):
                self.check_unclosed(token, kind, end, budget)
            elif token["mark"] == "\n" and self.text[after - 2] != "\\":
                return after - 1
        return end

    def split(self, start: int, end: int, syntax: Syntax, budget: Budget) -> list[tuple[int, int]]:
        """The parts between the commas of an argument list. Back-quotes stay on.

        Each is trimmed of the white space and comments at its ends.
        """
        parts = []
        comments: dict[int, int] = {}
        offset, depth, current = start - 1, 0, syntax
        while True:
            mark, offset = self.next_mark(offset + 1, end, current, budget, comments)
            if mark == "(":
                offset = self.closer(offset, end, current, budget, back_quotes=True)
            elif mark in ("[", "{"):
                depth += 1
            elif mark in ("]", "}"):
                depth = max(depth - 1, 0)
            elif not mark or (mark == "," and not depth):
                start = match_end(WHITE_SPACE, self.text, start, offset)
                if self.text.startswith(("/", "@/", "#"), start):
                    start = match_end(syntax.space, self.text, start, offset)
                parts.append((start, self._before_space(start, offset, comments)))
                if not mark:
                    return parts
                start, current = offset + 1, syntax
            else:
                offset, current = self._pass(mark, offset, end, current, syntax, budget, True)

    def _before_space(self, start: int, end: int, comments: dict[int, int]) -> int:
        while end > start:
            if end in comments:
                end = comments[end]
                signs = end
                while signs > start and self.text[signs - 1] == "@":
                    signs -= 1
                end -= (end - signs) % 2  # the `@` of `@//` goes too, but not that of `@@//`
            elif self.text[end - 1] in " \t\n":
                end -= 1
            else:
                break
        return end

    def is_back_quoted(self, start: int, end: int) -> bool:
        return bool(_BACK_QUOTED.fullmatch(self.text, start, end))
