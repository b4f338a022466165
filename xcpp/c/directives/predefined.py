"""The predefined macros, and `#line`, which changes two of them."""

from __future__ import annotations

import os
import re
import time
from itertools import chain

from xcpp.c import codes
from xcpp.c.expansion.expander import DIRECTIVE
from xcpp.c.expansion.macros import Macro
from xcpp.c.syntax.lexicon import STRING
from xcpp.c.syntax.tokens import NOWHERE, significant, string_literal
from xcpp.c.tolerance import EXTENSION
from xcpp.diagnostics import abbreviate

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Directive
    from xcpp.c.syntax.tokens import Token

_STEPS_PER_PLACE = 6
_MARKER_FLAGS = ("1", "2", "3", "4")
_LAST_LINE_NUMBER = 2**31 - 1
_END_OF_YEAR_9999 = 253_402_300_799


class Predefined:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self.counter = -1
        self._moment = ""
        for name, text in preprocessor.standard.constants.items():
            macro = Macro(NOWHERE.derive(name), None, [NOWHERE.derive(text)])
            macro.is_reserved = True
            preprocessor.macros[name] = macro
        self.add("__FILE__", lambda use: preprocessor.file.presumed_name)
        self.add("__LINE__", self._line)
        self.add("__COUNTER__", self._count)
        self.add("__BASE_FILE__", lambda use: string_literal(preprocessor.files[0].source.name))
        self.add("__FILE_NAME__", lambda use: _last_part(preprocessor.file.presumed_name))
        self.add("__INCLUDE_LEVEL__", lambda use: str(len(preprocessor.files) - 1))
        for name in ("__BASE_FILE__", "__FILE_NAME__", "__INCLUDE_LEVEL__"):
            preprocessor.macros[name].is_reserved = False  # ISO C lets a program have its own
        # `asctime` is "Sun Jun  2 23:21:05 1993" in every locale.
        self.add("__DATE__", lambda use: f'"{self._now(use)[4:11]}{self._now(use)[20:]}"')
        self.add("__TIME__", lambda use: f'"{self._now(use)[11:19]}"')
        preprocessor.directives["line"] = self._line_directive
        preprocessor.directives[""] = self._nameless_directive

    def add(self, name: str, text_of: Callable[[Use], str]) -> None:
        """Add a macro that gives one computed token."""
        self._preprocessor.add_builtin(name, lambda use: [use.token.derive(text_of(use))])

    def _line(self, use: Use) -> str:
        """The line of the name itself or, for one from a body, of the call that is written here."""
        file, calls = self._preprocessor.file, self._preprocessor.expander.calls
        ends_count = "line_of_call_end" in self._preprocessor.traits
        # A call whose name came from a body has outrun the call that is written.
        last = self._preprocessor.expander.outrun
        outrun = [last] if last else []
        for call in chain(reversed(calls), outrun):
            self._preprocessor.budget.steps -= _STEPS_PER_PLACE
            if file.is_reading(call.source, call.offset):
                end = self._end_of(call, call in outrun) if ends_count else call.offset
                return str(file.presumed_line(call.source, end))
        line = file.lines[file.current] if file.lines else use.token
        return str(file.presumed_line(line.source, line.offset))

    def _end_of(self, call: Token, is_outrun: bool) -> int:
        """The offset of the `)` of a call that is written out, and of any that it leads to."""
        preprocessor = self._preprocessor
        macro, text = preprocessor.macros.get(call.name), call.source.text
        groups = bool(macro and macro.parameters) + is_outrun
        end, index, depth = call.offset, call.offset + len(call.text), 0
        while groups and (word := preprocessor.lexicon.word_at(text, index)):
            preprocessor.budget.steps -= _STEPS_PER_PLACE
            if not depth and word != "(" and not preprocessor.lexicon.is_blank(word):
                break
            depth += (word == "(") - (word == ")")
            if not depth and word == ")":
                end, groups = index, groups - 1
            index += len(word)
        return end

    def timestamp(self, use: Use) -> str:
        self._preprocessor.is_repeatable = False
        try:
            return f'"{time.ctime(os.path.getmtime(self._preprocessor.file.source.name))}"'
        except (OSError, ValueError):
            return '"??? ??? ?? ??:??:?? ????"'

    def _count(self, use: Use) -> str:
        self.counter += 1
        return str(self.counter)

    def _now(self, use: Use) -> str:
        self._preprocessor.is_repeatable = False
        if not self._moment:
            epoch = os.environ.get("SOURCE_DATE_EPOCH")
            if epoch and not (
                re.fullmatch("[0-9]{1,12}", epoch) and int(epoch) <= _END_OF_YEAR_9999
            ):
                message = f"SOURCE_DATE_EPOCH is '{abbreviate(epoch)}', not seconds since 1970"
                raise use.token.failure(codes.BAD_OPERATOR, message)
            self._moment = time.asctime(time.gmtime(int(epoch)) if epoch else time.localtime())
        return self._moment

    def _line_directive(self, directive: Directive) -> None:
        tokens = significant(self._preprocessor.expander.expand(directive.tokens(), DIRECTIVE))
        self._renumber(directive, tokens, lowest=1)

    def _nameless_directive(self, directive: Directive) -> None:
        """A `#` alone, or the `# 12 "name" 1 3` that GNU tools write for `#line`."""
        tokens = significant(directive.tokens())
        if tokens and not tokens[0].text.isdigit():
            raise directive.unknown(tokens[0].text)
        if tokens:
            extra = [token for token in tokens[2:] if token.text not in _MARKER_FLAGS]
            self._renumber(directive, tokens[:2] + extra, lowest=0)
        preprocessor = self._preprocessor
        if len(tokens) > 1 and preprocessor.profile:
            is_system = "3" in [token.text for token in tokens[2:]]
            preprocessor.file.is_system = preprocessor.tolerance.is_in_system_header = is_system

    def _renumber(self, directive: Directive, tokens: list[Token], lowest: int) -> None:
        file, tolerance = self._preprocessor.file, self._preprocessor.tolerance
        is_number = tokens and re.fullmatch("[0-9](?:'?[0-9]|(?!))*+", tokens[0].text)
        digits = tokens[0].text.replace("'", "").lstrip("0") or "0" if is_number else "-1"
        if len(digits) > 10 or not lowest <= int(digits) <= _LAST_LINE_NUMBER:
            failure = directive.malformed(f"needs a decimal number from 1 to {_LAST_LINE_NUMBER}")
            if not is_number or len(digits) > 10:
                raise failure
            tolerance.excuse(failure, EXTENSION)
        if len(tokens) > 1:
            if not re.fullmatch(STRING, tokens[1].text):
                raise directive.malformed("takes the name of a file as a plain string", tokens[1])
            file.presumed_name = tokens[1].text
        tolerance.expect_end(directive, tokens[2:])
        if file.index:
            line = file.lines[file.index - 1]
            last = line.source.position(line.offset + max(len(line.text) - 1, 0)).line
            file.line_shift = int(digits) - last - 1


def _last_part(name: str) -> str:
    """Of a path in a string literal."""
    return '"' + os.path.basename(name[1:])
