"""The parsed form of a block: a chain of steps, each some text and the construct after it.

What follows a construct depends on how it turned out: its line may vanish if it was empty, a word
is a name only if it is defined just then, and `name(` a call only if it takes arguments. So a step
has a link for each outcome, and each is parsed when it is first needed.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import cached_property

from xcpp.xc.syntax import fusion
from xcpp.xc.syntax.lexicon import COMMENT_END, CPP, DATA_START

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.nodes import Node

    #: Each step of an expansion, with what its construct gave (before indentation).
    Trace = list[tuple["Step", str]]

UNCOUNTED = " \t\r\n" + COMMENT_END + DATA_START


class Step:
    #: Whether `text` ends in a `//` comment, but for white space.
    ends_in_comment = False

    def __init__(
        self,
        block: Block,
        text: str,
        spans: list[tuple[int, int]],
        node: Node | None,
        held: str | None,
        line_blanks: str,
    ) -> None:
        self.block = block
        self.text = text
        #: The stretches of source that `text` came from. Only white space differs.
        self.spans = spans
        self.node = node
        if node:
            self.run: Callable[[Context, int], str | None]
            self.run = node.warn_and_expand if node.doubts else node.expand
        #: Each link is `UNPARSED` until it is first followed.
        self.after_text: Step = UNPARSED
        self.after_nothing: Step = UNPARSED
        self.after_refusal: Step = UNPARSED
        #: How the translation before `text` must end, and the one after it start, to fuse with it.
        self.fusing_tails = self.fusing_heads = ""
        may_fuse = text[:1] in fusion.HEADS_AND_DOT or text[-1] in fusion.HEADS_AFTER
        if may_fuse and spans and block.syntax is CPP:
            self._find_joints()
        #: If the construct's line may still vanish, its blanks so far, which `text` leaves out.
        self.held = held
        self.blanks = held or ""
        #: The blanks that start the construct's line, which indent its translation.
        self.line_blanks = line_blanks
        self.indent = line_blanks if node and not node.is_source_text else ""
        #: Whether the block's last line vanished, so that the linefeed before it goes too.
        self.drops_linefeed = node is None and held is not None
        #: A stale step must be parsed again, because a word in its text has become a name.
        self.is_stale: bool = False

    def _find_joints(self) -> None:
        """An empty span lies beside `@@`, which asks for a joint."""
        (start, end), (last_start, last_end) = self.spans[0], self.spans[-1]
        follows_construct = start != self.block.start
        if start < end and follows_construct:
            self.fusing_tails = fusion.tails_before(self.text)
        if last_start < last_end:
            self.fusing_heads = fusion.HEADS_AFTER.get(self.text[-1:], "")
        elif start == last_end and follows_construct:
            self.fusing_heads = fusion.ALL_HEADS

    def source_offset(self, solid_before: int) -> int:
        """Where a character of `text` is written, given how many non-blank ones precede it."""
        counts, offsets = self._word_starts
        index = bisect_right(counts, solid_before) - 1
        return offsets[index] + solid_before - counts[index]

    @cached_property
    def _word_starts(self) -> tuple[list[int], list[int]]:
        counts, offsets, count = [], [], 0
        words = re.compile(f"[^{UNCOUNTED}]+")
        for start, end in self.spans:
            for word in words.finditer(self.block.source.text, start, end):
                counts.append(count)
                offsets.append(word.start())
                count += len(word[0])
        return counts, offsets


UNPARSED = Step.__new__(Step)
UNPARSED.is_stale = True


def count_solid(text: str) -> int:
    """The number of characters that were written and are not white space."""
    return len(text) - sum(map(text.count, UNCOUNTED))


def locate(trace: Trace, text: str, before: str) -> int:
    """Where the first non-blank character after `before` in the expansion `text` is written.

    A character that a construct produced is placed at that construct. Past the end, it is the
    last character's place; in a blank text, the start of the block.
    """
    solid_before = min(count_solid(before), count_solid(text) - 1)
    for step, piece in trace if solid_before >= 0 else ():
        if solid_before < count_solid(step.text):
            return step.source_offset(solid_before)
        solid_before -= count_solid(step.text) + count_solid(piece)
        if solid_before < 0 and step.node:
            return step.node.start
    return trace[0][0].block.start
