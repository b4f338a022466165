"""The `#if` family, and the operators that only a condition has."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.directives.expression import evaluate
from xcpp.c.expansion.expander import ARGUMENT, CONDITION
from xcpp.c.expansion.macros import Builtin
from xcpp.c.syntax.lines import Directive
from xcpp.c.syntax.tokens import significant

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import TypeAlias

    from xcpp.c.directives.constants import Value
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Line, OpenFile
    from xcpp.c.syntax.tokens import Token

    Test: TypeAlias = Callable[[Directive], bool]


class _Conditional:
    """An `#if` whose `#endif` is still to come."""

    __slots__ = ("file", "has_else", "is_in_group", "opening", "was_taken")

    def __init__(self, opening: Directive, file: OpenFile) -> None:
        self.opening = opening
        self.file = file
        self.is_in_group = False
        self.was_taken = False
        self.has_else = False

    def add_clause(self, clause: Directive) -> None:
        if self.has_else:
            message = f"#{clause.role} may not follow #else"
            raise clause.place.failure(codes.UNBALANCED_CONDITIONAL, message)
        self.has_else = clause.role == "else"


class Conditionals:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        self._open: list[_Conditional] = []
        #: The index of the clause that ends each group which has been skipped.
        self.group_ends: dict[Line, int] = {}
        self._evaluations = 0
        self._openers: dict[str, Test] = {}
        self._clauses: dict[str, Test] = {"else": self.always}
        self._closers: set[str] = set()
        tests: dict[str, Test] = {
            "if": lambda directive: bool(self.value(directive.tokens(), directive.place)[0]),
            "ifdef": self._names_macro,
            "ifndef": lambda directive: not self._names_macro(directive),
        }
        for name, test in tests.items():
            self.add_opener(name, test)
            self._clauses[f"el{name}"] = test
        preprocessor.directives.update(dict.fromkeys(self._clauses, self._continue))
        self.add_closer("endif")
        preprocessor.add_builtin("defined", self._defined, counts_as_defined=False)
        self.add_operator(preprocessor.standard.attribute_query, self._has_attribute)

    def add_opener(self, name: str, test: Test) -> None:
        self._openers[name] = test
        self._preprocessor.directives[name] = self._begin

    def remove_clauses(self, *names: str) -> None:
        for name in names:
            del self._clauses[name], self._preprocessor.directives[name]

    def add_closer(self, name: str) -> None:
        self._closers.add(name)
        self._preprocessor.directives[name] = self._end

    def add_operator(self, name: str, answer: Callable[[Use], str]) -> None:
        """Add an operator such as `__has_include`, which is an error outside a condition."""

        def handle(use: Use) -> list[Token]:
            if not self._evaluations:
                raise use.token.failure(codes.BAD_OPERATOR, f"{name} belongs in a condition")
            use.take_operand()
            return [use.token.derive(answer(use))]

        self._preprocessor.add_builtin(name, handle)

    def branch_names(self) -> set[str]:
        return {*self._openers, *self._clauses}

    def is_conditional(self, name: str) -> bool:
        return name in self._openers or name in self._clauses or name in self._closers

    def value(self, tokens: list[Token], place: Token) -> Value:
        """Expand and evaluate tokens as a condition."""
        expander = self._preprocessor.expander
        self._evaluations += 1
        expanded = expander.expand(tokens, CONDITION)
        self._evaluations -= 1
        return evaluate(expanded, place, expander)

    def always(self, directive: Directive) -> bool:
        """The test of a directive that has no condition."""
        self._preprocessor.tolerance.expect_end(directive, directive.tokens())
        return True

    def is_any_open(self) -> bool:
        return bool(self._open)

    def check_closed(self, file: OpenFile) -> None:
        if self._open and self._open[-1].file is file:
            opening = self._open[-1].opening
            message = f"this #{opening.role} has no #endif in its file"
            raise opening.place.failure(codes.UNBALANCED_CONDITIONAL, message)

    def _begin(self, directive: Directive) -> None:
        self._open.append(_Conditional(directive, self._preprocessor.file))
        self._choose(directive, self._openers[directive.name](directive))

    def _continue(self, directive: Directive) -> None:
        conditional = self._leave_group(directive)
        conditional.add_clause(directive)
        is_tested = conditional.has_else or not conditional.was_taken
        if is_tested and ("\\" in directive.text or self._preprocessor.expander.poisoned):
            self._preprocessor.reader.screen(directive)
        holds = is_tested and self._clauses[directive.name](directive)
        self._choose(directive, holds and not conditional.was_taken)

    def _end(self, directive: Directive) -> None:
        self._leave_group(directive)
        self._open.pop()
        self._preprocessor.tolerance.expect_end(directive, directive.tokens())

    def _choose(self, directive: Directive, is_taken: bool) -> None:
        preprocessor = self._preprocessor
        if not is_taken:
            self._skip_group(preprocessor.file)
            return
        self._open[-1].was_taken = self._open[-1].is_in_group = True
        preprocessor.enter_scope()
        if preprocessor.recorder:
            preprocessor.recorder.branch_taken(directive.place.position())

    def _leave_group(self, directive: Directive) -> _Conditional:
        if not self._open or self._open[-1].file is not self._preprocessor.file:
            message = f"#{directive.name} has no #if before it in its file"
            raise directive.place.failure(codes.UNBALANCED_CONDITIONAL, message)
        conditional = self._open[-1]
        if conditional.is_in_group:
            conditional.is_in_group = False
            self._preprocessor.leave_scope()
        return conditional

    def _skip_group(self, file: OpenFile) -> None:
        """Go to the next clause. The way is remembered, so a guarded header is skipped at once."""
        start = file.lines[file.index - 1]
        if start not in self.group_ends:
            end = self.group_ends[start] = self._group_end(file)
            self._preprocessor.budget.spend(end - file.index, start.source, start.offset)
        file.index = self.group_ends[start]

    def _group_end(self, file: OpenFile) -> int:
        nested: list[_Conditional] = []
        for index in range(file.index, len(file.lines)):
            line = file.lines[index]
            if not isinstance(line, Directive) or not self.is_conditional(line.role):
                continue
            if line.role in self._openers:
                nested.append(_Conditional(line, file))
            elif not nested:
                return index
            elif line.role in self._closers:
                nested.pop()
            else:
                nested[-1].add_clause(line)
        return len(file.lines)

    def _names_macro(self, directive: Directive) -> bool:
        return self._is_defined(self._preprocessor.definitions.sole_name(directive).name)

    def _is_defined(self, name: str) -> bool:
        macro = self._preprocessor.macros.get(name)
        return macro.counts_as_defined if isinstance(macro, Builtin) else macro is not None

    def _defined(self, use: Use) -> list[Token] | None:
        if use.context is not CONDITION:
            return None
        lexicon = self._preprocessor.expander.lexicon
        operand = use.take_significant()
        if operand and operand.name == "(":
            operand, closing = use.take_significant(), use.take_significant()
            if not closing or closing.name != ")":
                operand = None
        if not operand or not lexicon.is_identifier(operand.text):
            message = "'defined' needs the name of a macro, alone or in parentheses"
            raise use.token.failure(codes.EXPRESSION_SYNTAX, message)
        return [use.token.derive("1" if self._is_defined(lexicon.name_of(operand.text)) else "0")]

    def _has_attribute(self, use: Use) -> str:
        expander = self._preprocessor.expander
        words = [token.text for token in significant(expander.expand(use.operand, ARGUMENT))]
        is_scoped = len(words) == 3 and words[1] == "::"
        if not (len(words) == 1 or is_scoped) or not all(
            map(expander.lexicon.is_identifier, words[::2])
        ):
            message = f"{use.token.text} needs the name of an attribute"
            raise use.token.failure(codes.BAD_OPERATOR, message)
        attributes = self._preprocessor.standard.attributes
        return "0" if is_scoped else attributes.get(without_underscores(words[0]), "0")


def without_underscores(name: str) -> str:
    """`name` for `__name__`: attributes and parameters may be spelled either way."""
    return name[2:-2] if name.startswith("__") and name.endswith("__") else name
