"""Running files, and importing them."""

from __future__ import annotations

import os

from xcpp.diagnostics import Failure
from xcpp.source import Source
from xcpp.xc import codes
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.context import Context
from xcpp.xc.runtime.nodes import Node

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.writing.output import Output

_LONGEST_CYCLE_SHOWN = 12


def run_file(context: Context, block: Block, depth: int, output: Output | None) -> None:
    """Expand a file. Unlike a body it is read as it runs, and its steps are not kept."""
    context.file_depth = depth = depth + 1
    context.budget.check_depth(depth, block.source, 0)
    _check_line_ends(context)
    step = context.reader.first_step(block)
    while True:
        piece = step.run(context, depth) if step.node else None
        if output:
            output.add(step, piece or "")
        if not step.node:
            return
        step = context.reader.next_step(step, piece)


class Files:
    """The imported files of one translation, each of which runs once."""

    def __init__(self) -> None:
        self._finished: dict[str, Context] = {}
        #: The names of the files that are running, outermost first, by their real paths. The main
        #: file is entered at the first import, since resolving a path is slow.
        self._running: dict[str, str] = {}

    def load(self, importer: Context, path: str, node: Node, depth: int) -> Context:
        """The final state of the file at `path`, which `node` imports."""
        if not self._running:
            main = importer.source
            self._running[os.path.realpath(main.name) if main.is_file else ""] = main.name
        identity = os.path.realpath(path)
        if identity in self._running:
            raise node.failure(codes.IMPORT_CYCLE, self._describe_cycle(identity, path))
        if identity not in self._finished:
            place = node.source, node.start
            importer.budget.check_import_depth(len(self._running), *place)
            self._running[identity] = path = _tidy(path, identity)
            try:
                source = importer.translation.read_source(path, *place)
                self._finished[identity] = _run_import(importer, source, depth)
            except Failure as failure:
                raise failure.note("in the file imported here", *place) from None
            finally:
                del self._running[identity]
        return self._finished[identity]

    def _describe_cycle(self, identity: str, path: str) -> str:
        chain = [*list(self._running.values())[list(self._running).index(identity) :], path]
        if len(chain) > _LONGEST_CYCLE_SHOWN:
            chain[_LONGEST_CYCLE_SHOWN // 2 : -_LONGEST_CYCLE_SHOWN // 2] = ["..."]
        return f"files import each other in a cycle: {' -> '.join(chain)}"


def _run_import(importer: Context, source: Source, depth: int) -> Context:
    parsed = importer.translation.cache.parsed
    block = parsed.get(source)
    if not isinstance(block, Block):
        block = parsed[source] = Block.of(source, is_file=True)
    if importer.observer:
        from xcpp.xc.runtime.survey import survey

        survey(block, importer.reader, importer.observer)
    context = Context(importer.shared, source)
    run_file(context, block, depth, None)
    return context


def _check_line_ends(context: Context) -> None:
    text = context.source.text
    if text.find("\n", 0, -1) < 0 <= text.find("\r", 0, -1) and "@" in text:
        message = "CR alone ends no line, so this file is one line; save it with LF or CRLF"
        code = codes.LONE_CARRIAGE_RETURNS
        context.translation.warn(code, message, context.source, text.index("\r"))


def _tidy(path: str, identity: str) -> str:
    """Resolve `.` and `..`, unless a symbolic link makes that another file."""
    tidy = os.path.normpath(path)
    return tidy if tidy == path or os.path.realpath(tidy) == identity else path
