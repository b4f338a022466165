"""Compiling the expansion and the evaluation of a block, as `Block` interprets them."""

from __future__ import annotations

from functools import partial

from xcpp.diagnostics import Failure
from xcpp.limits import LARGE_TEXT
from xcpp.xc import costs
from xcpp.xc.directives.control import If
from xcpp.xc.expressions.postfix import HOLE
from xcpp.xc.expressions.values import Fault
from xcpp.xc.fast.compiler.control import evaluate_conditional
from xcpp.xc.fast.compiler.formulas import Formulas, Term
from xcpp.xc.fast.compiler.layout import Layout
from xcpp.xc.fast.compiler.names import Names
from xcpp.xc.fast.compiler.program import Program, Unsupported
from xcpp.xc.fast.compiler.texts import Hole, Text
from xcpp.xc.fast.traits import LITERALS, LONGEST_TEXT
from xcpp.xc.syntax.lexicon import EXPRESSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence
    from typing import Any, TypeVar

    from xcpp.source import Source
    from xcpp.xc.directives.quoting import ExpandTwice
    from xcpp.xc.fast.compiler.names import Seen
    from xcpp.xc.fast.compiler.origins import Locator
    from xcpp.xc.fast.trial import Trial
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.macros import Macro
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Step
    from xcpp.xc.syntax.slips import Doubt

    T = TypeVar("T")
    #: Emits the code for a node, and gives its translation; None for a refusal.
    Rule = Callable[["Compiler", Any], Text | None]

_MOST_CONSTRUCTS = 2000
_DEEPEST = 40
_MOST_PARTS = 24
#: The white space around a conditional whose bodies are evaluated in its place.
_MOST_SPACE = 2


class TooLarge(Exception):
    """The unit's parts are better compiled one by one."""


