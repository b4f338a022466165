"""`says`: whether a text is in the diagnostics, other than as an echo of the source."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator

from pytest_xcpp.cases.model import TEXT, Case
from pytest_xcpp.implementations.echoes import source_lines, without_echoes
from pytest_xcpp.text import as_saved, decode_output
from pytest_xcpp.verdicts.portable import plain_quotes

#: gcc's message for one of these is the line itself.
_SPEAKS = re.compile(r"(?:#|%:)\s*(?:error|warning|pragma)\b")
#: So is mcpp's, which puts it under an empty heading.
_ON_ITS_OWN_LINE = re.compile(r"(?<=error:) *\n +(?=#\s*error\b)")
_CITED_FILE = re.compile(r"(?m)^\s*(?:from )?(\S.{0,300}?)(?:: ?[0-9]+:|\([0-9]+[,)])")
_PROSE = re.compile(r"[\w ,.!?'-]+")
_LITERAL = re.compile(r'"(?:[^"\\]|\\.)*"')
_ESCAPE = re.compile(r"""\\(?:(?:37777777)?([0-7]{3})|(['"\\]))""")
_MOST_FILES_READ = 20


def unsaid(case: Case, messages: str, sources: list[str]) -> list[str]:
    """The texts of the case's `says` that the diagnostics lack."""
    if not case.says:
        return []
    cited = list(dict.fromkeys(_CITED_FILE.findall(messages)))
    sources = [plain_quotes(text) for text in (*sources, *_contents(case, cited))]
    messages = _ON_ITS_OWN_LINE.sub(" ", messages)
    # In a language that we do not know, a line of mere words may well be the message.
    lines = {s for s in source_lines(sources) if case.dialect != TEXT or not _PROSE.fullmatch(s)}
    said = _squeezed(without_echoes(messages, lines))
    if "\\" in said:  # gcc and clang spell a static assertion's text as a literal
        said += "\n" + plain_quotes(as_saved(_ESCAPE.sub(_unescaped, said)))
    joined = source_lines(re.sub(r"\\\r?\n", " ", source) for source in sources)
    quotable = {_squeezed(line) for line in lines & joined if _is_code(line)}
    quotable |= {name for name in cited if " " not in name}
    texts = {text: _squeezed(plain_quotes(text)) for text in case.says}
    return [text for text, plain in texts.items() if not _is_said(plain, said, quotable)]


def _is_code(line: str) -> bool:
    """A message may rightly repeat a line that is only its text."""
    return not _SPEAKS.match(line) and bool(re.search(r"\w", _LITERAL.sub("", line)))


def _unescaped(escape: re.Match[str]) -> str:
    return escape[2] or bytes([int(escape[1], 8) & 0xFF]).decode("ascii", "surrogateescape")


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
