"""Compiling names and calls. A macro is inlined, unless it invokes itself."""

from __future__ import annotations

from xcpp.diagnostics import Failure
from xcpp.xc import costs
from xcpp.xc.directives.doubtful_names import Member, Suffix
from xcpp.xc.directives.invocations import Call, Name, PythonName
from xcpp.xc.expressions.values import Char
from xcpp.xc.fast.compiler.formulas import Term
from xcpp.xc.fast.compiler.names import Function, Variable
from xcpp.xc.fast.compiler.program import Unsupported
from xcpp.xc.fast.compiler.texts import Hole, Text, text_of_int, text_of_term
from xcpp.xc.fast.traits import LINE, SOLID
from xcpp.xc.runtime.macros import Macro, NakedMacro
from xcpp.xc.runtime.scopes import StringValue

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.compiler.blocks import Compiler
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.nodes import Node

    Arguments = dict[str, Variable | Text]


class Recursive(Exception):
    """A macro that was being inlined invokes itself, so compiling must start again."""


def name(compiler: Compiler, node: Name) -> Text | None:
    meaning = compiler.names.find(node.name)
    if meaning is None or (isinstance(meaning, Macro) and meaning.parameters is not None):
        return None
    text = _translation(compiler, meaning, node)
    if isinstance(node, Suffix) or (isinstance(node, Member) and isinstance(meaning, Text)):
        program = compiler.program
        compiler.warn(node, [node.doubt()], f"{text.code(program)} != {program.data(node.name)}")
    return text


def python_name(compiler: Compiler, node: PythonName) -> Text | None:
    program, meaning = compiler.program, compiler.names.find(node.name)
    if isinstance(meaning, Variable):
        value = Term(meaning.python_value(program), meaning.kind)
        literal = program.store(f"{program.data(node.literal)}({value.code})")
        return Text([Hole(literal, LINE | SOLID, value=value)])
    text = name(compiler, node)
    if text and (text.holes() or not text.traits() & LINE):  # which may have a comment to drop
        raise Unsupported
    return text


def _translation(compiler: Compiler, meaning: Macro | Variable | Text, node: Name) -> Text:
    if isinstance(meaning, Macro):
        return _invoke(compiler, meaning, {}, node)
    if isinstance(meaning, Text):
        return meaning
    if meaning.kind is str:
        compiler.strings_read += 1
        return Text([Hole(compiler.program.store(f"trial.text_of_string({meaning.local})"))])
    if meaning.digits:
        return text_of_int(meaning.local, meaning.digits, compiler.program)
    return text_of_term(Term(meaning.local, meaning.kind), compiler.program)


def call(compiler: Compiler, node: Call) -> Text | None:
    macro, program = compiler.names.find(node.name), compiler.program
    if not isinstance(macro, Macro) or macro.parameters is None:
        return None
    try:
        blocks = node.arguments_for(macro, compiler.context.reader.budget)
    except Failure:
        raise Unsupported from None
    has_back_quotes, arguments = node.has_back_quotes, {}
    compiler.warn(node, node.slips)
    for parameter, block in blocks:
        arguments[parameter.name] = _argument(compiler, block, parameter.kind)
    for argument in arguments.values() if has_back_quotes else ():
        if isinstance(argument, Text) and "`" in (argument.fixed() or "`"):
            program.emit(f"trial.watch_back_quotes({argument.code(program)}, {program.data(node)})")
        elif isinstance(argument, Variable) and argument.kind is Char:
            raise Unsupported
    return _invoke(compiler, macro, arguments, node)


def _argument(compiler: Compiler, block: Block, kind: type | None) -> Variable | Text:
    if kind is None:
        return compiler.expand(block)
    value = binding_code(compiler, compiler.evaluate(block, kind))
    return compiler.names.variable(compiler.program.store(value), kind)


def binding_code(compiler: Compiler, term: Term) -> str:
    """What a variable's local holds for that value."""
    return f"{compiler.program.data(StringValue)}({term.code})" if term.kind is str else term.code


def _invoke(compiler: Compiler, macro: Macro, arguments: Arguments, site: Node) -> Text:
    compiler.refuse_if_observed()
    compiler.program.charge(costs.INVOCATION)
    if doubt := macro.lost_braces(site):
        compiler.warn(site, [doubt])
    if macro in compiler.recursive:
        return _call_function(compiler, macro, arguments)
    if macro in compiler.invoked:
        compiler.recursive.add(macro)
        raise Recursive
    compiler.invoked.append(macro)
    result = _translate(compiler, macro, arguments)
    compiler.invoked.pop()
    return text_of_term(result, compiler.program) if isinstance(result, Term) else result


