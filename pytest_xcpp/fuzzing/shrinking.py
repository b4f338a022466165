"""Making a program smaller and plainer for as long as it shows the same fault."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from pytest_xcpp.fuzzing.grammar import Form, Hole, Node, Place, rule_of
from pytest_xcpp.fuzzing.programs import Generator, Program

#: Gives the first of the programs that shows the fault.
Search = Callable[[Iterable[Program]], Program | None]

_DEFINING = ("new", "export")
_FORMS_TRIED = 3
_VALUES_TRIED = 6


class Shrinker:
    """`best` is at every moment a valid program that shows the fault."""

    def __init__(self, generator: Generator, program: Program, search: Search) -> None:
        self.best = program
        self._generator = generator
        self._search = search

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
                self._try([tree.without(tree.statements()[start:end])])
                end = start

    def _improve_nodes(self, changes: Callable[[Place, Node], Iterator[Node]]) -> None:
        index = 0
        while index < len(nodes := list(self.best.tree.walk())):
            if not self._try(changes(*nodes[index])):
                index += 1

    def _try(self, trees: Iterable[Node]) -> bool:
        cost = _cost(self.best.tree)
        programs = (self._generator.checked(tree) for tree in trees if _cost(tree) < cost)
        better = self._search(filter(None, programs))
        self.best = better or self.best
        return better is not None

    def _smaller(self, place: Place, node: Node) -> Iterator[Node]:
        tree = self.best.tree
        if not node.form:
            for index in reversed(range(len(node.children))):
                yield tree.without([(*place, index)])
        elif place or _nearest(node, node.kind):
            plainest = [self._generator.plainest(node.kind)] if place else []
            for new in [*plainest, *_nearest(node, node.kind)]:
                yield tree.replaced(place, new)

    def _plainer(self, place: Place, node: Node) -> Iterator[Node]:
        yield from self._smaller(place, node)
        if node.form:
            below = [each for _, each in node.walk()][1:]
            news = [*self._carried(self._wide(node), below), *self._rewritten(node, node.form)]
            yield from (self.best.tree.replaced(place, new) for new in sorted(news, key=_cost))
            yield from self._inlined(place, node)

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
            *related[:_FORMS_TRIED],
            *(form for form in earlier if form.row is own.row),
            *(form for form in self._generator.carriers.get(self._wide(node), ()) if form.is_leaf),
        ]
        return [self._fitted(form, own, node) for form in dict.fromkeys(forms)]

    def _fitted(self, form: Form, own: Form, node: Node) -> Node:
        """The form, with those of the node's children that suit it."""
        offered = list(zip(own.holes, node.children, strict=True))
        offered += [
            (Hole("new", "", "", ""), name)
            for _, each in node.walk()
            for name in _names(each, _DEFINING)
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

    def _inlined(self, place: Place, node: Node) -> Iterator[Node]:
        """The trees in which a part of a name's definition stands where the name was used."""
        tree = self.best.tree
        names = _names(node, ("use", "any"))
        for home, definition in tree.walk() if names else ():
            if place[: len(home)] != home and set(names) & set(_names(definition, _DEFINING)):
                statement = tree.repetition_at(home)
                for new in self._carried(node.kind, [each for _, each in definition.walk()]):
                    yield tree.replaced(place, new).without(statement)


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
    """A name that is being defined suits any definition, since other text may use it."""
    return hole == wanted or {hole.verb, wanted.verb} <= set(_DEFINING)


def _names(node: Node, verbs: tuple[str, ...]) -> list[Node | str]:
    pairs = zip(node.form.holes, node.children, strict=True) if node.form else ()
    return [name for hole, name in pairs if hole.verb in verbs]
