"""A hot block, loop or series: its compiled variants, and when to try, compile or abandon them."""

from __future__ import annotations

from xcpp import codes
from xcpp.diagnostics import Failure
from xcpp.xc.directives.control import For, Loop
from xcpp.xc.fast.compiler import control, handover, series
from xcpp.xc.fast.compiler.blocks import Compiler, TooLarge
from xcpp.xc.fast.compiler.invocations import Recursive
from xcpp.xc.fast.compiler.program import Unsupported
from xcpp.xc.fast.compiler.rules import RULES
from xcpp.xc.fast.lists import Table
from xcpp.xc.fast.trial import GIVING_UP, GaveUp, Surprised, Trial
from xcpp.xc.runtime.macros import Macro
from xcpp.xc.runtime.steps import Step
from xcpp.xc.runtime.writing.assembly import Iterations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, TypeAlias

    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.runtime.vocabulary import Vocabulary

    #: A block to expand, a block and the type to evaluate it to, a loop, or where a series starts.
    Subject: TypeAlias = Block | tuple[Block, type | None] | Loop | Step
    #: It takes the context, the depth and a loop's run. None means that a guard failed.
    Variant: TypeAlias = Callable[..., Any]

_MOST_VARIANTS = 6
_MOST_ATTEMPTS = 12
#: A unit that does not compile at all waits this much longer than one that needs a new variant.
_REST_PER_PATIENCE = 32
#: Beyond this, a block or a series is not tried again. It may still be inlined in another.
_LONGEST_REST = 1000
_FIRST_BATCH, _LARGEST_BATCH = 64, 1024
#: Giving up costs a unit as much credit as this many successes earn. Without credit it rests.
_COST_OF_GIVING_UP, _MOST_CREDIT = 4, 32


