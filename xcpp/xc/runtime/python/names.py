"""The names that expansion cannot reach: those in f-strings, `locals()`, and `__file__`.

Their values are written into the syntax tree, so a function keeps those of its definition.
"""

from __future__ import annotations

import ast
from collections import ChainMap
from types import CodeType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from xcpp.xc.expressions.values import Value
    from xcpp.xc.runtime.python.code import Code

_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_FUNCTIONS = (ast.Lambda, ast.FunctionDef, ast.AsyncFunctionDef)
_SCOPES = (*_COMPREHENSIONS, *_FUNCTIONS, ast.ClassDef)
_READERS_OF_LOCALS = frozenset({"locals", "vars", "eval", "exec"})


class Names:
    def __init__(
        self, parameters: Mapping[str, Value], variables: Mapping[str, Value], file: str | None
    ) -> None:
        #: These hide Python's globals.
        self._parameters = parameters
        #: These may be any caller's, so Python's globals hide them.
        self._variables = variables
        self._file = file
        #: A name outside an f-string came from an argument, where it meant a global.
        self._bare: set[str] = set()

    def compile(self, code: Code, filename: str, mode: str) -> CodeType:
        tree = code.parse(ast.parse, filename, mode)
        self._fill(tree, _bound_in(tree), False)
        compiled: CodeType = compile(tree, filename, mode, dont_inherit=True)  # type: ignore[call-overload]
        return compiled

    def locals_over(self, namespace: dict[str, object]) -> Mapping[str, object]:
        if _READERS_OF_LOCALS.isdisjoint(self._bare):
            return namespace
        parameters = {name: v for name, v in self._parameters.items() if name not in self._bare}
        return _Locals(dict(parameters), namespace)

    def _fill(self, node: ast.AST, hidden: frozenset[str], is_formatted: bool) -> ast.AST:
        if isinstance(node, ast.Name):
            return self._name(node, hidden, is_formatted)
        is_formatted = is_formatted or isinstance(node, ast.JoinedStr)
        if isinstance(node, _COMPREHENSIONS):  # its first iterable is outside its scope
            self._fill_fields(node.generators[0], ("iter",), hidden, is_formatted)
        elif isinstance(node, _FUNCTIONS):  # and so are a function's defaults
            self._fill_fields(node.args, ("defaults", "kw_defaults"), hidden, is_formatted)
        if isinstance(node, _SCOPES):
            hidden |= _bound_in(node)
        self._fill_fields(node, node._fields, hidden, is_formatted)
        return node

    def _fill_fields(
        self, node: ast.AST, fields: tuple[str, ...], hidden: frozenset[str], is_formatted: bool
    ) -> None:
        for field in fields:
            child = getattr(node, field, None)
            if isinstance(child, ast.AST):
                setattr(node, field, self._fill(child, hidden, is_formatted))
            elif isinstance(child, list):
                for index, item in enumerate(child):
                    if isinstance(item, ast.AST):
                        child[index] = self._fill(item, hidden, is_formatted)

    def _name(self, node: ast.Name, hidden: frozenset[str], is_formatted: bool) -> ast.AST:
        name = node.id
        if not is_formatted or name in _READERS_OF_LOCALS:
            self._bare.add(name)
        filled: ast.AST = node
        if name in hidden:
            return node
        if name == "__file__" and self._file:
            filled = ast.Constant(self._file)
        elif is_formatted and name in self._parameters:
            filled = ast.Constant(self._parameters[name])
        elif is_formatted and name in self._variables:
            lookup = f"(lambda: 0).__globals__.get({name!r}, {self._variables[name]!r})"
            filled = ast.parse(lookup, mode="eval").body
        for part in ast.walk(filled):
            ast.copy_location(part, node)
        return filled


class _Locals(ChainMap[str, object]):
    """Parameters in front of the globals. What the code assigns is global, as it is without."""

    def __setitem__(self, name: str, value: object) -> None:
        self.maps[0].pop(name, None)
        self.maps[1][name] = value

    def __delitem__(self, name: str) -> None:
        del self.maps[1][name]


def _bound_in(scope: ast.AST) -> frozenset[str]:
    """The names that a scope binds itself, leaving out those of the scopes within it."""
    names: set[str | None] = set()
    pending = list(ast.iter_child_nodes(scope))
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            names.add(node.id)
        elif isinstance(node, ast.arg):
            names.add(node.arg)
        else:  # a definition, an import, or the `as` of a handler or a pattern
            names.add(getattr(node, "asname", None) or getattr(node, "name", None))
        if not isinstance(node, _SCOPES):
            pending += ast.iter_child_nodes(node)
    return frozenset(name for name in names if isinstance(name, str))
