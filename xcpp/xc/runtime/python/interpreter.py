"""Running the Python code of `@runpython` and `@defpython`."""

from __future__ import annotations

import builtins
import re
from itertools import count
from types import CodeType

from xcpp.diagnostics import Failure
from xcpp.source import Source
from xcpp.translation import Translation
from xcpp.xc import codes, costs
from xcpp.xc.expressions.values import Fault, Value, convert, finite, in_range, text_of
from xcpp.xc.runtime.python.code import Code, failure_of
from xcpp.xc.runtime.python.process import Tenant
from xcpp.xc.runtime.scopes import variable_value
from xcpp.xc.runtime.writing.assembly import held

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.python.names import Names
    from xcpp.xc.runtime.steps import Trace

_MOST_COMPILED = 4000
_MAY_HIDE_NAMES = re.compile(r"""[fF][rR]?["']|\b(?:locals|vars|eval|exec)\b""")


class Interpreter:
    """The Python side of one translation."""

    def __init__(self, translation: Translation) -> None:
        self.globals: dict[str, object] = {"__name__": "__main__"}
        #: By the file name given to Python: the code that is running, or that may be called later.
        self._codes: dict[str, Code] = {}
        self._names: dict[Block, set[str]] = {}
        #: By text and mode, as a helper is often called with the same arguments.
        self._compiled: dict[tuple[str, str], CodeType] = {}
        self._numbers = count()
        self._tenant = Tenant(translation)

    def close(self) -> None:
        """Drop the globals as a script's end would, so that files left open are flushed."""
        self._tenant.close(self.globals.clear)

    def execute(self, context: Context, depth: int, block: Block) -> None:
        self._run(context, depth, block, "exec", as_text)

    def evaluate(self, context: Context, depth: int, block: Block, kind: type | None) -> str:
        value = self._run(context, depth, block, "eval", as_value if kind else as_text)
        try:
            text = text_of(value if kind is None else convert(value, kind))
        except Fault as fault:
            raise Failure(fault.code, fault.message, block.source, block.start) from None
        return held(text, context.budget, block.source, block.start)

    def _run(
        self, context: Context, depth: int, block: Block, mode: str, take: Callable[[object], Value]
    ) -> Value:
        if block not in self._names:
            self._names[block] = _names_in_reach(block)
        values = _typed_values(context, self._names[block])
        trace: Trace = []
        code = Code(block, block.interpret(context, depth, trace), trace)
        place = block.source, block.start
        context.budget.spend(costs.of_python(code.text), *place)
        home = _home_of(block, context)
        names = self._names_for(code, values, context, home)

        def run() -> Value:
            compiled, scope = self._compile(code, mode, names)
            value = take(eval(compiled, self.globals, scope))
            if not _defines_functions(compiled):  # so nothing of it can run later
                del self._codes[compiled.co_filename]
            return value

        try:
            folders = home.directory, *context.import_paths
            return self._tenant.run(run, folders, place)
        except (KeyboardInterrupt, Failure):
            raise
        except Fault as fault:
            raise Failure(fault.code, fault.message, *place) from None
        except BaseException as error:
            if error is self._tenant.printer.error:
                raise
            raise self._failure(error, code, context) from None

    def _names_for(
        self, code: Code, before: dict[str, Value], context: Context, home: Source
    ) -> Names | None:
        """What expansion could not reach in the code. `before` is the values before it ran."""
        names_file = "__file__" in code.text and "__file__" not in self.globals
        if not names_file and not (before and _MAY_HIDE_NAMES.search(code.text)):
            return None
        from xcpp.xc.runtime.python import names

        # One that the code's own directives have changed has no single value in it.
        values = dict(before.items() & _typed_values(context, before).items())
        return names.Names(
            {name: value for name, value in values.items() if name in code.block.parameters},
            {name: value for name, value in values.items() if not hasattr(builtins, name)},
            self._tenant.project.absolute(home.name) if names_file else None,
        )

    def _compile(
        self, code: Code, mode: str, names: Names | None
    ) -> tuple[CodeType, Mapping[str, object]]:
        """The code, and its locals."""
        scope = names.as_locals(code.text, mode, self.globals) if names else self.globals
        if scope is not None and (known := self._compiled.get((code.text, mode))):
            self._codes[known.co_filename] = code
            return known, scope
        filename = f"<xcpp {next(self._numbers)}>"
        self._codes[filename] = code
        if scope is None:
            assert names
            return names.compile(code, filename, mode), names.locals_over(self.globals)
        compiled = code.compile(filename, mode)
        if not _defines_functions(compiled) and len(self._compiled) < _MOST_COMPILED:
            self._compiled[code.text, mode] = compiled
        return compiled, scope

    def _failure(self, error: BaseException, code: Code, context: Context) -> Failure:
        failure = failure_of(error, code, self._codes)
        if place := self._place_in_a_module(error):
            failure.chain.insert(0, ("raised here", *place))
        if isinstance(error, NameError) and error.name in context.names:
            failure.message += (
                f"; nothing expands inside a string, so join @str({error.name}) to it"
            )
        return failure

    def _place_in_a_module(self, error: BaseException) -> tuple[Source, int] | None:
        """The last line of the project's modules that ran, unless the source's code ran later."""
        import linecache
        import traceback

        for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
            file = frame.f_code.co_filename
            if file in self._codes:
                break
            if name := self._tenant.project.name_if_read(file):
                linecache.checkcache(file)
                lines = linecache.getlines(file)
                return Source("".join(lines), name), len("".join(lines[: line - 1]))
        return None


def _defines_functions(compiled: CodeType) -> bool:
    return CodeType in map(type, compiled.co_consts)


def _home_of(block: Block, context: Context) -> Source:
    """The file that holds the code; for a command-line definition, the running one."""
    source = block.source.written_at(block.start)[0]
    return source if source.is_file else context.source


def _names_in_reach(block: Block) -> set[str]:
    """The parameters around the code, and the words that its f-strings may name."""
    names = set(block.parameters)
    if _MAY_HIDE_NAMES.search(block.source.text, block.start, block.end):
        names.update(re.findall(r"\w+", block.source.text[block.start : block.end]))
    return names


def _typed_values(context: Context, names: Iterable[str]) -> dict[str, Value]:
    values: dict[str, Value] = {}
    for name in names:
        if (value := variable_value(context.names.get(name))) is not None:
            values[name] = str.__str__(value) if isinstance(value, str) else value
    return values


def as_text(result: object) -> Value:
    if result is None:
        return ""
    return result if isinstance(result, bool) else str.__str__(str(result))


def as_value(result: object) -> Value:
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
