"""Runs the directives of a Flect source, and keeps its live text."""

from __future__ import annotations

import re

from xcpp.codes import Code
from xcpp.diagnostics import Failure, abbreviate
from xcpp.flect import codes
from xcpp.flect.conditions import ConditionReader
from xcpp.flect.scanner import Scanner, is_name
from xcpp.shared import BYTE_ORDER_MARK
from xcpp.source import COMMAND_LINE, Source
from xcpp.translation import Translation

_RESERVED_PREFIX = "Flect_"
_BODIES_THAT_MEAN_DEFINED = (None, "", "1", "true")
_LONGEST_MESSAGE = 2000


class _Conditional:
    """An `\\if` whose `\\endif` is yet to come."""

    __slots__ = ("else_offset", "is_in_live_text", "is_undecided", "offset")

    def __init__(self, offset: int, is_in_live_text: bool) -> None:
        self.offset = offset
        self.is_in_live_text = is_in_live_text
        #: Whether a later section may still be chosen.
        self.is_undecided = is_in_live_text
        self.else_offset: int | None = None


class Preprocessor:
    def __init__(self, source: Source, translation: Translation) -> None:
        self._written = source
        self._source = source = source.with_line_feeds()
        self._budget = translation.budget
        self._observer = translation.settings.observer
        self._scanner = Scanner(source, self._budget)
        #: Where each defined name got its definition.
        self._defined = dict(_predefine(*item) for item in translation.settings.defines.items())
        self._conditions = ConditionReader(self._scanner, self._defined)
        self._open: list[_Conditional] = []
        self._is_live = True

    def run(self) -> str:
        scanner = self._scanner
        live_spans = []
        text_start = 0
        while directive := scanner.next_directive():
            if self._is_live:
                live_spans.append((text_start, scanner.start))
            if directive not in _HANDLERS:
                raise self._unknown(directive)
            _HANDLERS[directive](self, scanner.start)
            text_start = scanner.end
        if self._open:
            raise self._error(codes.UNCLOSED_IF, "this \\if has no \\endif", self._open[-1].offset)
        live_spans.append((text_start, len(self._source.text)))
        output = _join(self._written, live_spans)
        self._budget.check_size(len(output), self._source, 0)
        return BYTE_ORDER_MARK + output if self._written.has_byte_order_mark else output

    def _if(self, offset: int) -> None:
        conditional = _Conditional(offset, self._is_live)
        self._open.append(conditional)
        self._budget.check_depth(len(self._open), self._source, offset)
        self._enter_section(conditional, self._conditions.read(conditional.is_undecided), offset)

    def _elif(self, offset: int) -> None:
        conditional = self._continued("\\elif", offset)
        self._enter_section(conditional, self._conditions.read(conditional.is_undecided), offset)

    def _else(self, offset: int) -> None:
        conditional = self._continued("\\else", offset)
        conditional.else_offset = offset
        self._enter_section(conditional, conditional.is_undecided, offset)

    def _endif(self, offset: int) -> None:
        self._is_live = self._innermost("\\endif", offset).is_in_live_text
        self._open.pop()

    def _define(self, offset: int) -> None:
        name = self._declared_name("\\define")
        if not self._is_live:
            return
        if name in self._defined:
            message = f"'{abbreviate(name)}' is already defined"
            failure = self._error(codes.ALREADY_DEFINED, message, self._scanner.start)
            raise failure.note("it was defined here", *self._defined[name])
        self._defined[name] = self._source, offset

    def _undef(self, offset: int) -> None:
        name = self._declared_name("\\undef")
        if self._is_live and self._defined.pop(name, None) is None:
            message = f"'{abbreviate(name)}' is not defined"
            raise self._error(codes.NOT_DEFINED, message, self._scanner.start)

    def _error_directive(self, offset: int) -> None:
        literal = self._scanner.take()
        if not literal.startswith('"'):
            raise self._scanner.unexpected("a string after \\error")
        if self._is_live:
            text = re.sub(r'\\(["\\])', r"\1", literal[1:-1]) or "\\error is reached"
            raise self._error(codes.ERROR_DIRECTIVE, abbreviate(text, _LONGEST_MESSAGE), offset)

    def _enter_section(self, conditional: _Conditional, is_chosen: bool, offset: int) -> None:
        self._is_live = is_chosen
        if is_chosen:
            conditional.is_undecided = False
            if self._observer:
                self._observer.branch_taken(self._source.position(offset))

    def _innermost(self, directive: str, offset: int) -> _Conditional:
        if not self._open:
            raise self._error(codes.MISPLACED_CLAUSE, f"this {directive} has no \\if", offset)
        return self._open[-1]

    def _continued(self, directive: str, offset: int) -> _Conditional:
        conditional = self._innermost(directive, offset)
        if conditional.else_offset is not None:
            failure = self._error(codes.MISPLACED_CLAUSE, f"{directive} follows \\else", offset)
            raise failure.note("the \\else is here", self._source, conditional.else_offset)
        return conditional

    def _declared_name(self, directive: str) -> str:
        name = self._scanner.take()
        if not is_name(name):
            raise self._scanner.unexpected(f"a name after {directive}")
        if name.startswith(_RESERVED_PREFIX):
            message = f"'{abbreviate(name)}' is reserved: it starts with {_RESERVED_PREFIX}"
            raise self._error(codes.RESERVED_NAME, message, self._scanner.start)
        return name

    def _unknown(self, directive: str) -> Failure:
        problem = f"unknown directive '{abbreviate(directive)}'"
        if directive == "\\":
            problem = "a backslash must be followed at once by a directive's name"
        message = f"{problem}; the directives are {', '.join(_HANDLERS)}"
        return self._error(codes.UNKNOWN_DIRECTIVE, message, self._scanner.start)

    def _error(self, code: Code, message: str, offset: int) -> Failure:
        return Failure(code, message, self._source, offset)


_HANDLERS = {
    "\\if": Preprocessor._if,
    "\\elif": Preprocessor._elif,
    "\\else": Preprocessor._else,
    "\\endif": Preprocessor._endif,
    "\\define": Preprocessor._define,
    "\\undef": Preprocessor._undef,
    "\\error": Preprocessor._error_directive,
}


def _predefine(name: str, body: str | None) -> tuple[str, tuple[Source, int]]:
    option = Source(f"-D {name}={body}" if body else f"-D {name}", COMMAND_LINE, is_file=False)
    if not is_name(name):
        message = f"'{abbreviate(name)}' is not a name"
    elif body not in _BODIES_THAT_MEAN_DEFINED:
        # Ignoring the body would make `-D DEBUG=false` turn DEBUG on.
        message = f"a Flect name has no value: write -D {abbreviate(name)}, or leave it out"
    else:
        return name, (option, 0)
    raise Failure(codes.BAD_PREDEFINITION, message, option, len("-D "))


def _join(source: Source, spans: list[tuple[int, int]]) -> str:
    """The text of the spans, each on the line that it had, and no two of them glued together."""
    pieces: list[str] = []
    previous_end = 0
    for start, end in spans:
        if line_ends := re.findall("\r?\n|\r", source.original(previous_end, start)):
            pieces.append("".join(line_ends))
        if text := source.original(start, end):
            if pieces and not pieces[-1][-1].isspace() and not text[0].isspace():
                pieces.append(" ")
            pieces.append(text)
        previous_end = end
    return "".join(pieces)
