"""The ISO C++23 preprocessor: a layer over `xcpp.c`, with other tokens and predefined names."""

from __future__ import annotations

from xcpp import c
from xcpp.cxx.preprocessor import CxxPreprocessor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.compiler.profile import Profile
    from xcpp.source import Source
    from xcpp.translation import Translation

OPTIONS = c.OPTIONS


def ask_compiler(command: str) -> Profile:
    return c.ask_compiler(command, "c++")


def translate(source: Source, translation: Translation) -> str:
    return CxxPreprocessor(translation).translate(source)
