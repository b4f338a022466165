"""An expanded operand: compiling it, and finding its lines in the source."""

from __future__ import annotations

import re
from types import CodeType

from xcpp.diagnostics import Failure, abbreviate
from xcpp.shared import encode
from xcpp.xc import codes
from xcpp.xc.runtime.steps import locate
from xcpp.xc.syntax import layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping
    from typing import TypeVar

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.steps import Trace

    T = TypeVar("T")

_MOST_LINES_SHOWN = 3
_WIDEST_LINE_SHOWN = 200


class Code:
    def __init__(self, block: Block, text: str, trace: Trace) -> None:
        self.block = block
        self.text = layout.without_marks(text)
        self.trace = trace

    def parse(self, parser: Callable[[str, str, str], T], filename: str, mode: str) -> T:
        """`parser` takes what `compile` does."""
        # Python source cannot hold the bytes of a legacy encoding, but its escapes can.
        text = self.text.encode("utf-8", "backslashreplace").decode()
        if mode == "eval":
            text = text.lstrip(" \t")
            try:
                return parser(text, filename, mode)
            except SyntaxError:
                if "\n" not in text.strip() or not re.search(r"(?m)^[ \t]*[^#\s]", text):
                    raise
            text = f"({text}\n)"  # so that an expression may span lines
        return parser(text, filename, mode)

    def compile(self, filename: str, mode: str) -> CodeType:
        return self.parse(_compile, filename, mode)

    def offset(self, line: int, column: int) -> int:
        """The source offset of a line (from 1) and a column in bytes (from 0) of the code."""
        lines = self.text.split("\n")
        before = lines[: line - 1]
        own = lines[len(before)] if len(before) < len(lines) else ""
        own = encode(own.rstrip()[:-1])[:column].decode(errors="replace")
        return locate(self.trace, self.text, "".join(before) + own)

    def note_changes(self, failure: Failure, near: int, most: int) -> None:
        """Show the lines that expansion changed, or if they are many, those nearest to a line."""
        written = {line.strip() for line in self.block.unexpanded().split("\n")} | {""}
        lines = dict(enumerate(map(str.strip, self.text.split("\n")), 1))
        changed = [number for number, line in lines.items() if line not in written]
        for number in [near] if near in changed else sorted(_nearest(changed, near)[:most]):
            message = f"the code as expanded: {abbreviate(lines[number], _WIDEST_LINE_SHOWN)}"
            failure.note(message, self.block.source, self.offset(number, 0))


def _nearest(numbers: list[int], near: int) -> list[int]:
    return sorted(numbers, key=lambda number: abs(number - near))


def _compile(text: str, filename: str, mode: str) -> CodeType:
    code: CodeType = compile(text, filename, mode, dont_inherit=True)
    return code


def _place(code: Code, line: int | None, column: int | None) -> tuple[Code, int, int]:
    """Python may know neither."""
    return code, line or 1, max(column or 0, 0)


def failure_of(error: BaseException, running: Code, known: Mapping[str, Code]) -> Failure:
    """Place an exception in the source. `known` has code by the file name given to Python."""
    import traceback

    places = [
        _place(known[frame.filename], frame.lineno, frame.colno)
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename in known
    ]
    if isinstance(error, SyntaxError) and error.filename and error.filename in known:
        places.append(
            _place(known[error.filename], error.lineno, error.offset and error.offset - 1)
        )
        summary = f"{type(error).__name__}: {error.msg}"
    elif isinstance(error, SyntaxError) and error.filename:  # in a module
        summary = f"{type(error).__name__}: {error}"
    else:
        summary = "".join(traceback.format_exception_only(error)).strip()
    code, line, column = places.pop() if places else _place(running, None, None)
    message = abbreviate(re.sub(r" \(detected at line \d+\)| on line \d+$", "", summary), 500)
    failure = Failure(
        codes.PYTHON_ERROR, f"Python: {message}", code.block.source, code.offset(line, column)
    )
    code.note_changes(failure, line, _MOST_LINES_SHOWN)
    for index, (code, line, column) in enumerate(reversed(places), 1):
        failure.note("called here", code.block.source, code.offset(line, column))
        if index == len(places):  # the outermost call has the arguments that a macro was given
            code.note_changes(failure, line, 0)
    return failure
