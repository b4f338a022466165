"""A run of compiled code: what it calls, and the effects that wait until it has succeeded."""

from __future__ import annotations

import sys
from functools import partial

from xcpp.diagnostics import Failure
from xcpp.limits import CHARACTERS_COPIED_PER_STEP, LARGE_TEXT, Budget
from xcpp.xc.expressions.values import Fault, Value, convert
from xcpp.xc.fast.traits import LONGEST_TEXT
from xcpp.xc.runtime.scopes import StringValue
from xcpp.xc.runtime.writing import assembly
from xcpp.xc.syntax import fusion, layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from xcpp.source import Source
    from xcpp.xc.directives.control import For, Loop
    from xcpp.xc.directives.quoting import Str
    from xcpp.xc.fast.lists import Lists, Table
    from xcpp.xc.fast.values import Values
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context, Shared
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Trace

#: A loop within a trial may have this many iterations, which bounds the memory that it takes.
MOST_ITERATIONS = 16_384
_MOST_EFFECTS = 20_000
_MOST_LITERALS = 8192
_MOST_LARGE_TEXT = 32_000_000
#: Trials that give up may waste this many more steps than the translation has used. After that,
#: each gets little fuel, so a runaway costs a small multiple of its limit.
_TOLERATED_WASTE, _LITTLE_FUEL = 1_000_000, 1000
#: The clock is read only between trials.
_FUEL_AGAINST_THE_CLOCK = 200_000


class GaveUp(Exception):
    """The interpreter must do this work."""


class Surprised(GaveUp):
    """A list or a generated text is not of those that the code was compiled for."""


class _Literals(dict[str, Value]):
    """The values of texts that are known to be literals."""

    def __init__(self, values: Values) -> None:
        self._values = values

    def __missing__(self, text: str) -> Value:
        value = self._values[text]
        if value is None:
            raise GaveUp
        if len(self) >= _MOST_LITERALS:
            self.clear()
        self[text] = value
        return value


