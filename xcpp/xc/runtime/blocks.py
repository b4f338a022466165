"""A stretch of source that is expanded as a unit: a file, a body, an operand or an argument."""

from __future__ import annotations

from xcpp.diagnostics import Failure, abbreviate
from xcpp.xc.expressions.calculator import GAVE_UP
from xcpp.xc.expressions.postfix import HOLE
from xcpp.xc.expressions.values import Fault, Value, convert
from xcpp.xc.runtime.line_directives import with_origins
from xcpp.xc.runtime.scopes import StringValue
from xcpp.xc.runtime.steps import UNPARSED, Step, locate
from xcpp.xc.syntax import layout
from xcpp.xc.syntax.lexicon import CPP, Syntax
from xcpp.xc.syntax.scanner import Scanner

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.xc.expressions.calculator import Formula
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.steps import Trace

_CHARACTERS_LEXED_PER_STEP = 8


class Block:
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
        #: True of the body of a conditional or a loop.
        self.is_branch = False
        #: The pairs of back-quotes in a `@for` list, which no comment or literal outlasts.
        self.back_quotes: Sequence[tuple[int, int]] = ()
        # What has been parsed so far. Only the reader fills these in.
        self.first = UNPARSED
        self.steps: dict[tuple[int, str | None], Step] = {}
        self.nodes: dict[int, Node] = {}
        self._formula: Formula | None = None
        self.formula_cost = 0
        self._evaluations = 0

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
        if text.find("\n", start, end) < 0:
            return self.inner(start, end, syntax)
        # If the first line is the argument's own, it counts too: what is nested under it stays so.
        lines, line_start = text[start:end], self.scanner.before_blanks(self.start, first)
        if text[line_start - 1] == "\n" and lines.partition("\n")[0].strip(" \t"):
            lines = text[line_start - 1 : first] + lines.lstrip(" \t")
        return self.inner(start, end, syntax, layout.common_indentation(lines, syntax))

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

    def expand(
        self, context: Context, depth: int, trace: Trace | None = None, private: bool = True
    ) -> str:
        """The translation, in a namespace of its own unless `private` is false.

        This is the expander's inner loop, so the budget's checks are inlined.
        """
        budget = context.budget
        depth += 1
        if depth > budget.safe_depth:
            budget.deepen(depth, self.source, self.start)
        step = self.first
        if step.is_stale:
            step = context.reader.first_step(self)
        if context.tracks_lines and trace is None:
            trace = []
            return with_origins(self.expand(context, depth - 1, trace, private), trace)
        mark = len(context.trail)
        pieces = [step.text]
        size = 0
        while run := step.run:
            piece = run(context, depth)
            if trace is not None:
                trace.append((step, piece or ""))
            if piece:
                if step.indent and "\n" in piece:
                    piece = self.indented(context, step, piece)
                size += len(piece)
                if size >= budget.large_text:
                    budget.check_size(size, self.source, self.start)
                if step.fusing_heads and piece[0] in step.fusing_heads and step.node:
                    context.suspicions.watch_joint(pieces, piece, piece, step.node)
                pieces.append(step.blanks + piece)
                following = step.after_text
            else:
                following = step.after_refusal if piece is None else step.after_nothing
            if following.is_stale:
                following = context.reader.next_step(step, piece)
            if following.fusing_tails and pieces[-1][-1:] in following.fusing_tails and step.node:
                context.suspicions.watch_joint(pieces, following.text, piece or "", step.node)
            step = following
            pieces.append(step.text)
        if trace is not None:
            trace.append((step, ""))
        if len(context.trail) > mark and private:
            context.unwind(mark)
        budget.steps -= len(pieces)
        text = "".join(pieces)
        if step.drops_linefeed:
            text = text[:-1]
        if len(text) >= budget.large_text:
            budget.hold(text, self.source, self.start)
        return text

    def indented(self, context: Context, step: Step, piece: str) -> str:
        assert step.node
        place = self.source, step.node.start
        lines = piece.count("\n")
        context.budget.check_size(len(piece) + lines * len(step.indent), *place)
        is_lexed = layout.may_hold_multi_line_literal(piece)
        work = len(piece) // _CHARACTERS_LEXED_PER_STEP if is_lexed else lines // 8
        context.budget.spend(2 + work, *place)
        return layout.indent(piece, step.indent)

    def expand_in_place(self, context: Context, depth: int, trace: Trace | None = None) -> str:
        """The translation, in the namespace of a directive that runs at `depth`."""
        file_depth = context.file_depth
        context.file_depth += depth == file_depth
        try:
            return self.expand(context, depth, trace, private=False)
        finally:
            context.file_depth = file_depth

    def evaluate(self, context: Context, depth: int, kind: type | None = None) -> Value:
        """Expand, evaluate, and convert implicitly to `kind`."""
        if formula := self._formula:
            context.budget.steps -= self.formula_cost
            try:
                value: Value = formula(context.names)
                if type(value) is kind or kind is None:
                    return value
            except GAVE_UP:
                pass
        trace: Trace = []
        text = self.expand(context, depth, trace)
        self._evaluations += 1
        if self._evaluations == 2:
            self._compile_formula(context, trace)
        known = context.calculator.known.get(text)
        if known is not None and (type(known) is kind or kind is None):
            return known
        return self.value_of(context, text, trace, kind)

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
        expanded = " ".join(layout.without_marks(text[:1000]).split())
        if any(piece for _, piece in trace) and fault.offset is not None:
            message += f", in the expression: {abbreviate(expanded)}"
        return Failure(fault.code, message, self.source, offset)

    def _compile_formula(self, context: Context, trace: Trace) -> None:
        """Fast path: an operand whose only constructs are names may run as a formula."""
        names = [piece and step.node.plain_name for step, piece in trace if step.node]
        if all(names) and not any(step.is_stale for step, _ in trace):
            template = HOLE.join(step.text for step, _ in trace)
            self._formula = context.calculator.compile(template, names)
            self.formula_cost = 1 + len(template.replace(" ", "")) // 4

    def formula_for(self, kind: type, context: Context) -> Formula | None:
        """The block's formula, if it has one that gives a `kind` for the names as they are."""
        try:
            if self._formula and type(self._formula(context.names)) is kind:
                return self._formula
        except GAVE_UP:
            pass
        return None

    def forget_formula(self) -> None:
        self._formula = None
        self._evaluations = 0
