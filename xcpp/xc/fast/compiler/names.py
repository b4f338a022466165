"""What each name means at each point of a unit, and the guards on those from around it."""

from __future__ import annotations

from xcpp.xc.expressions.values import Char
from xcpp.xc.fast import traits
from xcpp.xc.fast.compiler.program import Program, Unsupported, if_used
from xcpp.xc.fast.compiler.texts import Hole, Text
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.scopes import StringValue
from xcpp.xc.runtime.writing.assembly import Tagged

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping
    from typing import TypeAlias

    from xcpp.xc.fast.trial import Trial
    from xcpp.xc.runtime.scopes import Binding

    Meaning: TypeAlias = "Macro | Variable | Text | None"
    #: For each name around a unit, the traits that all its texts have had.
    Seen = dict[str, int]


class Variable:
    """A Python local. That of a string holds a `StringValue`."""

    def __init__(self, local: str, kind: type, function: Function | None) -> None:
        self.local = local
        self.kind = kind
        self.function = function
        #: An int outside any function has its text at hand, as it is shown more often than set.
        self.digits = f"{local}_text" if kind is int and not function else ""

    def update_digits(self, program: Program) -> None:
        if self.digits:
            program.emit(if_used(self.digits, f"f'{{{self.local}}}'"))

    def python_value(self, program: Program) -> str:
        """A local with the value that Python code gets, here and now."""
        if self.kind is str:
            return program.store(f"trial.string({self.local})")
        return program.store(f"str({self.local})" if self.kind is Char else self.local)


class Function:
    """A recursive macro, which is a nested Python function rather than inlined."""

    def __init__(self, macro: Macro, local: str, base: int) -> None:
        self.macro = macro
        self.local = local
        #: The index of its outermost namespace.
        self.base = base
        #: The names that it takes from outside, and those that it binds anywhere.
        self.free: set[str] = set()
        self.bound: set[str] = set()
        self.nonlocals = {"steps"}


class Names:
    def __init__(
        self, program: Program, trial: Trial, around: Mapping[str, Binding], seen: Seen
    ) -> None:
        self._program = program
        self._trial = trial
        self._bindings = around
        self._seen = seen
        #: The outermost has the names from around the unit that have been asked for.
        self.namespaces: list[dict[str, Meaning]] = [{}]
        self.functions: list[Function] = []
        self._guards: list[str] = []
        self._loads: list[str] = []
        self._assigned: dict[str, Variable] = {}
        #: None until the unit uses a `$` variable.
        self._assigns_dollars: bool | None = None

    def find(self, name: str) -> Meaning:
        index = len(self.namespaces) - 1
        while index and name not in self.namespaces[index]:
            index -= 1
        if name not in self.namespaces[index]:
            self.namespaces[0][name] = self._from_around(name)
        for function in self.functions:
            if index < function.base:
                function.free.add(name)
        return self.namespaces[index][name]

    def bind(self, name: str, meaning: Meaning) -> None:
        self.namespaces[-1][name] = meaning
        for function in self.functions:
            function.bound.add(name)

    def variable(self, local: str, kind: type) -> Variable:
        """For a local that has just been given its first value."""
        variable = Variable(local, kind, self.functions[-1] if self.functions else None)
        variable.update_digits(self._program)
        return variable

    def target(self, name: str) -> Variable:
        """The variable that is about to be assigned to."""
        variable = self.find(name)
        if not isinstance(variable, Variable):
            raise Unsupported
        if self.namespaces[0].get(name) is variable:
            self._assigned[name] = variable
        if self.functions and variable.function is not self.functions[-1]:
            self.functions[-1].nonlocals.update(filter(None, (variable.local, variable.digits)))
        return variable

    def dollars(self, assigns: bool = False) -> str:
        """The local that has the `$` variables: a copy, if the unit changes any."""
        self._assigns_dollars = assigns or bool(self._assigns_dollars)
        return "dollars"

    def require(self, guard: str) -> None:
        self._guards.append(guard)

    def prologue(self) -> list[str]:
        """Lines that return None unless the names around the unit still mean the same."""
        guards = list(self._guards)
        if undefined := tuple(name for name, meant in self.namespaces[0].items() if not meant):
            guards.append(f"names.keys().isdisjoint({self._program.data(undefined)})")
        loads = self._loads
        if self._assigns_dollars is not None:
            loads = [*loads, "dollars = context.dollars" + ".copy()" * self._assigns_dollars]
        return [*[f"if not ({guard}): return None" for guard in guards], *loads]

    def write_back(self) -> None:
        for name, variable in self._assigned.items():
            self._program.emit(f"names[{self._program.data(name)}] = {variable.local}")
        if self._assigns_dollars:
            self._program.emit("context.dollars = dollars")

    def _from_around(self, name: str) -> Meaning:
        binding, data = self._bindings.get(name), self._program.data
        if binding is None:
            return None
        if isinstance(binding, Macro):
            self._guards.append(f"names.get({data(name)}) is {data(binding)}")
            return binding
        local = self._program.local()
        load = f"type({local} := names.get({data(name)}))"
        if isinstance(binding, str) and not isinstance(binding, Char):
            return self._text(name, binding, local, load)
        self._guards.append(f"{load} is {data(type(binding))}")
        variable = Variable(local, str if isinstance(binding, StringValue) else type(binding), None)
        if variable.digits:
            self._loads.append(if_used(variable.digits, f"f'{{{local}}}'"))
        return variable

    def _text(self, name: str, sample: str, local: str, load: str) -> Text:
        """The code counts only on the traits that every text of this name has had."""
        seen, of_text, data = self._seen, self._trial.lists.traits, self._program.data
        known = seen[name] = seen.get(name, traits.ALL) & of_text[str(sample)]
        if not known & traits.FITS:
            del seen[name]
            raise Unsupported
        if known & traits.SHORT and type(sample) is str:
            self._guards.append(f"{load} is str and {data(of_text)}[{local}] & {known} == {known}")
            return Text([Hole(local, known)])
        fits = f"len({local}) <= {traits.LONGEST_TEXT}"
        self._guards.append(f"{load} in {data((str, Tagged))} and {fits}")
        origins = self._program.local()
        self._loads += f"{origins} = getattr({local}, 'origins', None)", f"{local} = str({local})"
        return Text([Hole(local)], origins)
