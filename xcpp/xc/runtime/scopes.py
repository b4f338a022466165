"""The stack of namespaces of one file.

One dict holds what is visible now, so a lookup costs the same at any depth. A trail records what
each local definition hid. A namespace is just a length of the trail: popping it is `unwind`.
"""

from __future__ import annotations

from xcpp.xc.expressions.values import Char, Value
from xcpp.xc.runtime.writing.assembly import lease_of
from xcpp.xc.syntax.layout import without_marks
from xcpp.xc.syntax.literals import has_surrogates, join_bytes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping
    from typing import TypeAlias

    from xcpp.xc.runtime.macros import Macro

    #: A `str` that is not a `Char` is the finished text of a parameter or a loop variable.
    Binding: TypeAlias = "Macro | StringValue | bool | int | float | str"


_OTHER_VARIABLES = int, float, Char


class StringValue:
    """The value of a string variable. Appending takes constant time: joining waits for a reader."""

    __slots__ = ("_before", "_leases", "_tail", "length")

    def __init__(self, tail: str, before: StringValue | None = None) -> None:
        """`tail` may be an expansion as it stands, with marks and a lease."""
        self._leases: object = before and before._leases
        if lease := lease_of(tail):
            self._leases = lease, self._leases
        self._before = before
        self._tail = tail = as_string(tail) if has_surrogates(tail) else tail
        self.length: int = len(tail) + (before.length if before else 0)

    def text(self) -> str:
        if self._before:
            parts, link = [self._tail], self
            while link._before:
                link = link._before
                parts.append(link._tail)
            self._before, self._tail = None, join_bytes("".join(reversed(parts)))
        elif type(self._tail) is not str:
            self._tail = str(self._tail)
        return self._tail


def as_string(expansion: str) -> str:
    """The value that `:=` takes from an expansion."""
    text = str(expansion)
    return text if text.isascii() else join_bytes(without_marks(text))


def as_binding(value: Value) -> Binding:
    return StringValue(value) if type(value) is str else value


def variable_value(binding: Binding | None) -> Value | None:
    """The value of a variable or a typed parameter; None for anything else."""
    if isinstance(binding, StringValue):
        return binding.text()
    return binding if isinstance(binding, _OTHER_VARIABLES) else None


class Scopes:
    def __init__(self, predefined: Mapping[str, Binding]) -> None:
        self.names: dict[str, Binding] = dict(predefined)
        self.trail: list[tuple[str, Binding | None]] = []
        #: The nesting depth at which the top namespace is the file's own.
        self.file_depth = 0

    def bind(self, name: str, binding: Binding) -> None:
        """Define in the top namespace, which the caller has pushed."""
        self.trail.append((name, self.names.get(name)))
        self.names[name] = binding

    def define(self, name: str, binding: Binding, depth: int) -> None:
        """Define in the top namespace of a directive that runs at `depth`."""
        if depth != self.file_depth:
            self.bind(name, binding)
        else:
            self.define_at_file_scope({name: binding})
            self.names[name] = binding  # it replaces even a naked macro's parameter

    def define_at_file_scope(self, bindings: Mapping[str, Binding]) -> None:
        if not self.trail:
            self.names.update(bindings)
            return
        uncovered = dict(bindings)
        for index, (name, _) in enumerate(self.trail):
            if name in uncovered:
                self.trail[index] = name, uncovered.pop(name)
        self.names.update(uncovered)

    def unwind(self, mark: int) -> None:
        """Pop every namespace pushed since the trail had this length."""
        names, trail = self.names, self.trail
        while len(trail) > mark:
            name, hidden = trail.pop()
            if hidden is None:
                del names[name]
            else:
                names[name] = hidden

    def drop_parameters(self, mark: int, count: int) -> None:
        """End the `count` parameters bound at `mark`, keeping the definitions made after them."""
        kept = {name: self.names[name] for name, _ in self.trail[mark + count :]}
        self.unwind(mark)
        for name, binding in kept.items():
            self.bind(name, binding)
