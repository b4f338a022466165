"""What every parsed construct has in common."""

from __future__ import annotations

from xcpp.codes import Code
from xcpp.diagnostics import Failure
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context


class Node:
    """A directive, a name or a literal. It holds no state of a translation, so runs share it."""

    #: Where it is written; the parser fills these in.
    source: Source
    start: int
    end: int

    #: Whether it stands for source text, whose later lines have their indentation already.
    is_source_text = False
    #: The name, if the node is just a name, which stands for an int's text when bound to one.
    plain_name: str | None = None
    #: The operands and bodies in it that may be expanded, for coverage.
    blocks: Sequence[Block] = ()

    def expand(self, context: Context, depth: int) -> str | None:
        """The translation. `depth` is the nesting depth of the text in which the node stands.

        Only a `Call` may give None: its name turned out not to take arguments.
        """
        raise NotImplementedError

    def branches(self) -> Iterable[tuple[str, int]]:
        """The directive and offset of each part that may or may not run, for coverage."""
        return ()

    def failure(self, code: Code, message: str) -> Failure:
        return Failure(code, message, self.source, self.start)
