"""A stretch of source that is expanded as a unit: a file, a body, an operand or an argument."""

from __future__ import annotations

from xcpp.diagnostics import Failure, abbreviate
from xcpp.xc import costs
from xcpp.xc.expressions.values import Fault, Value, convert
from xcpp.xc.runtime.scopes import StringValue
from xcpp.xc.runtime.steps import UNPARSED, Step, locate
from xcpp.xc.runtime.writing.assembly import assemble, held
from xcpp.xc.syntax import layout, stretches
from xcpp.xc.syntax.lexicon import CPP, EXPRESSION, Syntax
from xcpp.xc.syntax.scanner import Scanner

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.source import Source
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Trace


class Block:
    #: True of the body of a conditional or a loop.
    is_branch = False
    #: True of those and of a `@scope`'s, whose translation lands where it is written.
    is_in_place = False
    #: The pairs of back-quotes in a `@for` list, which no comment or literal outlasts.
    back_quotes: Sequence[tuple[int, int]] = ()

    def __init__(
        self,
        scanner: Scanner,
        start: int,
        end: int,
        syntax: Syntax = CPP,
        *,
        margin: int = 0,
        has_lines: bool = False,
        is_file: bool = False,
        parameters: frozenset[str] = frozenset(),
    ) -> None:
        self.scanner = scanner
        self.source = scanner.source
        self.start = start
        self.end = end
        self.syntax = syntax
        #: The blanks to remove from each line, those of the enclosing blocks included.
        self.margin = margin
        #: True of files and multi-line blocks: they start a line, and their lines can vanish.
        self.has_lines = has_lines
        self.is_file = is_file
        #: The parameters of the definitions that enclose it.
        self.parameters = parameters
        self.weight = costs.WEIGHT_PER_STEP
        # What has been parsed so far. Only the reader fills these in.
        self.may_end_in_comment = False
        self.first = UNPARSED
        self.steps: dict[tuple[int, str | None], Step] = {}
        self.nodes: dict[int, Node] = {}

    @classmethod
    def of(cls, source: Source, syntax: Syntax = CPP, *, is_file: bool = False) -> Block:
        """The whole of a source."""
        return cls(Scanner(source), 0, len(source.text), syntax, has_lines=is_file, is_file=is_file)

    def inner(
        self, start: int, end: int, syntax: Syntax, margin: int = 0, has_lines: bool = False
    ) -> Block:
        return Block(
            self.scanner,
            start,
            end,
            syntax,
            margin=max(margin, self.margin),
            has_lines=has_lines,
            parameters=self.parameters,
        )

    def argument(self, start: int, end: int, syntax: Syntax) -> Block:
        """The block of an argument or a list item, from its trimmed extent."""
        first = start
        if self.scanner.is_back_quoted(start, end):
            start, end = start + 1, end - 1
        text = self.source.text
        if not stretches.holds(text, "\n", start, end):
            return self.inner(start, end, syntax)
        # If the first line is the argument's own, it counts too: what is nested under it stays so.
        lines, line_start = text[start:end], self.scanner.before_blanks(self.start, first)
        if text[line_start - 1] == "\n" and lines.partition("\n")[0].strip(" \t"):
            lines = text[line_start - 1 : first] + lines.lstrip(" \t")
        return self.inner(start, end, syntax, layout.common_indentation(lines, syntax))

    def weight_of_a_name(self) -> int:
        return costs.OPERAND_WEIGHT if self.syntax is EXPRESSION else costs.WEIGHT_PER_STEP

    def written(self, start: int, end: int) -> str:
        """Part of the block's text as it is written, less the margin."""
        if self.is_file:
            return self.source.original(start, end)
        text = layout.remove_margin(self.source.text[start:end], self.margin, self.syntax)
        if start == self.start and self.has_lines:
            return layout.without_margin(text, self.margin)
        return text

    def unexpanded(self) -> str:
        return self.written(self.start, self.end)

    def expand(self, context: Context, depth: int) -> str:
        """The translation, in a namespace of its own."""
        tier = context.tier
        if self in tier.declined or (text := tier.expand(self, context, depth)) is None:
            return self.interpret(context, depth, [])
        return text

    def evaluate(self, context: Context, depth: int, kind: type | None = None) -> Value:
        """Expand, evaluate, and convert implicitly to `kind`."""
        tier = context.tier
        if self in tier.declined or (value := tier.evaluate(self, context, depth, kind)) is None:
            trace: Trace = []
            return self.value_of(context, self.interpret(context, depth, trace), trace, kind)
        return value

    def interpret(self, context: Context, depth: int, trace: Trace, private: bool = True) -> str:
        """Run each construct in turn, noting it in `trace`, and then lay out what they gave."""
        budget, reader, tier = context.budget, context.reader, context.tier
        depth += 1
        if depth > budget.safe_depth:
            budget.deepen(depth, self.source, self.start)
        mark = len(context.trail)
        weight = self.weight
        step = reader.first_step(self) if self.first.is_stale else self.first
        while node := step.node:
            if step not in tier.declined and (series := tier.expand_series(step, context, depth)):
                done, their_weight, step = series
                trace += done
                weight += their_weight
                continue
            piece = step.run(context, depth)
            trace.append((step, piece or ""))
            if piece is not None:
                weight += node.weight
            known = step.after_text if piece else step.after_nothing
            step = reader.next_step(step, piece) if piece is None or known.is_stale else known
        trace.append((step, ""))
        if private and len(context.trail) > mark:
            context.unwind(mark)
        budget.steps -= costs.of_block(weight)
        text = assemble(self, trace, budget, context.suspicions)
        if len(text) >= budget.large_text:
            text = held(text, budget, self.source, self.start)
        return context.tracker.locate(self, text, trace) if context.tracker else text

    def expand_in_place(self, context: Context, depth: int, trace: Trace) -> str:
        """The translation, in the namespace of a directive that runs at `depth`."""
        file_depth = context.file_depth
        context.file_depth += depth == file_depth
        try:
            return self.interpret(context, depth, trace, private=False)
        finally:
            context.file_depth = file_depth

    def value_of(self, context: Context, text: str, trace: Trace, kind: type | None) -> Value:
        """Evaluate `text`, which is this block's expansion by way of `trace`."""
        try:
            value = context.calculator.value_of(text, self.source, self.start)
            return value if kind is None else convert(value, kind)
        except Fault as fault:
            failure = self.failure(fault, text, trace)
        for node in [step.node for step, _ in trace if step.node]:
            is_string = isinstance(context.names.get(node.plain_name or ""), StringValue)
            if is_string and node.start == failure.offset:
                failure.message += f"; to use a string variable here, write @str({node.plain_name})"
        raise failure

    def failure(self, fault: Fault, text: str, trace: Trace) -> Failure:
        """Place an error in this block's expansion where its cause is written."""
        offset = locate(trace, text, text[: fault.offset or 0])
        message = fault.message
        expanded = layout.on_one_line(text)
        if any(piece for _, piece in trace) and fault.offset is not None:
            message += f", in the expression: {abbreviate(expanded)}"
        return Failure(fault.code, message, self.source, offset)
