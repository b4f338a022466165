"""The names that expansion cannot reach: those in f-strings, `locals()`, and `__file__`.

Their values are written into the syntax tree, so a function keeps those of its definition.
"""

from __future__ import annotations

import ast
from collections import ChainMap
from functools import lru_cache
from types import CodeType

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator, Mapping
    from typing import Any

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

    def as_locals(
        self, text: str, mode: str, namespace: dict[str, object]
    ) -> dict[str, Value] | None:
        """Locals that serve instead, if the code is a simple expression. That spares compiling."""
        fields = None if self._file or mode != "eval" else _fields_if_simple(text)
        if fields is None:
            return None
        visible = {name: v for name, v in self._variables.items() if name not in namespace}
        return {name: v for name, v in {**visible, **self._parameters}.items() if name in fields}

    def compile(self, code: Code, filename: str, mode: str) -> CodeType:
        tree = code.parse(ast.parse, filename, mode)
        fillings = {
            node: filling
            for node, is_formatted in _free_names(tree)
            if (filling := self._filling(node.id, is_formatted))
        }
        if not fillings:
            return code.compile(filename, mode)
        _replace(tree, fillings)
        compiled: CodeType = compile(tree, filename, mode, dont_inherit=True)  # type: ignore[call-overload]
        return compiled

    def locals_over(self, namespace: dict[str, object]) -> Mapping[str, object]:
        if _READERS_OF_LOCALS.isdisjoint(self._bare):
            return namespace
        parameters = {name: v for name, v in self._parameters.items() if name not in self._bare}
        return _Locals(dict(parameters), namespace)

    def _filling(self, name: str, is_formatted: bool) -> ast.expr | None:
        if not is_formatted or name in _READERS_OF_LOCALS:
            self._bare.add(name)
        if name == "__file__" and self._file:
            return ast.Constant(self._file)
        if is_formatted and name in self._parameters:
            return ast.Constant(self._parameters[name])
        if is_formatted and name in self._variables:
            lookup = f"(lambda: 0).__globals__.get({name!r}, {self._variables[name]!r})"
            return ast.parse(lookup, mode="eval").body
        return None


class _Locals(ChainMap[str, object]):
    """Parameters in front of the globals. What the code assigns is global, as it is without."""

    def __setitem__(self, name: str, value: object) -> None:
        self.maps[0].pop(name, None)
        self.maps[1][name] = value

    def __delitem__(self, name: str) -> None:
        del self.maps[1][name]


@lru_cache
def _fields_if_simple(text: str) -> set[str] | None:
    """The names in its f-strings, if it binds none and uses none of them outside."""
    try:
        tree = ast.parse(text.strip(), mode="eval")
    except (SyntaxError, ValueError):
        return None
    fields: set[str] = set()
    bare: set[str] = set()
    for node, is_formatted in _free_names(tree):
        (fields if is_formatted else bare).add(node.id)
    binds = any(isinstance(node, (*_SCOPES, ast.NamedExpr)) for node in ast.walk(tree))
    return None if binds or fields & bare or _READERS_OF_LOCALS & (fields | bare) else fields


def _free_names(tree: ast.AST) -> Iterator[tuple[ast.Name, bool]]:
    """Each use of a name that the code does not bind, and whether it is in an f-string."""
    pending = [(tree, _bound_in(tree), False)]
    outside: dict[ast.AST, frozenset[str]] = {}
    while pending:
        node, bound, is_formatted = pending.pop()
        bound = outside.get(node, bound)
        if isinstance(node, ast.Name) and node.id not in bound:
            yield node, is_formatted
        elif isinstance(node, _COMPREHENSIONS):  # its first iterable is outside its scope
            outside[node.generators[0].iter] = bound
        elif isinstance(node, _FUNCTIONS):  # and so are a function's defaults
            defaults = filter(None, [*node.args.defaults, *node.args.kw_defaults])
            outside |= dict.fromkeys(defaults, bound)
        if isinstance(node, _SCOPES):
            bound |= _bound_in(node)
        is_formatted = is_formatted or isinstance(node, ast.JoinedStr)
        pending += [(child, bound, is_formatted) for child in ast.iter_child_nodes(node)]


def _replace(tree: ast.AST, fillings: Mapping[Any, ast.expr]) -> None:
    for name, filling in fillings.items():
        for part in ast.walk(filling):
            ast.copy_location(part, name)
    for node in ast.walk(tree):
        for field, child in ast.iter_fields(node):
            if isinstance(child, list):
                child[:] = [fillings.get(item, item) for item in child]
            elif isinstance(child, ast.Name):
                setattr(node, field, fillings.get(child, child))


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
