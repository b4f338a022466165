"""Telling an observer of every macro and branch in a file, without running it."""

from __future__ import annotations

from xcpp.diagnostics import Failure
from xcpp.observer import Observer
from xcpp.xc.runtime.blocks import Block
from xcpp.xc.runtime.macros import Macro

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.context import Reader


def survey(file: Block, reader: Reader, observer: Observer) -> None:
    source = file.source
    observer.file_imported(source.name)
    places = [(file, file.start)]
    while places:
        block, offset = places.pop()
        try:
            node, offset = reader.next_node(block, offset)
        except Failure as failure:
            if failure.code.is_fatal:
                raise
            # An error counts only if it is reached; what follows it may still be worth finding.
            offset, node = max(failure.offset, offset) + 1, None
        if offset < block.end:
            places.append((block, offset))
        if node:
            if isinstance(node, Macro):
                observer.macro_found(node.name, source.position(node.start))
            for directive, start in node.branches():
                observer.branch_found(directive, source.position(start))
            places += [(inner, inner.start) for inner in reversed(node.blocks)]
