"""`@defpython` and `@runpython`."""

from __future__ import annotations

from xcpp import codes as shared_codes
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.context import Context
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.nodes import Node

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.python.interpreter import Interpreter


class PythonMacro(Macro):
    def translate(self, context: Context, depth: int, mark: int) -> str:
        text = _interpreter(context, self).evaluate(context, depth, self.body, self.kind)
        context.unwind(mark)
        return text


class RunPython(Node):
    def __init__(self, code: Block) -> None:
        self.code = code

    def expand(self, context: Context, depth: int) -> str:
        _interpreter(context, self).execute(context, depth, self.code)
        return ""


def _interpreter(context: Context, node: Node) -> Interpreter:
    if not context.translation.settings.allow_python:
        message = "this needs Python, which --no-python (allow_python=False) forbids"
        raise node.failure(shared_codes.PYTHON_REFUSED, message)
    if context.shared.interpreter is None:
        from xcpp.xc.runtime.python.interpreter import Interpreter

        context.shared.interpreter = Interpreter(context.translation)
    return context.shared.interpreter
