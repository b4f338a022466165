"""The C preprocessor with what C++ changes in it."""

from __future__ import annotations

from xcpp.c.edition import C23, Edition
from xcpp.c.preprocessor import Preprocessor
from xcpp.cxx.lexicon import CxxLexicon

_ATTRIBUTES = {
    "assume": "202207L",
    "carries_dependency": "200809L",
    "deprecated": "201309L",
    "fallthrough": "201603L",
    "likely": "201803L",
    "maybe_unused": "201603L",
    "no_unique_address": "201803L",
    "nodiscard": "201907L",
    "noreturn": "200809L",
    "unlikely": "201803L",
}
_TRAITS = {"raw_strings", "literal_suffixes", "operator_names", "spaceship"}
_TRAITS |= {"size_suffix", "delimited_escapes"}


class CxxPreprocessor(Preprocessor):
    standard = Edition(
        traits=C23.traits - {"bit_precise_suffix"} | _TRAITS,
        constants={"__cplusplus": "202302L"}
        | {name: text for name, text in C23.constants.items() if name != "__STDC_VERSION__"},
        attribute_query="__has_cpp_attribute",
        attributes=_ATTRIBUTES,
    )

    @staticmethod
    def make_lexicon(traits: frozenset[str]) -> CxxLexicon:
        return CxxLexicon(traits)