class Unit:
    def __init__(
        self, subject: Subject, trial: Trial, vocabulary: Vocabulary, patience: int
    ) -> None:
        """`patience` is how many runs that no variant fits are worth another."""
        self._subject = subject
        self._trial = trial
        self._vocabulary = vocabulary
        self._expiries = vocabulary.expiries
        self._variants: dict[Variant, list[Step]] = {}
        self._seen: dict[str, int] = {}
        self._patience = patience
        self._misses_to_go = 0
        self._credit = 2 * _COST_OF_GIVING_UP
        self._rest, self._last_rest = 0, 1
        self._batch, self._largest_batch = _FIRST_BATCH, _LARGEST_BATCH

    def run(self, context: Context, depth: int, run: Iterations | None = None) -> Any:
        if self._rest:
            self._rest -= 1
            return None
        if self._expiries != self._vocabulary.expiries:
            self._drop_stale_variants()
        if run and run.rows:
            self._sample(run)
        for variant in self._variants:
            try:
                result = variant(context, depth, run, self._batch)
            except GIVING_UP as reason:
                return self._give_up(variant, reason)
            if result is not None:
                if self._credit < _MOST_CREDIT:
                    self._credit += 1
                    self._last_rest = self._last_rest // 2 or 1
                if run and self._batch < self._largest_batch:
                    self._batch *= 2
                return result
        self._misses_to_go -= 1
        if self._misses_to_go > 0 or not self._add_variant(context):
            return None
        return self.run(context, depth, run)

    def _sample(self, run: Iterations) -> None:
        assert isinstance(self._subject, For)
        if not isinstance(run.rows, Table):
            run.rows = Table(run.rows)
        self._trial.lists.samples[self._subject] = run.rows
        self._trial.lists.traits_of(run.rows)

    def _give_up(self, variant: Variant, reason: Exception) -> None:
        if isinstance(reason, Failure) and reason.code is codes.TIME_LIMIT:
            raise reason
        self._trial.reset()
        if isinstance(reason, Surprised):
            del self._variants[variant]
        elif self._batch > 1 and isinstance(self._subject, Loop):
            self._largest_batch = max(self._batch // 2, _FIRST_BATCH)
            self._batch = max(self._batch // 4, 1)
        else:
            self._credit -= _COST_OF_GIVING_UP
            if self._credit < 0:
                self._credit = 0
                self._last_rest *= 4
                self._rest_for(self._last_rest)

    def _drop_stale_variants(self) -> None:
        self._expiries = self._vocabulary.expiries
        self._variants = {
            variant: steps
            for variant, steps in self._variants.items()
            if not any(step.is_stale for step in steps)
        }

    def _add_variant(self, context: Context) -> bool:
        """Each attempt makes the next wait longer, so compiling stays a small part of the time."""
        self._misses_to_go, self._patience = max(self._patience, 2), self._patience * 2
        recursive: set[Macro] = set()
        length = series.LONGEST_SERIES
        for _ in range(_MOST_ATTEMPTS):
            compiler = Compiler(context, self._trial, RULES, recursive, self._seen)
            try:
                variant = _compile(compiler, self._subject, length)
            except Recursive:
                continue
            except series.EndsSooner as end:
                length = end.length
                continue
            except (Unsupported, TooLarge, RecursionError):
                break
            if variant:
                self._variants = {variant: compiler.steps, **self._variants}
                if len(self._variants) > _MOST_VARIANTS:
                    self._variants.popitem()
                return True
        if not self._variants:
            self._misses_to_go = 0
            self._rest_for(_REST_PER_PATIENCE * self._patience)
        return False

    def _rest_for(self, runs: int) -> None:
        self._rest, subject = runs, self._subject
        if runs > _LONGEST_REST:
            declined = self._trial.shared.tier.declined
            declined.add(subject[0] if isinstance(subject, tuple) else subject)


def _compile(compiler: Compiler, subject: Subject, length: int) -> Variant | None:
    """None if reading ahead has made a name of some word that was taken for plain text."""
    program, trial = compiler.program, compiler.trial
    place = _place_of(subject)
    guards: list[str] = []
    definitions = series.Definitions()
    with program.suite("try:"):
        if isinstance(subject, Loop):
            result = _compile_batch(compiler, subject, guards)
        elif isinstance(subject, tuple):
            result = program.named(compiler.evaluate(*subject).code)
        elif isinstance(subject, Step):
            result = _compile_series(compiler, subject, length, definitions)
        else:
            result = handover.finished(compiler, compiler.expand(subject))
        program.settle()
        commit = f"trial.commit(steps, {program.data(place.source)}, {place.start})"
        program.emit(f"if trial.is_dirty or steps > budget.steps: {commit}")
        program.emit("else: budget.steps -= steps")
    program.emit("except GIVING_UP: trial.waste(steps); raise")
    compiler.names.write_back()
    definitions.write_back(compiler)
    program.emit(f"return {result}")
    if any(step.is_stale for step in compiler.steps):
        return None
    program.globals.update(trial=trial, budget=trial.budget)
    program.globals.update(GaveUp=GaveUp, Surprised=Surprised, GIVING_UP=GIVING_UP)
    prologue = ["names = context.names", *guards, *compiler.names.prologue()]
    prologue += compiler.descent(place.source), "steps = 0"
    prologue += ["fuel = trial.fuel()"] * compiler.needs_fuel
    variant: Variant = program.define("context, depth, run, batch", prologue)
    return variant


def _place_of(subject: Subject) -> Block | Loop:
    if isinstance(subject, Step):
        return subject.block
    return subject[0] if isinstance(subject, tuple) else subject


def _compile_series(
    compiler: Compiler, first: Step, length: int, definitions: series.Definitions
) -> str:
    compiler.names.namespaces.append(definitions)
    code = series.expand_series(compiler, first, length)
    if definitions:  # which at file scope may replace a naked macro's parameter
        compiler.program.give_up_if("depth == context.file_depth")
    return code


def _compile_batch(compiler: Compiler, loop: Loop, guards: list[str]) -> str:
    """Up to `batch` iterations, from where the run has come to."""
    program, code = compiler.program, control.Iterating(compiler, loop)
    if isinstance(loop, For):
        known = control.traits_of_columns(compiler, loop)
        guards.append(f"if run.rows.traits & {known} != {known}: return None")
        rows = program.store("run.rows[run.count : run.count + batch]")
        code.over_rows(rows, known)
        count = f"len({rows})"
    else:
        count = code.while_true("batch")
        program.emit(f"else: {count} = batch")
    size = program.store(f"sum(map(len, {code.texts}))")
    program.give_up_if(f"run.size + {size} > budget.limits.max_size")
    origins = code.origins_by_iteration()
    arguments = f"run, {code.texts}, {size}, {origins}, {count}, {count} < batch, budget"
    return f"{program.data(handover.extend)}({arguments})"
