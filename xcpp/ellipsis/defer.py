"""What `ellipsis-defer.h` relies on: its marks in the output become labels and jumps.

Macros cannot see where a statement ends or which loop a `break` leaves, so this reads the
statements of each function that has a mark. `defer S REST }` becomes, on the same lines,

    { int exit = 0; if (0) { run: S EXITS goto done; } REST goto run; } done:; }

A jump out of REST sets `exit` and goes to `run`; EXITS carries it on. A later `defer` of the same
block adds no braces, so that every object of the block outlives every deferred statement, and goes
on to the `run` before it. What is forbidden becomes a failing static assertion, which the compiler
reports at the offending statement.
"""

from __future__ import annotations

from xcpp.c.preprocessor import C
from xcpp.ellipsis.statements import DEFER, DEFER_TYPE, Function, Jump, Scope, read_function
from xcpp.source import Source

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.limits import Budget

_VALUE, _TYPE = "__ellipsis_returned", "__ellipsis_type"
_ENDED_BY = {"break": ("loop", "switch"), "continue": ("loop",), "return": ("function",)}


def lower(output: str, budget: Budget, main: Source) -> str:
    budget.spend(len(output), main, 0)
    words: list[str] = []
    indexes: list[int] = []  # of the words that a compiler's parser sees
    after_conditionals = set()  # the places in `indexes` that follow an `#endif`
    for text in C.split(output):
        directive = C.directive_in(text, main, 0)
        if directive and directive.name == "endif":
            after_conditionals.add(len(indexes))
        for word in [text] if directive else C.words(text):
            if not directive and not C.is_blank(word):
                indexes.append(len(words))
            words.append(word)
    code = [words[index] for index in indexes]
    names = [C.name_of(word) for word in code]
    for start, end in _outermost_blocks(names):
        if DEFER in names[start:end] or DEFER_TYPE in names[start:end]:
            function = read_function(names, start, end, budget, main)
            if not after_conditionals.isdisjoint(range(start, end + 1)):
                for rest in function.rests:  # a later preprocessor may remove the jump
                    rest.ends_in_jump = False
            _Lowering(function, code, budget, main).run()
    misplaced = _refusal("defer and DEFER_TYPE must stand directly in a block")
    for index, name, word in zip(indexes, names, code, strict=True):
        words[index] = word.replace(name, misplaced) if name in (DEFER, DEFER_TYPE) else word
    text = "".join(words)
    budget.check_size(len(text), main, 0)
    return text


def _outermost_blocks(names: list[str]) -> list[tuple[int, int]]:
    blocks, openings = [], []
    for index, name in enumerate(names):
        if name == "{":
            openings.append(index)
        elif name == "}" and openings:
            start = openings.pop()
            if not openings:
                blocks.append((start, index))
    return blocks


def _refusal(reason: str) -> str:
    return f'{{ _Static_assert(0, "{reason}"); }}'


