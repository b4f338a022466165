"""Python expressions that can have no effect, since they use only their arguments and builtins.

Such a helper, as in `@str(name).upper()`, may run without the process being lent to it, and may run
again in the interpreter if its trial gives up.
"""

from __future__ import annotations

import ast
import builtins

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Sequence

BUILTINS = frozenset(
    "abs all any bin bool bytes chr dict divmod enumerate float format hex int len list map max"  # noqa: SIM905
    " min oct ord pow range repr reversed round set sorted str sum tuple zip".split()
)
_TYPES = str, bytes, int, float, list, dict, set
#: A lambda could recurse, and `:=` would assign to a global. With `is`, or in the order of a set,
#: a literal may act otherwise than a variable of its value.
_REFUSED = ast.Lambda, ast.NamedExpr, ast.Yield, ast.YieldFrom, ast.Is, ast.IsNot, ast.Set


class Expression:
    def __init__(self, tree: ast.Expression) -> None:
        self._tree = tree
        self._nodes = list(ast.walk(tree))
        names = [node for node in self._nodes if isinstance(node, ast.Name)]
        strings = [node for node in self._nodes if isinstance(node, ast.JoinedStr)]
        formatted = {part for string in strings for part in ast.walk(string)}
        self.names = {name.id for name in names}
        #: Each mention outside f-strings.
        self.bare = [name.id for name in names if name not in formatted]
        #: By comprehensions.
        self.bound = {name.id for name in names if not isinstance(name.ctx, ast.Load)}

    def is_closed(self, parameters: Collection[str]) -> bool:
        """The parameters must be plain values, and no global may hide one of `BUILTINS`."""
        attributes = {node.attr for node in self._nodes if isinstance(node, ast.Attribute)}
        own = {*parameters, *(self.bound - vars(builtins).keys())}
        return (
            self.names <= own | BUILTINS
            and not any(isinstance(node, _REFUSED) for node in self._nodes)
            and all(map(_is_of_a_plain_value, attributes))
        )

    def as_function(self, parameters: Sequence[str]) -> Callable[..., object]:
        """It sees no global, so it fails if a comprehension's variable is also one."""
        tree = ast.parse(f"lambda {', '.join(parameters)}: 0", mode="eval")
        assert isinstance(tree.body, ast.Lambda)
        tree.body.body = self._tree.body
        function: Callable[..., object] = eval(
            compile(tree, "<xcpp>", "eval", dont_inherit=True), {"__builtins__": builtins}
        )
        return function


def _is_of_a_plain_value(attribute: str) -> bool:
    return attribute[0] != "_" and any(hasattr(kind, attribute) for kind in _TYPES)
