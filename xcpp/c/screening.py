"""What no line may hold, whatever its meaning: poisoned names, and tokens that C does not have."""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.syntax.lexicon import RAW_OPENER, UNIVERSAL_NAME
from xcpp.c.syntax.lines import Directive
from xcpp.c.syntax.tokens import Token

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Line

_FORBIDDEN = "(?![$@`])[\0-\x9f\ud800-\udfff]"
# The ranges of C11's annex D, which hold all that C23 allows.
_NAME_CHARACTER = (
    "[$\xa8\xaa\xad\xaf\xb2-\xb5\xb7-\xba\xbc-\xbe\xc0-\xd6\xd8-\xf6\xf8-\u167f\u1681-\u180d"
    "\u180f-\u1fff\u200b-\u200d\u202a-\u202e\u203f\u2040\u2054\u2060-\u218f\u2460-\u24ff"
    "\u2776-\u2793\u2c00-\u2dff\u2e80-\u2fff\u3004-\u3007\u3021-\u302f\u3031-\ud7ff"
    "\uf900-\ufd3d\ufd40-\ufdcf\ufdf0-\ufe44\ufe47-\ufffd\U00010000-\U000efffd]"
)
_COMBINING_MARK = "[\u0300-\u036f\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]"
_PROSE = ("error", "warning")
_STEPS_PER_WORD = 2


def screen(line: Line, preprocessor: Preprocessor) -> None:
    """It need be called only if a name is poisoned, or the line has `\\` or `R"`."""
    lexicon, poisoned = preprocessor.file.lexicon, preprocessor.expander.poisoned
    is_suspect = "\\u" in line.text or "\\U" in line.text or 'R"' in line.text
    if not lexicon.is_code or not (is_suspect or poisoned) or _is_exempt(line):
        return
    words = lexicon.words(line.text)
    preprocessor.budget.steps -= _STEPS_PER_WORD * len(words)
    if not is_suspect and poisoned.isdisjoint(words):
        return
    offset = line.offset
    for word in words:
        token = Token(word, word, line.source, offset)
        if "\\" in word and not re.match(r"""\w{0,3}["']|\s|/""", word):
            _check_universal_names(token, _is_defined_name(token, line))
        if lexicon.name_of(word) in poisoned:
            raise token.failure(codes.POISONED, f"{token.quoted()} is poisoned")
        if word in ("R", "LR", "uR", "UR", "u8R"):
            _check_raw_string(token, line, preprocessor)
        offset += len(word)


def _check_raw_string(token: Token, line: Line, preprocessor: Preprocessor) -> None:
    """The token is a prefix, and the lexicon has not found a raw string there."""
    tolerance = preprocessor.tolerance
    index = token.offset - line.offset + len(token.text) - 1
    if preprocessor.file.lexicon.has_raw_strings and line.text.startswith('R"', index):
        message = "a raw string needs a '(' after a delimiter of at most 16 plain characters"
        raise token.failure(codes.UNCLOSED_COMMENT, message)
    if re.compile(RAW_OPENER).match(line.text, index) and not tolerance.is_in_system_header:
        message = (
            "there are no raw strings here, so this is a name and a string that ends at the"
            " next quote; the c++ dialect has them"
        )
        tolerance.warn(codes.RAW_STRING, message, token.source, token.offset)


def _is_exempt(line: Line) -> bool:
    """Whether it is a directive whose text is not read as tokens, or that spreads poison."""
    if not isinstance(line, Directive):
        return False
    if line.name == "pragma":
        return [token.text for token in line.tokens()[2:3]] == ["poison"]
    is_header = line.name.startswith(("include", "import", "embed")) and "<" in line.text
    return is_header or line.name in _PROSE


def _is_defined_name(token: Token, line: Line) -> bool:
    if not isinstance(line, Directive) or line.name != "define":
        return False
    return token.offset - line.offset == line.lexicon.after_blanks(line.text)


def _check_universal_names(token: Token, must_be_name: bool) -> None:
    """C23 lets one that is no letter, such as `\\u00d7`, be a token by itself."""
    for name in re.finditer(UNIVERSAL_NAME, token.text):
        character = chr(int(name[0][2:], 16))
        is_forbidden = re.match(_FORBIDDEN, character)
        if is_forbidden or (must_be_name and not re.match(_NAME_CHARACTER, character)):
            raise token.failure(codes.BAD_NAME, f"{name[0]} cannot be part of a name")
        if must_be_name and not name.start() and re.match(_COMBINING_MARK, character):
            raise token.failure(codes.BAD_NAME, f"{name[0]} cannot start a name")
