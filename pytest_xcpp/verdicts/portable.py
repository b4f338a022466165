"""Making what a run wrote the same wherever the project lies, and whenever it ran."""

from __future__ import annotations

import contextlib
import functools
import os
import re
from collections.abc import Iterable
from pathlib import Path

from pytest_xcpp.cases.model import Filter, is_c_family
from pytest_xcpp.implementations.echoes import uncoloured
from pytest_xcpp.verdicts.script import Script, whole_lines

_LONGEST_PATH = 300
_SEPARATOR = r"(?:/|\\\\?)" if os.name == "nt" else "/"
#: gcc chooses its quotes by the locale.
_PLAIN_QUOTES = str.maketrans("‘’", "''")


def relative_paths(
    text: str, script: Script, project: Iterable[Path], may_be_missing: bool = False
) -> str:
    """Name each file under the project's folders as it is reached from the case's folder.

    A text may hold a path that merely looks like one of the project's, so as a rule it must exist.
    """
    if "/" not in text and "\\" not in text:
        return text
    here = script.job.origin.parent
    pieces: list[str] = []
    done = 0
    for found in _folders((here, *project)).finditer(text):
        if found.start() < done:
            continue
        path = _file_at(text, found.start(), found.end())
        path = path or (found[0] if may_be_missing else None)
        if path and not any(path in source for source in script.job.sources):
            start = here if found.lastgroup == "given" else os.path.realpath(here)
            with contextlib.suppress(ValueError):  # it is on another drive
                relative = os.path.relpath(path, start).replace(os.sep, "/")
                if path == found[0]:  # only the folder is there
                    relative = f"{relative}/".removeprefix("./")
                pieces += text[done : found.start()], relative
                done = found.start() + len(path)
    return "".join([*pieces, text[done:]])


def _file_at(text: str, start: int, rest: int) -> str | None:
    """The longest path of a file that starts here. A name may hold blanks and punctuation."""
    line = re.split(r'[\r\n"\0]', text[rest : rest + _LONGEST_PATH], maxsplit=1)[0]
    ends = [rest + end.start() for end in re.finditer(r"(?<=\w)(?!\w)", line)]
    return next(filter(os.path.isfile, (text[start:end] for end in reversed(ends))), None)


@functools.lru_cache(maxsize=64)
def _folders(folders: tuple[Path, ...]) -> re.Pattern[str]:
    given, real = (
        "|".join(
            _SEPARATOR.join(map(re.escape, resolve(folder).split(os.sep)))
            for folder in sorted(folders, reverse=True)  # a folder comes before those above it
            if folder.name
        )
        or "(?!)"
        for resolve in (os.path.abspath, os.path.realpath)
    )
    pattern = rf"(?:(?<![\w./-])|(?<=\\[nt]))(?:(?P<given>{given})|(?P<real>{real})){_SEPARATOR}"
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
