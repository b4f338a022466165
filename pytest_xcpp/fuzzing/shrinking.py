"""Making a program smaller and plainer for as long as it shows the same fault."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from pytest_xcpp.fuzzing.grammar import Form, Node, Place, rule_of
from pytest_xcpp.fuzzing.programs import Generator, Program

#: Gives the first of the programs that shows the fault.
Search = Callable[[Iterable[Program]], Program | None]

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
            news = [*self._carried(node.kind, below), *self._rewritten(node, node.form)]
            yield from (self.best.tree.replaced(place, new) for new in sorted(news, key=_cost))
            yield from self._inlined(place, node)

    def _carried(self, kind: str, nodes: Iterable[Node]) -> Iterator[Node]:
        """Each of the nodes that can be made a text of the kind."""
        for node in nodes:
            if node.kind == kind and node.form:
                yield node
            for form in self._generator.carriers.get(kind, ()):
                if form.holes[0].kind == node.kind and node.form:
                    yield Node(kind, form, (node,))

    def _rewritten(self, node: Node, own: Form) -> list[Node]:
        """The node's parts in earlier forms: those of its own row, and the first few others."""
        earlier = [
            Node(node.kind, form, children)
            for form in self._generator.forms[node.kind][: own.rank]
            if (children := _fitted(form, own, node.children)) is not None
        ]
        values = [
            new for new in earlier if not new.children and not any(map(rule_of, new.features))
        ]
        return [
            *values[:_VALUES_TRIED],
            *[new for new in earlier if new.children][:_FORMS_TRIED],
            *[new for new in earlier if new.form and new.form.row is own.row],
        ]

    def _inlined(self, place: Place, node: Node) -> Iterator[Node]:
        """The trees in which a part of a name's definition stands where the name was used."""
        tree = self.best.tree
        names = _names(node, ("use", "any"))
        for home, definition in tree.walk() if names else ():
            if place[: len(home)] != home and names & _names(definition, ("new", "export")):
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


def _fitted(
    form: Form, own: Form, children: tuple[Node | str, ...]
) -> tuple[Node | str, ...] | None:
    """Some of the children, in order, if they fill the holes of `form`."""
    offered = iter(zip(own.holes, children, strict=True))
    fitted = [next((c for hole, c in offered if hole == wanted), None) for wanted in form.holes]
    found = tuple(child for child in fitted if child is not None)
    return found if len(found) == len(fitted) else None


def _names(node: Node, verbs: tuple[str, ...]) -> set[Node | str]:
    pairs = zip(node.form.holes, node.children, strict=True) if node.form else ()
    return {name for hole, name in pairs if hole.verb in verbs}
