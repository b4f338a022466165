"""How text divides into logical lines and tokens. Another language subclasses `Lexicon`."""

from __future__ import annotations

import re
from functools import lru_cache

from xcpp.c import codes
from xcpp.c.syntax.lines import Directive, Line, SplicedSource
from xcpp.c.syntax.tokens import BLANK, SPACE, Token
from xcpp.diagnostics import Failure
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping

    from xcpp.c.expansion.macros import Macro

# What Unicode lets an identifier continue with, beyond `\w`: the common marks, and connectors.
LETTER = r"\w\u00b7\u0300-\u036f\u0900-\u0dff\u203f\u2040"
STRING = r'"(?:[^"\\\n]++|\\[^\n]|(?!))*+"'
UNIVERSAL_NAME = r"\\u[0-9a-fA-F]{4}|\\U00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4}"
CHARACTER = r"'(?:[^'\\\n]++|\\[^\n]|(?!))*+'"
RAW_OPENER = r'R"([!-\'*-\[\]-~]{0,16})\('

_COMMENT = r"/\*.*?(?:\*/|\Z)|//[^\n]*+"
_DIGRAPHS = {"%:": "#", "%:%:": "##", "<:": "[", ":>": "]", "<%": "{", "%>": "}"}
_LONGEST_REMEMBERED = 40
_PREFIX = "(?:u8|[uUL])?"
# These end where they do whatever follows, and extend no token before them.
_SELF_CONTAINED = frozenset("(),;{}[]?~")

# A line with no comment but at its end, and no quote or backslash but in strings.
_SIMPLE_LINE = re.compile(rf"""((?:[^"'/\\]++|{STRING}|/(?![/*])|(?!))*+)(?://.*)?""", re.DOTALL)
_NAMES = re.compile(r"[A-Za-z_$][\w$]*", re.ASCII).findall


