"""Assembling the main file's translation: its line ends, its mark, its `#line` directives."""

from __future__ import annotations

import re

from xcpp.shared import BYTE_ORDER_MARK
from xcpp.xc import codes
from xcpp.xc.runtime.writing.assembly import indented
from xcpp.xc.syntax import fusion, layout
from xcpp.xc.syntax.lexicon import COMMENT_END, DATA_START

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Step

_PARTS_LOOKED_BACK = 6
_CODE_AFTER_COMMENT = rf"{COMMENT_END}(?:[ \t{COMMENT_END}]|/\*.*?\*/|(?!))*+(?!//)[^\r\n]"


class Output:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._source = context.source
        self._translation = context.translation
        self._newline = self._source.newline
        self._lines = context.tracker.start() if context.tracker else None
        self._parts: list[str] = []
        self._size = 0
        self._max_size = context.budget.limits.max_size
        #: The construct whose `//` comment has taken the rest of the current line.
        self._commenting: Node | None = None
        #: The last construct, and its translation.
        self._last: tuple[str, Node] | None = None

    def add(self, step: Step, piece: str) -> None:
        """Add a step's text, and the translation of its construct."""
        if step.fusing_tails and self._last:
            self._watch_joint(step.text, *self._last)
        self._append(step.text)
        if step.node:
            self._last = piece, step.node
            if piece and piece[0] in step.fusing_heads:
                self._watch_joint(piece, piece, step.node)
        if self._lines and (tracker := self._context.tracker):
            self._lines.add_source(*tracker.of_step(step))
            if step.node:
                self._lines.add_translation(tracker.of_translation(piece, step.node))
        if piece and step.node:
            if step.indent and "\n" in piece:
                piece = indented(piece, step.indent, self._translation.budget, step.node)
            if self._newline != "\n" and not step.node.is_source_text:
                piece = piece.replace("\r\n", "\n").replace("\n", self._newline)
            if COMMENT_END in piece or DATA_START in piece:
                self._append(step.blanks + layout.without_marks(piece))
                self._watch_comments(piece, step.node)
            else:
                self._append(step.blanks + piece if step.blanks else piece)
        if self._size > self._max_size:
            offset = step.node.start if step.node else step.spans[0][0]
            self._translation.budget.check_size(self._size, self._source, offset)

    def _watch_joint(self, right: str, translation: str, node: Node) -> None:
        edges = [part[-fusion.EDGE_LENGTH :] for part in self._parts[-_PARTS_LOOKED_BACK:]]
        self._context.suspicions.watch_joint("".join(edges), right, translation, node)

    def _append(self, text: str) -> None:
        self._parts.append(text)
        self._size += len(text)
        if self._commenting:
            self._watch_comments(COMMENT_END + text.partition("\n")[0], self._commenting)
            if "\n" in text:
                self._commenting = None

    def _watch_comments(self, text: str, node: Node) -> None:
        self._commenting = node if text.rstrip(" \t").endswith(COMMENT_END) else None
        if re.search(_CODE_AFTER_COMMENT, text):
            message = (
                "a // comment or a # line ends this translation, and takes in the code after it;"
                " write the comment as @// or /* */, or put that code on the next line"
            )
            self._translation.warn(codes.COMMENT_SWALLOWS_CODE, message, node.source, node.start)

    def finish(self) -> str:
        text = "".join(self._parts)
        self._context.suspicions.confirm(text, self._translation)
        if self._lines and (tracker := self._context.tracker):
            from xcpp.xc.runtime.writing.line_directives import insert_line_directives

            text = insert_line_directives(text, self._lines.origins, tracker.files, self._newline)
        return BYTE_ORDER_MARK + text if self._source.has_byte_order_mark else text