def _translate(compiler: Compiler, macro: Macro, arguments: Arguments) -> Text | Term:
    names, body, kind = compiler.names, macro.body, macro.kind
    if isinstance(macro, NakedMacro) and not arguments:
        text = compiler.expand(body, private=False)
        return compiler.value_of(text, kind) if kind else text
    names.namespaces.append({})
    for parameter, argument in arguments.items():
        names.bind(parameter, argument)
    if not isinstance(macro, NakedMacro):
        result = _body(compiler, macro)
        names.namespaces.pop()
        return result
    names.namespaces.append({})
    text = compiler.expand(body, private=False)
    definitions = names.namespaces.pop()
    names.namespaces.pop()
    for name, meaning in definitions.items():
        names.namespaces[-1][name] = meaning
    return compiler.value_of(text, kind) if kind else text


def _body(compiler: Compiler, macro: Macro) -> Text | Term:
    if type(macro) is Macro:
        body, kind = macro.body, macro.kind
        return compiler.evaluate(body, kind) if kind else compiler.expand(body)
    from xcpp.xc.fast.compiler import python

    return python.translate(compiler, macro)


def _call_function(compiler: Compiler, macro: Macro, arguments: Arguments) -> Text:
    program, tracks_lines = compiler.program, bool(compiler.context.tracker)
    if type(macro) is not Macro:
        raise Unsupported
    running = [function for function in compiler.names.functions if function.macro is macro]
    function = running[0] if running else _define_function(compiler, macro)
    codes = [f"depth + {compiler.depth}"]
    for argument in arguments.values():
        if isinstance(argument, Variable):
            codes.append(argument.local)
        else:
            codes += _text_codes(compiler, argument)
    code = f"{function.local}({', '.join(codes)})"
    if macro.kind:
        return text_of_term(Term(code, macro.kind), program)
    result = [program.local() for _ in range(1 + tracks_lines)]
    program.emit(f"{', '.join(result)} = {code}")
    return Text([Hole(result[0])], *result[1:])


def _text_codes(compiler: Compiler, text: Text) -> list[str]:
    """How a text passes into or out of a function: with its origins, if they are tracked."""
    codes = [text.code(compiler.program)]
    if compiler.locator:
        codes.append(compiler.locator.code(text.origins or None))
    return codes


def _define_function(compiler: Compiler, macro: Macro) -> Function:
    program, names = compiler.program, compiler.names
    function = Function(macro, program.local(), len(names.namespaces))
    names.functions.append(function)
    parameters, header = _parameters(compiler, macro)
    outer = compiler.depth, compiler.deepest, compiler.invoked
    compiler.depth, compiler.deepest, compiler.invoked = 0, 0, []
    compiler.needs_fuel = True
    try:
        with program.suite(f"def {function.local}({', '.join(header)}):"):
            nonlocals, descent = program.emit("nonlocal "), program.emit("")
            program.give_up_if("steps > fuel")
            result = _translate(compiler, macro, parameters)
            codes = [result.code] if isinstance(result, Term) else _text_codes(compiler, result)
            program.settle()
            program.emit(f"return {', '.join(codes)}")
        program.extend(nonlocals, ", ".join(sorted(function.nonlocals)))
        program.extend(descent, compiler.descent(macro.source))
    finally:
        compiler.depth, compiler.deepest, compiler.invoked = outer
    names.functions.pop()
    if function.free & function.bound:
        raise Unsupported  # an inner invocation would see another meaning than the first does
    return function


def _parameters(compiler: Compiler, macro: Macro) -> tuple[Arguments, list[str]]:
    parameters: Arguments = {}
    header = ["depth"]
    for parameter in macro.parameters or ():
        has_origins = bool(compiler.context.tracker) and not parameter.kind
        own = [compiler.program.local() for _ in range(1 + has_origins)]
        header += own
        if parameter.kind:
            parameters[parameter.name] = compiler.names.variable(own[0], parameter.kind)
        else:
            parameters[parameter.name] = Text([Hole(own[0])], *own[1:])
    return parameters, header
