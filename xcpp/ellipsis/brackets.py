"""Keep and peek brackets: they protect identifiers, and carry a directive over several lines."""

from __future__ import annotations

from xcpp.c.expansion.macros import Macro
from xcpp.c.syntax.lines import Directive, Line
from xcpp.c.syntax.tokens import BLANK, Token, skip_blanks, trimmed
from xcpp.ellipsis import codes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container

    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.expansion.expander import Expander
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lexicon import Lexicon

OPENER, CLOSER = "⸤", "⸥"

_NESTING = {OPENER: 1, CLOSER: -1}


class Brackets:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._expander = preprocessor.expander
        preprocessor.add_builtin(OPENER, self.protected, counts_as_defined=False)
        preprocessor.add_builtin(CLOSER, _refuse_stray, counts_as_defined=False)

    def protected(self, use: Use) -> list[Token]:
        """Take what follows an opener, up to its closer, with the identifiers disabled."""
        tokens: list[Token] = []
        depth = 1
        while token := use.take():
            self._expander.spend(3)
            depth += _NESTING.get(token.name, 0)
            if not depth:
                return tokens
            if token.name not in _NESTING:
                tokens.append(_kept(token, self._expander.lexicon))
        raise _unclosed(use.token)


class OperatorMacro(Macro):
    """A macro whose `#` or `##` takes arguments unexpanded, and must not see their brackets."""

    __slots__ = ()

    def substitute(self, expander: Expander, arguments: list[list[Token]]) -> list[Token]:
        return super().substitute(expander, [resolved(each, expander) for each in arguments])


def resolved(tokens: list[Token], expander: Expander) -> list[Token]:
    """An argument without its brackets, and with the identifiers between them disabled."""
    if _NESTING.keys().isdisjoint([token.name for token in tokens]):
        return tokens
    expander.spend(3 * len(tokens))
    result: list[Token] = []
    openers: list[Token] = []
    for token in tokens:
        if token.name == OPENER:
            openers.append(token)
        elif token.name != CLOSER:
            result.append(_kept(token, expander.lexicon) if openers else token)
        elif openers:
            openers.pop()
        else:
            raise _stray(token)
    if openers:
        raise _unclosed(openers[0])
    return trimmed(result)


def _kept(token: Token, lexicon: Lexicon) -> Token:
    return token.disabled() if lexicon.is_identifier(token.text) or token.text[0] == "¤" else token


def _refuse_stray(use: Use) -> None:
    raise _stray(use.token)


def _stray(closer: Token) -> Exception:
    return closer.failure(codes.UNBALANCED_BRACKET, f"{closer.quoted()} closes nothing")


def _unclosed(opener: Token) -> Exception:
    return opener.failure(codes.UNBALANCED_BRACKET, f"this {opener.quoted()} is never closed")


def with_long_directives(lines: list[Line], lexicon: Lexicon) -> list[Line]:
    """The lines again, with each directive that is in or opens brackets taken as far as they go."""
    unread = lines[::-1]
    result: list[Line] = []
    depth = 0
    while unread:
        line = unread.pop()
        if not isinstance(line, Directive):
            for token in _brackets_in(line.text, line, line.offset, lexicon):
                depth = max(depth + _NESTING[token.name], 0)
        elif line.name:
            _extend(line, unread, is_enclosed=depth > 0)
            if (
                depth
                and _is_lone(result[-1], OPENER, lexicon)
                and _is_lone(unread[-1], CLOSER, lexicon)
            ):
                # The pair is there for the directive alone, and leaves no empty lines.
                del result[-1], unread[-1]
                depth -= 1
        result.append(line)
    return result


def _extend(directive: Directive, unread: list[Line], is_enclosed: bool) -> None:
    """Join lines to a directive, up to the closer around it or until its own are closed."""
    pieces, start = [directive.text], directive.offset
    openers: list[Token] = []
    while True:
        for token in _brackets_in(pieces[-1], directive, start, directive.lexicon):
            if token.name == OPENER:
                openers.append(token)
            elif openers:
                openers.pop()
            elif is_enclosed:
                cut = token.offset - start
                unread.append(Line(pieces[-1][cut:], directive.source, token.offset))
                directive.text = "".join([*pieces[:-1], pieces[-1][:cut]])
                return
        if not (openers or is_enclosed):
            directive.text = "".join(pieces)
            return
        if not unread:
            message = "the keep bracket around this directive is never closed"
            raise (
                _unclosed(openers[0])
                if openers
                else directive.place.failure(codes.UNBALANCED_BRACKET, message)
            )
        start += len(pieces[-1])
        line = unread.pop()
        piece = line.source.text[start : line.offset + len(line.text)]
        is_comment = isinstance(line, Directive) and line.place.text == "⎔⎔"
        pieces.append(BLANK * len(piece) if is_comment else piece)


def without_outer_brackets(directive: Directive) -> Directive:
    """A directive that is not expanded, with blanks for the brackets outside its parentheses."""
    lexicon = directive.lexicon
    if not _brackets_in(directive.text, directive, directive.offset, lexicon):
        return directive
    words = []
    depth = 0
    for word in lexicon.words(directive.text):
        depth += (word == "(") - (word == ")")
        words.append(BLANK * len(word) if not depth and lexicon.name_of(word) in _NESTING else word)
    return Directive(directive.place, directive.name, "".join(words), directive.offset, lexicon)


def _brackets_in(text: str, line: Line, offset: int, lexicon: Lexicon) -> list[Token]:
    if not any(mark in text for mark in (OPENER, CLOSER, "|")):
        return []
    tokens = lexicon.tokens(lexicon.words(text), line.source, offset)
    return [token for token in tokens if token.name in _NESTING]


def _is_lone(line: Line, bracket: str, lexicon: Lexicon) -> bool:
    return not isinstance(line, Directive) and lexicon.name_of(line.text.strip()) == bracket


def clear_of_pastes(body: list[Token], parameters: Container[str]) -> list[Token]:
    """Move each bracket that stands between `##` and its operand to the operand's other side."""

    def protected(token: Token) -> Token:
        is_fixed = token.text.isidentifier() and not token.name.startswith("__VA_")
        return token.disabled() if is_fixed and token.name not in parameters else token

    result: list[Token] = []
    index = 0
    while index < len(body):
        token = body[index]
        index += 1
        if token.name != "##":
            result.append(token)
            continue
        if closers := _pop_closers(result):
            result[-1:] = [*closers, *map(protected, result[-1:])]
        result.append(token)
        openers = []
        while (index := skip_blanks(body, index)) < len(body) and body[index].name == OPENER:
            openers.append(body[index])
            index += 1
        if openers and index < len(body):
            result += [protected(body[index]), *openers]
            index += 1
    return result


def _pop_closers(tokens: list[Token]) -> list[Token]:
    """Take closers and white space off the end. A pair around nothing goes altogether."""
    closers: list[Token] = []
    while tokens and (
        tokens[-1].name in (CLOSER, BLANK) or (closers and tokens[-1].name == OPENER)
    ):
        token = tokens.pop()
        if token.name == CLOSER:
            closers.append(token)
        elif token.name == OPENER:
            closers.pop()
    return closers
