"""Compiling a `@defpython` whose body is one closed expression, with values written into it."""

from __future__ import annotations

import ast

from xcpp.limits import LARGE_TEXT
from xcpp.xc import costs
from xcpp.xc.directives.invocations import PythonName
from xcpp.xc.directives.python import PythonMacro
from xcpp.xc.directives.quoting import Str
from xcpp.xc.expressions.values import convert, text_of
from xcpp.xc.fast.closed_python import BUILTINS, Expression
from xcpp.xc.fast.compiler.formulas import Term
from xcpp.xc.fast.compiler.names import Variable
from xcpp.xc.fast.compiler.program import Program, Unsupported
from xcpp.xc.fast.compiler.texts import Hole, Text, outcomes
from xcpp.xc.fast.trial import GaveUp
from xcpp.xc.runtime.python.code import Code
from xcpp.xc.runtime.python.interpreter import as_text, as_value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.xc.expressions.values import Value
    from xcpp.xc.fast.compiler.blocks import Compiler
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.macros import Macro

#: Python's own limits on nesting are then out of reach.
_LONGEST_BODY = 500
_NUMBERS = int, float, bool


def translate(compiler: Compiler, macro: Macro) -> Text | Term:
    assert isinstance(macro, PythonMacro)
    program, body, interpreter = compiler.program, macro.body, compiler.context.shared.interpreter
    if not interpreter:  # Python has yet to run, and may be forbidden
        raise Unsupported
    before = _typed_parameters(compiler, body)
    template, holes = _template(compiler, body)
    expression = _parsed(body, template)
    if any(expression.bare.count(name) != 1 or name in expression.bound for name in holes):
        raise Unsupported  # one stands where a literal could not
    arguments = {name: hole.value.code for name, hole in holes.items() if hole.value}
    for name in sorted({*expression.names, *dict(macro.fields)} - holes.keys()):
        if meaning := compiler.names.find(name):
            if not isinstance(meaning, Variable) or name not in before or name in expression.bare:
                raise Unsupported  # it may draw a warning, or mean a global
            program.give_up_if(f"{meaning.local} is not {before[name]}")
            arguments[name] = meaning.python_value(program)
    if not expression.is_closed(arguments):
        raise Unsupported
    if used := tuple(BUILTINS & expression.names):
        hiding = f"{program.data(interpreter.globals)}.keys()"
        compiler.names.require(f"{hiding}.isdisjoint({program.data(used)})")
    _charge(program, template, holes)
    try:
        run = _runner(expression.as_function(list(arguments)), macro.kind)
    except SyntaxError:
        raise Unsupported from None
    result = program.store(f"{program.data(run)}({', '.join(arguments.values())})")
    if macro.kind in _NUMBERS:
        return Term(result, macro.kind)
    return Text([Hole(result, 0, LARGE_TEXT - 1)])


def _typed_parameters(compiler: Compiler, body: Block) -> dict[str, str]:
    """A copy of each, since an f-string does not see one that the body changes."""
    meanings = {name: compiler.names.find(name) for name in sorted(body.parameters)}
    return {
        name: compiler.program.store_if_used(meaning.local)
        for name, meaning in meanings.items()
        if isinstance(meaning, Variable)
    }


def _placeholder(name: str) -> str:
    return f" {name} "


def _template(compiler: Compiler, body: Block) -> tuple[str, dict[str, Hole]]:
    """The code, with a name in the place of each literal that varies."""
    pieces = compiler.constructs(body)
    steps = [step for step, _ in compiler.trial.trace(body, [outcomes(p)[0] for p in pieces])]
    if any(len(s.spans) > 1 or (s.node and type(s.node) not in (PythonName, Str)) for s in steps):
        raise Unsupported  # `@@` and the like could join a literal to another token
    texts: list[str | None] = []
    holes: dict[str, Hole] = {}
    for piece, step in zip(pieces, steps, strict=False):
        if not piece or not piece.holes():
            texts.append(piece.fixed() if piece else None)
            continue
        (hole,) = piece.holes()
        assert hole.value
        if type(step.node) is Str:  # the escapes of other characters are not Python's
            compiler.program.give_up_if(f"not {hole.value.code}.isprintable()")
        name = f"_xcpp_{len(holes)}"
        holes[name] = hole
        texts.append(_placeholder(name))
    if body.end - body.start + sum(len(text or "") for text in texts) > _LONGEST_BODY:
        raise Unsupported
    return compiler.trial.lay_out(body, texts), holes


def _parsed(body: Block, template: str) -> Expression:
    code = Code(body, template, [])
    if code.text != template:  # it has marks
        raise Unsupported
    try:
        tree = code.parse(ast.parse, "<xcpp>", "eval")
    except (SyntaxError, ValueError):
        raise Unsupported from None
    assert isinstance(tree, ast.Expression)
    return Expression(tree)


def _charge(program: Program, template: str, holes: dict[str, Hole]) -> None:
    fixed = len(template) - sum(len(_placeholder(name)) for name in holes)
    length = program.store(" + ".join([str(fixed), *[f"len({h.code})" for h in holes.values()]]))
    program.give_up_if(f"{length} >= {LARGE_TEXT}")
    program.emit(f"steps += {length}")
    program.charge(costs.PYTHON_RUN)


def _runner(function: Callable[..., object], kind: type | None) -> Callable[..., Value]:
    def run(*arguments: object) -> Value:
        try:
            result = function(*arguments)
            value = convert(as_value(result), kind) if kind else as_text(result)
        except Exception:
            raise GaveUp from None
        if kind in _NUMBERS:
            return value
        text = text_of(value)
        if len(text) >= LARGE_TEXT or (text[:1] == "[" and "'" in text):  # a charge, or a warning
            raise GaveUp
        return text

    return run
