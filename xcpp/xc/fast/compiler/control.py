"""Compiling what branches: conditionals, second passes and loops."""

from __future__ import annotations

from functools import partial

from xcpp.xc import costs
from xcpp.xc.directives.control import For, If, Loop, While
from xcpp.xc.fast import traits
from xcpp.xc.fast.compiler.formulas import Term
from xcpp.xc.fast.compiler.program import Unsupported
from xcpp.xc.fast.compiler.texts import Hole, Text, either
from xcpp.xc.fast.trial import MOST_ITERATIONS
from xcpp.xc.syntax import fusion

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.xc.directives.quoting import ExpandTwice
    from xcpp.xc.fast.compiler.blocks import Compiler
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.nodes import Node

#: A `@[ ]` that has generated more texts than this is left to the interpreter.
_MOST_GENERATED = 24
#: So that the separators alone cannot make a huge text.
_LONGEST_INERT = 16


class _Alternatives:
    """The translation of a construct, each of whose branches gives one."""

    def __init__(self, compiler: Compiler, node: Node) -> None:
        self._compiler = compiler
        self._node = node
        self._texts: list[Text] = []
        self.result = compiler.program.local()
        self._origins = compiler.program.local() if compiler.context.tracker else ""

    def add(self, text: Text) -> None:
        program = self._compiler.program
        program.emit(f"{self.result} = {text.code(program)}")
        if locator := self._compiler.locator:
            program.emit(f"{self._origins} = {locator.code_at(text, self._node)}")
        self._texts.append(text)

    def text(self) -> Text:
        if not self._texts:
            raise Unsupported
        if not any(text.parts for text in self._texts):
            return Text()
        hole = either(self.result, self._texts, self._compiler.trial.lists.traits)
        return Text([hole], self._origins)


def conditional(compiler: Compiler, node: If) -> Text:
    each = _Alternatives(compiler, node)
    _choose(compiler, node, each.result, lambda b: each.add(compiler.expand(b) if b else Text()))
    return each.text()


def second_pass(compiler: Compiler, node: ExpandTwice) -> Text:
    """A branch for each text that it has generated so far."""
    program, text = compiler.program, compiler.expand(node.operand)
    if (fixed := text.fixed()) is not None:
        program.charge(costs.of_second_pass(fixed))
        return compiler.expand(compiler.generated(node, fixed), private=False)
    if len(node.generated) > _MOST_GENERATED:
        raise Unsupported
    name, each = program.named(text.code(program)), _Alternatives(compiler, node)

    def take(block: Block) -> None:
        compiler.names.namespaces.append({})
        each.add(compiler.expand(block, private=False))
        if compiler.names.namespaces.pop():
            raise Unsupported  # what follows would depend on the branch

    if not node.generated:
        program.emit("raise Surprised")
        return Text()
    for index, (known, block) in enumerate(list(node.generated.items())):
        with program.suite(f"{'elif' if index else 'if'} {name} == {program.data(known)}:"):
            program.charge(costs.of_second_pass(known))
            compiler.or_give_up(partial(take, block))
    program.emit("else: raise Surprised")
    return each.text()


def evaluate_conditional(compiler: Compiler, node: If, kind: type) -> Term:
    """A conditional that is a whole expression: its chosen body is evaluated in its place."""
    result = compiler.program.local()

    def take(body: Block | None) -> None:
        if not body:
            raise Unsupported
        compiler.program.emit(f"{result} = {compiler.evaluate(body, kind).code}")

    _choose(compiler, node, result, take)
    return Term(result, kind)


def _choose(
    compiler: Compiler, node: If, result: str, take: Callable[[Block | None], None]
) -> None:
    """`take` sets `result`. The clauses do not nest, since Python limits how deep suites go."""
    compiler.refuse_if_observed()
    program = compiler.program
    clauses = [(branch.condition, branch.body) for branch in node.choices if branch.condition]
    otherwise = None if node.choices[-1].condition else node.choices[-1].body

    def emit_clause(condition: Block, body: Block) -> None:
        test = compiler.evaluate(condition, bool)
        with program.suite(f"if {test.code}:"):
            if test.constant is False:
                program.emit("pass")
            else:
                compiler.or_give_up(lambda: take(body))

    if len(clauses) > 1:
        program.emit(f"{result} = None")
    emit_clause(*clauses[0])
    for clause in clauses[1:]:
        with program.suite(f"if {result} is None:"):
            compiler.or_give_up(lambda: emit_clause(*clause))  # noqa: B023 - it is called at once
    with program.suite(f"if {result} is None:" if len(clauses) > 1 else "else:"):
        compiler.or_give_up(lambda: take(otherwise))