class Trial(Budget):
    """Stands in for the budget and the suspicions, where compiled code shares a function."""

    def __init__(self, shared: Shared, values: Values, lists: Lists) -> None:
        self.shared = shared
        self.budget = shared.translation.budget
        self.values = values
        self.literals = _Literals(values)
        self.lists = lists
        self.sated = shared.suspicions.sated
        self.limits = self.budget.limits
        self.large_text = LARGE_TEXT
        self._max_size = self.limits.max_size
        self._longest_text = min(LONGEST_TEXT, self._max_size)
        #: For each loop, the traits that all its lists have had.
        self.seen: dict[For, int] = {}
        self._wasted = 0
        #: Whether the trial has spent steps here, or has effects.
        self.is_dirty = False
        self._spent = self._large = self._printed = 0
        self._effects: list[Callable[[], None]] = []
        #: The checks that wait among the effects, and those that have been made.
        self._checks: set[object] = set()
        self._checked: set[object] = set()

    def fuel(self) -> int:
        """The steps after which a loop or a recursion gives up."""
        left, limits = self.budget.steps_left(), self.limits
        if self._wasted > limits.max_steps - left + _TOLERATED_WASTE:
            return min(left, _LITTLE_FUEL)
        return min(left, _FUEL_AGAINST_THE_CLOCK if limits.max_seconds else sys.maxsize)

    def commit(self, steps: int, source: Source, offset: int) -> None:
        steps += self._spent
        if steps > self.budget.steps_left():
            raise GaveUp
        effects = self._effects
        self._checked |= self._checks
        self.reset()
        self.budget.spend(steps, source, offset)  # which may find that time is up
        for effect in effects:
            effect()

    def waste(self, steps: int) -> None:
        self._wasted += steps + self._spent

    def reset(self) -> None:
        self.is_dirty = False
        self._spent = self._large = self._printed = 0
        self._effects = []
        self._checks.clear()

    def spend(self, steps: int, source: Source, offset: int) -> None:
        if steps:
            self.is_dirty = True
            self._spent += steps
            if self._spent > self.budget.steps_left():
                raise GaveUp

    def check_size(self, size: int, source: Source, offset: int) -> None:
        if size > self._longest_text:
            raise GaveUp

    def defer(self, effect: Callable[[], None]) -> None:
        self.is_dirty = True
        self._effects.append(effect)
        if len(self._effects) > _MOST_EFFECTS:
            raise GaveUp

    def defer_once(self, check: Callable[[Context], None], context: Context) -> None:
        """For a check that has nothing new to say if it is made again in the same file."""
        if (key := (check, context)) not in self._checked and key not in self._checks:
            self._checks.add(key)
            self.defer(partial(check, context))

    def descend(self, depth: int, source: Source) -> None:
        if depth > self.limits.max_depth:
            raise GaveUp
        self.budget.deepen(depth, source, 0)

    def large(self, text: str) -> int:
        """The charge for a large text, if it surely meets no limit."""
        self.is_dirty = True
        self._large += len(text)
        room = min(self._max_size - self.budget.held, _MOST_LARGE_TEXT)
        if len(text) > self._longest_text or self._large > room:
            raise GaveUp
        return len(text) // CHARACTERS_COPIED_PER_STEP

    def value(self, text: str, kind: type | None) -> Value:
        value = self.values[text]
        if value is None:
            raise GaveUp
        return value if kind is None or type(value) is kind else convert(value, kind)

    def string(self, string: StringValue) -> str:
        if string.length > self._longest_text:
            raise GaveUp
        return string.text()

    def text_of_string(self, string: StringValue) -> str:
        if string.length > self._longest_text:
            raise GaveUp
        text = string.text()
        return layout.end_value(text) if "/" in text else text

    def append(self, string: StringValue, tail: str) -> StringValue:
        if string.length + len(tail) > self._max_size:
            raise GaveUp
        return StringValue(tail, string)

    def quote(self, text: str, node: Str) -> str:
        self.spend(node.cost(text), node.source, node.start)
        return node.literal(text)

    def print(self, text: str, node: Node) -> None:
        translation = self.shared.translation
        self._printed += len(text)
        if translation.printed_size + self._printed > self._max_size:
            raise GaveUp
        self.defer(partial(translation.print, text, node.source, node.start))

    def rows(self, loop: For, text: str, traits: int, has_strings: bool) -> Table:
        """`has_strings` is true if a string variable, which may draw a warning, is in the list."""
        table = self.lists.divide(loop, text)
        if table is None or len(table) > MOST_ITERATIONS or (has_strings and "/*" in text):
            raise GaveUp
        if self.lists.traits_of(table) & traits != traits:
            self.seen[loop] = table.traits & traits
            raise Surprised
        for element in table.back_quoted:
            self.watch_back_quotes(element, loop)
        return table

    def indent(self, text: str, blanks: str, node: Node) -> str:
        indented = assembly.indented(text, blanks, self, node)
        if len(indented) > self._longest_text:
            raise GaveUp
        return indented

    def lay_out(self, block: Block, pieces: Sequence[str | None]) -> str:
        return assembly.assemble(block, self.trace(block, pieces), self, self)

    def watch_joints(self, block: Block, pieces: Sequence[str | None]) -> None:
        spent = self._spent
        self.lay_out(block, pieces)
        self._spent = spent

    def trace(self, block: Block, pieces: Sequence[str | None]) -> Trace:
        reader = self.shared.reader
        step, trace = reader.first_step(block), []
        for piece in pieces:
            trace.append((step, piece or ""))
            step = reader.next_step(step, piece)
        return [*trace, (step, "")]

    def join(self, texts: list[str], separator: str, loop: Loop) -> str:
        if len(separator) * len(texts) > self._longest_text:
            raise GaveUp
        return assembly.join(texts, separator, loop.body.syntax, loop, self)

    def watch_joint(self, left: str, right: str, translation: str, node: Node) -> None:
        if fusion.may_fuse(left, right):
            self.defer(partial(self.shared.suspicions.watch_joint, left, right, translation, node))

    def watch_back_quotes(self, text: str, node: Node) -> None:
        if "`" in text:
            watch = self.shared.suspicions.watch_back_quotes
            self.defer(partial(watch, text, node.source, node.start))


#: How compiled code may end without a result. A `Failure` is that of a limit.
GIVING_UP = (GaveUp, Fault, ArithmeticError, Failure)