class Compiler:
    def __init__(
        self,
        context: Context,
        trial: Trial,
        rules: Mapping[type, Rule],
        recursive: set[Macro],
        seen: Seen,
    ) -> None:
        self.context = context
        self.trial = trial
        self.program = Program()
        self.names = Names(self.program, trial, context.names, seen)
        self.formulas = Formulas(self.program, trial.values)
        self.locator: Locator | None = None
        if context.tracker:
            from xcpp.xc.fast.compiler import origins

            self.locator = origins.Locator(self.program, trial, context.tracker)
        self.layout = Layout(self.program, trial, self.locator)
        self._rules = rules
        #: The macros known to invoke themselves, and those whose bodies are being compiled.
        self.recursive = recursive
        self.invoked: list[Macro] = []
        #: The nesting here, and the deepest so far, over that at which the Python function starts.
        self.depth = self.deepest = 0
        self.needs_fuel = False
        #: Whether some branch did not compile.
        self.may_give_up = False
        self.strings_read = 0
        #: The code is good for as long as none of these is stale.
        self.steps: list[Step] = []

    def expand(self, block: Block, private: bool = True) -> Text:
        if block.syntax.is_python:
            raise Unsupported
        pieces = self.constructs(block, private)
        fixed = [part for piece in pieces if piece for part in piece.parts if isinstance(part, str)]
        if sum(map(len, fixed)) > LONGEST_TEXT:  # fixed text may double at each level too
            raise Unsupported
        text = self.layout.lay_out(block, pieces)
        if len(text.parts) > _MOST_PARTS and block.syntax is not EXPRESSION:
            text = text.in_one_part(self.program)
        return self.held(text, keeps_parts=block.syntax is EXPRESSION)

    def constructs(self, block: Block, private: bool = True) -> list[Text | None]:
        """What each of the block's constructs gives."""
        self._enter(private)
        pieces: list[Text | None] = []
        weight = block.weight
        step = self.step(block)
        while node := step.node:
            piece = self.construct(node)
            pieces.append(piece)
            weight += 0 if piece is None else node.weight
            step = self.step(block, step, None if piece is None else "text")
        self._leave(private, weight)
        return pieces

    def held(self, text: Text, keeps_parts: bool = False) -> Text:
        """Charge for a text that may be large."""
        if text.longest() < LARGE_TEXT and len(text.parts) <= 4 * _MOST_PARTS:
            return text
        whole = text.in_one_part(self.program)
        name = self.program.named(whole.code(self.program))
        self.program.emit(f"if len({name}) >= {LARGE_TEXT}: steps += trial.large({name})")
        return text if keeps_parts and len(text.parts) <= _MOST_PARTS else whole

    def evaluate(self, block: Block, kind: type | None) -> Term:
        """The term must be used before any more code is emitted."""
        if kind and (conditional := self._lone_conditional(block)):
            self._enter(True)
            term = evaluate_conditional(self, conditional, kind)
            self._leave(True, block.weight + conditional.weight)
            return term
        return self.value_of(self.expand(block), kind)

    def value_of(self, text: Text, kind: type | None) -> Term:
        if term := self.formula(text):
            return self.converted(term, kind)
        program = self.program
        return Term(f"trial.value({text.code(program)}, {program.data(kind)})", kind)

    def formula(self, text: Text) -> Term | None:
        longest = LARGE_TEXT - _MOST_SPACE * _DEEPEST  # a large expression has its own charge
        if text.longest() >= longest:
            self.program.give_up_if(f"len({text.code(self.program)}) >= {longest}")
        holes = [self._literal(hole) for hole in text.holes()]
        if not all(holes):
            return None
        template = "".join([part if isinstance(part, str) else HOLE for part in text.parts])
        return self.formulas.compile(template, list(filter(None, holes)))

    def converted(self, term: Term, kind: type | None) -> Term:
        try:
            return self.formulas.converted(term, kind)
        except Fault:
            raise Unsupported from None

    def or_give_up(self, emit: Callable[[], T]) -> T | None:
        """Emit a branch, as a suite of its own. If that cannot be done, it gives up when taken."""
        names = self.names
        depth, functions, invoked = self.depth, len(names.functions), len(self.invoked)
        namespaces, lines = len(names.namespaces), len(self.program.lines)
        try:
            return emit()
        except Unsupported:
            self.depth = depth
            del names.functions[functions:], self.invoked[invoked:]
            del names.namespaces[namespaces:], self.program.lines[lines:]
            self.program.emit("raise GaveUp")
            self.may_give_up = True
            return None

    def generated(self, node: ExpandTwice, text: str) -> Block:
        try:
            return node.generated.get(text) or node.generate(text, self.context)
        except Failure:
            raise Unsupported from None

    def descent(self, source: Source) -> str:
        """The line that makes room for the nesting of the Python function just compiled."""
        depth = f"depth + {self.deepest}"
        return (
            f"if {depth} > budget.safe_depth: trial.descend({depth}, {self.program.data(source)})"
        )

    def refuse_if_observed(self) -> None:
        """An observer hears of each event as it happens, which only the interpreter can do."""
        if self.context.observer:
            raise Unsupported

    def warn(self, node: Node, doubts: Sequence[Doubt], condition: str = "") -> None:
        if doubts:
            warning = self.program.data(partial(node.warn, doubts=doubts))
            line = f"trial.defer_once({warning}, context)"
            self.program.emit(f"if {condition}: {line}" if condition else line)

    def _enter(self, private: bool) -> None:
        self.depth += 1
        self.deepest = max(self.deepest, self.depth)
        if len(self.names.namespaces) > _DEEPEST or self.depth > 2 * _DEEPEST:
            raise TooLarge
        if private:
            self.names.namespaces.append({})

    def _leave(self, private: bool, weight: int) -> None:
        self.depth -= 1
        self.program.charge(costs.of_block(weight))
        if private:
            self.names.namespaces.pop()

    def construct(self, node: Node) -> Text | None:
        self.warn(node, node.doubts)
        return self.apply_rule(node)

    def apply_rule(self, node: Node) -> Text | None:
        if type(node) not in self._rules:
            raise Unsupported
        return self._rules[type(node)](self, node)

    def step(self, block: Block, last: Step | None = None, piece: str | None = None) -> Step:
        reader = self.context.reader
        if len(self.steps) > _MOST_CONSTRUCTS:
            raise TooLarge
        try:
            self.steps.append(reader.next_step(last, piece) if last else reader.first_step(block))
        except Failure:
            raise Unsupported from None
        return self.steps[-1]

    def _lone_conditional(self, block: Block) -> If | None:
        first = self.step(block)
        if type(first.node) is not If or first.node.doubts or first.indent or first.held:
            return None
        last = self.step(block, first, "text")
        space = first.text + last.text
        is_alone = not last.node and not space.strip(" \t\n") and len(space) <= _MOST_SPACE
        return first.node if is_alone else None

    def _literal(self, hole: Hole) -> Term | None:
        for kind, bit in () if hole.value else LITERALS.items():
            if hole.traits & bit:
                return Term(f"{self.program.data(self.trial.literals)}[{hole.code}]", kind)
        return hole.value
