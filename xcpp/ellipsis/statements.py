"""Just enough of C's grammar for `defer`: a function's scopes, labels and jumps."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.limits import Budget
    from xcpp.source import Source

DEFER, DEFER_TYPE = "__ELLIPSIS_DEFER__", "__ELLIPSIS_DEFER_TYPE__"

_JUMPS = ("break", "continue", "goto", "return")
_STATEMENT_STARTS = ("{", "if", "for", "while", "do", "switch", *_JUMPS)
_NESTING = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


class Scope:
    """A `function`, `loop` or `switch`; a `deferred` statement, or the `rest` of its block."""

    def __init__(self, kind: str, outer: Scope | None) -> None:
        self.kind = kind
        self.outer = outer
        #: Whether no jump may enter it.
        self.is_guarded = kind in ("deferred", "rest")
        # The remainder is for a `rest`: its number in the function, and the indexes of its
        # `defer`, of the deferred statement's last word, and of the block's `}`.
        self.number = self.start = self.deferred_end = self.end = 0
        self.ends_in_jump = False
        #: That of the `defer` before it in the same block.
        self.earlier: Scope | None = None


class Jump:
    def __init__(self, keyword: str, start: int, end: int, scope: Scope) -> None:
        self.keyword = keyword
        self.start = start
        #: The index of its `;`.
        self.end = end
        self.scope = scope


class Function:
    def __init__(self, end: int) -> None:
        #: The index of its last `}`.
        self.end = end
        #: The indexes of `DEFER_TYPE` and of its `)`.
        self.declaration: tuple[int, int] | None = None
        self.rests: list[Scope] = []
        self.jumps: list[Jump] = []
        #: The keywords of jumps that stand where the reader sees no statement.
        self.unread_jumps: list[tuple[int, Scope]] = []
        #: The names that follow `&&`, and so the labels that a computed `goto` may reach.
        self.addresses: set[str] = set()
        self.labels: dict[str, Scope] = {}
        self.cases: list[tuple[int, Scope]] = []


def read_function(names: list[str], start: int, end: int, budget: Budget, main: Source) -> Function:
    """Read the body between two braces. What is not C is passed over, for a compiler to refuse."""
    reader = _Reader(names, Function(end), budget, main)
    reader.index = start
    reader.block(Scope("function", None))
    return reader.function


class _Reader:
    def __init__(self, names: list[str], function: Function, budget: Budget, main: Source) -> None:
        self.function = function
        self.index = 0
        self._names = names
        self._budget = budget
        self._main = main
        self._depth = 0

    def _next(self, ahead: int = 0) -> str:
        return self._names[min(self.index + ahead, self.function.end)]

    def _skip(self, name: str) -> bool:
        is_there = self._next() == name and self.index < self.function.end
        self.index += is_there
        return is_there

    def _descend(self) -> None:
        self._depth += 1
        self._budget.check_depth(self._depth, self._main, 0)

    def block(self, scope: Scope) -> None:
        self._descend()
        self.index += 1
        rests: list[Scope] = []
        last = ""
        while (name := self._after_labels(scope)) != "}":
            last = name
            if name == DEFER:
                scope = self._defer(scope)
                scope.earlier = rests[-1] if rests else None
                rests.append(scope)
            elif name == DEFER_TYPE and self._depth == 1 and not rests and self._next(1) == "(":
                start = self.index
                self.index += 1
                self._group(scope)
                self.function.declaration = start, self.index - 1
            else:
                self._statement(scope)
        has_final_label = self._names[self.index - 1] == ":"
        for rest in rests:
            rest.end, rest.ends_in_jump = self.index, last in _JUMPS and not has_final_label
        self._skip("}")
        self._depth -= 1

    def _defer(self, scope: Scope) -> Scope:
        rest = Scope("rest", scope)
        self.function.rests.append(rest)
        rest.number, rest.start = len(self.function.rests), self.index
        self.index += 1
        self._statement(Scope("deferred", scope))
        rest.deferred_end = self.index - 1
        return rest

    def _after_labels(self, scope: Scope) -> str:
        """Pass labels and attributes, and give the word that starts the statement."""
        while True:
            name = self._next()
            if name in ("case", "default"):
                self.function.cases.append((self.index, scope))
                self._case_label(scope)
            elif self._next(1) == ":" and name not in _NESTING:
                self.function.labels[name] = scope
                self.index += 2
            elif name == self._next(1) == "[":
                self._group(scope)
            elif name == "__attribute__" and self._next(1) == "(":
                self.index += 1
                self._group(scope)
            else:
                return name

    def _case_label(self, scope: Scope) -> None:
        colons = 1
        while colons and self._next() != "}":
            colons += (self._next() == "?") - (self._next() == ":")
            self._group(scope)

    def _statement(self, scope: Scope) -> None:
        self._descend()
        name = self._after_labels(scope)
        start = self.index
        if name == "{":
            self.block(scope)
        elif name in ("if", "for", "while", "switch"):
            self.index += 1
            self._group(scope)
            kind = "switch" if name == "switch" else "loop"
            self._statement(scope if name == "if" else Scope(kind, scope))
            if name == "if" and self._skip("else"):
                self._statement(scope)
        elif self._skip("do"):
            self._statement(Scope("loop", scope))
            self._simple_statement(scope)
        elif name in _JUMPS:
            self.index += 1
            if self._simple_statement(scope):
                self.function.jumps.append(Jump(name, start, self.index - 1, scope))
        elif not self._foreign_loop(scope):
            self._simple_statement(scope)
        self._depth -= 1

    def _foreign_loop(self, scope: Scope) -> bool:
        """Read `NAME(...) STATEMENT` or `NAME STATEMENT`: a macro for a later preprocessor."""
        if not self._next().isidentifier() or self._next() in ("struct", "union", "enum"):
            return False
        self.index += 1
        if self._next() == "(":
            self._group(scope)
        if self._next() not in _STATEMENT_STARTS:
            return False
        self._statement(Scope("loop", scope))
        return True

    def _simple_statement(self, scope: Scope) -> bool:
        """Pass the words up to a `;`, and say whether there was one."""
        while self._next() not in (";", "}"):
            self._group(scope)
        return self._skip(";")

    def _group(self, scope: Scope) -> None:
        """Pass one word or, at a bracket, all up to its partner."""
        depth = 0
        while self.index < self.function.end:
            name = self._next()
            if name in _JUMPS:
                self.function.unread_jumps.append((self.index, scope))
            elif name == "&&":
                self.function.addresses.add(self._next(1))
            depth += _NESTING.get(name, 0)
            self.index += 1
            if name == "(" and self._next() == "{":  # a statement expression
                self.block(scope)
            if depth <= 0:
                return
