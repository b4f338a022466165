"""The state that a running directive can reach."""

from __future__ import annotations

from xcpp.source import Source
from xcpp.translation import Translation
from xcpp.xc.expressions.calculator import Calculator
from xcpp.xc.runtime.scopes import Scopes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.reading.reader import Reader
    from xcpp.xc.runtime.file_runs import Files
    from xcpp.xc.runtime.macros import Macro
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.python.interpreter import Interpreter


class Shared:
    """What all the files of one translation have in common."""

    def __init__(self, translation: Translation, reader: Reader, files: Files) -> None:
        self.translation = translation
        self.reader = reader
        self.files = files
        self.calculator = Calculator(translation.budget)
        self.predefined: dict[str, Macro] = {}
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
        self.observer = shared.translation.settings.observer
        self.tracks_lines = shared.translation.settings.line_directives

    def export(self, macros: dict[str, Macro], node: Node) -> None:
        """Define macros at file scope, and pass them on to this file's importers."""
        self.budget.spend(1 + (len(macros) + len(self.trail)) // 4, node.source, node.start)
        self.define_at_file_scope(macros)
        self.exports.update(macros)
