"""C and C++ compilers: finding one, the flags that the known ones need, and running it."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import pytest_xcpp.implementations.process as process
import xcpp
from pytest_xcpp.implementations.external_command import find_program, split
from pytest_xcpp.implementations.interface import Outcome

_KNOWN = re.compile(r"(?:.*-)?(g?cc|[gc]\+\+|clang(?:\+\+)?|tcc)(?:-[0-9.]+)?(?:\.exe)?")
_DEFAULTS = {"c": ("CC", "cc"), "c++": ("CXX", "c++")}
_SEEK_HEADERS = ("-I", "-isystem", "-iquote", "-idirafter", "-include", "-imacros")
_FOR_PREPROCESSING = ("-D", "-U", *_SEEK_HEADERS)
_TAKE_PATHS = ("-L", "--sysroot=", *_SEEK_HEADERS)


def languages_of(program: str) -> tuple[str, ...]:
    """Those of a compiler that is known by its name; none for any other program."""
    known = _KNOWN.fullmatch(os.path.basename(program))
    return () if not known else ("c",) if known[1] == "tcc" else ("c", "c++")


def for_language(flags: Iterable[str], language: str) -> list[str]:
    """Without a `-std` of the other language, which one setting for both would bring."""
    is_cxx = language == "c++"
    return [flag for flag in flags if not flag.startswith("-std=") or ("++" in flag) == is_cxx]


@dataclass(frozen=True)
class Compiler:
    #: With the program's full path.
    words: tuple[str, ...]

    @classmethod
    def parse(cls, text: str, start: Path) -> Compiler:
        """Paths in it lead from `start`. Raises ValueError."""
        program, *flags = split(text) or [""]
        if not program:
            raise ValueError("the command is empty")
        anchored = [
            _anchored(flag, before, start)
            for before, flag in zip(["", *flags], flags, strict=False)
        ]
        return cls((find_program(program, start), *anchored))

    @classmethod
    def default(cls, language: str, start: Path) -> Compiler:
        """Raises ValueError."""
        variable, usual = _DEFAULTS[language]
        try:
            return cls.parse(os.environ.get(variable) or usual, start)
        except ValueError as error:
            advice = f"set xcpp_compiler or ${variable}"
            raise ValueError(f"no {language.upper()} compiler ({error}); {advice}") from None

    @property
    def command(self) -> str:
        """As the expander takes it."""
        return shlex.join(self.words)

    def refusal(self, dialect: str) -> str | None:
        """Why the built-in expander cannot take its view, if it cannot."""
        try:
            xcpp.Expander(dialect=dialect, compiler=self.command)
        except ValueError as error:
            return str(error)
        return None

    def folders(self, option: str) -> list[Path]:
        """Those that its flags name with an option that matches, such as `-I`."""
        return list(map(Path, re.findall(rf"\0{option}\0?([^\0]+)", "\0".join(self.words))))

    def line(
        self, language: str, arguments: Sequence[str], links: bool, is_preprocessed: bool
    ) -> list[str]:
        flags = for_language(self.words, language)
        if is_preprocessed:  # clang would warn that these are unused
            flags = list(_without_preprocessing(flags))
        libraries = [flag for flag in flags if flag.startswith("-l")]  # they follow what needs them
        if language == "c++" and "++" not in os.path.basename(flags[0]):
            libraries.append("-lstdc++")
        if os.name == "posix" and "-lm" not in libraries:
            libraries.append("-lm")
        flags = [flag for flag in flags if not flag.startswith("-l")]
        return [*flags, *arguments, *(libraries if links else ["-c"])]


def run_tool(words: Sequence[str], folder: Path, timeout: float, sources: Sequence[str]) -> Outcome:
    """Run a compiler. All that it writes is diagnostics, and they are in English."""
    environment = os.environ | {"LANGUAGE": "C", "TMPDIR": str(folder)}
    outcome = process.outcome_of(words, folder, None, timeout, sources, environment=environment)
    outcome.messages = outcome.output + outcome.messages
    outcome.output = ""
    return outcome


def _without_preprocessing(flags: Iterable[str]) -> Iterator[str]:
    flags = iter(flags)
    for flag in flags:
        if flag in _FOR_PREPROCESSING:
            next(flags, None)
        elif not flag.startswith((*_FOR_PREPROCESSING, "-nostdinc")):
            yield flag


def _anchored(flag: str, before: str, start: Path) -> str:
    option = "" if before in _TAKE_PATHS else next(filter(flag.startswith, _TAKE_PATHS), None)
    if option is None and not flag.startswith("-") and re.search(r"[./\\]", flag):
        option = ""  # a script that an interpreter runs, or a library
    path = flag.removeprefix(option or "")
    if option is None or not path or not os.path.exists(start / path):
        return flag
    return option + os.path.normpath(start / path)