class _Lowering:
    """Rewrites the words of one function in place."""

    def __init__(self, function: Function, code: list[str], budget: Budget, main: Source) -> None:
        self._function = function
        self._code = code
        self._budget = budget
        self._main = main
        #: For the rest of each block after a `defer`: the jumps that leave it, and where to next.
        self._exits: dict[Scope, dict[str, tuple[int, str]]] = {}
        self._has_value = False

    def run(self) -> None:
        function, code = self._function, self._code
        if function.declaration:
            self._declare(*function.declaration)
        for index, scope in function.cases:
            if any(each.is_guarded for each in self._outwards(scope, ("switch",))):
                self._refuse(index, "a switch may not jump past a defer")
        for index, scope in function.unread_jumps:
            if self._is_guarded(scope):
                self._refuse(index, "defer cannot tell which statement this jump belongs to")
        for jump in function.jumps:
            self._redirect(jump)
        if self._has_value:  # never reached by a `return`, but a compiler cannot tell
            code[function.end] = f"return {_VALUE}.value; {code[function.end]}"
        for rest in function.rests:
            self._enclose(rest)

    def _declare(self, start: int, end: int) -> None:
        code = self._code
        self._has_value = code[start + 2 : end] not in ([], ["void"])
        if self._has_value:
            # The value is stored as bytes, since a type with a const part cannot be assigned.
            code[start] = "typedef __typeof__"
            members = f"{_TYPE} value; struct {{ unsigned char all[sizeof({_TYPE})]; }} bytes;"
            code[end] = f") {_TYPE}; union {{ {members} }} {_VALUE} = {{0}}"
        else:
            code[start : end + 1] = [""] * (end + 1 - start)

    def _enclose(self, rest: Scope) -> None:
        code = self._code
        flag, run, done = (_name(part, rest) for part in ("exit", "run", "done"))
        exits = list(self._exits.get(rest, {}).values())
        steps = [f"if ({flag} == {number}) {step} " for number, step in exits]
        if rest.ends_in_jump and exits:  # spares warnings about falling through
            steps[-1] = f"(void){flag}; {exits[-1][1]} "
        else:
            steps.append(f"goto {_name('run', rest.earlier) if rest.earlier else done}; ")
        declaration = f"int {flag} = 0; " if exits else ""
        opening = ";" if rest.earlier else "{"
        code[rest.start] = f"{opening} {declaration}if (0) {{ {run}:;"
        code[rest.deferred_end] += f" {''.join(steps)}}}"
        if not rest.earlier:
            label = "" if rest.ends_in_jump and exits else f"{done}:; "
            code[rest.end] = f"}} {label}{code[rest.end]}"
        # Every `run` is mentioned, lest it be unused; only the first of these is ever reached.
        code[rest.end] = f"goto {run}; {code[rest.end]}"

    def _redirect(self, jump: Jump) -> None:
        code = self._code
        left = self._scopes_left_by(jump)
        rests = [scope for scope in left if scope.kind == "rest"]
        has_operand = jump.end > jump.start + 1
        if jump.keyword != "goto" and any(scope.kind == "deferred" for scope in left):
            self._refuse(jump.start, f"{jump.keyword} may not leave a deferred statement")
        elif rests and jump.keyword == "return" and has_operand:
            if not self._has_value:
                self._refuse(jump.start, "to return a value past a defer, declare DEFER_TYPE(type)")
                return
            operand = f"__ellipsis_operand_{self._function.end - jump.start}"
            store = f"{_VALUE}.bytes = ((__typeof__({_VALUE})){{{operand}}}).bytes;"
            code[jump.start] = f"{{ {_TYPE} {operand} = ("
            code[jump.end] = f"); {store} {self._route(f'return {_VALUE}.value;', rests)} }}"
        elif rests:
            statement = " ".join(code[jump.start : jump.end]) + ";"
            code[jump.start : jump.end] = [""] * (jump.end - jump.start)
            code[jump.end] = self._route(statement, rests)

    def _route(self, statement: str, rests: list[Scope]) -> str:
        """A statement that runs what is deferred in `rests`, innermost first, then `statement`."""
        step = statement
        for rest in reversed(rests):
            exits = self._exits.setdefault(rest, {})
            number = exits.setdefault(statement, (len(exits) + 1, step))[0]
            step = f"{{ {_name('exit', rest)} = {number}; goto {_name('run', rest)}; }}"
        return step

    def _scopes_left_by(self, jump: Jump) -> list[Scope]:
        if jump.keyword != "goto":
            return self._outwards(jump.scope, _ENDED_BY[jump.keyword])
        labels, name = self._function.labels, self._code[jump.start + 1]
        if name in labels:
            return self._scopes_left_for(labels[name], jump)
        if name == "*":
            targets = [labels[each] for each in sorted(self._function.addresses & labels.keys())]
            left = [scope for target in targets for scope in self._scopes_left_for(target, jump)]
            if any(scope.is_guarded for scope in left):
                self._refuse(jump.start, "a computed goto may not leave a block that has a defer")
        elif self._is_guarded(jump.scope):
            self._refuse(jump.start, "defer cannot see the label of this goto")
        return []

    def _scopes_left_for(self, target: Scope, jump: Jump) -> list[Scope]:
        around_jump, around_label = self._outwards(jump.scope, ()), self._outwards(target, ())
        while around_jump and around_label and around_jump[-1] is around_label[-1]:
            del around_jump[-1], around_label[-1]
        if any(scope.is_guarded for scope in around_label):
            self._refuse(jump.start, "goto may not jump past a defer, or into one")
            return []
        return around_jump

    def _is_guarded(self, scope: Scope) -> bool:
        return any(each.is_guarded for each in self._outwards(scope, ()))

    def _outwards(self, scope: Scope | None, until: tuple[str, ...]) -> list[Scope]:
        scopes = []
        while scope and scope.kind not in until:
            scopes.append(scope)
            scope = scope.outer
        self._budget.spend(4 * len(scopes), self._main, 0)
        return scopes

    def _refuse(self, index: int, reason: str) -> None:
        self._code[index] = f"{_refusal(reason)} {self._code[index]}"


def _name(part: str, rest: Scope) -> str:
    return f"__ellipsis_{part}_{rest.number}"
