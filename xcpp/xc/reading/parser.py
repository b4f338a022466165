"""The directives: one table, and a short function that reads each.

The modules of the rarer ones are imported when they are met, to keep start-up short.
"""

from __future__ import annotations

import re
from functools import partial

from xcpp.diagnostics import Failure, abbreviate
from xcpp.limits import Budget
from xcpp.xc import codes, costs
from xcpp.xc.directives import control, quoting, variables
from xcpp.xc.reading import traps
from xcpp.xc.reading.cursor import Cursor
from xcpp.xc.runtime.macros import Macro, NakedMacro, Parameter
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.vocabulary import Vocabulary
from xcpp.xc.syntax.lexicon import (
    CPP,
    EXPRESSION,
    EXPRESSION_RAW,
    PYTHON,
    QUOTED,
    STRIPPED_COMMENT,
    TEXT,
    Syntax,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.xc.runtime.blocks import Block

_ASSIGNMENTS = r"(?::|[-+*/%]|<<|>>|&&?|\|\|?|\^\^?)?="


def parse_directive(
    block: Block, start: int, vocabulary: Vocabulary, budget: Budget
) -> tuple[Node | None, int]:
    """Read the directive whose `@` is at `start`, and give its end.

    There is no node for `@@` and stripped comments, or for an `@` that is plain text.
    """
    cursor = Cursor(block, start, vocabulary, budget, _directive)
    node = _directive(cursor)
    if node:
        node.blocks, node.doubts = cursor.blocks, cursor.doubts
    return node, cursor.offset


def parse_predefinition(block: Block, vocabulary: Vocabulary, budget: Budget) -> Macro:
    """Read `NAME=BODY`, as the command line gives it."""
    cursor = Cursor(block, block.start, vocabulary, budget, _directive)
    cursor.directive = "a definition"
    kind, name, parameters = _macro_header(cursor)
    macro = Macro(name, kind, parameters, cursor.whole(cursor.offset, block.end, CPP), False)
    macro.source, macro.start, macro.end = block.source, block.start, block.end
    return macro


def _directive(cursor: Cursor) -> Node | None:
    cursor.budget.spend(costs.DIRECTIVE, cursor.block.source, cursor.start)
    cursor.offset += 1
    if name := cursor.word():
        cursor.directive += name
        if name in DIRECTIVES and not (name == "data" and cursor.syntax.is_python):  # a decorator
            return DIRECTIVES[name](cursor)
    elif cursor.take("@"):
        return None
    elif cursor.at("("):
        return quoting.Evaluate(cursor.expression())
    elif cursor.at("["):
        return quoting.ExpandTwice(cursor.whole(*cursor.bracketed(cursor.syntax), cursor.syntax))
    elif cursor.at("//") or cursor.at("/*"):
        return _stripped_comment(cursor)
    cursor.skip_white_space()
    if not name and cursor.take("$"):
        return _dollar_definition(cursor)
    cursor.offset = cursor.start + 1
    # Boost's headers have lines that start `@#`, in sections that no compiler reads.
    is_boost_line = cursor.at("#") and cursor.text[cursor.start - 1 : cursor.start] in ("", "\n")
    if cursor.syntax.is_python or cursor.is_skimming or is_boost_line:
        return None
    raise _unknown_directive(cursor, name)


def _stripped_comment(cursor: Cursor) -> Node | None:
    cursor.offset = cursor.start
    if not cursor.match(re.compile(STRIPPED_COMMENT, re.DOTALL)):
        message = "this comment is never closed"
        raise cursor.error(codes.UNCLOSED_COMMENT, message)
    return None


def _unknown_directive(cursor: Cursor, name: str) -> Failure:
    from xcpp.xc.reading.suggestions import suggestion

    message = "stray '@'; to output one, write @unstr(\"@\")"
    if name:
        message = f"unknown directive '@{abbreviate(name)}'; {suggestion(name, DIRECTIVES)}"
    return cursor.error(codes.UNKNOWN_DIRECTIVE, message)


def _misplaced(cursor: Cursor) -> Node:
    owner = "the body of a loop" if cursor.directive == "@between" else "the body of an @if"
    message = f"{cursor.directive} must follow {owner}; on the same line, that body needs braces"
    raise cursor.error(codes.MISPLACED_CLAUSE, message)


def _definition(form: type[Macro], syntax: Syntax, cursor: Cursor) -> Node:
    is_exported = cursor.take("+")
    kind, name, parameters = _macro_header(cursor)
    body = cursor.definition_body(EXPRESSION if kind and syntax is CPP else syntax)
    traps.check_definition(cursor, body)
    body.parameters |= {parameter.name for parameter in parameters or ()}
    return form(name, kind, parameters, body, is_exported)


def _macro_header(cursor: Cursor) -> tuple[type | None, str, list[Parameter] | None]:
    kind, name = cursor.typed_name(cursor.skip_blanks)
    parameters = None
    if cursor.at("("):
        parameters = [Parameter(*pair) for pair in _declarations(cursor)]
        cursor.skip_blanks()
    cursor.expect("=")
    cursor.vocabulary.learn(name)
    return kind, name, parameters


def _declarations(cursor: Cursor) -> list[tuple[type | None, str]]:
    """`([type] name, ...)`, with no name twice."""
    opening = cursor.offset
    cursor.bracketed(cursor.syntax)  # so that a missing `)` is reported as such
    cursor.offset = opening + 1
    skip = partial(cursor.skip_space, within_brackets=True)
    skip()
    kinds: dict[str, type | None] = {}
    while cursor.take(",") if kinds else not cursor.at(")"):
        kind, name = cursor.typed_name(skip)
        if name in kinds:
            message = f"{cursor.directive} declares '{name}' twice"
            raise cursor.error(codes.DUPLICATE_NAME, message)
        kinds[name] = kind
        cursor.vocabulary.learn(name)
    cursor.expect(")")
    return [(kind, name) for name, kind in kinds.items()]


def _let(cursor: Cursor) -> Node:
    kind, name = cursor.typed_name(cursor.skip_blanks)
    operator = cursor.match(re.compile(":?=" if kind else _ASSIGNMENTS))
    if not operator:
        raise cursor.failure("'=' or ':='")
    is_text = operator == ":="
    value = cursor.definition_body(TEXT if is_text else EXPRESSION)
    traps.check_definition(cursor, value)
    if kind:
        cursor.vocabulary.learn(name)
        return variables.Declare(name, value, is_text, kind)
    if operator in ("=", ":="):
        from xcpp.xc.directives.appending import assignment

        return assignment(name, value, is_text)
    return variables.Update(name, value, operator[:-1])


def _if(cursor: Cursor) -> Node:
    branches = [_branch(cursor, cursor.expression())]
    while cursor.take_clause("elseif"):
        branches.append(_branch(cursor, cursor.expression()))
    if cursor.take_clause("else"):
        branches.append(_branch(cursor, None))
    traps.check_clauses(cursor, branches[-1])
    return control.If(branches)


def _branch(cursor: Cursor, condition: Block | None) -> control.Branch:
    return control.Branch(cursor.directive, cursor.start, condition, cursor.control_body())


def _scope(cursor: Cursor) -> Node:
    cursor.skip_space()
    body = cursor.braces(cursor.syntax)
    body.is_in_place = True
    return control.Scope(body)


def _while(cursor: Cursor) -> Node:
    return control.While(cursor.expression(), cursor.control_body(), _between(cursor))


def _for(cursor: Cursor) -> Node:
    cursor.offset, close = cursor.round_brackets(cursor.syntax, back_quotes=True)
    cursor.skip_space(within_brackets=True)
    is_tuple = cursor.at("(")
    start = cursor.offset
    declared = _declarations(cursor) if is_tuple else [(None, cursor.name())]
    if not declared or any(kind for kind, _ in declared):
        cursor.offset = start
        raise cursor.failure("names without types")
    names = [name for _, name in declared]
    if not is_tuple:
        cursor.vocabulary.learn(*names)
    cursor.skip_space(within_brackets=True)
    start = cursor.offset
    if cursor.word() != "in":
        cursor.offset = start
        raise cursor.failure("'in'")
    items = cursor.whole(cursor.offset, close, CPP)
    items.back_quotes = cursor.block.scanner.back_quotes(items.start, close, cursor.budget)
    cursor.doubts.clear()  # the list is checked once it is expanded
    cursor.offset = close + 1
    return control.For(names, is_tuple, items, cursor.control_body(), _between(cursor))


def _between(cursor: Cursor) -> Block | None:
    if not cursor.take_clause("between"):
        return None
    return cursor.whole(*cursor.round_brackets(cursor.syntax), cursor.syntax)


def _quote(cursor: Cursor) -> Node:
    cursor.text_operand(cursor.syntax)
    return quoting.Quote(cursor.blocks.pop())


def _data(cursor: Cursor) -> Node:
    from xcpp.xc.directives.data import Data  # which imports `json`

    return Data(cursor.whole(*cursor.round_brackets(TEXT), TEXT))


def _print(ending: str, cursor: Cursor) -> Node:
    from xcpp.xc.directives import messages

    return messages.Print(cursor.text_operand(TEXT), ending)


def _macros(cursor: Cursor) -> Node:
    from xcpp.xc.directives import messages

    return messages.Macros()


def _assert(cursor: Cursor) -> Node:
    from xcpp.xc.directives import messages

    return messages.Assert(cursor.expression())


def _fail(cursor: Cursor) -> Node:
    from xcpp.xc.directives import messages

    return messages.Fail(cursor.expression())


def _assertfails(cursor: Cursor) -> Node:
    from xcpp.xc.directives import messages

    return messages.AssertFails(cursor.whole(*cursor.round_brackets(cursor.syntax), cursor.syntax))


def _defpython(cursor: Cursor) -> Node:
    from xcpp.xc.directives.python import PythonMacro

    return _definition(PythonMacro, PYTHON, cursor)


def _runpython(cursor: Cursor) -> Node:
    from xcpp.xc.directives.python import RunPython

    cursor.skip_white_space()
    if not (cursor.at("{") or cursor.at("(")):
        raise cursor.failure("'{' or '('")
    return RunPython(cursor.laid_out(*cursor.bracketed(PYTHON), PYTHON))


def _import(cursor: Cursor) -> Node:
    from xcpp.xc.directives.imports import Import, ImportPath

    cursor.skip_blanks()
    quoted = cursor.match(re.compile(r'"[^"\n]*"'))
    if not quoted:
        raise cursor.failure("a path in double quotes")
    return (Import if cursor.directive == "@import" else ImportPath)(quoted[1:-1])


def _relativepath(cursor: Cursor) -> Node:
    from xcpp.xc.directives.paths import RelativePath

    start, end = cursor.round_brackets(EXPRESSION)
    parts = cursor.block.scanner.split(start, end, EXPRESSION, cursor.budget)
    if len(parts) != 2:
        message = f"@relativepath takes a target and a base, not {len(parts)} operands"
        raise cursor.error(codes.MALFORMED_DIRECTIVE, message)
    return RelativePath(*[cursor.whole(start, end, EXPRESSION) for start, end in parts])


def _dollar_definition(cursor: Cursor) -> Node:
    from xcpp.xc.directives import dollars

    cursor.directive = "@$"
    cursor.skip_white_space()
    name = cursor.name()
    cursor.skip_white_space()
    cursor.expect("=")
    cursor.skip_white_space()
    if cursor.at("("):
        return dollars.DefineDollar(name, cursor.expression())
    start = cursor.offset
    if not cursor.match(re.compile(f"{EXPRESSION_RAW}|{QUOTED}", re.DOTALL)):
        raise cursor.failure("a string, or an expression in round brackets")
    return dollars.DefineDollar(name, cursor.whole(start, cursor.offset, EXPRESSION))


DIRECTIVES: dict[str, Callable[[Cursor], Node]] = {
    "def": partial(_definition, Macro, CPP),
    "nakeddef": partial(_definition, NakedMacro, CPP),
    "defpython": _defpython,
    "runpython": _runpython,
    "let": _let,
    "if": _if,
    "elseif": _misplaced,
    "else": _misplaced,
    "scope": _scope,
    "while": _while,
    "for": _for,
    "data": _data,
    "between": _misplaced,
    "str": lambda cursor: quoting.Str(cursor.text_operand(TEXT)),
    "strx": lambda cursor: quoting.Strx(cursor.text_operand(TEXT)),
    "unstr": lambda cursor: quoting.Evaluate(cursor.expression(), str),
    "quote": _quote,
    "print": partial(_print, ""),
    "println": partial(_print, "\n"),
    "macros": _macros,
    "assert": _assert,
    "assertfails": _assertfails,
    "fail": _fail,
    "import": _import,
    "importpath": _import,
    "relativepath": _relativepath,
}
#: A pattern for how any directive starts.
DIRECTIVE_START = rf"@(?:[(\[@$]|/[/*]|(?:{'|'.join(DIRECTIVES)})\b)"
