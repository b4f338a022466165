"""Compiling the constructs that stand in a row in a block that does not compile as a whole."""

from __future__ import annotations

from xcpp.xc.fast.compiler.blocks import TooLarge
from xcpp.xc.fast.compiler.names import Variable
from xcpp.xc.fast.compiler.program import Unsupported

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.compiler.blocks import Compiler
    from xcpp.xc.fast.compiler.names import Meaning
    from xcpp.xc.fast.compiler.texts import Text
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


def expand_series(compiler: Compiler, step: Step, length: int) -> list[Text | None]:
    """The translations of up to `length` constructs, from that of `step` on."""
    pieces: list[Text | None] = []
    while step.node:
        try:
            piece = compiler.construct(step.node)
        except (Unsupported, TooLarge):
            if not pieces:
                raise
            raise EndsSooner(len(pieces)) from None
        if compiler.may_give_up and pieces:  # which would waste the constructs before it
            raise EndsSooner(len(pieces))
        pieces.append(piece)
        if compiler.may_give_up or len(pieces) == length:
            break
        try:
            step = compiler.step(step.block, step, None if piece is None else "text")
        except (Unsupported, TooLarge):
            break
    return pieces
