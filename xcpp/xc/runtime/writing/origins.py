"""Where each line of a translation was written, for `#line` directives."""

from __future__ import annotations

import re
from itertools import chain

from xcpp.xc.runtime.steps import UNCOUNTED, count_solid
from xcpp.xc.runtime.writing.assembly import Tagged

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.source import Source
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Step, Trace

#: For each line of a text, the line that its first character other than a blank came from, or 0.
#: An origin is a line's number plus a multiple of `LINES_PER_FILE`, so the next line's is one more.
Origins = tuple[int, ...]

LINES_PER_FILE = 0x10000000
BLANK: Origins = (0,)


class Lines:
    """The origins of a text that is being put together."""

    def __init__(self) -> None:
        self.origins = [0]
        #: Whether the last line's origin is only the tail end of a longer translation.
        self._is_tail = False

    def add_source(self, origins: Origins, starts_with_word: bool) -> None:
        """Go on with written text. `starts_with_word` says whether its first line has one."""
        if origins[0] and (not self.origins[-1] or (self._is_tail and starts_with_word)):
            self.origins[-1], self._is_tail = origins[0], False
        if later := origins[1:]:
            self.origins += later
            self._is_tail = False

    def add_translation(self, origins: Origins) -> None:
        self.origins[-1] = self.origins[-1] or origins[0]
        if later := origins[1:]:
            self.origins += later
            self._is_tail = True


class Tracker:
    """Numbers the lines of one translation's files."""

    def __init__(self) -> None:
        #: The origin that comes before the first line of each file, by its name.
        self.files: dict[str, int] = {}
        self._of_steps: dict[Step, tuple[Origins, bool]] = {}

    def start(self) -> Lines:
        return Lines()

    def origin(self, source: Source, offset: int) -> int:
        if source.origin:
            source, offset = source.written_at(offset)
        if source.name not in self.files:
            self.files[source.name] = len(self.files) * LINES_PER_FILE
        return self.files[source.name] + source.line_number(offset)

    def of_step(self, step: Step) -> tuple[Origins, bool]:
        """What `Lines.add_source` needs to know of the step's text."""
        if not step.text:
            return BLANK, False
        known = self._of_steps.get(step)
        if known is None:
            lines = step.text.split("\n")
            known = self._of_written(step, lines), bool(re.search(r"\w", lines[0]))
            if not step.block.is_file:
                self._of_steps[step] = known
        return known

    def _of_written(self, step: Step, lines: list[str]) -> Origins:
        source = step.block.source
        if len(step.spans) == 1 and not source.origin:  # it may lack lines only at its start
            first = self.origin(source, step.spans[0][1]) - len(lines) + 1
            return tuple([n if line else 0 for n, line in enumerate(map(str.strip, lines), first)])
        origins, solid_before = [], 0
        for solid in map(count_solid, lines):
            origins.append(solid and self.origin(source, step.source_offset(solid_before)))
            solid_before += solid
        return tuple(origins)

    def of_translation(self, text: str, node: Node) -> Origins:
        # A macro that gives one line is best shown where it is used, as a C macro would be.
        if isinstance(text, Tagged) and text.origins and ("\n" in text or node.blocks):
            return text.origins
        return all_from(self.origin(node.source, node.start), text) if text else BLANK

    def of_block(self, pieces: Iterable[tuple[Step, Origins]]) -> Origins:
        lines = Lines()
        for step, origins in pieces:
            lines.add_source(*self.of_step(step))
            lines.add_translation(origins)
        return tuple(lines.origins[:-1] if step.drops_linefeed else lines.origins) or BLANK

    def locate(self, block: Block, text: str, trace: Trace) -> str:
        """The block's translation, with its origins if anything will ask for them."""
        if "\n" not in text and not block.is_in_place:
            return with_origins(text, ()) if isinstance(text, Tagged) else text
        pieces = [
            (s, self.of_translation(piece, s.node) if s.node else BLANK) for s, piece in trace
        ]
        return with_origins(text, self.of_block(pieces))

    def of_loop(self, iterations: list[Origins], separator: str, loop: Node) -> Origins:
        if separator == "\n":
            return tuple(chain.from_iterable(iterations)) or BLANK
        if "\n" not in separator and set(map(len, iterations)) == {1} and iterations[0][0]:
            return iterations[0]  # it is all one line
        between = all_from(self.origin(loop.source, loop.start), separator)
        lines = Lines()
        for index, origins in enumerate(iterations):
            lines.add_translation(between if index else BLANK)
            lines.add_translation(origins)
        return tuple(lines.origins)

    def locate_loop(self, text: str, iterations: list[Origins], separator: str, loop: Node) -> str:
        return with_origins(text, self.of_loop(iterations, separator, loop))


def all_from(origin: int, text: str) -> Origins:
    if "\n" not in text:
        return (origin if text.strip(UNCOUNTED) else 0,)
    return tuple([origin if line.strip(UNCOUNTED) else 0 for line in text.split("\n")])


def with_origins(text: str, origins: Origins) -> str:
    tagged = text if isinstance(text, Tagged) else Tagged(text)
    tagged.origins = origins
    return tagged
