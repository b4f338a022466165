"""Compiling `$` variables, which compiled code keeps in the dict `dollars`."""

from __future__ import annotations

from xcpp.limits import LARGE_TEXT, Budget, Limits
from xcpp.xc.fast.compiler.texts import Hole, Text
from xcpp.xc.fast.traits import SOLID

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.directives.dollars import DefineDollar, DollarLiteral
    from xcpp.xc.fast.compiler.blocks import Compiler

    #: Whether no variable at all is defined, then the value of each that a literal uses.
    Key = tuple[bool, *tuple[str | None, ...]]

_MOST_REMEMBERED = 1000


def definition(compiler: Compiler, node: DefineDollar) -> Text:
    program, value = compiler.program, compiler.evaluate(node.value, str)
    program.emit(
        f"{compiler.names.dollars(assigns=True)}[{program.data(node.name)}] = {value.code}"
    )
    return Text()


def literal(compiler: Compiler, node: DollarLiteral) -> Text:
    program, dollars, fillings = compiler.program, compiler.names.dollars(), _Fillings(node)
    key = [f"not {dollars}", *[f"{dollars}.get({program.data(name)})" for name in fillings.names]]
    text, cost = program.local(), program.local()
    program.emit(f"{text}, {cost} = {program.data(fillings)}[{', '.join(key)},]; steps += {cost}")
    return Text([Hole(text, SOLID)])


class _Fillings(dict["Key", tuple[str, int]]):
    """A literal's translation, and its cost."""

    def __init__(self, node: DollarLiteral) -> None:
        self._node = node
        self.names = node.names()

    def __missing__(self, key: Key) -> tuple[str, int]:
        is_bare, *values = key
        dollars = {
            n: value for n, value in zip(self.names, values, strict=True) if value is not None
        }
        allowance = Budget(Limits(max_size=LARGE_TEXT - 1))
        text = self._node.text if is_bare else self._node.filled(dollars, allowance)
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        self[key] = text, allowance.limits.max_steps - allowance.steps_left()
        return self[key]
