"""The three input languages: C with further tokens, neutral text, and HTML."""

from __future__ import annotations

import re

from xcpp.c.expansion.replacement import VA_OPT
from xcpp.c.preprocessor import C
from xcpp.c.syntax.lexicon import LETTER, STRING, Lexicon
from xcpp.c.syntax.lines import Directive, Line
from xcpp.c.syntax.tokens import Token, skip_blanks
from xcpp.diagnostics import Failure
from xcpp.ellipsis import codes
from xcpp.ellipsis.brackets import CLOSER, OPENER, with_long_directives

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container

    from xcpp.c.expansion.macros import Macro
    from xcpp.source import Source

_OPERATORS = dict(
    zip("¬≠≡≤≥∧∨∩∪∁◀▶−×∕…⨝", "! != == <= >= && || & | ~ << >> - * / ... ##".split(), strict=True)  # noqa: SIM905
)
_SPELLINGS_IN_C = _OPERATORS | {"⟦": "[[", "⟧": "]]"}
#: The tokens of ISO C that stand for each of ours.
_PRINTED_IN_C = {
    word: C.words(name)
    for word, name in (_SPELLINGS_IN_C | {"%%": "#", "[[": "[[", "]]": "]]"}).items()
}
_DISCARDED = re.compile(r"[ \t]*⎔⎔")
_HTML_OPENER = re.compile(r"[ \t]*(<!--#)")


class Language(Lexicon):
    """What the languages share: `⎔`, the operators, and directives that brackets carry on."""

    punctuator = f"¤+|{Lexicon.punctuator}"
    introducer = "⎔"
    synonyms = _OPERATORS

    def lines(self, written: Source, start: int = 0, end: int | None = None) -> list[Line]:
        lines = super().lines(written, start, end)
        spellings = [OPENER, *[word for word, name in self.synonyms.items() if name == OPENER]]
        if lines and any(spelling in lines[0].source.text for spelling in spellings):
            return with_long_directives(lines, self)
        return lines

    def directive_in(self, text: str, source: Source, offset: int) -> Directive | None:
        if _DISCARDED.match(text):  # a null directive
            return Directive(Token("⎔⎔", "#", source, offset), "", "", offset + len(text), self)
        directive = super().directive_in(text, source, offset)
        return directive and self._with_role(directive)

    def bare_directive(self, place: Token, text: str, offset: int) -> Directive:
        """The directive whose text, from its name on, stands at `offset` in the place's source."""
        start = self.after_blanks(text)
        word = self.word_at(text, start)
        name = word if self.is_identifier(word) else ""
        end = start + len(name)
        return self._with_role(Directive(place, name, text[end:], offset + end, self))

    def _with_role(self, directive: Directive) -> Directive:
        if directive.name == "expand":  # so that `#expand ifdef` nests in a skipped group
            directive.role = self.word_at(directive.text, self.after_blanks(directive.text))
        return directive


class ExtendedC(Language):
    punctuator = rf"<\||\|>|%%|\[\[|\]\]|{Language.punctuator}"
    introducer = f"⎔|{Lexicon.introducer}"
    simple_line = rf"{_DISCARDED.pattern}[^\n]*+\n?|{Lexicon.simple_line}"
    synonyms = {**Lexicon.synonyms, **_SPELLINGS_IN_C, "<|": OPENER, "|>": CLOSER}  # noqa: RUF012

    def plain_text(self, line: str, macros: dict[str, Macro]) -> str | None:
        return None  # punctuators are macros here, so hardly a line is plain

    def spell_output(self, tokens: list[Token]) -> str:
        printed: list[Token] = []
        for token in tokens:
            words = _PRINTED_IN_C.get(token.text)
            printed += map(token.derive, words) if words else [token]
        return C.spell(printed)


class Text(Language):
    """No comments, and no literals but strings. All but directives is kept to the character."""

    blank = r"[ \t\f\v\r]++"
    identifier = rf"(?!\d)[{LETTER}]++"
    number = rf"\d[{LETTER}]*+"
    literal = STRING
    is_code = False

    def is_unclosed_quote(self, word: str) -> bool:
        return False

    def plain_text(self, line: str, macros: dict[str, Macro]) -> str | None:
        return line if macros.keys().isdisjoint(self.words(line)) else None

    def spell_output(self, tokens: list[Token]) -> str:
        return "".join([token.text for token in tokens])

    def with_line_feeds(self, written: Source) -> Source:
        # Where LF ends the lines, a stray CR is part of the text.
        return written if "\n" in written.text else super().with_line_feeds(written)

    def splices(self, text: str) -> list[tuple[int, int]]:
        return [
            (line.start() + start, line.start() + end)
            for line in re.finditer(r"(?m)^[ \t]*+⎔(?!⎔)(?:.*\\[ \t]*+\n)+", text)
            for start, end in C.splices(line[0])
        ]

    def split(self, text: str) -> list[str]:
        return re.findall(r"[^\n]*+\n|[^\n]++", text)


class Html(Text):
    def split(self, text: str) -> list[str]:
        directive = r"[ \t]*+<!--#.*?(?:-->(?:[ \t]*+\n)?|\Z)"
        return re.findall(rf"{directive}|[^\n]*+\n|[^\n]++", text, re.DOTALL)

    def directive_in(self, text: str, source: Source, offset: int) -> Directive | None:
        found = _HTML_OPENER.match(text)
        if not found:
            return super().directive_in(text, source, offset)
        place = Token(found[1], "#", source, offset + found.start(1))
        content, closer, _ = text[found.end() :].partition("-->")
        if not closer:
            message = "this directive has no '-->'"
            raise Failure(codes.UNBALANCED_BRACKET, message, source, place.offset)
        return self.bare_directive(place, content, offset + found.end())


def with_plain_hashes(body: list[Token], parameters: Container[str]) -> list[Token]:
    """Disable each `#` or `##` of a body in text that cannot be an operator, as in `&#160;`."""
    result = body[:]
    for index, token in enumerate(body):
        if token.text not in ("#", "##"):
            continue
        following = skip_blanks(body, index + 1)
        name = body[following].name if following < len(body) else None
        continues_run = index and result[index - 1].text[0] == "#" and not result[index - 1].name
        if token.text == "#":
            is_operator = name == VA_OPT or (name is not None and name in parameters)
        else:
            is_operator = index > 0 and name is not None
        if continues_run or not is_operator:
            result[index] = token.disabled()
    return result


LANGUAGES: dict[str, Language] = {"c": ExtendedC(), "text": Text(), "html": Html()}
#: A file with any other suffix, such as `.dirs`, has the language of its includer.
SUFFIXES = {".c": "c", ".h": "c", ".txt": "text", ".text": "text"} | dict.fromkeys(
    (".html", ".htm", ".md"), "html"
)
