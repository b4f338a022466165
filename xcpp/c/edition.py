"""What a standard fixes, and a compiler's view replaces."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

EMBED_NOT_FOUND, EMBED_FOUND, EMBED_EMPTY = "0", "1", "2"


class Edition:
    def __init__(
        self,
        *,
        traits: frozenset[str],
        constants: Mapping[str, str],
        attribute_query: str,
        attributes: Mapping[str, str],
    ) -> None:
        #: The ways in which preprocessors differ. `compiler/traits.py` shows what each means.
        self.traits = traits
        #: The predefined macros that have a fixed body.
        self.constants = constants
        self.attribute_query = attribute_query
        #: What that query gives for each standard attribute.
        self.attributes = attributes


_TRAITS = "unicode_literals u8_characters digit_separators true elifdef bit_precise_suffix"
_ATTRIBUTES = """deprecated fallthrough maybe_unused nodiscard noreturn _Noreturn reproducible
unsequenced"""

C23 = Edition(
    traits=frozenset(_TRAITS.split()),
    constants={
        "__STDC__": "1",
        "__STDC_HOSTED__": "1",
        "__STDC_VERSION__": "202311L",
        "__STDC_UTF_16__": "1",
        "__STDC_UTF_32__": "1",
        "__STDC_EMBED_NOT_FOUND__": EMBED_NOT_FOUND,
        "__STDC_EMBED_FOUND__": EMBED_FOUND,
        "__STDC_EMBED_EMPTY__": EMBED_EMPTY,
    },
    attribute_query="__has_c_attribute",
    attributes=dict.fromkeys(_ATTRIBUTES.split(), "202311L"),
)
