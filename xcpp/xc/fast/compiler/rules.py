"""The constructs that compile: one table, and a short function for each of the simple ones."""

from __future__ import annotations

from functools import partial

from xcpp.limits import LARGE_TEXT
from xcpp.xc import costs
from xcpp.xc.directives import appending, doubtful_names, messages, quoting, variables
from xcpp.xc.directives.control import For, If, Scope, While
from xcpp.xc.directives.dollars import DefineDollar, DollarLiteral
from xcpp.xc.directives.hash_lines import HashLine
from xcpp.xc.directives.invocations import Call, Name, PythonName
from xcpp.xc.expressions.values import Fault
from xcpp.xc.fast.compiler import control, dollars, invocations
from xcpp.xc.fast.compiler.formulas import Term
from xcpp.xc.fast.compiler.program import Unsupported
from xcpp.xc.fast.compiler.texts import Hole, Text, text_of_term
from xcpp.xc.fast.traits import LINE, LITERALS, PLAIN, SOLID
from xcpp.xc.runtime.macros import Macro, NakedMacro
from xcpp.xc.runtime.scopes import as_string
from xcpp.xc.syntax import layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.compiler.blocks import Compiler, Rule
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.scopes import Binding


def _definition(compiler: Compiler, node: Macro) -> Text:
    if not node.is_exported:
        compiler.names.bind(node.name, node)
    elif compiler.names.find(node.name) is not node:
        raise Unsupported  # only an export that changes nothing compiles
    return Text()


def _last_definition(compiler: Compiler, node: doubtful_names.LastDefinition) -> Text:
    compiler.apply_rule(node.definition)
    if not any(map(compiler.names.find, sorted(node.later_words))):
        compiler.warn(node, [node.doubt()])
    return Text()


def _right_side(compiler: Compiler, node: variables.Let, kind: type) -> str:
    if node.is_text:
        term = compiler.converted(_as_string(compiler, compiler.expand(node.value)), kind)
    else:
        term = compiler.evaluate(node.value, kind)
    return invocations.binding_code(compiler, term)


def _as_string(compiler: Compiler, text: Text) -> Term:
    code = text.code(compiler.program)
    if text.longest() >= LARGE_TEXT:  # the string would have to keep its lease
        compiler.program.give_up_if(f"len({code}) >= {LARGE_TEXT}")
    if not text.traits() & LINE:
        code = f"{compiler.program.data(as_string)}({code})"
    return Term(code, str)


def _declare(compiler: Compiler, node: variables.Declare) -> Text:
    local = compiler.program.store(_right_side(compiler, node, node.kind))
    compiler.names.bind(node.name, compiler.names.variable(local, node.kind))
    return Text()


def _assign(compiler: Compiler, node: variables.Assign) -> Text:
    target = compiler.names.target(node.name)
    compiler.program.emit(f"{target.local} = {_right_side(compiler, node, target.kind)}")
    target.update_digits(compiler.program)
    return Text()


def _append(compiler: Compiler, node: appending.Append) -> Text:
    program, target = compiler.program, compiler.names.target(node.name)
    if target.kind is not str:
        return _assign(compiler, node)
    before, rest = program.store(target.local), compiler.expand(node.rest)
    if node.is_text:
        tail = _as_string(compiler, rest)
    else:
        written = "".join([part for part in rest.parts if isinstance(part, str)])
        if "?" in written or not compiler.formula(rest):  # `?:` would take in the string itself
            program.give_up_if(f"'?' in {rest.code(program)}")
        tail = compiler.value_of(rest, str)
    program.emit(f"{target.local} = trial.append({before}, {tail.code})")
    return Text()


def _update(compiler: Compiler, node: variables.Update) -> Text:
    program, target = compiler.program, compiler.names.target(node.name)
    before = program.store(target.local)
    if target.kind is not str:
        code = _combined(compiler, node, Term(before, target.kind)).code
    elif node.operator == "+":
        code = f"trial.append({before}, {compiler.evaluate(node.value, str).code})"
    else:
        raise Unsupported
    program.emit(f"{target.local} = {code}")
    target.update_digits(program)
    return Text()


