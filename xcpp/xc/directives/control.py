"""Conditionals, scopes and loops."""

from __future__ import annotations

import re
from itertools import pairwise

from xcpp.diagnostics import Failure, abbreviate
from xcpp.xc.directives.loop_lists import LoopList
from xcpp.xc.expressions.values import text_of
from xcpp.xc.runtime.line_directives import join_with_origins
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import variable_value
from xcpp.xc.syntax import fusion, layout
from xcpp.xc.syntax.lexicon import COMMENT_END, CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace

STEPS_PER_ITERATION = 3
#: Only the loops this near to an error are described, as a recursion may pass through thousands.
_LONGEST_CHAIN_DESCRIBED = 20


class Branch:
    def __init__(self, directive: str, start: int, condition: Block | None, body: Block) -> None:
        self.directive = directive
        self.start = start
        self.condition = condition
        self.body = body


class If(Node):
    def __init__(self, branches: list[Branch]) -> None:
        self._branches = branches

    def expand(self, context: Context, depth: int) -> str:
        for branch in self._branches:
            if branch.condition is None or branch.condition.evaluate(context, depth, bool):
                if context.observer:
                    context.observer.branch_taken(self.source.position(branch.start))
                return branch.body.expand(context, depth)
        return ""

    def branches(self) -> Iterable[tuple[str, int]]:
        return [(branch.directive, branch.start) for branch in self._branches]


class Scope(Node):
    def __init__(self, body: Block) -> None:
        self.body = body

    def expand(self, context: Context, depth: int) -> str:
        return self.body.expand(context, depth)


class Loop(Node):
    directive: str

    def __init__(self, body: Block, between: Block | None) -> None:
        self.body = body
        self.between = between

    def branches(self) -> Iterable[tuple[str, int]]:
        return [(self.directive, self.start)]

    def join(self, context: Context, depth: int, iterations: list[str], size: int) -> str:
        """Join the iterations that were not empty, whose lengths add up to `size`."""
        separator = "\n" if self.body.has_lines else ""
        if self.between and len(iterations) > 1:
            separator = self.between.expand(context, depth) + separator
        budget = context.budget
        budget.check_size(size + len(separator) * (len(iterations) - 1), self.source, self.start)
        text = separator.join(iterations)
        if separator.strip() and (COMMENT_END in text or self.body.syntax.is_python):
            *others, last = iterations
            text = "".join([*[self._separated(each, separator) for each in others], last])
        if self.body.syntax is CPP and separator != "\n":
            self._watch_joints(context, iterations, separator)
        if context.tracks_lines:
            text = join_with_origins(iterations, separator, text, self)
        if len(text) >= budget.large_text:
            budget.hold(text, self.source, self.start)
        return text

    def _separated(self, iteration: str, separator: str) -> str:
        """The separator's first line goes before a comment that would take it in."""
        first, linefeed, rest = separator.partition("\n")
        end = layout.before_last_comments(iteration, self.body.syntax)
        if not end or not first.strip() or "//" in first:
            return iteration + separator
        return f"{iteration[:end]}{first}{iteration[end:]}{linefeed}{rest}"

    def _watch_joints(self, context: Context, iterations: list[str], separator: str) -> None:
        watch, tails = context.suspicions.watch_joint, fusion.tails_before(separator)
        heads = fusion.HEADS_AFTER.get(separator[-1], "") if separator else fusion.ALL_HEADS
        for left, right in pairwise(iterations) if heads or tails else ():
            if left[-1] in tails:
                watch([left], separator, left, self)
            if right[0] in heads and (separator or right[-1].isalnum() or left[0].isalnum()):
                watch([left, separator], right, right, self)


class While(Loop):
    directive = "@while"

    def __init__(self, condition: Block, body: Block, between: Block | None) -> None:
        super().__init__(body, between)
        self.condition = condition

    def expand(self, context: Context, depth: int) -> str:
        iterations = []
        size = count = 0
        while self.condition.evaluate(context, depth, bool):
            count += 1
            if context.observer:
                context.observer.branch_taken(self.source.position(self.start))
            if text := self.iterate(context, depth, count):
                iterations.append(text)
                size += len(text)
                context.budget.check_size(size, self.source, self.start)
            context.budget.spend(STEPS_PER_ITERATION, self.source, self.start)
        return self.join(context, depth, iterations, size)

    def iterate(self, context: Context, depth: int, count: int, trace: Trace | None = None) -> str:
        mark = len(context.trail)
        try:
            return self.body.expand(context, depth, trace)
        except Failure as failure:
            if failure.code.is_fatal:  # which iteration meets a limit is an accident
                raise
            context.unwind(mark)
            words = dict.fromkeys(re.findall(r"\w+", self.condition.unexpanded()))
            values = {word: variable_value(context.names.get(word)) for word in words}
            known = {word: text_of(value) for word, value in values.items() if value is not None}
            raise failure.note(_iteration(count, known), self.source, self.start) from None


class For(Loop):
    directive = "@for"

    def __init__(
        self, names: list[str], is_tuple: bool, items: Block, body: Block, between: Block | None
    ) -> None:
        super().__init__(body, between)
        self.names = names
        self.is_tuple = is_tuple
        self.items = items
        body.parameters |= set(names)

    def expand(self, context: Context, depth: int) -> str:
        budget, mark = context.budget, len(context.trail)
        iterations = []
        size = 0
        trace: Trace = []
        items = LoopList(self, context, self.items.expand(context, depth, trace), trace)
        for index, row in enumerate(items.rows()):
            if context.observer:
                context.observer.branch_taken(self.source.position(self.start))
            for name, item in zip(self.names, row, strict=True):
                context.bind(name, item)
            try:
                text = self.body.expand(context, depth)
            except Failure as failure:
                if len(failure.chain) < _LONGEST_CHAIN_DESCRIBED:
                    context.unwind(mark)
                    message = _iteration(index + 1, dict(zip(self.names, row, strict=True)))
                    failure.note(message, *items.place_of(index))
                raise
            if text:
                iterations.append(text)
                size += len(text)
                budget.check_size(size, self.source, self.start)
            context.unwind(mark)
            budget.spend(STEPS_PER_ITERATION + len(row), self.source, self.start)
        return self.join(context, depth, iterations, size)


def _iteration(count: int, values: dict[str, str]) -> str:
    shown = [f"{name} = {abbreviate(layout.without_marks(v), 40)}" for name, v in values.items()]
    return f"in iteration {count} of the loop" + f", where {', '.join(shown)}" * bool(shown)
