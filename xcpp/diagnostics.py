"""Errors and warnings: what a dialect raises, what a user receives, and how they read."""

from __future__ import annotations

from xcpp.codes import Code
from xcpp.source import Position, Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

_NOTES_KEPT_AT_EACH_END = 5
_EXCERPT_WIDTH = 120
_COLOURS = {"error": "1;31", "warning": "1;35", "note": "1;36", "place": "1", "caret": "1;32"}


class Failure(Exception):
    """An error on its way out of a dialect. The API turns it into an `XcppError`."""

    def __init__(self, code: Code, message: str, source: Source, offset: int) -> None:
        self.code = code
        self.message = message
        self.source = source
        self.offset = offset
        self.chain: list[tuple[str, Source, int]] = []

    def note(self, message: str, source: Source, offset: int) -> Failure:
        """Add a related place, such as the invocation that led here. Innermost comes first."""
        self.chain.append((message, source, offset))
        # Thousands of frames that no one will see would otherwise stay alive.
        return self.with_traceback(None)

    def to_error(self, printed: str = "") -> XcppError:
        return XcppError(*self._report(), printed)

    def to_warning(self) -> XcppWarning:
        return XcppWarning(*self._report())

    def _report(self) -> tuple[str, str, Position, str, list[tuple[Position | None, str]]]:
        chain: list[tuple[Position | None, str]] = []
        position = self.source.position(self.offset)
        if self.source.origin:
            line = self.source.line_at(self.offset)[0].strip()
            chain.append((position, f"in generated text: {abbreviate(line)}"))
        links, kept = self.chain, _NOTES_KEPT_AT_EACH_END
        omitted = len(links) - 2 * kept
        if omitted > 1:
            links = links[:kept] + links[-kept:]
        chain += [(source.position(offset), message) for message, source, offset in links]
        if omitted > 1:
            chain.insert(-kept, (None, f"... {omitted} more ..."))
        source, offset = self.source.written_at(self.offset)
        return self.code.id, self.message, position, _excerpt(*source.line_at(offset)), chain


class Diagnostic:
    """What errors and warnings have in common. Only the expander makes them."""

    _severity: str

    def __init__(
        self,
        code: str,
        message: str,
        position: Position,
        excerpt: str,
        chain: Sequence[tuple[Position | None, str]],
    ) -> None:
        self.code = code
        self.message = message
        self.file = position.file
        self.line = position.line
        self.column = position.column
        #: The invocations and imports that led here, innermost first, a line of text each.
        self.notes = [_heading(place, "note", text, "msvc", False) for place, text in chain]
        self._position = position
        self._excerpt = excerpt
        self._chain = chain

    def __str__(self) -> str:
        return render(self)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.code} at {self._position}: {self.message}>"


class XcppWarning(Diagnostic):
    """Something suspect that did not stop the translation. `str()` is the whole diagnostic."""

    _severity = "warning"


class XcppError(Diagnostic, Exception):
    """An error in the input. `str()` is the whole diagnostic."""

    _severity = "error"

    def __init__(
        self,
        code: str,
        message: str,
        position: Position,
        excerpt: str,
        chain: Sequence[tuple[Position | None, str]],
        printed: str = "",
    ) -> None:
        super().__init__(code, message, position, excerpt, chain)
        self.args = (code, message, position, excerpt, chain)  # what unpickling passes back
        #: What the translation had printed before it failed.
        self.printed = printed
        #: The warnings that the translation had given before it failed.
        self.warnings: list[XcppWarning] = []


def as_error(warning: XcppWarning) -> XcppError:
    """What `-Werror` makes of a warning."""
    chain = [
        *warning._chain,
        (None, f"-Werror made this an error; -Wno-{warning.code} silences it"),
    ]
    return XcppError(warning.code, warning.message, warning._position, warning._excerpt, chain)


def abbreviate(text: str, width: int = 60) -> str:
    """Make a user's text fit on one line of a message."""
    shown = _printable(text[:width].replace("\n", "\\n"))
    return shown + "..." if len(text) > width else shown


def render(diagnostic: Diagnostic, style: str = "msvc", colour: bool = False) -> str:
    """The diagnostic as `msvc` or `gcc` would word it, or as one line of `json`."""
    if style == "json":
        return _as_json(diagnostic)
    severity, code, message = diagnostic._severity, diagnostic.code, diagnostic.message
    if style == "gcc":
        head = _heading(diagnostic._position, severity, f"{message} [{code}]", style, colour)
    else:
        head = _heading(diagnostic._position, f"{severity} {code}", message, style, colour)
    excerpt = diagnostic._excerpt.removesuffix("^") + _paint("^", "caret", colour)
    notes = [_heading(place, "note", text, style, colour) for place, text in diagnostic._chain]
    return "\n".join([head, excerpt, *notes])


def _heading(place: Position | None, label: str, text: str, style: str, colour: bool) -> str:
    line = f"{_paint(label + ':', label.split()[0], colour)} {text}"
    if place is None:
        return line
    where = f"{place.file}:{place.line}:{place.column}" if style == "gcc" else str(place)
    return f"{_paint(where + ':', 'place', colour)} {line}"


def _paint(text: str, role: str, colour: bool) -> str:
    return f"\x1b[{_COLOURS[role]}m{text}\x1b[0m" if colour else text


def _as_json(diagnostic: Diagnostic) -> str:
    import json

    def fields(place: Position | None, message: str) -> dict[str, object]:
        return {name: getattr(place, name, None) for name in Position.__slots__} | {
            "message": message
        }

    return json.dumps(
        {
            "severity": diagnostic._severity,
            "code": diagnostic.code,
            **fields(diagnostic._position, diagnostic.message),
            "notes": [fields(place, text) for place, text in diagnostic._chain],
        }
    )


def _excerpt(line: str, index: int) -> str:
    """The source line, cut down if it is long, over a caret at `index`."""
    start = max(0, index - _EXCERPT_WIDTH // 2) if len(line) > _EXCERPT_WIDTH else 0
    end = start + _EXCERPT_WIDTH
    before = ("..." if start else "") + _printable(line[start:index])
    after = _printable(line[index:end]) + ("..." if end < len(line) else "")
    return f"    {before}{after}\n    {''.join(map(_blank_as_wide_as, before))}^"


def _blank_as_wide_as(character: str) -> str:
    if character.isascii():
        return "\t" if character == "\t" else " "
    import unicodedata

    if unicodedata.combining(character):
        return ""
    return "  " if unicodedata.east_asian_width(character) in "WF" else " "


def _printable(text: str) -> str:
    """Keep control characters and undecodable bytes away from the terminal."""
    return "".join(c if c.isprintable() or c == "\t" else "\ufffd" for c in text)
