"""Definitions. The node of a `@def` is itself the macro that it records."""

from __future__ import annotations

from xcpp.diagnostics import Failure
from xcpp.xc import codes, costs
from xcpp.xc.expressions.values import text_of
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.runtime.scopes import variable_value
from xcpp.xc.syntax import initialisers, layout
from xcpp.xc.syntax.lexicon import CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.scopes import Binding
    from xcpp.xc.runtime.steps import Trace
    from xcpp.xc.syntax.slips import Doubt

#: How many of the innermost invocations that a limit ends are searched for a cycle.
_MOST_INVOCATIONS = 200


class Parameter:
    def __init__(self, kind: type | None, name: str) -> None:
        self.kind = kind
        self.name = name


class Macro(Node):
    def __init__(
        self,
        name: str,
        kind: type | None,
        parameters: list[Parameter] | None,
        body: Block,
        is_exported: bool,
    ) -> None:
        self.name = name
        self.kind = kind
        self.parameters = parameters
        self.body = body
        self.is_exported = is_exported
        self._may_be_braced_list = body.syntax is CPP and initialisers.may_be_braced_list(
            body.source.text, body.start, body.end
        )

    def expand(self, context: Context, depth: int) -> str:
        if not self.is_exported:
            context.define(self.name, self, depth)
        elif context.names.get(self.name) is not self:  # or it has been exported already
            context.export({self.name: self}, self)
        return ""

    def invoke(
        self, context: Context, depth: int, arguments: Sequence[tuple[str, Binding]], site: Node
    ) -> str:
        context.budget.spend(costs.INVOCATION, site.source, site.start)
        if self._may_be_braced_list and (doubt := self.lost_braces(site)):
            site.warn(context, [doubt])
        mark = len(context.trail)
        for name, binding in arguments:
            context.bind(name, binding)
        try:
            if context.observer:
                return self._observed(context, depth, mark, arguments, site)
            return self.translate(context, depth, mark)
        except Failure as failure:
            if failure.code.is_fatal and len(context.shared.aborted) < _MOST_INVOCATIONS:
                context.shared.aborted.append((self, arguments, site))
            raise failure.note(f"in '{self.name}', invoked here", site.source, site.start) from None

    def lost_braces(self, site: Node) -> Doubt | None:
        text = site.source.text
        is_suspect = self._may_be_braced_list and text.startswith(";", site.end)
        if not is_suspect or not initialisers.needs_braces(
            self.body.unexpanded(), text, site.start
        ):
            return None
        message = f"the braces around the body of '{self.name}' are dropped; double them"
        return codes.LOST_BRACES, message, site.start

    def translate(self, context: Context, depth: int, mark: int) -> str:
        """Expand the body, then end the parameters, which were bound at `mark`."""
        if self.kind is None:
            text = self.body.expand(context, depth)
        else:
            text = text_of(self.body.evaluate(context, depth, self.kind))
        context.unwind(mark)
        return text

    def _observed(
        self,
        context: Context,
        depth: int,
        mark: int,
        arguments: Sequence[tuple[str, Binding]],
        site: Node,
    ) -> str:
        assert context.observer
        context.observer.macro_entered(
            self.name,
            None if self.parameters is None else [_shown(binding) for _, binding in arguments],
            site.source.position(site.start),
            self.source.position(self.start),
        )
        text = None
        try:
            text = self.translate(context, depth, mark)
            return text
        finally:
            context.observer.macro_left(self.name, text and layout.without_marks(text))


def _shown(argument: Binding) -> str:
    value = variable_value(argument)
    return layout.without_marks(str(argument) if value is None else text_of(value))


class NakedMacro(Macro):
    def translate(self, context: Context, depth: int, mark: int) -> str:
        trace: Trace = []
        text = self.body.expand_in_place(context, depth, trace)
        if self.kind:
            text = text_of(self.body.value_of(context, text, trace, self.kind))
        if self.parameters:
            context.drop_parameters(mark, len(self.parameters))
        return text