class Lexicon:
    """The lexical grammar of C23."""

    blank = rf"(?:[ \t\f\v\r]++|{_COMMENT}|(?!))++"
    identifier = rf"(?!\d)(?:[{LETTER}$]++|{UNIVERSAL_NAME}|(?!))++"
    number = rf"\.?\d(?:[eEpP][+-]|[{LETTER}$.]|'\w|{UNIVERSAL_NAME}|(?!))*+"
    #: A quote that is not closed takes the rest of its line.
    literal = rf"""{_PREFIX}(?:{STRING}|{CHARACTER}|["'][^\n]*+)"""
    punctuator = r"%:%:|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|::|<:|:>|<%|%>|%:|[-+*/%&|^<>=!]="
    #: A line that cannot be carried on by a block comment.
    simple_line = r"(?:[^\n/]++|/(?!\*)|(?!))*+\n"
    introducer = r"#(?!#)|%:(?!%:)"
    #: Other spellings of tokens, with the name that each goes by.
    synonyms: Mapping[str, str] = _DIGRAPHS
    #: Whether a compiler reads the output, so that tokens count and layout does not.
    is_code = True
    has_raw_strings = False
    #: Words that are operators in a condition, and never names.
    operator_names: Mapping[str, str] = {}

    def __init__(self) -> None:
        kinds = (self.blank, self.literal, self.identifier, self.number, self.punctuator)
        self._word = re.compile("|".join(("[(),;]", *kinds, ".")), re.DOTALL)
        self._blank = re.compile(f"(?:{self.blank}|\n|(?!))*+", re.DOTALL)
        self._joins = lru_cache(maxsize=4096)(self.would_join)
        self._identifier = re.compile(self.identifier)
        self._directive = re.compile(
            f"(?:{self.blank})?({self.introducer})(?:{self.blank})?({self.identifier})?", re.DOTALL
        )

    def words(self, text: str) -> list[str]:
        """The spellings of the tokens of `text`, white space and comments included."""
        return self._word.findall(text)

    def tokens(self, words: Iterable[str], source: Source, offset: int) -> list[Token]:
        tokens = []
        synonyms = self.synonyms
        for word in words:
            if word == BLANK:
                tokens.append(SPACE)
            elif word.isidentifier() or (word in _SELF_CONTAINED):
                tokens.append(Token(word, word, source, offset))
            elif self.is_blank(word):
                tokens.append(
                    SPACE if "/" in word else Token(word, BLANK, source, offset)  # a comment
                )
            else:
                name = self.name_of(word) if "\\" in word else synonyms.get(word, word)
                tokens.append(Token(word, name, source, offset))
            offset += len(word)
        return tokens

    def name_of(self, word: str) -> str:
        """The one name of a token that has several spellings."""
        if "\\" in word and self.is_identifier(word):
            return re.sub(UNIVERSAL_NAME, lambda name: chr(int(name[0][2:], 16)), word)
        return self.synonyms.get(word, word)

    def is_blank(self, word: str) -> bool:
        return word[0] in " \n\t\f\v\r" or word.startswith(("/*", "//"))

    def is_identifier(self, word: str) -> bool:
        return self._identifier.fullmatch(word) is not None

    def is_unclosed_quote(self, word: str) -> bool:
        quoted = word.lstrip("uU8L")
        return quoted.startswith(("'", '"')) and not re.match(f"{STRING}|{CHARACTER}", quoted)

    def is_one_token(self, text: str) -> bool:
        return self.word_at(text, 0) == text and not (
            self.is_blank(text) or self.is_unclosed_quote(text)
        )

    def word_at(self, text: str, index: int) -> str:
        """The token that starts at `index`; empty at the end."""
        found = self._word.match(text, index)
        return found[0] if found else ""

    def after_blanks(self, text: str, index: int = 0) -> int:
        found = self._blank.match(text, index)
        return found.end() if found else index

    def plain_text(self, line: str, macros: dict[str, Macro]) -> str | None:
        """The fast path: the translation of a line that plainly names no macro, or else None."""
        found = _SIMPLE_LINE.fullmatch(line)
        if found and line.isascii() and macros.keys().isdisjoint(_NAMES(found[1])):
            return found[1]
        return None

    def spell(self, tokens: Iterable[Token]) -> str:
        """Text that divides into the same tokens again."""
        parts: list[str] = []
        previous = ""
        for token in tokens:
            text = token.text
            if token.name == BLANK:
                if previous or token is not SPACE or not parts:
                    parts.append(text)
                previous = ""
                continue
            may_join = previous and not (text in _SELF_CONTAINED or previous in _SELF_CONTAINED)
            is_short = may_join and len(previous) + len(text) < _LONGEST_REMEMBERED
            if may_join and (self._joins if is_short else self.would_join)(previous, text):
                parts.append(BLANK)
            parts.append(text)
            previous = text
        return "".join(parts)

    def spell_output(self, tokens: list[Token]) -> str:
        """Text for whatever reads the translation."""
        return self.spell(tokens)

    def output_lines(self, text: str) -> list[str]:
        return text.split("\n")

    def would_join(self, left: str, right: str) -> bool:
        # `..` and `%:%` are no tokens, but a third token could make them one.
        return self.word_at(left + right, 0) != left or left + right[0] in ("..", "%:%")

    def splices(self, text: str) -> list[tuple[int, int]]:
        """The spans that join two lines. As in gcc and clang, blanks may follow the backslash."""
        return [found.span() for found in re.finditer(r"\\[ \t]*+\n", text)]

    def spliced(self, written: Source, start: int, text: str) -> SplicedSource:
        return SplicedSource(written, start, text, self.splices(text))

    def with_line_feeds(self, written: Source) -> Source:
        """The source, with LF for each CR that ends a line, so that positions count those too."""
        return written.with_line_feeds()

    def lines(self, written: Source, start: int = 0, end: int | None = None) -> list[Line]:
        """The logical lines of a source, or of a part of it."""
        written = self.with_line_feeds(written)
        source = self.spliced(written, start, written.text[start:end])
        lines: list[Line] = []
        offset = 0
        for text in self.split(source.text):
            lines.append(self.directive_in(text, source, offset) or Line(text, source, offset))
            offset += len(text)
        if lines:
            self.check_comments(lines[-1])
        return lines

    def split(self, text: str) -> list[str]:
        if "/*" not in text:
            return re.findall(r"[^\n]*+\n|[^\n]++", text)
        # To know a comment from the like inside a literal, a line is read token by token.
        tokens = rf"(?:{self.blank}|{self.literal}|{self.identifier}|{self.number}|[^\n]|(?!))++\n?"
        return re.findall(f"{self.simple_line}|{tokens}", text, re.DOTALL)

    def directive_in(self, text: str, source: Source, offset: int) -> Directive | None:
        """The directive that a line is, if it is one."""
        found = self._directive.match(text)
        if not found:
            return None
        place = Token(found[1], "#", source, offset + found.start(1))
        return Directive(place, found[2] or "", text[found.end() :], offset + found.end(), self)

    def check_comments(self, line: Line) -> None:
        """Refuse the last line of a text if it ends inside a comment."""
        last = self.words(line.text)[-1] if "/*" in line.text else ""
        if not (last and self.is_blank(last)):
            return
        for comment in re.finditer(_COMMENT, last, re.DOTALL):
            if comment[0].startswith("/*") and not comment[0].endswith("*/", 2):
                offset = line.offset + len(line.text) - len(last) + comment.start()
                message = "this comment is never closed"
                raise Failure(codes.UNCLOSED_COMMENT, message, line.source, offset)
