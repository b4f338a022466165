"""Flect's conditional compilation, as `docs/spec/flect.md` specifies it."""

from __future__ import annotations

from xcpp.flect.preprocessor import Preprocessor
from xcpp.source import Source
from xcpp.translation import Translation

OPTIONS: frozenset[str] = frozenset()


def translate(source: Source, translation: Translation) -> str:
    return Preprocessor(source, translation).run()
