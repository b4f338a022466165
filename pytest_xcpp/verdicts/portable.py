"""Making what a run wrote the same wherever the project lies, and whenever it ran."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Iterable
from pathlib import Path

from pytest_xcpp.cases.model import Filter, is_c_family
from pytest_xcpp.implementations.echoes import uncoloured
from pytest_xcpp.verdicts.script import Script, whole_lines

_SEPARATOR = r"(?:/|\\\\?)" if os.name == "nt" else "/"
#: gcc chooses its quotes by the locale.
_PLAIN_QUOTES = str.maketrans("‘’", "''")


def relative_paths(text: str, script: Script, project: Iterable[Path]) -> str:
    """Name each file under the project's folders as it is reached from the case's folder."""
    if "/" not in text and "\\" not in text:
        return text
    here = script.job.origin.parent

    def relative(found: re.Match[str]) -> str:
        path = found[0]
        while not os.path.isfile(path) and " " in path:  # it may end at any blank
            path = path.rpartition(" ")[0]
        if not os.path.isfile(path) or any(path in source for source in script.job.sources):
            return found[0]
        start = here if found.lastgroup == "given" else os.path.realpath(here)
        try:
            tidy = os.path.relpath(path, start).replace(os.sep, "/")
        except ValueError:  # it is on another drive
            return found[0]
        return tidy + relative_paths(found[0][len(path) :], script, project)

    return _paths_under((here, *project)).sub(relative, text)


@functools.lru_cache(maxsize=64)
def _paths_under(folders: tuple[Path, ...]) -> re.Pattern[str]:
    given, real = (
        "|".join(
            _SEPARATOR.join(map(re.escape, resolve(folder).split(os.sep)))
            for folder in folders
            if folder.name
        )
        or "(?!)"
        for resolve in (os.path.abspath, os.path.realpath)
    )
    rest = rf"""{_SEPARATOR}[^\r\n"':;,<>()]{{1,400}}"""
    pattern = rf"(?<![\w./-])(?:(?P<given>{given})|(?P<real>{real})){rest}"
    return re.compile(pattern, re.IGNORECASE if os.name == "nt" else 0)


def diagnostics(messages: str, script: Script, is_builtin: bool) -> str:
    """With no colour, and with lines counted as the case's author counts them."""
    messages = plain_quotes(uncoloured(messages))
    if is_builtin or not is_c_family(script.job.dialect):  # others have obeyed a `#line`

        def relabel(found: re.Match[str]) -> str:
            name, line = script.place(int(found[2]))
            return f"{name}{found[1]}{line}"

        name = re.escape(script.job.name)
        messages = re.sub(rf"(?m)(?:^|(?<=\S:)){name}([(:])([0-9]{{1,9}})\b", relabel, messages)
    return whole_lines(messages)


def plain_quotes(text: str) -> str:
    return text.translate(_PLAIN_QUOTES)


def filtered(text: str, filters: Iterable[Filter]) -> str:
    for each in filters:
        text = each.pattern.sub(each.replacement, text)
    return text
