"""The ways in which compilers and their `-std` levels differ, each found out by experiment."""

from __future__ import annotations

import re

#: The operators that some compilers have. We evaluate the first three, and ask about the rest.
OWN_QUERIES = ("__has_include", "__has_include_next", "__has_embed")
ASKED_QUERIES = (
    *("__has_attribute", "__has_c_attribute", "__has_cpp_attribute", "__has_declspec_attribute"),
    *("__has_builtin", "__has_constexpr_builtin", "__has_feature", "__has_extension"),
    *("__has_warning", "__is_identifier", "__building_module", "__is_target_arch"),
    *("__is_target_vendor", "__is_target_os", "__is_target_environment"),
    *("__is_target_variant_os", "__is_target_variant_environment"),
)
_BUILTINS = (*OWN_QUERIES, *ASKED_QUERIES, "__FILE_NAME__")


def _holds(condition: str) -> tuple[str, str]:
    return f"#if {condition}\n7\n#endif", "7"


def _stays(name: str, text: str) -> tuple[str, str]:
    """Whether a name is part of a longer token."""
    return f"#undef {name}\n#define {name} 7\n{text}\n#undef {name}", name


#: A text that no compiler refuses, and what its translation has if the compiler has the trait.
_EXPERIMENTS = {
    "raw_strings": _stays("xcpp", 'R"(" xcpp ")"'),
    "unicode_literals": _stays("u", 'u""'),
    "u8_characters": _stays("u8", "u8'a'"),
    "literal_suffixes": _stays("_xcpp", '""_xcpp'),
    "reserved_suffixes": _stays("__xcpp", '""__xcpp'),
    "digit_separators": ("#define xcpp 7\n0'0 xcpp 0'0\n#undef xcpp", "7"),
    "trigraphs": ('"??!"', "|"),
    "true": ("#undef true\n#if true\n7\n#endif", "7"),
    "elifdef": ("#if 0\n#elifdef __FILE__\n7\n#endif", "7"),
    "lone_comma_stays": ("#define xcpp(...) (0,##__VA_ARGS__)\nxcpp()\n#undef xcpp", ","),
    "line_of_call_end": ("#define xcpp() __LINE__\n#line 6\nxcpp(\n)\n#undef xcpp", "7"),
    "unsigned_char": _holds("'\\377' > 0"),
    "unsigned_wchar": _holds("L'\\0' - 1 > 0"),
    "spaceship": _holds("__cplusplus > 201703"),
    "openmp": _holds("defined _OPENMP"),
    "clang": _holds("defined __clang__"),
    **{name: _holds(f"defined {name}") for name in _BUILTINS},
}
#: A compiler that lacks one of these refuses the experiment, so the dialect's standard decides.
UNTESTABLE = frozenset(("bit_precise_suffix", "size_suffix", "delimited_escapes", "operator_names"))

EXPERIMENT = "".join(f"xcpp_trait\n{text}\n" for text, _ in _EXPERIMENTS.values())


def traits_in(output: str) -> set[str] | None:
    """What the translation of `EXPERIMENT` shows; None if it is not that."""
    results = re.sub(r"(?m)^\s*#.*", "", output).split("xcpp_trait")[1:]
    if len(results) != len(_EXPERIMENTS):
        return None
    outcomes = zip(_EXPERIMENTS.items(), results, strict=True)
    return {name for (name, (_, sign)), result in outcomes if sign in result}
