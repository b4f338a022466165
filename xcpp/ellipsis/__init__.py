"""eĿlipsis, an extended C preprocessor: a layer that adds to the tables of `xcpp.c`."""

from __future__ import annotations

from xcpp import c
from xcpp.ellipsis.preprocessor import EllipsisPreprocessor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.source import Source
    from xcpp.translation import Translation

OPTIONS = c.OPTIONS | {"environment", "language"}

ask_compiler = c.ask_compiler


def translate(source: Source, translation: Translation) -> str:
    return EllipsisPreprocessor(translation).translate(source)
