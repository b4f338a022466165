"""The tokens that C++ has and C has not."""

from __future__ import annotations

from xcpp.c.syntax.lexicon import LETTER, Lexicon
from xcpp.c.syntax.variants import Variant

_OPERATOR_NAMES = {
    "and": "&&",
    "and_eq": "&=",
    "bitand": "&",
    "bitor": "|",
    "compl": "~",
    "not": "!",
    "not_eq": "!=",
    "or": "||",
    "or_eq": "|=",
    "xor": "^",
    "xor_eq": "^=",
}
_LIBRARY_SUFFIXES = "s|sv|h|min|ms|us|ns|d|y|i|if|il"


class CxxLexicon(Variant):
    # In `vector<::T>`, `<:` is no digraph.
    punctuator = rf"<(?=::(?![:>]))|->\*|\.\*|{Lexicon.punctuator}"

    def __init__(self, traits: frozenset[str]) -> None:
        if "literal_suffixes" in traits:
            # Any other name is reserved, and compilers take it for a macro, as in `"%"PRIu64`.
            own = "_" if "reserved_suffixes" in traits else "_(?!_)"
            self.suffix = f"(?:{own}[{LETTER}$]*+|(?:{_LIBRARY_SUFFIXES})(?![{LETTER}$]))?"
        if "spaceship" in traits:
            self.punctuator = f"<=>|{self.punctuator}"
        if "operator_names" in traits:
            self.operator_names = _OPERATOR_NAMES
        super().__init__(traits)

    def is_identifier(self, word: str) -> bool:
        return word not in self.operator_names and super().is_identifier(word)

    def would_join(self, left: str, right: str) -> bool:
        is_suffix = left[-1] in "\"'" and right.isidentifier()
        return is_suffix or left + right == "<::" or super().would_join(left, right)
