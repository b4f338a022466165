"""Making a program smaller and plainer for as long as it shows the same fault."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, islice
from typing import NamedTuple

from pytest_xcpp.fuzzing.grammar import Form, Hole, Node, Place, rule_of
from pytest_xcpp.fuzzing.programs import Generator, Program
from pytest_xcpp.fuzzing.trials import Examiner, Symptom

_DEFINING, _USING = ("new", "export"), ("use", "any")
_FORMS_TRIED = 3
_VALUES_TRIED = 6
#: Enough for any fault that small programs show too. It bounds the time spent on the others.
_MOST_TRIES = 1000


class _Change(NamedTuple):
    tree: Node
    #: The form that it brings in, if any.
    form: Form | None = None
    #: Where it does so, in the tree as it was.
    place: Place = ()


class Shrinker:
    """`best` is at every moment a valid program with a wanted symptom."""

    def __init__(
        self,
        generator: Generator,
        examiner: Examiner,
        program: Program,
        is_wanted: Callable[[Symptom], bool],
    ) -> None:
        self.best = program
        self._generator = generator
        self._examiner = examiner
        self._is_wanted = is_wanted
        self._tries = 0

    def reduce(self) -> None:
        """Take away what the fault does not need."""
        self._drop_statements()
        self._improve_nodes(self._smaller)

    def normalise(self) -> None:
        """Say the rest in the plainest way, so that one fault tends to end as one program."""
        while True:
            before = self.best
            self._improve_nodes(self._plainer)
            if self.best is before:
                return

    def _drop_statements(self) -> None:
        """Later ones first, since they may need the earlier."""
        size = len(self.best.tree.statements())
        while size > 1:
            size = (size + 1) // 2
            end = len(self.best.tree.statements())
            while end > 0:
                tree, start = self.best.tree, max(end - size, 0)
                self._try([_Change(tree.without(tree.statements()[start:end]))])
                end = start

    def _improve_nodes(self, changes: Callable[[Place, Node], Iterator[_Change]]) -> None:
        index = 0
        while index < len(nodes := list(self.best.tree.walk())) and self._tries < _MOST_TRIES:
            if not self._try(changes(*nodes[index])):
                index += 1

    def _try(self, changes: Iterable[_Change]) -> bool:
        """Take the first change that keeps the fault, however many are run at once."""
        cost = _cost(self.best.tree)
        valid = (
            (change, program)
            for change in changes
            if _cost(change.tree) < cost and (program := self._generator.checked(change.tree))
        )
        while group := list(islice(valid, self._examiner.width)):
            self._examiner.prepare([program for _, program in group])
            for change, program in group:
                self._tries += 1
                symptom = self._examiner.symptom(program)
                if symptom and self._is_wanted(symptom) and self._is_same_fault(change, program):
                    self.best = program
                    return True
        return False

    def _is_same_fault(self, change: _Change, program: Program) -> bool:
        """A form that is brought in may meet a fault of its own, and must not hide this one."""
        form, examiner = change.form, self._examiner
        if not form or form.features <= self.best.features:
            return True
        if (sign := examiner.sign(program)) and sign == examiner.sign(self.best):
            return True
        plain = self._generator.plainest_of(form)
        alone = (Node("program", None, (line,)) for line in self._carried("line", [plain]))
        controls = map(self._generator.checked, [*alone, self._change(change.place, plain).tree])
        control = next(filter(None, controls), None)
        return control is not None and not examiner.symptom(control)

    def _smaller(self, place: Place, node: Node) -> Iterator[_Change]:
        tree = self.best.tree
        if not node.form:
            for index in reversed(range(len(node.children))):
                yield _Change(tree.without([(*place, index)]))
            return
        if place:
            yield self._change(place, self._generator.plainest(node.kind))
        for new in _nearest(node, node.kind):
            yield _Change(tree.replaced(place, new))

    def _plainer(self, place: Place, node: Node) -> Iterator[_Change]:
        yield from self._smaller(place, node)
        if node.form:
            below = [each for _, each in node.walk()][1:]
            news = [*self._carried(self._wide(node), below), *self._rewritten(node, node.form)]
            for new in sorted(news, key=_cost):
                is_sibling = new.form is not None and new.form.row is node.form.row
                change = self._change(place, new)
                yield _Change(change.tree) if is_sibling else change
            yield from self._inlined(place, node)

    def _change(self, place: Place, new: Node) -> _Change:
        return _Change(self.best.tree.replaced(place, new), new.form, place)

    def _carried(self, kind: str, nodes: Iterable[Node]) -> Iterator[Node]:
        """Each of the nodes that can be made a text of the kind."""
        for node in nodes:
            if node.kind == kind and node.form:
                yield node
            for form in self._generator.carriers.get(kind, ()):
                if form.holes == (Hole("", "", node.kind, ""),) and node.form:
                    yield Node(kind, form, (node,))

    def _rewritten(self, node: Node, own: Form) -> list[Node]:
        """The node's parts in the forms that come before its own, and that might do as well."""
        earlier = self._generator.forms[node.kind][: own.rank]
        values = [form for form in earlier if not form.holes and not form.row.tags]
        fitting = [form for form in earlier if form.holes and set(form.holes) <= set(own.holes)]
        firsts = [next(row) for _, row in groupby(earlier, lambda form: id(form.row))]
        related = [form for form in firsts if _topics(form) & _topics(own)]
        forms = [
            *earlier[:1],
            *values[:_VALUES_TRIED],
            *fitting[:_FORMS_TRIED],
            *(form for form in related if form.features <= own.features),
            *related[:_FORMS_TRIED],
            *(form for form in earlier if form.row is own.row),
            *(form for form in self._generator.carriers.get(self._wide(node), ()) if form.is_leaf),
        ]
        return [self._fitted(form, own, node) for form in dict.fromkeys(forms)]

    def _fitted(self, form: Form, own: Form, node: Node) -> Node:
        """The form, with those of the node's children that suit it."""
        offered = list(zip(own.holes, node.children, strict=True))
        offered += [
            (Hole(verbs[0], "", "", ""), name)
            for _, each in node.walk()
            for verbs in (_DEFINING, _USING)
            for name in _names(each, verbs)
        ]
        children = []
        for wanted in form.holes:
            suited = [pair for pair in offered if _suits(pair[0], wanted)]
            children.append(suited[0][1] if suited else self._generator.plainest_filling(wanted))
            if suited:
                offered.remove(suited[0])
        return Node(form.kind, form, tuple(children))

    def _wide(self, node: Node) -> str:
        return self._generator.grammar.wider.get(node.kind, node.kind)

    def _inlined(self, place: Place, node: Node) -> Iterator[_Change]:
        """A part of a name's definition stands where the name was used."""
        tree = self.best.tree
        names = _names(node, _USING)
        for home, definition in tree.walk() if names else ():
            if place[: len(home)] != home and set(names) & set(_names(definition, _DEFINING)):
                statement = tree.repetition_at(home)
                for new in self._carried(node.kind, [each for _, each in definition.walk()]):
                    yield _Change(tree.replaced(place, new).without(statement), new.form, place)


def _cost(tree: Node) -> tuple[int, int, int]:
    """Every step lowers it, so shrinking ends."""
    forms = [node.form for _, node in tree.walk() if node.form]
    return sum(map(bool, map(rule_of, tree.features))), len(forms), sum(form.rank for form in forms)


def _nearest(node: Node, kind: str) -> list[Node]:
    """The outermost nodes of the kind below it."""
    return [
        found
        for child in node.nodes
        for found in ([child] if child.kind == kind and child.form else _nearest(child, kind))
    ]


def _topics(form: Form) -> set[str]:
    """Such as `python` for the rule `python.result`."""
    return {tag.partition(".")[0] for tag in form.row.tags}


def _suits(hole: Hole, wanted: Hole) -> bool:
    """A name keeps its link to the rest of the program, whatever its pool."""
    if any({hole.verb, wanted.verb} <= set(verbs) for verbs in (_DEFINING, _USING)):
        return True
    return hole._replace(path=wanted.path) == wanted


def _names(node: Node, verbs: tuple[str, ...]) -> list[Node | str]:
    pairs = zip(node.form.holes, node.children, strict=True) if node.form else ()
    return [name for hole, name in pairs if hole.verb in verbs]
