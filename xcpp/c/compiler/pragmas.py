"""The pragmas that gcc or clang does not pass on as they are written."""

from __future__ import annotations

import re

from xcpp.c import codes
from xcpp.c.expansion.expander import DIRECTIVE
from xcpp.c.syntax.lexicon import STRING
from xcpp.c.syntax.tokens import significant
from xcpp.shared import encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.tokens import Token

_ESCAPES = dict(zip(b"abfnrtv", b"\a\b\f\n\r\t\v", strict=True))
_SEVERITIES = ("ignored", "warning", "error", "fatal")


class GccPragmas:
    def __init__(self, preprocessor: Preprocessor, answer: Callable[[str, Token], str]) -> None:
        self._preprocessor = preprocessor
        self._answer = answer

    def rewrite(self, tokens: list[Token], place: Token) -> list[Token] | None:
        """The tokens to pass on; None for no pragma at all."""
        match [token.text for token in significant(tokens)]:
            case ["message" | "redefine_extname", *_]:
                return self._expanded(tokens, 1)
            case ["omp", *_] if "openmp" in self._preprocessor.traits:
                return self._expanded(tokens, 1)
            case ["GCC", "dependency", *_] | ["GCC", "warning", _]:
                return None
        return tokens

    def _expanded(self, tokens: list[Token], kept: int) -> list[Token]:
        """Expand all but the first few words."""
        start = tokens.index(significant(tokens)[kept - 1]) + 1
        return tokens[:start] + self._preprocessor.expander.expand(tokens[start:], DIRECTIVE)


class ClangPragmas(GccPragmas):
    def rewrite(self, tokens: list[Token], place: Token) -> list[Token] | None:
        match [token.text for token in significant(tokens)]:
            case ["message", *_]:
                return [place.derive(f"message({self._message(tokens, 1, place)})")]
            case ["GCC", "warning", *_]:
                return [place.derive(f"GCC warning {self._message(tokens, 2, place)}")]
            case ["omp", *_]:
                return self._expanded(tokens, 1)
            case ["GCC" | "clang", "diagnostic", severity, option] if severity in _SEVERITIES:
                return tokens if self._is_warning(option, place) else None
            case ["mark" | "region" | "endregion", *_] | ["GCC" | "clang", "dependency", *_]:
                return None
            case ["clang", "deprecated" | "final" | "restrict_expansion" | "include_instead", *_]:
                return None
        return tokens

    def _is_warning(self, option: str, place: Token) -> bool:
        if option == '"-Weverything"' or option.startswith('"-R'):
            return True
        is_plain = re.fullmatch(r'"-W[\w+=#-]+"', option, re.ASCII)
        return bool(is_plain) and self._answer(f"__has_warning({option})", place) != "0"

    def _message(self, tokens: list[Token], kept: int, place: Token) -> str:
        """The strings after the first few words, joined and spelled anew."""
        words = [token.text for token in significant(self._expanded(tokens, kept))[kept:]]
        strings = words[1:-1] if words[:1] == ["("] and words[-1] == ")" else words
        if not strings or not all(re.fullmatch(STRING, each) for each in strings):
            raise place.failure(codes.MALFORMED_DIRECTIVE, "this #pragma needs a string")
        escape = rb"\\(?:([0-7]{1,3})|x([0-9a-fA-F]+)|(.))"
        data = b"".join([re.sub(escape, _byte, encode(each[1:-1])) for each in strings])
        spelled = [chr(b) if 32 <= b < 127 and b not in b'"\\' else f"\\{b:03o}" for b in data]
        return f'"{"".join(spelled)}"'


def _byte(escape: re.Match[bytes]) -> bytes:
    octal, hexadecimal, letter = escape.groups()
    if letter:
        return bytes([_ESCAPES.get(letter[0], letter[0])])
    return bytes([(int(octal, 8) if octal else int(hexadecimal, 16)) % 256])
