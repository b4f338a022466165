"""Python source under construction, and the data that it refers to."""

from __future__ import annotations

import re

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_DEEPEST_INDENTATION = 80
_IF_USED = " # if used"


class Unsupported(Exception):
    """Compiled code cannot do this. Within a branch, it gives up if it gets there."""


class Program:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.globals: dict[str, object] = {}
        self._names: dict[object, str] = {}
        self._count = 0
        #: For each suite that is open, the charges that it has yet to add to `steps`.
        self._charges = [0]

    def data(self, value: object) -> str:
        """The name of a global that has this value. Nothing else lets a source's text in."""
        key = value if type(value) is str else id(value)
        if key not in self._names:
            self._names[key] = name = f"k{len(self._names)}"
            self.globals[name] = value
        return self._names[key]

    def local(self) -> str:
        self._count += 1
        return f"v{self._count}"

    def emit(self, line: str) -> int:
        """Gives the line's index, for `extend`."""
        self.lines.append(" " * len(self._charges) + line)
        return len(self.lines) - 1

    def extend(self, index: int, rest: str) -> None:
        self.lines[index] += rest

    def store(self, code: str) -> str:
        """A new local, with the value that `code` has here."""
        name = self.local()
        self.emit(f"{name} = {code}")
        return name

    def store_if_used(self, code: str) -> str:
        name = self.local()
        self.emit(if_used(name, code))
        return name

    def named(self, code: str) -> str:
        return code if code.isidentifier() else self.store(code)

    def give_up_if(self, condition: str) -> None:
        self.emit(f"if {condition}: raise GaveUp")

    def charge(self, steps: int) -> None:
        self._charges[-1] += steps

    def settle(self) -> None:
        if self._charges[-1]:
            self.emit(f"steps += {self._charges[-1]}")
            self._charges[-1] = 0

    def suite(self, header: str) -> Program:
        """For a `with` statement, whose body emits the suite."""
        if len(self._charges) > _DEEPEST_INDENTATION:
            raise Unsupported
        self.emit(header)
        self._charges.append(0)
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, *failure: object) -> None:
        self.settle()
        self._charges.pop()

    def define(self, header: str, prologue: list[str]) -> Any:
        """The function whose body is the lines so far."""
        lines = [f"def function({header}):", *[" " + line for line in prologue], *self.lines]
        lines = _without_unused(lines)
        try:
            exec("\n".join(lines), self.globals)
        except (SyntaxError, RecursionError) as error:
            if "nested" not in str(error) and isinstance(error, SyntaxError):
                raise
            raise Unsupported from None
        return self.globals.pop("function")


def if_used(name: str, code: str) -> str:
    """An assignment that is dropped unless something reads `name`."""
    return f"{name} = {code}{_IF_USED}"


def _without_unused(lines: list[str]) -> list[str]:
    optional = [line.lstrip().partition(" = ") for line in lines if line.endswith(_IF_USED)]
    needed = "\n".join([line for line in lines if not line.endswith(_IF_USED)])
    used, count = set(re.findall(r"v\w+", needed)), 0
    while len(used) > count:
        count = len(used)
        used.update(*[re.findall(r"v\w+", code) for name, _, code in optional if name in used])
    kept = lines[:1]
    for line in lines[1:]:
        if not line.endswith(_IF_USED) or line.split()[0] in used:
            kept.append(line)
        elif kept[-1].endswith(":"):
            kept.append(line[: line.index("v")] + "pass")
    return kept
