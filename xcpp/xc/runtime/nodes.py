"""What every parsed construct has in common."""

from __future__ import annotations

from xcpp.codes import Code
from xcpp.diagnostics import Failure
from xcpp.source import Source
from xcpp.xc import costs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.syntax.slips import Doubt


class Node:
    """A directive, a name or a literal. It holds no state of a translation, so runs share it."""

    #: Where it is written; the parser fills these in.
    source: Source
    start: int
    end: int

    weight = costs.WEIGHT_PER_STEP
    #: What the backstop is charged when it refuses.
    refusal_cost = costs.REFUSED_NAME
    #: Whether it stands for source text, whose later lines have their indentation already.
    is_source_text = False
    #: The name, if the node is just a name.
    plain_name: str | None = None
    #: The operands and bodies in it that may be expanded, for coverage.
    blocks: Sequence[Block] = ()
    #: The warnings that its text deserves. They are given when it runs, not when it is parsed.
    doubts: Sequence[Doubt] = ()

    def expand(self, context: Context, depth: int) -> str | None:
        """The translation. `depth` is the nesting depth of the text in which the node stands.

        None is a refusal: a `Call` turned out to be a mere name, or a `Name` plain text.
        """
        raise NotImplementedError

    def warn_and_expand(self, context: Context, depth: int) -> str | None:
        self.warn(context, self.doubts)
        return self.expand(context, depth)

    def warn(self, context: Context, doubts: Sequence[Doubt]) -> None:
        for code, message, offset in doubts:
            context.translation.warn(code, message, self.source, offset)

    def branches(self) -> Iterable[tuple[str, int]]:
        """The directive and offset of each part that may or may not run, for coverage."""
        return ()

    def failure(self, code: Code, message: str) -> Failure:
        return Failure(code, message, self.source, self.start)
