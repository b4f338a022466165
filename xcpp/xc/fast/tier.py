"""Deciding what is hot, and running its compiled forms."""

from __future__ import annotations

from xcpp.limits import LARGE_TEXT
from xcpp.xc.fast.simple_text import bind_simple_arguments, expand_simple_block
from xcpp.xc.fast.values import Values
from xcpp.xc.runtime.tier import Tier

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from xcpp.limits import Budget
    from xcpp.translation import Translation
    from xcpp.xc.expressions.values import Value
    from xcpp.xc.fast.compiler.units import Unit
    from xcpp.xc.fast.lists import Lists
    from xcpp.xc.fast.plain_text import PlainText
    from xcpp.xc.fast.trial import Trial
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.macros import Parameter
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.scopes import Binding
    from xcpp.xc.runtime.steps import Step
    from xcpp.xc.runtime.tier import Rows, Series
    from xcpp.xc.runtime.vocabulary import Vocabulary
    from xcpp.xc.runtime.writing.assembly import Iterations

#: Compiling a construct takes about as long as interpreting it this many times.
_HOT = 40
#: And loading the compiler, as long as interpreting this many blocks.
_OFFERS_BEFORE_COMPILING = 1200
#: A unit's next variant comes far sooner, or all its parts would grow hot and compile meanwhile.
_PATIENCE = 5
#: A `@for` over this many rows is known to be hot, once its first ones have shown what it meets.
_MANY_ROWS, _ROWS_TO_SAMPLE = 100, 2
_MOST_COUNTED = 4000
#: For less plain text than this, compiling the patterns that skip it costs more than they save.
_LONG_TEXT = 4000


class FastTier(Tier):
    def __init__(
        self, translation: Translation, vocabulary: Vocabulary, parsing: Budget, is_eager: bool
    ) -> None:
        super().__init__(parsing)
        self._vocabulary = vocabulary
        self._is_eager = is_eager
        # Compiled code takes it for granted that a short text is never too long.
        self._may_compile = translation.budget.large_text == LARGE_TEXT
        self._values = Values(translation.settings.limits, parsing, is_eager)
        self._plain_text: PlainText | None = None
        self._lists: Lists | None = None
        self._trial: Trial | None = None
        #: By their subjects.
        self._units: dict[object, Unit] = {}
        self._heat: dict[object, int] = {}
        self._offers = 0

    def expand(self, block: Block, context: Context, depth: int) -> str | None:
        if unit := self._units.get(block) or self._warm(block, context):
            text: str | None = unit.run(context, depth)
            return text
        simple = expand_simple_block(block, context, depth)
        if not simple:
            return None
        context.budget.steps -= simple[1]
        return simple[0]

    def evaluate(
        self, block: Block, context: Context, depth: int, kind: type | None
    ) -> Value | None:
        if unit := self._units.get((block, kind)) or self._warm((block, kind), context):
            result: Value | None = unit.run(context, depth)
            return result
        simple = expand_simple_block(block, context, depth)
        value = self._values[simple[0]] if simple else None
        if not simple or value is None or kind not in (None, type(value)):
            return None
        context.budget.steps -= simple[1]
        return value

    def expand_series(self, step: Step, context: Context, depth: int) -> Series | None:
        unit = self._units.get(step) or self._warm(step, context)
        series: Series | None = unit.run(context, depth) if unit else None
        return series

    def iterate(self, loop: Node, context: Context, depth: int, run: Iterations) -> bool:
        is_long = len(run.rows) >= _MANY_ROWS and run.count >= _ROWS_TO_SAMPLE
        unit = self._units.get(loop) or self._warm(loop, context, is_long)
        return bool(unit and unit.run(context, depth, run))

    def value_of(self, text: str) -> Value | None:
        return self._values[text]

    def rows(self, loop: Node, text: str, context: Context) -> Rows | None:
        table = self._get_lists().divide(loop, text)
        for element in table.back_quoted if table else ():
            context.suspicions.watch_back_quotes(element, loop.source, loop.start)
        return table

    def arguments(
        self, block: Block, opening: int, parameters: list[Parameter], context: Context, depth: int
    ) -> tuple[list[tuple[str, Binding]], int] | None:
        if not block.is_file or depth >= context.budget.safe_depth:
            return None
        return bind_simple_arguments(block, opening, parameters, context)

    def skip_plain_text(self, block: Block, offset: int, words: set[str]) -> tuple[int, int]:
        if block.end - offset < _LONG_TEXT and not self._is_eager:
            return offset, block.end
        if self._plain_text is None:
            from xcpp.xc.fast.plain_text import PlainText

            self._plain_text = PlainText(self._vocabulary.names, self._vocabulary.initials)
        return self._plain_text.skip(block, offset, words)

    def _warm(self, key: Any, context: Context, is_hot: bool = False) -> Unit | None:
        """Count a run, and give the unit if it is time to make one."""
        self._offers += 1
        heat = self._heat[key] = self._heat.get(key, 0) + 1
        if len(self._heat) > _MOST_COUNTED:  # most of them will never run again
            self._heat = {key: n // 2 for key, n in self._heat.items() if n > 1}
        is_hot = is_hot or (heat >= _HOT and self._offers >= _OFFERS_BEFORE_COMPILING)
        if not (is_hot or self._is_eager) or not self._may_compile:
            return None
        from xcpp.xc.fast.compiler.units import Unit
        from xcpp.xc.fast.trial import Trial

        if self._trial is None:
            self._trial = Trial(context.shared, self._values, self._get_lists())
            self._values.seek_shapes_now()
        if len(self._units) > _MOST_COUNTED:
            self._units.clear()
            self.declined.clear()
        patience = 0 if self._is_eager else _PATIENCE
        unit = self._units[key] = Unit(key, self._trial, self._vocabulary, patience)
        return unit

    def _get_lists(self) -> Lists:
        if self._lists is None:
            from xcpp.xc.fast.lists import Lists

            self._lists = Lists(self._values, self.parsing)
        return self._lists