def _combined(compiler: Compiler, node: variables.Update, left: Term) -> Term:
    formulas = compiler.formulas
    try:
        if node.operator not in ("&&", "||"):
            right = compiler.evaluate(node.value, None)
            return compiler.converted(formulas.binary(node.operator, left, right), left.kind)
        if formula := compiler.formula(compiler.expand(node.value)):  # which is known to parse
            return formulas.logical(node.operator, left, formula)
    except Fault:
        pass
    raise Unsupported


def _evaluate(compiler: Compiler, node: quoting.Evaluate) -> Text:
    return text_of_term(compiler.evaluate(node.operand, node.kind), compiler.program)


def _unmarked(compiler: Compiler, operand: Block) -> tuple[str, Text]:
    """A local that has the operand's translation without marks, and what is known of it."""
    program, text = compiler.program, compiler.expand(operand)
    code = text.code(program)
    if not text.traits() & LINE:
        code = f"{program.data(layout.without_marks)}({code})"
    return program.named(code), text


def _str(compiler: Compiler, node: quoting.Str) -> Text:
    program, (name, text) = compiler.program, _unmarked(compiler, node.operand)
    general = f"trial.quote({name}, {program.data(node)})"
    if type(node) is quoting.Strx:
        return Text([Hole(program.store(general), SOLID)])
    known, field = text.traits() & LINE | SOLID, f'"{{{name}}}"'
    plain_charge = f"steps += {costs.QUOTATION} + len({name}) // {costs.CHARACTERS_PER_STEP}"
    if text.traits() & PLAIN:
        program.emit(plain_charge)
        known |= LITERALS[str]
        return Text([Hole(f"f'{field}'", known, text.longest() + 2, Term(name, str), field)])
    literal = program.local()
    with program.suite(f"if {name}.isascii() and {name}.isidentifier():"):
        program.emit(f"{literal} = f'{field}'; {plain_charge}")
    program.emit(f"else: {literal} = {general}")
    value = Term(f"{program.data(as_string)}({name})", str)
    return Text([Hole(literal, known, 4 * text.longest() + 2, value)])


def _print(compiler: Compiler, node: messages.Print) -> Text:
    program, (name, _) = compiler.program, _unmarked(compiler, node.operand)
    program.emit(f"trial.print({name} + {program.data(node.ending)}, {program.data(node)})")
    return Text()


def _assert(compiler: Compiler, node: messages.Assert) -> Text:
    compiler.program.give_up_if(f"not {compiler.evaluate(node.condition, bool).code}")
    return Text()


def _hash_line(compiler: Compiler, node: HashLine) -> Text:
    """Its warnings depend only on the kinds of meaning, so a sample of each stands in."""
    samples: dict[str, Binding] = {}
    for word in sorted(node.words):
        meaning = compiler.names.find(word)
        if isinstance(meaning, Macro):
            samples[word] = meaning
        elif meaning:
            samples[word] = "" if isinstance(meaning, Text) else 0
    if samples or node.opening or any(word.startswith("@") for word in node.words):
        check = compiler.program.data(partial(node.check, names=samples))
        compiler.program.emit(f"trial.defer_once({check}, context)")
    return Text([node.text])


RULES: dict[type, Rule] = {
    Name: invocations.name,
    doubtful_names.Member: invocations.name,
    doubtful_names.Suffix: invocations.name,
    PythonName: invocations.python_name,
    Call: invocations.call,
    Macro: _definition,
    NakedMacro: _definition,
    doubtful_names.LastDefinition: _last_definition,
    variables.Declare: _declare,
    variables.Assign: _assign,
    variables.Update: _update,
    appending.Append: _append,
    If: control.conditional,
    While: control.while_loop,
    For: control.for_loop,
    Scope: lambda compiler, node: compiler.expand(node.body),
    quoting.Evaluate: _evaluate,
    quoting.Str: _str,
    quoting.Strx: _str,
    quoting.Quote: lambda compiler, node: Text([node.text]),
    messages.Print: _print,
    messages.Assert: _assert,
    quoting.ExpandTwice: control.second_pass,
    DefineDollar: dollars.definition,
    DollarLiteral: dollars.literal,
    HashLine: _hash_line,
}
