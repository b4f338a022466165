"""The lexical rules, as regular expressions, of the kinds of text that get scanned.

`|(?!)` ends each possessive group, here and elsewhere: `docs/design.md` says why.
"""

from __future__ import annotations

import re
from functools import cached_property

#: Follows a `//` comment that ends a translation, so that the comment stops there when the text
#: is read again. It is a surrogate that no file decodes to, and it never reaches the user.
COMMENT_END = "\ud800"
#: The same after a string's value, in which the `//` was never meant as a comment.
VALUE_END = COMMENT_END * 2
#: Precedes the JSON that `@data` translates to. It never reaches the user either.
DATA_START = "\ud802"

#: What continues a token: `\w`, combining accents, and the bytes of a legacy encoding.
LETTER = r"[\w\u0300-\u036f\udc80-\udcff]"
NAME = rf"[A-Za-z_][A-Za-z0-9_]*+(?!{LETTER})"
NUMBER = rf"[0-9](?:[eEpP][+-]|{LETTER}|\.|'(?=\w)|(?!))*+"

LINE_COMMENT = rf"//(?:[^\n\\{COMMENT_END}]++|\\\n?|(?!))*+{COMMENT_END}?"
BLOCK_COMMENT = r"/\*.*?\*/"
STRIPPED_COMMENT = f"@{LINE_COMMENT}|@{BLOCK_COMMENT}"
QUOTED = r""""(?:[^"\\\n]++|\\.|(?!))*+"|'(?:[^'\\\n]++|\\.|(?!))*+'"""
#: One that surely has no prefix and continues no number, so it is known without its context.
PLAIN_LITERAL = rf"(?<=[ \t\n(,=\[{{])(?:{QUOTED})"
EXPRESSION_RAW = r'r"[^"\n]*+"'

_PREFIX = r"(?:u8|[uUL])?"
_RAW_TAG = r"[^\s()\\]{0,16}"
_CPP_OPAQUE = rf"""(?P<comment>{LINE_COMMENT}|{BLOCK_COMMENT})
    |(?P<raw>{_PREFIX}R"(?P<tag>{_RAW_TAG})\(.*?\)(?P=tag)")
    |(?P<unclosed>/\*|{_PREFIX}R"{_RAW_TAG}\()
    |(?P<literal>{_PREFIX}(?:{QUOTED})%s)"""
_PYTHON_OPAQUE = rf"""(?P<comment>\#[^\n]*+)
    |(?P<literal>(?:[rRbBuUfF]|[rR][bBfF]|[bBfF][rR])?
        (?:(?P<triple>\"\"\"|''')(?:[^\\]|\\.)*?(?P=triple)|{QUOTED}))"""

BLANKS = re.compile(r"[ \t]*")
WHITE_SPACE = re.compile(r"[ \t\n]*")

_FLAGS = re.DOTALL | re.MULTILINE | re.VERBOSE


class Syntax:
    """Patterns are compiled on first use, since compiling is much of a short run's time."""

    def __init__(self, opaque: str, comment: str, *, is_python: bool = False) -> None:
        self._opaque = opaque
        self._comment = comment
        self.is_python = is_python

    @cached_property
    def tokens(self) -> re.Pattern[str]:
        """Every token that is not plain punctuation or white space. `lastgroup` is its kind."""
        hash_line = "" if self.is_python else r"|(?P<hash>^[ \t\f\v]*+\#)"
        return re.compile(
            rf"""{self._opaque}|(?P<number>{NUMBER})|(?P<word>{LETTER}++)
            |(?P<at>@)|(?P<stray_mark>{COMMENT_END})|(?P<quote>["']){hash_line}""",
            _FLAGS,
        )

    @cached_property
    def structure(self) -> re.Pattern[str]:
        """The next token that bears on where a bracket closes or a line ends."""
        # What is skipped stops short of a word that a quote follows: that may be a prefix.
        stripped = f"|@@|{STRIPPED_COMMENT}" if self.is_python else ""
        return re.compile(
            rf"""(?:[ \t;=*+<>&:]++|{NUMBER}|{LETTER}++(?!["']){stripped}|(?!))*+
            (?:{self._opaque}|(?P<mark>[][(){{}},`\n@])|(?P<quote>["'])|{LETTER}++|.|\Z)""",
            _FLAGS,
        )

    @cached_property
    def space(self) -> re.Pattern[str]:
        """Any amount of white space and comments."""
        return re.compile(rf"(?:[ \t\n]++|{STRIPPED_COMMENT}|{self._comment}|(?!))*+", re.DOTALL)

    @cached_property
    def space_on_line(self) -> re.Pattern[str]:
        return re.compile(rf"(?:[ \t]++|{STRIPPED_COMMENT}|{self._comment}|(?!))*+", re.DOTALL)


_CPP_COMMENT = f"{LINE_COMMENT}|{BLOCK_COMMENT}"
CPP = Syntax(_CPP_OPAQUE % "", _CPP_COMMENT)
#: Scanned as C++, but bound for a string or a message, so its tokens are no one's concern.
TEXT = Syntax(_CPP_OPAQUE % "", _CPP_COMMENT)
EXPRESSION = Syntax(_CPP_OPAQUE % f"|{EXPRESSION_RAW}", _CPP_COMMENT)
PYTHON = Syntax(_PYTHON_OPAQUE, r"#[^\n]*+", is_python=True)


def match_end(pattern: re.Pattern[str], text: str, start: int, end: int) -> int:
    """Where a pattern that may match nothing stops."""
    found = pattern.match(text, start, end)
    return found.end() if found else start
