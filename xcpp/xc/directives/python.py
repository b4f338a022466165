"""`@defpython` and `@runpython`."""

from __future__ import annotations

import builtins
import re
from functools import cached_property

from xcpp import codes as shared_codes
from xcpp.diagnostics import abbreviate
from xcpp.xc import codes
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.context import Context
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import variable_value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.python.interpreter import Interpreter

_F_STRING = r"""(?s)\b[rR]?[fF][rR]?(\"\"\"|'{3}|["'])(.*?)\1"""
#: A name that starts a field, and is not called.
_FIELD = r"(?<!\{)\{\s*([A-Za-z_]\w*+)(?!\s*\()"
_STRING_ITEM = r"(?<=[\[( ])'[^'\\\n]{2,}'(?=[,\])])"


class PythonMacro(Macro):
    @cached_property
    def fields(self) -> list[tuple[str, int]]:
        return _fields_of(self.body)

    def translate(self, context: Context, depth: int, mark: int) -> str:
        interpreter = _interpreter(context, self)
        _check_fields(self.fields, self.body, context)
        text = interpreter.evaluate(context, depth, self.body, self.kind)
        if text.startswith("[") and (item := re.search(_STRING_ITEM, text)):
            message = (
                f"C++ reads {abbreviate(item[0])} as a character constant;"
                f" to loop over Python's list, write @data({self.name})"
            )
            doubt = codes.PYTHON_STRING_IN_CODE, message, self.start
            context.suspicions.watch_literal(doubt, self.source, item[0])
        context.unwind(mark)
        return text


class RunPython(Node):
    def __init__(self, code: Block) -> None:
        self.code = code

    @cached_property
    def fields(self) -> list[tuple[str, int]]:
        return _fields_of(self.code)

    def expand(self, context: Context, depth: int) -> str:
        interpreter = _interpreter(context, self)
        _check_fields(self.fields, self.code, context)
        interpreter.execute(context, depth, self.code)
        return ""


def _fields_of(code: Block) -> list[tuple[str, int]]:
    text = code.source.text
    strings = re.compile(_F_STRING).finditer(text, code.start, code.end)
    fields = (
        each for string in strings for each in re.compile(_FIELD).finditer(text, *string.span(2))
    )
    return [(field[1], field.start(1)) for field in fields]


def _check_fields(fields: list[tuple[str, int]], code: Block, context: Context) -> None:
    """Python would take a global or a builtin of the name, where Xc++'s was meant."""
    for name, offset in fields:
        binding = context.names.get(name)
        if name in code.parameters:
            is_missed = isinstance(binding, str) and variable_value(binding) is None
        else:
            is_missed = hasattr(builtins, name) and variable_value(binding) is not None
        if is_missed:
            message = f"an f-string does not see this '{name}'; join @str({name}) to the string"
            context.translation.warn(codes.UNEXPANDED_IN_F_STRING, message, code.source, offset)


def _interpreter(context: Context, node: Node) -> Interpreter:
    if not context.translation.settings.allow_python:
        message = "this needs Python, which --no-python (allow_python=False) forbids"
        raise node.failure(shared_codes.PYTHON_REFUSED, message)
    if context.shared.interpreter is None:
        from xcpp.xc.runtime.python.interpreter import Interpreter

        context.shared.interpreter = Interpreter(context.translation)
    return context.shared.interpreter
