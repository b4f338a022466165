"""The seam: all that the interpreter knows of the fast tier.

The interpreter offers each piece of work to the tier first. A tier either does all of it, with
the very result, effects and charges that the interpreter would give, or declines and leaves no
trace. It never reports an error. This one declines everything.
"""

from __future__ import annotations

import sys

from xcpp.limits import Budget, Limits

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.xc.expressions.values import Value
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.macros import Parameter
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.scopes import Binding
    from xcpp.xc.runtime.steps import Step, Trace
    from xcpp.xc.runtime.writing.assembly import Iterations

    #: For each iteration of a `@for`, the text of each loop variable.
    Rows = Sequence[Sequence[str]]
    #: For some constructs in a row: their trace, their weight, and the step that follows them.
    Series = tuple[Trace, int, Step]


class Tier:
    def __init__(self, parsing: Budget | None = None) -> None:
        #: What pays for parsing the expressions and lists that the tier declines.
        self.parsing = parsing or Budget(Limits(max_steps=sys.maxsize))
        #: Blocks and steps that it has declined for good, and so need not be offered.
        self.declined: set[object] = set()

    def expand(self, block: Block, context: Context, depth: int) -> str | None:
        """`Block.expand`."""
        return None

    def evaluate(
        self, block: Block, context: Context, depth: int, kind: type | None
    ) -> Value | None:
        """`Block.evaluate`."""
        return None

    def expand_series(self, step: Step, context: Context, depth: int) -> Series | None:
        """Run the step's construct, and any number of those that follow it."""
        return None

    def iterate(self, loop: Node, context: Context, depth: int, run: Iterations) -> bool:
        """Add some of the loop's next iterations to `run`, or find that it is over."""
        return False

    def value_of(self, text: str) -> Value | None:
        """The value of an expression that is already expanded."""
        return None

    def rows(self, loop: Node, text: str, context: Context) -> Rows | None:
        """The rows of a list that is already expanded."""
        return None

    def arguments(
        self, block: Block, opening: int, parameters: list[Parameter], context: Context, depth: int
    ) -> tuple[list[tuple[str, Binding]], int] | None:
        """What the argument list at `opening` binds the parameters to, and where it ends."""
        return None

    def skip_plain_text(self, block: Block, offset: int, words: set[str]) -> tuple[int, int]:
        """Pass over text with no construct in it, adding to `words` those of a kept block.

        Gives the boundary between tokens that it came to, and past where to ask again.
        """
        return offset, block.end
