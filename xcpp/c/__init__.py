"""The ISO C23 preprocessor.

`lexicon` divides a file into `lines` and `tokens`. The `preprocessor` reads the lines: it runs a
directive from its table, and hands text to the `expander` and the result to the `output`. Each
family of directives is a module that adds itself to that table, and so can another dialect.
"""

from __future__ import annotations

from xcpp.c.preprocessor import Preprocessor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.source import Source
    from xcpp.translation import Translation

OPTIONS = frozenset(("undefines", "forced_includes", "relaxed_pasting", "line_directives"))


def translate(source: Source, translation: Translation) -> str:
    return Preprocessor(translation).translate(source)
