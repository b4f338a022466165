"""`says`: whether a text is in the diagnostics, other than as an echo of the source."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator

from pytest_xcpp.cases.model import Case
from pytest_xcpp.implementations.echoes import source_lines, without_echoes
from pytest_xcpp.text import decode_output
from pytest_xcpp.verdicts.portable import plain_quotes

#: gcc's message for one of these is the line itself.
_SPEAKS = re.compile(r"(?:#|%:)\s*(?:error|warning|pragma)\b")
#: So is mcpp's, which puts it under an empty heading.
_ON_ITS_OWN_LINE = re.compile(r"(?<=error:) *\n +(?=#\s*error\b)")
_CITED_FILE = re.compile(r"(?m)^\s*(?:from )?(\S.{0,300}?)(?:: ?[0-9]+:|\([0-9]+[,)])")
_MOST_FILES_READ = 20


def unsaid(case: Case, messages: str, sources: list[str]) -> list[str]:
    """The texts of the case's `says` that the diagnostics lack."""
    if not case.says:
        return []
    cited = list(dict.fromkeys(_CITED_FILE.findall(messages)))
    sources = [plain_quotes(text) for text in (*sources, *_contents(case, cited))]
    messages = _ON_ITS_OWN_LINE.sub(" ", messages)
    said = _squeezed(without_echoes(messages, sources))
    quotable = {_squeezed(line) for line in source_lines(sources) if not _SPEAKS.match(line)}
    quotable |= {name for name in cited if " " not in name}
    return [
        text for text in case.says if not _is_said(_squeezed(plain_quotes(text)), said, quotable)
    ]


def _is_said(text: str, said: str, quotable: set[str]) -> bool:
    """It is not said by being part of a file's name, or of a line that a message repeats whole."""
    for longer in sorted(quotable, key=len, reverse=True):
        if text in longer and text != longer:
            said = said.replace(longer, "\0")
    return text in said


def _contents(case: Case, names: list[str]) -> Iterator[str]:
    for name in names[:_MOST_FILES_READ]:
        with contextlib.suppress(OSError, ValueError):
            if (path := case.path.parent / name).is_file():
                yield decode_output(path.read_bytes())


def _squeezed(text: str) -> str:
    return re.sub(r"[ \t]+", " ", text)
