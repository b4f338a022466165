"""Joining what the constructs of a block, or the iterations of a loop, have given."""

from __future__ import annotations

from itertools import pairwise

from xcpp.xc import costs
from xcpp.xc.syntax import fusion, layout, stretches
from xcpp.xc.syntax.lexicon import COMMENT_END, CPP, Syntax

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Protocol

    from xcpp.limits import Budget, Lease
    from xcpp.source import Source
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Step, Trace
    from xcpp.xc.runtime.writing.origins import Origins

    #: The index of a part that may fuse with what precedes it, and the construct that is to blame.
    Joint = tuple[int, tuple[Step, str]]

    class Watch(Protocol):
        """`Suspicions`, or what stands in for them."""

        sated: set[Node]

        def watch_joint(self, left: str, right: str, translation: str, node: Node) -> None: ...


class Tagged(str):
    """A translation with facts attached. Any operation on it gives a plain `str`."""

    #: Counts a large text against the limit on memory, for as long as the text lives.
    lease: Lease
    origins: Origins | None = None


class Iterations:
    """One run of a loop, so far."""

    def __init__(self, rows: Sequence[Sequence[str]] = ()) -> None:
        self.rows = rows
        self.count = 0
        self.is_over = False
        #: The translations that were not empty, their total length, and their lines' origins.
        self.texts: list[str] = []
        self.size = 0
        self.origins: list[Origins] = []


def held(text: str, budget: Budget, source: Source, offset: int) -> str:
    """Account for a text that was just made."""
    if len(text) < budget.large_text:
        return text
    lease = budget.hold(len(text), source, offset)
    if isinstance(text, Tagged):  # a piece that is passed on whole has its lease already
        return text
    tagged = Tagged(text)
    tagged.lease = lease
    return tagged


def lease_of(text: str) -> Lease | None:
    return getattr(text, "lease", None)


def assemble(block: Block, trace: Trace, budget: Budget, watch: Watch) -> str:
    """The block's own text, with each translation indented and in its place."""
    parts: list[str] = []
    joints: list[Joint] = []
    size, large = 0, budget.large_text
    previous = trace[0]
    for current in trace:
        step, piece = current
        if step.fusing_tails and parts[-1][-1:] in step.fusing_tails:
            joints.append((len(parts), previous))
        parts.append(step.text)
        if piece:
            if step.indent and "\n" in piece and step.node:
                piece = indented(piece, step.indent, budget, step.node)
            size += len(piece)
            if size >= large:
                budget.check_size(size - 1, block.source, block.start)  # a linefeed may go
            if step.blanks:
                parts.append(step.blanks)
            elif step.fusing_heads and piece[0] in step.fusing_heads:
                joints.append((len(parts), current))
            parts.append(piece)
        previous = current
    if step.drops_linefeed:
        _drop_last_character(parts)
    text = "".join(parts) if size < large else _joined_large(parts)
    if joints:
        _watch_neighbours(text, parts, joints, watch)
    if block.may_end_in_comment and _ends_in_own_comment(trace):
        return layout.end_last_comment(text)
    return text


def _watch_neighbours(text: str, parts: list[str], joints: list[Joint], watch: Watch) -> None:
    at = measured = 0
    for index, (step, translation) in joints:
        if step.node and step.node not in watch.sated:
            at, measured = at + sum(map(len, parts[measured:index])), index
            edge = fusion.EDGE_LENGTH
            left, right = stretches.before(text, at, edge), text[at : at + edge]
            watch.watch_joint(left, right, translation, step.node)


def _ends_in_own_comment(trace: Trace) -> bool:
    for step, piece in reversed(trace):
        if piece or step.text.strip(" \t\n"):
            return step.ends_in_comment and not piece
    return False


def _drop_last_character(parts: list[str]) -> None:
    for index in reversed(range(len(parts))):
        if parts[index]:
            parts[index] = parts[index][:-1]
            break


def _joined_large(parts: list[str]) -> str:
    """A large text that stands alone, as one often does at many levels, is not copied."""
    first, *others = filter(None, parts)
    return "".join(parts) if others else first


def indented(piece: str, blanks: str, budget: Budget, node: Node) -> str:
    place = node.source, node.start
    lines = piece.count("\n")
    budget.check_size(len(piece) + lines * len(blanks), *place)
    if layout.may_hold_multi_line_literal(piece):
        budget.spend(costs.of_lexing(piece), *place)
        return layout.indent(piece, blanks)
    budget.spend(costs.of_indenting(lines), *place)
    return layout.indent_lines(piece, blanks)


def join(texts: list[str], separator: str, syntax: Syntax, loop: Node, watch: Watch) -> str:
    """The iterations of a loop that were not empty, with `separator` between them."""
    text = separator.join(texts)
    if separator.strip() and (COMMENT_END in text or syntax.is_python):
        text = "".join([*[_separated(each, separator, syntax) for each in texts[:-1]], texts[-1]])
    if syntax is CPP and separator != "\n":
        _watch_joints(texts, separator, loop, watch)
    return text


def _separated(iteration: str, separator: str, syntax: Syntax) -> str:
    """The separator's first line goes before a comment that would take it in."""
    first, linefeed, rest = separator.partition("\n")
    end = layout.before_last_comments(iteration, syntax)
    if not end or not first.strip() or "//" in first:
        return iteration + separator
    return f"{iteration[:end]}{first}{iteration[end:]}{linefeed}{rest}"


def _watch_joints(texts: list[str], separator: str, loop: Node, watch: Watch) -> None:
    tails = fusion.tails_before(separator)
    heads = fusion.HEADS_AFTER.get(separator[-1], "") if separator else fusion.ALL_HEADS
    for left, right in pairwise(texts) if heads or tails else ():
        if loop in watch.sated:
            break
        if left[-1] in tails:
            watch.watch_joint(left, separator, left, loop)
        if right[0] in heads and (separator or right[-1].isalnum() or left[0].isalnum()):
            watch.watch_joint(left[-fusion.EDGE_LENGTH :] + separator, right, right, loop)
