"""The options of an expander, checked once."""

from __future__ import annotations

import os
import sys

from xcpp.limits import Limits
from xcpp.observer import Observer
from xcpp.shared import DIALECTS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping
    from typing import Any, Protocol, TypeAlias

    from xcpp.source import Source
    from xcpp.translation import Translation

    StrPath: TypeAlias = str | os.PathLike[str]

    class Dialect(Protocol):
        """What the package of a dialect provides. With `compiler`, it has `ask_compiler` too."""

        #: Which of the options that only some dialects have it understands.
        OPTIONS: frozenset[str]

        def translate(self, source: Source, translation: Translation) -> str:
            """The translation of the main file. Raises `Failure`."""


LANGUAGES = ("c", "text", "html")

#: The options that only some dialects have, each with the command's name for it.
_DIALECT_OPTIONS = {
    "line_directives": "--line-directives",
    "undefines": "-U",
    "forced_includes": "-include",
    "relaxed_pasting": "--relaxed-pasting",
    "environment": "--env",
    "language": "--language",
    "compiler": "--compiler",
    "system_include_dirs": "-isystem",
}


class CompilerError(ValueError):
    """The compiler of the `compiler` option cannot be asked. This is never a source's fault."""


class Settings:
    """See `docs/library.md` for what each option means."""

    def __init__(
        self,
        *,
        dialect: str = "xcpp",
        defines: Mapping[str, str | None] | None = None,
        include_dirs: Iterable[StrPath] = (),
        allow_python: bool = True,
        limits: Limits | None = None,
        observer: Observer | None = None,
        line_directives: bool = False,
        undefines: Iterable[str] = (),
        forced_includes: Iterable[StrPath] = (),
        relaxed_pasting: bool = False,
        environment: Mapping[str, str] | None = None,
        language: str | None = None,
        compiler: str | None = None,
        system_include_dirs: Iterable[StrPath] = (),
    ) -> None:
        if dialect not in DIALECTS:
            raise ValueError(f"unknown dialect {dialect!r}; choose from {', '.join(DIALECTS)}")
        if language not in (None, *LANGUAGES):
            raise ValueError(f"unknown language {language!r}; choose from {', '.join(LANGUAGES)}")
        if limits is not None and not isinstance(limits, Limits):
            raise TypeError(f"limits takes an xcpp.Limits, not {limits!r}")
        if defines is not None and not hasattr(defines, "items"):
            raise TypeError(f"defines maps names to text, and {defines!r} is no mapping")
        if not isinstance(compiler, str | None):
            raise TypeError(f"compiler takes a command as one string, not {compiler!r}")
        __import__(DIALECTS[dialect].package)
        self.dialect: Dialect = sys.modules[DIALECTS[dialect].package]
        #: A body of None is what `-D NAME` alone gives: the dialect decides what that means.
        self.defines = dict(defines or {})
        self.include_dirs = _texts("include_dirs", include_dirs)
        self.allow_python = allow_python
        self.limits = limits or Limits()
        self.observer = observer
        self.line_directives = line_directives
        self.undefines = _texts("undefines", undefines)
        self.forced_includes = _texts("forced_includes", forced_includes)
        self.relaxed_pasting = relaxed_pasting
        self.environment = dict(environment or {})
        self.language = language
        self.compiler = compiler
        #: What the dialect's `ask_compiler` gave.
        self.compiler_profile: Any = None
        self.system_include_dirs = _texts("system_include_dirs", system_include_dirs)
        for name, body in self.defines.items():
            if not isinstance(name, str) or not isinstance(body, str | None):
                raise TypeError(f"defines maps names to text, not {name!r} to {body!r}")
        for option, flag in _DIALECT_OPTIONS.items():
            if getattr(self, option) and option not in self.dialect.OPTIONS:
                raise ValueError(f"the {dialect} dialect has no option {option} ({flag})")
        if compiler:
            self.compiler_profile = sys.modules[DIALECTS[dialect].package].ask_compiler(compiler)


def _texts(option: str, items: Iterable[StrPath]) -> list[str]:
    if isinstance(items, str | os.PathLike):
        raise TypeError(f"{option} takes a list, not the single value {items!r}")
    return [os.fspath(item) for item in items]
