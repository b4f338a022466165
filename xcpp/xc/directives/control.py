"""Conditionals, scopes and loops."""

from __future__ import annotations

import re

from xcpp.diagnostics import Failure, abbreviate
from xcpp.xc import costs
from xcpp.xc.expressions.values import text_of
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import variable_value
from xcpp.xc.runtime.writing.assembly import Iterations, held, join
from xcpp.xc.syntax import layout

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from xcpp.xc.directives.loop_lists import LoopList
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace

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
        self.choices = branches

    def expand(self, context: Context, depth: int) -> str:
        for branch in self.choices:
            if branch.condition is None or branch.condition.evaluate(context, depth, bool):
                if context.observer:
                    context.observer.branch_taken(self.source.position(branch.start))
                return branch.body.expand(context, depth)
        return ""

    def branches(self) -> Iterable[tuple[str, int]]:
        return [(branch.directive, branch.start) for branch in self.choices]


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
        self.iteration_cost = costs.of_iteration(body.source.text, body.start, body.end)

    def branches(self) -> Iterable[tuple[str, int]]:
        return [(self.directive, self.start)]

    def begin_iteration(self, context: Context, run: Iterations) -> None:
        run.count += 1
        if context.observer:
            context.observer.branch_taken(self.source.position(self.start))

    def end_iteration(self, context: Context, run: Iterations, text: str) -> None:
        if text:
            run.texts.append(text)
            run.size += len(text)
            context.budget.check_size(run.size, self.source, self.start)
            if context.tracker:
                run.origins.append(context.tracker.of_translation(text, self))
        context.budget.spend(self.iteration_cost, self.source, self.start)

    def joined(self, context: Context, depth: int, run: Iterations) -> str:
        separator = "\n" if self.body.has_lines else ""
        if self.between and len(run.texts) > 1:
            separator = self.between.expand(context, depth) + separator
        budget, place = context.budget, (self.source, self.start)
        budget.check_size(run.size + len(separator) * (len(run.texts) - 1), *place)
        text = join(run.texts, separator, self.body.syntax, self, context.suspicions)
        text = held(text, budget, *place)
        if context.tracker:
            return context.tracker.locate_loop(text, run.origins, separator, self)
        return text


class While(Loop):
    directive = "@while"

    def __init__(self, condition: Block, body: Block, between: Block | None) -> None:
        super().__init__(body, between)
        self.condition = condition

    def expand(self, context: Context, depth: int) -> str:
        run = Iterations()
        while not run.is_over:
            if context.tier.iterate(self, context, depth, run):
                continue
            if not self.condition.evaluate(context, depth, bool):
                break
            self.begin_iteration(context, run)
            self.end_iteration(context, run, self._iterate(context, depth, run.count))
        return self.joined(context, depth, run)

    def _iterate(self, context: Context, depth: int, count: int) -> str:
        mark = len(context.trail)
        try:
            return self.body.expand(context, depth)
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
        from xcpp.xc.directives.loop_lists import LoopList

        super().__init__(body, between)
        self._list = LoopList
        self.names = names
        self.is_tuple = is_tuple
        self.items = items
        body.parameters |= set(names)

    def expand(self, context: Context, depth: int) -> str:
        trace: Trace = []
        items = self._list(self, context, self.items.interpret(context, depth, trace), trace)
        run = Iterations(items.rows())
        while run.count < len(run.rows):
            if not context.tier.iterate(self, context, depth, run):
                values = dict(zip(self.names, run.rows[run.count], strict=True))
                self.begin_iteration(context, run)
                text = self._iterate(context, depth, run.count, values, items)
                self.end_iteration(context, run, text)
        return self.joined(context, depth, run)

    def _iterate(
        self, context: Context, depth: int, count: int, values: dict[str, str], items: LoopList
    ) -> str:
        mark = len(context.trail)
        for name, item in values.items():
            context.bind(name, item)
        try:
            text = self.body.expand(context, depth)
        except Failure as failure:
            if len(failure.chain) < _LONGEST_CHAIN_DESCRIBED:
                context.unwind(mark)
                failure.note(_iteration(count, values), *items.place_of(count - 1))
            raise
        context.unwind(mark)
        return text


def _iteration(count: int, values: dict[str, str]) -> str:
    shown = [f"{name} = {abbreviate(layout.without_marks(v), 40)}" for name, v in values.items()]
    return f"in iteration {count} of the loop" + f", where {', '.join(shown)}" * bool(shown)
