"""Compiling the constructs that stand in a row in a block that does not compile as a whole."""

from __future__ import annotations

from xcpp.xc.fast.compiler.blocks import TooLarge
from xcpp.xc.fast.compiler.handover import finished
from xcpp.xc.fast.compiler.names import Variable
from xcpp.xc.fast.compiler.program import Unsupported
from xcpp.xc.fast.compiler.texts import Text, outcomes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.compiler.blocks import Compiler
    from xcpp.xc.fast.compiler.names import Meaning
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Step

#: If a series gives up, each of its later constructs may start another, so they are kept short.
LONGEST_SERIES = 32


class EndsSooner(Exception):
    """Compiling must start again, or the construct that did not fit would leave its guards."""

    def __init__(self, length: int) -> None:
        self.length = length


class Definitions(dict[str, "Meaning"]):
    """The namespace of the block around a series, which outlasts it."""

    def __init__(self) -> None:
        self._in_order: list[tuple[str, Meaning]] = []

    def __setitem__(self, name: str, meaning: Meaning) -> None:
        super().__setitem__(name, meaning)
        self._in_order.append((name, meaning))

    def write_back(self, compiler: Compiler) -> None:
        program = compiler.program
        for name, meaning in self._in_order:
            binding = meaning.local if isinstance(meaning, Variable) else program.data(meaning)
            program.emit(f"context.bind({program.data(name)}, {binding})")


def expand_series(compiler: Compiler, step: Step, length: int) -> str:
    """Code for the `Series` of up to `length` constructs, from that of `step` on."""
    program, way = compiler.program, _Way(compiler, step)
    trace: list[str] = []
    weight = refusals = 0
    while (node := way.node()) and len(trace) < length and not compiler.may_give_up:
        here = way.code
        try:
            piece = compiler.construct(node)
            if compiler.may_give_up and trace:  # which would waste the constructs before it
                raise Unsupported
            translation = program.named(finished(compiler, piece or Text()))
            way.advance(piece, translation)
        except (Unsupported, TooLarge):
            if trace:
                raise EndsSooner(len(trace)) from None
            raise
        trace.append(f"({here}, {translation})")
        if piece is None:
            refusals += node.refusal_cost
        else:
            weight += node.weight
    if len(trace) == 1 and not compiler.deepest:  # one bare name is quicker to interpret
        raise Unsupported
    if refusals:
        place = f"{program.data(step.block.source)}, {step.block.start}"
        program.emit(f"context.reader.budget.spend({refusals}, {place})")
    return f"[{', '.join(trace)}], {weight}, {way.code}"


class _Way:
    """The step that a series has come to, which depends on whether translations were empty."""

    def __init__(self, compiler: Compiler, step: Step) -> None:
        self._compiler = compiler
        #: They differ only in their text and their layout.
        self._candidates = [step]
        self.code = compiler.program.data(step)

    def node(self) -> Node | None:
        """None at the end of the block."""
        return self._candidates[0].node

    def advance(self, piece: Text | None, translation: str) -> None:
        compiler, program = self._compiler, self._compiler.program
        following = [
            compiler.step(step.block, step, outcome)
            for step in self._candidates
            for outcome in outcomes(piece)
        ]
        self._candidates = list(dict.fromkeys(following))
        if len(self._candidates) == 1:
            self.code = program.data(following[0])
        elif piece:
            links = f"{self.code}.after_text if {translation} else {self.code}.after_nothing"
            self.code = program.store(links)
        else:
            self.code = program.store(f"{self.code}.after_refusal")
