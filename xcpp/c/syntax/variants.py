"""The lexical grammars of C's other editions and relatives, as choices among traits."""

from __future__ import annotations

import re
from bisect import bisect_left

from xcpp.c import codes
from xcpp.c.syntax.lexicon import CHARACTER, RAW_OPENER, STRING, Lexicon
from xcpp.c.syntax.lines import Line, SplicedSource
from xcpp.diagnostics import Failure

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.expansion.macros import Macro
    from xcpp.source import Source

_TRIGRAPHS = dict(zip("=(/)'<!>-", "#[\\]^{|}~", strict=True))
_TRIGRAPH_OR_SPLICE = r"(?:\\|\?\?/)[ \t]*+\n|\?\?[=(/)'<!>-]"
# A pattern that divides text into words may hold no group, so it cannot match the delimiter at the
# end. Text that may have a raw string is therefore divided by hand.
_RAW_START = re.compile(f"(?:u8|[uUL])?{RAW_OPENER}")


class Variant(Lexicon):
    """`traits` has names from `compiler/traits.py`."""

    #: What may follow a literal as a part of it.
    suffix = ""

    def __init__(self, traits: frozenset[str]) -> None:
        self.has_raw_strings = "raw_strings" in traits
        self._has_trigraphs = "trigraphs" in traits
        wide = "[uUL]" if "unicode_literals" in traits else "L"
        string = f"(?:u8|{wide})?" if "unicode_literals" in traits else "L?"
        character = f"(?:u8|{wide})?" if "u8_characters" in traits else f"{wide}?"
        closed = f"(?:{string}{STRING}|{character}{CHARACTER}){self.suffix}"
        self.literal = rf"""{closed}|{string}"[^\n]*+|{character}'[^\n]*+"""
        if "digit_separators" not in traits:
            self.number = self.number.replace(r"|'\w", "")
        if "any_letters" in traits:
            self.identifier = self.identifier.replace("(?:", r"(?:[^\0-\xa7]|", 1)
        super().__init__()
        self._suffix = re.compile(self.suffix)

    def words(self, text: str) -> list[str]:
        if not self._may_have_raw_string(text):
            return super().words(text)
        words, index = [], 0
        while word := self.word_at(text, index):
            words.append(word)
            index += len(word)
        return words

    def word_at(self, text: str, index: int) -> str:
        if self.has_raw_strings and (opener := _RAW_START.match(text, index)):
            suffix = self._suffix.match(text, _raw_end(opener) or len(text))
            return text[index : suffix.end() if suffix else None]
        return super().word_at(text, index)

    def is_unclosed_quote(self, word: str) -> bool:
        if self.has_raw_strings and (opener := _RAW_START.match(word)):
            return not _raw_end(opener)
        return super().is_unclosed_quote(word)

    def plain_text(self, line: str, macros: dict[str, Macro]) -> str | None:
        if self._may_have_raw_string(line):
            return None
        return super().plain_text(line, macros)

    def split(self, text: str) -> list[str]:
        if not self._may_have_raw_string(text):
            return super().split(text)
        lines, start, end = [], 0, 0
        for word in self.words(text):
            end += len(word)
            if word == "\n" or end == len(text):
                lines.append(text[start:end])
                start = end
        return lines

    def output_lines(self, text: str) -> list[str]:
        return self.split(text) if self._may_have_raw_string(text) else text.split("\n")

    def check_comments(self, line: Line) -> None:
        super().check_comments(line)
        last = self.words(line.text)[-1] if self._may_have_raw_string(line.text) else ""
        if _RAW_START.match(last) and self.is_unclosed_quote(last):
            offset = line.offset + len(line.text) - len(last)
            message = "this raw string is never closed"
            raise Failure(codes.UNCLOSED_COMMENT, message, line.source, offset)

    def spliced(self, written: Source, start: int, text: str) -> SplicedSource:
        spans = self.splices(text)
        if self._has_trigraphs and "??" in text:
            spans = [found.span() for found in re.finditer(_TRIGRAPH_OR_SPLICE, text)]
        if spans and self.has_raw_strings:
            spans = self._outside_raw_strings(_without(spans, written, 0, text), text, spans)
        return _without(spans, written, start, text)

    def _outside_raw_strings(
        self, spliced: SplicedSource, text: str, spans: list[tuple[int, int]]
    ) -> list[tuple[int, int]]:
        """A raw string keeps its splices and trigraphs, but only spliced text shows it starting."""
        if not self._may_have_raw_string(spliced.text):
            return spans
        kept, passed, index = [], 0, 0
        while word := super().word_at(spliced.text, index):
            index += len(word)
            if word[-1] != "R" or not _RAW_START.match(spliced.text, index - len(word)):
                continue
            quote = spliced.written_at(index)[1]
            if opener := re.compile(RAW_OPENER[1:]).match(text, quote):
                end = _raw_end(opener) or len(text)
                kept += spans[passed : bisect_left(spans, (quote, 0))]
                passed = bisect_left(spans, (end, 0))
                index = spliced.offset_of(end)
        return kept + spans[passed:]

    def _may_have_raw_string(self, text: str) -> bool:
        return self.has_raw_strings and 'R"' in text and bool(re.search(RAW_OPENER, text))


def _raw_end(opener: re.Match[str]) -> int:
    """Where the raw string ends; 0 if it never does."""
    closer = f'){opener[1]}"'
    found = opener.string.find(closer, opener.end())
    return found + len(closer) if found >= 0 else 0


def _without(spans: list[tuple[int, int]], written: Source, start: int, text: str) -> SplicedSource:
    """Drop each splice. A trigraph loses its `??`, and its last character is replaced."""
    trigraphs = [end - 1 for _, end in spans if text[end - 1] != "\n"]
    if trigraphs:
        spans = [(begin, end - (text[end - 1] != "\n")) for begin, end in spans]
        characters = list(text)
        for index in trigraphs:
            characters[index] = _TRIGRAPHS[text[index]]
        text = "".join(characters)
    return SplicedSource(written, start, text, spans)
