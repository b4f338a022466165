"""Conditionals, scopes and loops."""

from __future__ import annotations

from xcpp.xc.directives.loop_lists import split_list
from xcpp.xc.runtime.line_directives import join_with_origins
from xcpp.xc.runtime.nodes import Node

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context

STEPS_PER_ITERATION = 3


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
        if context.tracks_lines:
            text = join_with_origins(iterations, separator, self)
        else:
            text = separator.join(iterations)
        if len(text) >= budget.large_text:
            budget.hold(text, self.source, self.start)
        return text


class While(Loop):
    directive = "@while"

    def __init__(self, condition: Block, body: Block, between: Block | None) -> None:
        super().__init__(body, between)
        self.condition = condition

    def expand(self, context: Context, depth: int) -> str:
        iterations = []
        size = 0
        while self.condition.evaluate(context, depth, bool):
            if context.observer:
                context.observer.branch_taken(self.source.position(self.start))
            if text := self.body.expand(context, depth):
                iterations.append(text)
                size += len(text)
                context.budget.check_size(size, self.source, self.start)
            context.budget.spend(STEPS_PER_ITERATION, self.source, self.start)
        return self.join(context, depth, iterations, size)


class For(Loop):
    directive = "@for"

    def __init__(
        self, names: list[str], is_tuple: bool, items: Block, body: Block, between: Block | None
    ) -> None:
        super().__init__(body, between)
        self.names = names
        self.tuple_size = len(names) if is_tuple else None
        self.items = items
        body.parameters |= set(names)

    def expand(self, context: Context, depth: int) -> str:
        budget, mark = context.budget, len(context.trail)
        iterations = []
        size = 0
        for row in split_list(self.items.expand(context, depth), self.tuple_size, self, budget):
            if context.observer:
                context.observer.branch_taken(self.source.position(self.start))
            for name, item in zip(self.names, row, strict=True):
                context.bind(name, item)
            if text := self.body.expand(context, depth):
                iterations.append(text)
                size += len(text)
                budget.check_size(size, self.source, self.start)
            context.unwind(mark)
            budget.spend(STEPS_PER_ITERATION + len(row), self.source, self.start)
        return self.join(context, depth, iterations, size)
