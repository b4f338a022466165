"""Finds the directives of a Flect source, and reads the tokens that follow them."""

from __future__ import annotations

import re

from xcpp.diagnostics import Failure, abbreviate
from xcpp.flect import codes
from xcpp.limits import Budget
from xcpp.source import Source

LITERALS = {"true": True, "false": False}

_STEPS_PER_TOKEN = 4

_WORD = re.compile(r"[^\s\x00-/:-@\[-^`{-\x7f]+")  # ASCII's \w, and all that is beyond ASCII
_BLANKS = re.compile(r"\s*")
_OPERATOR = re.compile(r"&&|\|\||.", re.DOTALL)
_QUOTE_OR_ESCAPE = re.compile(r'"|\\.', re.DOTALL)
_LANDMARK = re.compile(r"""\\|"|/\*|//|'(?:[^'\\\n]|\\u[0-9A-Fa-f]+|\\.)'""")


def is_name(token: str) -> bool:
    return bool(_WORD.fullmatch(token)) and token[0] not in "0123456789" and token not in LITERALS


class Scanner:
    def __init__(self, source: Source, budget: Budget) -> None:
        self.source = source
        self.budget = budget
        #: Where the last token taken starts and ends.
        self.start = self.end = 0
        self._text = source.text

    def next_directive(self) -> str | None:
        """Pass over plain text and take a directive, such as `\\if`. None if there is no more."""
        offset = self.end
        while found := _LANDMARK.search(self._text, offset):
            start = found.start()
            self.budget.spend(_STEPS_PER_TOKEN, self.source, start)
            if found[0] == "\\":
                return self._take(start, self._end_of_token(start))
            elif found[0] == '"':
                offset = self._end_of_string(start)
            elif found[0] in ("//", "/*"):
                offset = self._end_of_comment(start)
            else:
                offset = found.end()
        return None

    def take(self) -> str:
        """The next token; empty at the end of the text."""
        start = self._start_of_token()
        return self._take(start, self._end_of_token(start))

    def take_if(self, *operators: str) -> str | None:
        """Take the next token only if it is one of these. Otherwise it stays plain text."""
        start = self._start_of_token()
        return self.take() if self._text.startswith(operators, start) else None

    def unexpected(self, wanted: str) -> Failure:
        """The error for when the last token taken is not what the grammar asks for."""
        token = self._text[self.start : self.end]
        found = f"'{abbreviate(token)}'" if token else "the end of the file"
        offset = self.start if token else len(self._text.rstrip())
        message = f"expected {wanted}, but found {found}"
        return Failure(codes.MALFORMED_DIRECTIVE, message, self.source, offset)

    def _take(self, start: int, end: int) -> str:
        self.start, self.end = start, end
        return self._text[start:end]

    def _start_of_token(self) -> int:
        offset = self.end
        while True:
            self.budget.spend(_STEPS_PER_TOKEN, self.source, offset)
            offset = self._end_of(_BLANKS, offset)
            if not self._text.startswith(("//", "/*"), offset):
                return offset
            offset = self._end_of_comment(offset)

    def _end_of_token(self, start: int) -> int:
        if self._text.startswith('"', start):
            return self._end_of_string(start)
        if self._text.startswith("\\", start):
            return self._end_of(_WORD, start + 1)
        return max(self._end_of(_WORD, start), self._end_of(_OPERATOR, start))

    def _end_of_string(self, start: int) -> int:
        for found in _QUOTE_OR_ESCAPE.finditer(self._text, start + 1):
            if found[0] == '"':
                return found.end()
            self.budget.spend(1, self.source, start)
        raise Failure(codes.UNCLOSED_TOKEN, "this string is never closed", self.source, start)

    def _end_of_comment(self, start: int) -> int:
        if self._text.startswith("//", start):
            end = self._text.find("\n", start)
            return end if end >= 0 else len(self._text)
        end = self._text.find("*/", start + 2)
        if end < 0:
            raise Failure(codes.UNCLOSED_TOKEN, "this comment is never closed", self.source, start)
        return end + 2

    def _end_of(self, pattern: re.Pattern[str], offset: int) -> int:
        found = pattern.match(self._text, offset)
        return found.end() if found else offset
