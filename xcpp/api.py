"""The library's entry points."""

from __future__ import annotations

import os

from xcpp.diagnostics import Failure, XcppWarning
from xcpp.files import Cache, source_from_bytes
from xcpp.record import Record
from xcpp.settings import Settings
from xcpp.source import Source
from xcpp.translation import Translation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping
    from typing import TypedDict, Unpack

    from xcpp.limits import Limits
    from xcpp.observer import Observer
    from xcpp.settings import StrPath

    class Options(TypedDict, total=False):
        dialect: str
        defines: Mapping[str, str | None] | None
        include_dirs: Iterable[StrPath]
        allow_python: bool
        limits: Limits | None
        observer: Observer | None
        line_directives: bool
        undefines: Iterable[str]
        forced_includes: Iterable[StrPath]
        relaxed_pasting: bool
        environment: Mapping[str, str] | None
        language: str | None
        compiler: str | None
        system_include_dirs: Iterable[StrPath]


class Result(Record):
    """What a successful translation gives."""

    __slots__ = ("output", "printed", "dependencies", "warnings")  # noqa: RUF023 - as they print

    def __init__(
        self, *, output: str, printed: str, dependencies: list[str], warnings: list[XcppWarning]
    ) -> None:
        self.output = output
        #: What `@print`, `@println`, `@assertfails` and Python's `print` wrote.
        self.printed = printed
        #: The files read besides the main one, in the order of their first use.
        self.dependencies = dependencies
        self.warnings = warnings


class Expander:
    """Translates texts with one set of options.

    Runs share parsed imports and, in C and C++, the work on lines that they start with alike. No
    result depends on an earlier run. Threads may share an expander.
    """

    def __init__(self, **options: Unpack[Options]) -> None:
        self._settings = Settings(**options)
        self._idle_caches: list[Cache] = []

    def run(self, text: str, path: StrPath | None = None) -> Result:
        """Translate `text`. `path` names it in diagnostics, and imports are sought beside it."""
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        return self._translate(text, None if path is None else os.fspath(path))

    def run_file(self, path: StrPath) -> Result:
        """Translate a file. Raises OSError if it cannot be opened."""
        with open(path, "rb") as file:
            data = file.read()
        return self._translate(data, os.fspath(path))

    def _translate(self, content: str | bytes, path: str | None) -> Result:
        try:
            cache = self._idle_caches.pop()  # a cache serves one run at a time
        except IndexError:
            cache = Cache()
        translation = Translation(self._settings, cache)
        name = path or "<input>"
        try:
            if isinstance(content, bytes):
                output = translation.run(source_from_bytes(content, name))
            else:
                output = translation.run(Source(content, name, is_file=bool(path)))
        except Failure as failure:
            error = failure.to_error("".join(translation.printed))
            error.warnings = translation.warnings
            if cache.survives_failure:
                self._idle_caches.append(cache)
        else:
            self._idle_caches.append(cache)
            return Result(
                output=output,
                printed="".join(translation.printed),
                dependencies=translation.dependencies,
                warnings=translation.warnings,
            )
        raise error  # outside the handler, so that it does not keep our frames alive


def expand(text: str, **options: Unpack[Options]) -> str:
    """The translation of `text`. Raises `XcppError`."""
    return Expander(**options).run(text).output


def expand_file(path: StrPath, **options: Unpack[Options]) -> str:
    """The translation of a file. Raises `XcppError`, or OSError if it cannot be opened."""
    return Expander(**options).run_file(path).output
