"""Reading the parts that directives are made of: names, operands and bodies."""

from __future__ import annotations

import re

from xcpp.codes import Code
from xcpp.diagnostics import Failure, abbreviate
from xcpp.limits import Budget
from xcpp.xc import codes
from xcpp.xc.expressions.values import TYPES
from xcpp.xc.runtime.vocabulary import Vocabulary
from xcpp.xc.syntax import stretches
from xcpp.xc.syntax.lexicon import (
    BLANKS,
    EXPRESSION,
    LINE_COMMENT,
    NAME,
    WHITE_SPACE,
    Syntax,
    match_end,
)
from xcpp.xc.syntax.slips import Doubt, hidden_closer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.xc.runtime.blocks import Block

_NAME = re.compile(NAME)
_UNCLOSED = (codes.UNCLOSED_BRACKET, codes.UNCLOSED_COMMENT)


class _RestOfLine(Exception):
    """A skimmed directive takes the rest of the line, which is scanned by this syntax."""

    def __init__(self, syntax: Syntax) -> None:
        self.syntax = syntax


class Cursor:
    """A place within one directive.

    To find the end of a line body, the directives on the line are skimmed: read as usual, except
    that they cross a linefeed only within brackets.
    """

    def __init__(
        self,
        block: Block,
        start: int,
        vocabulary: Vocabulary,
        budget: Budget,
        read_directive: Callable[[Cursor], object],
    ) -> None:
        self.block = block
        self.text = block.source.text
        self.start = self.offset = start
        self.syntax = block.syntax
        self.vocabulary = vocabulary
        self.budget = budget
        self.is_skimming = False
        #: The directive's name, for messages.
        self.directive = "@"
        self.blocks: list[Block] = []
        self.doubts: list[Doubt] = []
        self._read_directive = read_directive

    def failure(self, wanted: str) -> Failure:
        rest = self.text[self.offset : min(self.offset + 20, self.block.end)].partition("\n")[0]
        found = f"'{abbreviate(rest)}'" if rest else "the end of the line"
        message = f"{self.directive} needs {wanted}, not {found}"
        return self.error(codes.MALFORMED_DIRECTIVE, message)

    def error(self, code: Code, message: str) -> Failure:
        """An error at the directive's `@`."""
        return Failure(code, message, self.block.source, self.start)

    def at(self, prefix: str) -> bool:
        return self.text.startswith(prefix, self.offset, self.block.end)

    def take(self, prefix: str) -> bool:
        found = self.text.startswith(prefix, self.offset, self.block.end)
        if found:
            self.offset += len(prefix)
        return found

    def expect(self, prefix: str) -> None:
        if not self.take(prefix):
            raise self.failure(f"'{prefix}'")

    def match(self, pattern: re.Pattern[str]) -> str:
        """Take what the pattern matches here, if anything."""
        found = pattern.match(self.text, self.offset, self.block.end)
        if not found:
            return ""
        self.offset = found.end()
        return found[0]

    def skip_blanks(self) -> None:
        self.match(BLANKS)

    def skip_white_space(self) -> str:
        return self.match(BLANKS if self.is_skimming else WHITE_SPACE)

    def skip_space(self, within_brackets: bool = False) -> None:
        """Skip white space and comments."""
        stays_on_line = self.is_skimming and not within_brackets
        self.match(BLANKS if stays_on_line else WHITE_SPACE)
        if self.text.startswith(("/", "@/", "#"), self.offset):
            self.match(self.syntax.space_on_line if stays_on_line else self.syntax.space)

    def word(self) -> str:
        return self.match(_NAME)

    def take_clause(self, name: str) -> bool:
        """Take `@name` if it comes next, past any space. Errors are then that clause's."""
        before = self.offset
        self.skip_space()
        start = self.offset
        if self.take("@") and self.word() == name:
            self.directive, self.start = "@" + name, start
            return True
        self.offset = before
        return False

    def name(self) -> str:
        """A name that is about to be given a meaning."""
        name = self.word()
        if not name:
            raise self.failure("a name")
        return name

    def typed_name(self, skip: Callable[[], object]) -> tuple[type | None, str]:
        """`[type] name`, with `skip` for what may stand around the words."""
        skip()
        start = self.offset
        first = self.name()
        skip()
        second = self.word()
        if not second:
            return None, first
        if first not in TYPES:
            self.offset = start
            raise self.failure(f"a type ({', '.join(TYPES)}) or nothing before '{second}'")
        skip()
        return TYPES[first], second

    def bracketed(self, syntax: Syntax, back_quotes: bool = False) -> tuple[int, int]:
        """Take the bracket here through its partner, and give the extent of what they enclose."""
        start = self.offset
        close = self.block.scanner.closer(start, self.block.end, syntax, self.budget, back_quotes)
        if not syntax.is_python and (doubt := hidden_closer(self.text, start, close)):
            self.doubts.append(doubt)
        self.offset = close + 1
        return start + 1, close

    def round_brackets(self, syntax: Syntax, back_quotes: bool = False) -> tuple[int, int]:
        self.skip_space()
        if not self.at("("):
            raise self.failure("'('")
        return self.bracketed(syntax, back_quotes)

    def whole(self, start: int, end: int, syntax: Syntax) -> Block:
        self.blocks.append(self.block.inner(start, end, syntax))
        return self.blocks[-1]

    def expression(self) -> Block:
        return self.whole(*self.round_brackets(EXPRESSION), EXPRESSION)

    def text_operand(self, syntax: Syntax) -> Block:
        """Taken whole if `(` is on the directive's line, and otherwise as a multi-line block."""
        before = self.offset
        start, end = self.round_brackets(self.syntax)
        if not stretches.holds(self.text, "\n", before, start):
            return self.whole(start, end, syntax)
        return self.laid_out(start, end, syntax)

    def laid_out(self, start: int, end: int, syntax: Syntax) -> Block:
        """A multi-line block or a one-line block, from the extent between its brackets."""
        text = self.text
        first = match_end(BLANKS, text, start, end)
        last = self.block.scanner.before_blanks(first, end)
        line_end = first
        if text.startswith("@//", first, end):
            line_end = match_end(re.compile(LINE_COMMENT), text, first + 1, end)
        if not text.startswith("\n", line_end, end):
            return self.whole(first, last, syntax)
        start = line_end + 1
        if text[last - 1] == "\n":
            end = max(last - 1, start)
        first = match_end(WHITE_SPACE, text, start, end)
        margin = first - stretches.line_start(text, first)
        self.blocks.append(self.block.inner(start, end, syntax, margin, has_lines=True))
        return self.blocks[-1]

    def braces(self, syntax: Syntax) -> Block:
        if not self.at("{"):
            raise self.failure("'{'")
        return self.laid_out(*self.bracketed(syntax), syntax)

    def definition_body(self, syntax: Syntax) -> Block:
        """What follows the `=` of a definition."""
        self.skip_blanks()
        if self.at("{") or self.at("\n"):
            self.skip_white_space()
            return self.braces(syntax)
        return self._line_body(syntax, allows_clauses=True)

    def control_body(self) -> Block:
        """The body of a conditional or a loop."""
        body = self._control_body()
        body.is_branch = body.is_in_place = True
        return body

    def _control_body(self) -> Block:
        self.skip_space()
        if self.at("{"):
            return self.braces(self.syntax)
        if self.offset == self.block.end:
            is_in_line_body = self.text.startswith("\n", self.offset) and not self.block.has_lines
            hint = " (on this line, unless you put braces around what encloses it)"
            raise self.failure("a body" + hint * is_in_line_body)
        return self._line_body(self.syntax, allows_clauses=False)

    def _line_body(self, syntax: Syntax, allows_clauses: bool) -> Block:
        if self.is_skimming:
            raise _RestOfLine(syntax)
        scanner, start, current = self.block.scanner, self.offset, syntax
        if scanner.starts_hash_line(start):
            self.offset = scanner.hash_line_end(start, self.block.end, self.budget)
        while True:
            mark, self.offset = scanner.next_mark(self.offset, self.block.end, current, self.budget)
            if mark == "@":
                current = self._skim(current, allows_clauses)
            elif mark in ("\n", ""):
                return self.whole(start, scanner.before_blanks(start, self.offset), syntax)
            else:
                self.offset += 1

    def _skim(self, syntax: Syntax, allows_clauses: bool) -> Syntax:
        """Pass the directive here, and give the syntax of what follows it on the line."""
        skim = Cursor(self.block, self.offset, self.vocabulary, self.budget, self._read_directive)
        skim.syntax, skim.is_skimming = syntax, True
        try:
            self._read_directive(skim)
        except _RestOfLine as rest:
            syntax = rest.syntax
        except Failure as failure:
            # Other errors wait until the body is expanded, if it ever is.
            is_stray_clause = failure.code is codes.MISPLACED_CLAUSE and not allows_clauses
            if failure.code.is_fatal or failure.code in _UNCLOSED or is_stray_clause:
                raise
        self.offset = skim.offset
        return syntax
