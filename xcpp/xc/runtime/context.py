"""The state that a running directive can reach."""

from __future__ import annotations

from xcpp.source import Source
from xcpp.translation import Translation
from xcpp.xc import costs
from xcpp.xc.expressions.calculator import Calculator
from xcpp.xc.runtime.scopes import Scopes
from xcpp.xc.runtime.writing.suspicions import Suspicions

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Protocol

    from xcpp.limits import Budget
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.file_runs import Files
    from xcpp.xc.runtime.macros import Macro
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.python.interpreter import Interpreter
    from xcpp.xc.runtime.recursion import Invocation
    from xcpp.xc.runtime.steps import Step
    from xcpp.xc.runtime.tier import Tier
    from xcpp.xc.runtime.writing.origins import Tracker

    class Reader(Protocol):
        """What expansion asks of `reading`, which in turn makes the nodes that expansion runs.

        The two are mutual, because how a text goes on depends on what has just been expanded.
        """

        #: What pays for reading.
        budget: Budget

        def first_step(self, block: Block) -> Step: ...

        def next_step(self, step: Step, piece: str | None) -> Step:
            """What follows `step` when its construct gave `piece`."""

        def next_node(self, block: Block, offset: int) -> tuple[Node | None, int]:
            """The next construct, if it has a node, and where to go on; nothing is run."""


class Shared:
    """What all the files of one translation have in common."""

    def __init__(self, translation: Translation, reader: Reader, files: Files, tier: Tier) -> None:
        self.translation = translation
        self.reader = reader
        self.files = files
        self.tier = tier
        self.calculator = Calculator(translation, tier.value_of, tier.parsing)
        self.tracker: Tracker | None = None
        if translation.settings.line_directives:
            from xcpp.xc.runtime.writing import origins

            self.tracker = origins.Tracker()
        self.predefined: dict[str, Macro] = {}
        self.suspicions = Suspicions()
        #: The innermost invocations that a fatal error has ended.
        self.aborted: list[Invocation] = []
        #: Made when the first Python code runs.
        self.interpreter: Interpreter | None = None


class Context(Scopes):
    """The state of one file's run. Exported macros run in the context of whoever invokes them."""

    def __init__(self, shared: Shared, source: Source) -> None:
        super().__init__(shared.predefined)
        self.shared = shared
        self.source = source
        self.exports: dict[str, Macro] = {}
        self.dollars: dict[str, str] = {}
        self.import_paths: list[str] = []
        # The rest saves hot paths a lookup or two.
        self.translation = shared.translation
        self.budget = shared.translation.budget
        self.reader = shared.reader
        self.calculator = shared.calculator
        self.suspicions = shared.suspicions
        self.observer = shared.translation.settings.observer
        self.tier = shared.tier
        self.tracker = shared.tracker

    def export(self, macros: dict[str, Macro], node: Node) -> None:
        """Define macros at file scope, and pass them on to this file's importers."""
        self.budget.spend(costs.of_export(len(macros) + len(self.trail)), node.source, node.start)
        self.define_at_file_scope(macros)
        self.exports.update(macros)
