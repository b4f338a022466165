"""The conditions of `\\if` and `\\elif`, evaluated as they are parsed."""

from __future__ import annotations

from xcpp.flect.scanner import LITERALS, Scanner, is_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container


class ConditionReader:
    """Each method is given `is_needed`: false if its value cannot matter, so it only parses."""

    def __init__(self, scanner: Scanner, defined: Container[str]) -> None:
        self._scanner = scanner
        self._defined = defined

    def read(self, is_needed: bool) -> bool:
        """Take the longest condition that follows. It is false if it is not needed."""
        return self._disjunction(is_needed, 1) and is_needed

    def _disjunction(self, is_needed: bool, depth: int) -> bool:
        self._scanner.budget.check_depth(depth, self._scanner.source, self._scanner.start)
        value = self._conjunction(is_needed, depth)
        while self._scanner.take_if("||"):
            value |= self._conjunction(is_needed and not value, depth)
        return value

    def _conjunction(self, is_needed: bool, depth: int) -> bool:
        value = self._negation(is_needed, depth)
        while self._scanner.take_if("&&"):
            value &= self._negation(is_needed and value, depth)
        return value

    def _negation(self, is_needed: bool, depth: int) -> bool:
        is_negated = False
        while self._scanner.take_if("!"):
            is_negated = not is_negated
        return self._primary(is_needed, depth) != is_negated

    def _primary(self, is_needed: bool, depth: int) -> bool:
        token = self._scanner.take()
        if token == "(":
            return self._bracketed(is_needed, depth)
        if token in LITERALS:
            return LITERALS[token]
        if not is_name(token):
            raise self._scanner.unexpected("a name, 'true', 'false', '!' or '(' in the condition")
        return is_needed and token in self._defined

    def _bracketed(self, is_needed: bool, depth: int) -> bool:
        opening = self._scanner.start
        value = self._disjunction(is_needed, depth + 1)
        if self._scanner.take() != ")":
            failure = self._scanner.unexpected("'&&', '||' or ')'")
            raise failure.note("the bracket opens here", self._scanner.source, opening)
        return value
