"""Reading the current file's lines, one by one or as far as a macro call runs on."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.expansion.expander import Context
from xcpp.c.syntax.lines import Directive

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Line, OpenFile
    from xcpp.c.syntax.tokens import Token

STEPS_PER_LINE = 4
# Reading a file once is no runaway, however long it is. Reading it again is charged in full, and
# so is a line whose tokens could exhaust memory.
STEPS_PER_TOKEN_AGAIN = 6
_STEPS_PER_LINE_AGAIN = 10
_CHARACTERS_PER_STEP_AGAIN = 5
_CHARACTERS_PER_STEP_IN_DIRECTIVE = 16
_LONG_LINE = 10_000
_KEPT_TOKENS_PER_STEP = 3
_MOST_KEPT_LINES, _MOST_KEPT_TOKENS = 20_000, 200


class Reader(Context):
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self._expander = preprocessor.expander
        self._budget = preprocessor.budget
        #: The tokens of the lines of text that have been read more than once.
        self.kept: dict[Line, list[Token]] = {}
        self._inserted: list[Token] | None = None

    def read_line(self, file: OpenFile) -> None:
        file.current = file.index
        line = self._take_line(file)
        if isinstance(line, Directive):
            self._preprocessor.run(line)
        elif not file.is_muted:
            expander = self._expander
            text = file.lexicon.plain_text(line.text, expander.macros)
            if text is None:
                tokens = expander.expand(self._tokens(line, file), self)
                text = expander.spell(tokens, line, file.lexicon.spell_output)
            self._preprocessor.output.write(text, file, line)

    def _take_line(self, file: OpenFile) -> Line:
        line = file.lines[file.index]
        file.index += 1
        text, steps = line.text, STEPS_PER_LINE
        if len(text) > _LONG_LINE or (file.is_repeat and not isinstance(line, Directive)):
            steps = _STEPS_PER_LINE_AGAIN + len(text) // _CHARACTERS_PER_STEP_AGAIN
        elif file.is_repeat:  # most of a directive's work is kept
            steps += len(text) // _CHARACTERS_PER_STEP_IN_DIRECTIVE
        budget = self._budget
        budget.steps -= steps
        if budget.steps < 0:
            budget.checkpoint(line.source, line.offset)
        is_suspect = "\\" in text or 'R"' in text or self._expander.poisoned
        if is_suspect and not (isinstance(line, Directive) and line.name.startswith("elif")):
            self.screen(line)
        return line

    def screen(self, line: Line) -> None:
        from xcpp.c.screening import screen

        screen(line, self._preprocessor)

    def _tokens(self, line: Line, file: OpenFile) -> list[Token]:
        if kept := self.kept.get(line):
            self._budget.steps -= len(kept) // _KEPT_TOKENS_PER_STEP
            return kept
        lexicon, tolerance = file.lexicon, self._preprocessor.tolerance
        words = lexicon.words(line.text)
        if file.is_repeat or len(line.text) > _LONG_LINE:
            self._budget.spend(STEPS_PER_TOKEN_AGAIN * len(words), line.source, line.offset)
        last = words[-2] if len(words) > 1 and words[-1] == "\n" else words[-1]
        if lexicon.is_unclosed_quote(last) and not tolerance.is_in_system_header:
            offset = line.offset + line.text.rindex(last)
            message = "this quote is not closed, so the rest of the line is left as it is"
            tolerance.warn(codes.UNCLOSED_QUOTE, message, line.source, offset)
        tokens = lexicon.tokens(words, line.source, line.offset)
        if file.is_repeat and len(self.kept) < _MOST_KEPT_LINES and len(tokens) < _MOST_KEPT_TOKENS:
            self.kept[line] = tokens
        return tokens

    def line_that_opens_call(self) -> list[Token] | None:
        file = self._preprocessor.file
        for index in range(file.index, len(file.lines)):
            file.last_seen = index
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
        file = self._preprocessor.file
        while file.index < len(file.lines):
            line = self._take_line(file)
            if not isinstance(line, Directive):
                return self._tokens(line, file)
            inserted = self._inserted = []
            self._preprocessor.run(line)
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
            file = self._preprocessor.file
            text = self._expander.spell(tokens, directive.place, file.lexicon.spell_output)
            self._preprocessor.output.write(text + "\n", file, directive.place)