class Iterating:
    """The code of one loop. It gathers the iterations that are not empty, and their origins."""

    def __init__(self, compiler: Compiler, loop: Loop) -> None:
        compiler.refuse_if_observed()
        compiler.needs_fuel = True
        self._compiler = compiler
        self._program = compiler.program
        self._loop = loop
        self.texts = self._program.store("[]")
        self.origins = self._program.store("[]") if compiler.context.tracker else "()"
        self._body = Text()
        #: Whether only linefeeds join the iterations, so that their origins make one flat list.
        self._is_flat = loop.body.has_lines and not loop.between

    def over_rows(self, rows: str, known: int) -> None:
        loop, names = self._loop, self._compiler.names
        assert isinstance(loop, For)
        variables = [self._program.local() for _ in loop.names]
        names.namespaces.append({})
        for index, (name, local) in enumerate(zip(loop.names, variables, strict=True)):
            names.bind(name, Text([Hole(local, known >> index * traits.BITS & traits.ALL)]))
        with self._program.suite(f"for {', '.join(variables)}, in {rows}:"):
            self._iterate()
        names.namespaces.pop()

    def while_true(self, most: str) -> str:
        """Gives the local that counts the iterations. An `else` may follow, for when `most` ran."""
        loop, program = self._loop, self._program
        assert isinstance(loop, While)
        count = program.local()
        with program.suite(f"for {count} in range({most}):"):
            condition = self._compiler.evaluate(loop.condition, bool)
            program.settle()
            program.emit(f"if not {condition.code}: break")
            self._iterate()
        return count

    def _iterate(self) -> None:
        program = self._program
        self._body = text = self._compiler.expand(self._loop.body)
        if text.parts:
            text = text if text.is_never_empty() else text.in_one_part(program)
            code = text.code(program)
            line = f"{self.texts}.append({code})"
            if locator := self._compiler.locator:
                origins = locator.code_at(text, self._loop)
                line += f"; {self.origins}.{'extend' if self._is_flat else 'append'}({origins})"
            program.emit(line if text.is_never_empty() else f"if {code}: {line}")
        program.charge(self._loop.iteration_cost)
        program.give_up_if("steps > fuel")

    def origins_by_iteration(self) -> str:
        """Code for what `Iterations.origins` may be extended by."""
        is_flat = self._is_flat and self._compiler.context.tracker
        return f"[tuple({self.origins})]" if is_flat else self.origins

    def joined(self) -> Text:
        compiler, program, loop = self._compiler, self._program, self._loop
        if not self._body.parts:
            return Text()
        linefeed = "\n" * loop.body.has_lines
        separator, known = program.data(linefeed), self._body.traits() * (not linefeed)
        fixed: str | None = linefeed
        if between := loop.between:
            separator = program.store(separator)
            with program.suite(f"if len({self.texts}) > 1:"):
                text = compiler.expand(between)
                whole = Text([*text.parts, linefeed])
                program.emit(f"{separator} = {whole.code(program)}")
                known, fixed = known & text.traits(), whole.fixed()
        if fixed is not None and _is_inert(fixed, self._body):
            name = program.store(f"{separator}.join({self.texts})")
        else:
            name = program.store(f"trial.join({self.texts}, {separator}, {program.data(loop)})")
        text = compiler.held(Text([Hole(name, known & (traits.LINE | traits.PLAIN))]))
        if tracker := compiler.context.tracker:
            arguments = f"{self.origins}, {separator}, {program.data(loop)}"
            general = f"{program.data(tracker)}.of_loop({arguments})"
            text.origins = program.store(
                f"(*{self.origins},) or (0,)" if self._is_flat else general
            )
        return text


def _is_inert(separator: str, body: Text) -> bool:
    """Whether joining iterations can neither meet a comment nor fuse tokens."""
    last, known = body.parts[-1], body.traits()
    if len(separator) > _LONGEST_INERT or (separator.strip() and not known & traits.LINE):
        return False
    is_word = bool(known & traits.WORD)
    if not separator:
        return is_word or (isinstance(last, str) and last[-1] not in fusion.HEADS_AFTER)
    tails = fusion.tails_before(separator)
    if tails and (not isinstance(last, str) or last[-1] in tails):
        return False
    return is_word or separator[-1] not in fusion.HEADS_AFTER


def while_loop(compiler: Compiler, node: While) -> Text:
    loop = Iterating(compiler, node)
    loop.while_true(str(MOST_ITERATIONS))
    compiler.program.emit("else: raise GaveUp")
    return loop.joined()


def for_loop(compiler: Compiler, node: For) -> Text:
    program, loop = compiler.program, Iterating(compiler, node)
    strings_read = compiler.strings_read
    items, lists = compiler.expand(node.items), compiler.trial.lists
    if (fixed := items.fixed()) is not None:
        lists.divide(node, fixed)  # for a sample
    known = traits_of_columns(compiler, node)
    arguments = f"{items.code(program)}, {known}, {compiler.strings_read > strings_read}"
    rows = program.store(f"trial.rows({program.data(node)}, {arguments})")
    program.emit(f"steps += {rows}.cost")
    loop.over_rows(rows, known)
    return loop.joined()


def traits_of_columns(compiler: Compiler, node: For) -> int:
    """Those that the loop's lists have all had so far, or else those of plain words."""
    trial, shifts = compiler.trial, range(0, len(node.names) * traits.BITS, traits.BITS)
    sample = trial.lists.samples.get(node)
    guess = sum(traits.NOT_LITERAL << shift for shift in shifts)
    known = trial.lists.traits_of(sample) if sample else guess
    known = trial.seen[node] = known & trial.seen.get(node, known)
    if not all(known >> shift & traits.FITS for shift in shifts):
        del trial.seen[node]
        raise Unsupported
    return known
