"""The ISO C23 preprocessor.

`syntax` divides a file into lines and tokens. The `preprocessor` reads the lines: it runs one of
the `directives` from its table, or hands text to `expansion` and the result to the `output`.
Another dialect can add to that table. `compiler` puts a real compiler's view in the place of the
standard's `edition`, and `preambles` spares runs the lines that they start with alike.
"""

from __future__ import annotations

from xcpp.c.preprocessor import Preprocessor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.compiler.profile import Profile
    from xcpp.source import Source
    from xcpp.translation import Translation

OPTIONS = frozenset(("undefines", "forced_includes", "relaxed_pasting", "line_directives")) | {
    "compiler",
    "system_include_dirs",
}


def ask_compiler(command: str, language: str = "c") -> Profile:
    from xcpp.c.compiler.profile import profile_of

    return profile_of(command, language)


def translate(source: Source, translation: Translation) -> str:
    return Preprocessor(translation).translate(source)
