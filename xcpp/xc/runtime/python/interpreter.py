"""Running the Python code of `@runpython` and `@defpython`, and placing its errors."""

from __future__ import annotations

import os
import re
from contextlib import contextmanager, suppress
from types import CodeType

from xcpp.diagnostics import Failure, abbreviate
from xcpp.shared import encode
from xcpp.translation import Translation
from xcpp.xc import codes
from xcpp.xc.expressions.values import Fault, Value, convert, finite, in_range, text_of
from xcpp.xc.runtime.python.stdout import redirected
from xcpp.xc.runtime.steps import locate
from xcpp.xc.syntax import layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace

_STEPS_PER_RUN = 90


class _Code:
    """An expanded operand, with the means to find its lines in the source."""

    def __init__(self, block: Block, text: str, trace: Trace) -> None:
        self.block = block
        self.text = layout.without_marks(text)
        self.trace = trace

    def compile(self, filename: str, mode: str) -> CodeType:
        # Python source cannot hold the bytes of a legacy encoding, but its escapes can.
        text = self.text.encode("utf-8", "backslashreplace").decode()
        if mode == "eval":
            text = text.lstrip(" \t")
            try:
                return _compile(text, filename, mode)
            except SyntaxError:
                if "\n" not in text.strip():
                    raise
            text = f"({text}\n)"  # so that an expression may span lines
        return _compile(text, filename, mode)

    def offset(self, line: int | None, column: int | None) -> int:
        """The source offset of a line (from 1) and a column in bytes (from 0) of the code."""
        lines = self.text.split("\n")
        before = lines[: max((line or 1) - 1, 0)]
        own = lines[len(before)] if len(before) < len(lines) else ""
        own = encode(own.rstrip()[:-1])[: max(column or 0, 0)].decode(errors="replace")
        return locate(self.trace, self.text, "".join(before) + own)


def _compile(text: str, filename: str, mode: str) -> CodeType:
    code: CodeType = compile(text, filename, mode, dont_inherit=True)
    return code


@contextmanager
def _same_directory_afterwards() -> Iterator[None]:
    """The paths of imports, later inputs and outputs may be relative."""
    before = None
    with suppress(OSError):  # it may have been deleted
        before = os.getcwd()
    try:
        yield
    finally:
        if before:
            with suppress(OSError):
                os.chdir(before)


class Interpreter:
    """The Python side of one translation."""

    def __init__(self, translation: Translation) -> None:
        self._translation = translation
        self._globals: dict[str, object] = {"__name__": "__main__"}
        #: By the file name given to Python: the code that is running, or that may be called later.
        self._codes: dict[str, _Code] = {}
        self._runs = 0
        #: A failure to deliver printed text, such as a closed pipe, is not the code's fault.
        self._output_error: OSError | None = None

    def close(self) -> None:
        """Drop the globals as a script's end would, so that files left open are flushed."""
        self._globals.clear()

    def execute(self, context: Context, depth: int, block: Block) -> None:
        self._run(context, depth, block, "exec", _as_text)

    def evaluate(self, context: Context, depth: int, block: Block, kind: type | None) -> str:
        value = self._run(context, depth, block, "eval", _as_value if kind else _as_text)
        try:
            text = text_of(value if kind is None else convert(value, kind))
        except Fault as fault:
            raise Failure(fault.code, fault.message, block.source, block.start) from None
        if len(text) >= context.budget.large_text:
            context.budget.hold(text, block.source, block.start)
        return text

    def _run(
        self, context: Context, depth: int, block: Block, mode: str, take: Callable[[object], Value]
    ) -> Value:
        trace: Trace = []
        code = _Code(block, block.expand(context, depth, trace), trace)
        place = block.source, block.start
        context.budget.spend(_STEPS_PER_RUN + len(code.text), *place)
        # Runaway Python recursion must meet a limit near the usual one, or it could crash in C.
        context.budget.deepen(depth, *place)
        self._runs += 1
        filename = f"<xcpp {self._runs}>"
        self._codes[filename] = code
        try:
            compiled = code.compile(filename, mode)
            with _same_directory_afterwards(), redirected(lambda text: self._print(text, block)):
                value = take(eval(compiled, self._globals))
        except (KeyboardInterrupt, Failure):
            raise
        except Fault as fault:
            raise Failure(fault.code, fault.message, *place) from None
        except BaseException as error:
            if error is self._output_error:
                raise
            raise self._failure(error, code) from None
        if not any(isinstance(constant, CodeType) for constant in compiled.co_consts):
            del self._codes[filename]
        return value

    def _print(self, text: str, block: Block) -> None:
        try:
            self._translation.print(text, block.source, block.start)
        except OSError as error:
            self._output_error = error
            raise

    def _failure(self, error: BaseException, running: _Code) -> Failure:
        import traceback

        places = [
            (self._codes[frame.filename], frame.lineno, frame.colno)
            for frame in traceback.extract_tb(error.__traceback__)
            if frame.filename in self._codes
        ]
        if isinstance(error, SyntaxError) and error.filename in self._codes:
            places.append((self._codes[error.filename], error.lineno, (error.offset or 1) - 1))
            summary = f"{type(error).__name__}: {error.msg}"
        else:
            summary = "".join(traceback.format_exception_only(error)).strip()
        code, line, column = places.pop() if places else (running, 1, 0)
        message = abbreviate(re.sub(r" \(detected at line \d+\)| on line \d+$", "", summary), 500)
        failure = Failure(
            codes.PYTHON_ERROR, f"Python: {message}", code.block.source, code.offset(line, column)
        )
        for code, line, column in reversed(places):
            failure.note("called here", code.block.source, code.offset(line, column))
        return failure


def _as_text(result: object) -> Value:
    if result is None:
        return ""
    return result if isinstance(result, bool) else str.__str__(str(result))


def _as_value(result: object) -> Value:
    if isinstance(result, bool):
        return result
    if isinstance(result, int):
        return in_range(int(result))
    if isinstance(result, float):
        return finite(float(result))
    if isinstance(result, str):
        return str.__str__(result)
    message = f"the result is a Python {type(result).__name__}, which no Xc++ type can hold"
    raise Fault(codes.TYPE_MISMATCH, message)
