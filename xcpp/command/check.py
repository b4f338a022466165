"""`--check`: how an output differs from what it would become."""

from __future__ import annotations

import difflib
import os
import re

from xcpp.command.arguments import UsageError


def staleness(path: str, wanted: bytes) -> tuple[str, str] | None:
    """What is wrong with the file, and a diff that `patch -p0` can apply. None if it is right."""
    if not os.path.exists(path):
        return "is missing", _diff(path, b"", wanted)
    if not os.path.isfile(path):
        raise UsageError(f"cannot check '{path}': it is not a file")
    try:
        with open(path, "rb") as file:
            found = file.read()
    except OSError as error:
        raise UsageError(f"cannot read '{path}': {error.strerror}") from None
    if found == wanted:
        return None
    is_invisible = found.replace(b"\r\n", b"\n") == wanted.replace(b"\r\n", b"\n")
    problem = "differs in its line ends" if is_invisible else "is out of date"
    return problem, _diff(path, found, wanted)


def _diff(path: str, found: bytes, wanted: bytes) -> str:
    lines = difflib.unified_diff(_lines(found), _lines(wanted), path, path, "found", "translated")
    ending = "\n\\ No newline at end of file\n"
    return "".join(line if line.endswith("\n") else line + ending for line in lines)


def _lines(data: bytes) -> list[str]:
    return re.findall(r"[^\n]*\n|[^\n]+", data.decode("utf-8", "surrogateescape"))
