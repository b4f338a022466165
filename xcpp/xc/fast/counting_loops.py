"""A `@while` loop that only counts and fills in numbers, run without its steps.

If all that a body does is substitute names, evaluate formulas and assign formulas to int
variables, then it defines nothing and changes no type. So each iteration takes the path that the
last one took, and differs from it only in its numbers.
"""

from __future__ import annotations

from operator import itemgetter

from xcpp.xc.directives.control import STEPS_PER_ITERATION, While
from xcpp.xc.directives.quoting import Evaluate
from xcpp.xc.directives.variables import Assign, Let, Update
from xcpp.xc.expressions.calculator import GAVE_UP
from xcpp.xc.fast.formulas import compile_update
from xcpp.xc.runtime.macros import Macro

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.expressions.calculator import Formula
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.steps import Trace

#: Shorter loops are not worth compiling.
WARM_UP = 8
_BATCH = 256


class CountingWhile(While):
    def expand(self, context: Context, depth: int) -> str:
        if context.observer or context.tracks_lines:
            return super().expand(context, depth)
        budget = context.budget
        iterations: list[str] = []
        size = count = 0
        table = None
        while True:
            rows = table.next_rows(context) if table else None
            if rows:
                count += len(rows)
            else:
                if not self.condition.evaluate(context, depth, bool):
                    return self.join(context, depth, iterations, size)
                count += 1
                trace: Trace | None = [] if count == WARM_UP else None
                rows = [self.iterate(context, depth, count, trace)]
                if trace:
                    table = compile_table(context, self.condition, trace)
            if rows[0]:  # a table's rows are all empty, or none is
                iterations += rows
                size += sum(map(len, rows))
                budget.check_size(size, self.source, self.start)
            budget.spend(STEPS_PER_ITERATION, self.source, self.start)


class Table:
    def __init__(self, condition: Formula) -> None:
        self.condition = condition
        self.template = ""
        #: Each formula, and the variable that it is assigned to if it is not for the template.
        self.actions: list[tuple[Formula, str | None]] = []
        self.cost = 0

    def next_rows(self, context: Context) -> list[str]:
        """Run some iterations; none if the plain path must take the next one, or end the loop."""
        names, condition, template = context.names, self.condition, self.template
        variables = [name for _, name in self.actions if name]
        snapshot = itemgetter(variables[0], *variables)
        rows: list[str] = []
        try:
            for _ in range(_BATCH):
                before = snapshot(names)
                if not condition(names):
                    break
                numbers = []
                for formula, variable in self.actions:
                    if variable:
                        names[variable] = formula(names)
                    else:
                        numbers.append(formula(names))
                rows.append(template % tuple(numbers))
        except GAVE_UP:
            names.update(zip(variables, before[1:], strict=True))
        context.budget.steps -= self.cost * len(rows)
        return rows


def compile_table(context: Context, condition: Block, trace: Trace) -> Table | None:
    """`trace` is that of the iteration that has just run."""
    test = condition.formula_for(bool, context)
    if not test:
        return None
    table = Table(test)
    table.cost = condition.formula_cost + len(trace)
    if any(step.is_stale or "\n" in piece for step, piece in trace):
        return None
    if any("-" in step.fusing_heads or "0" in step.fusing_tails for step, _ in trace if step.text):
        return None  # whether tokens fuse there depends on the number
    if any(step.fusing_heads and piece and not step.text for step, piece in trace):
        return None
    for step, piece in trace:
        table.template += step.text.replace("%", "%%")
        node = step.node
        if node is None:
            continue
        if isinstance(node, Let):
            formula = _new_value(node, context)
            if not formula:
                return None
            table.actions.append((formula, node.name))
            table.cost += node.value.formula_cost
        elif isinstance(node, Evaluate):
            formula = node.operand.formula_for(int, context)
            if not formula:
                return None
            table.actions.append((formula, None))
            table.template += step.blanks + "%d"
            table.cost += node.operand.formula_cost
        elif not node.plain_name or isinstance(context.names.get(node.plain_name), Macro):
            return None
        elif type(context.names.get(node.plain_name)) is int:
            table.actions.append((itemgetter(node.plain_name), None))
            table.template += step.blanks + "%d"
        elif piece:
            table.template += step.blanks + piece.replace("%", "%%")
    if trace[-1][0].drops_linefeed:
        table.template = table.template[:-1]
    is_counting = any(variable for _, variable in table.actions)
    return table if is_counting and len(table.template) < context.budget.large_text else None


def _new_value(let: Let, context: Context) -> Formula | None:
    """As a formula, if the directive only assigns an int to an int variable."""
    if not isinstance(let, Assign) or type(context.names.get(let.name)) is not int:
        return None
    right = let.value.formula_for(int, context)
    if right and isinstance(let, Update):
        return compile_update(let.name, let.operator, right)
    return right
