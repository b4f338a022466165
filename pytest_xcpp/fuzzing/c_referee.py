"""Telling whether ISO C specifies what the macros of a random program expand to.

A valid program may still depend on what the standard leaves open, and only expanding it shows
that. This is Prosser's algorithm, with a note of each doubt:

- whether a call that starts in a macro's body and ends after it is nested in that macro;
- the order of the `#` and `##` operators;
- whether there is white space at the edge of an argument or an expansion, if `#` would show it.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from typing import NamedTuple

from pytest_xcpp.cases.tokens import tokens

_SPACE, _MAYBE_SPACE, _PLACEHOLDER = " ", "\t", ""
_PASTE, _STRINGIZE = ("##", "%:%:"), ("#", "%:")
_MOST_CALLS = 300
#: The comparison takes these for tokens, as C++ does.
_NOT_IN_C = {"::", ".*", "<=>", "->*"}


class Unspecified(Exception):
    """Or invalid, or too long."""


class _Token(NamedTuple):
    text: str
    #: The macros in whose expansion it stands, and those in whose expansion it may be said to.
    inside: frozenset[str] = frozenset()
    doubtful: frozenset[str] = frozenset()
    is_disabled: bool = False

    @property
    def is_space(self) -> bool:
        return self.text in (_SPACE, _MAYBE_SPACE)


_Tokens = list[_Token]
_DOUBT = _Token(_MAYBE_SPACE)


@dataclass
class _Call:
    arguments: dict[str, _Tokens] = field(default_factory=dict)
    expanded: dict[str, _Tokens] = field(default_factory=dict)


class Referee:
    def __init__(self) -> None:
        self._macros: dict[str, tuple[list[str] | None, _Tokens]] = {}
        self._calls = 0
        self._features: set[str] = set()

    def define(self, directive: str) -> None:
        line = _lexed(directive)
        at = [index for index, token in enumerate(line) if not token.is_space][2]
        name, rest, parameters = line[at].text, line[at + 1 :], None
        if rest and rest[0].text == "(":
            end = _closing(rest, 0)
            words = [token.text for token in _solid(rest[1:end]) if token.text != ","]
            parameters = [word.replace("...", "__VA_ARGS__") for word in words]
            rest = rest[end + 1 :]
        self._macros[name] = parameters, _stripped(rest)

    def features_of(self, text: str) -> set[str]:
        """The rules that its expansion turns on. Raises `Unspecified`."""
        self._calls, self._features = 0, set()
        result = [token.text for token in _solid(self._expand(_lexed(text)))]
        if _NOT_IN_C.intersection(map("".join, pairwise(result))):
            raise Unspecified
        return self._features

    def _expand(self, pending: _Tokens) -> _Tokens:
        done: _Tokens = []
        while pending:
            token, pending = self._checked(pending[0]), pending[1:]
            if token.is_disabled or token.text not in self._macros:
                done.append(token)
                continue
            parameters, body = self._macros[token.text]
            call, inside = _Call(), token.inside
            if parameters is not None:
                start = next((i for i, t in enumerate(pending) if not t.is_space), None)
                if start is None or pending[start].text != "(":
                    self._features.add("expand.call/none")
                    done.append(token)
                    continue
                end = _closing(pending, start)
                inside &= pending[end].inside
                call = self._call(parameters, pending[start + 1 : end], token.inside - inside)
                pending = pending[end + 1 :]
            self._calls += 1
            if token.text in token.doubtful or self._calls > _MOST_CALLS:
                raise Unspecified
            self._features.add("define.object" if parameters is None else "define.function")
            doubtful = token.doubtful | token.inside
            pending = [
                new._replace(inside=inside | {token.text}, doubtful=new.doubtful | doubtful)
                for new in _with_doubtful_edges(self._substitute(body, call))
                if new.text != _PLACEHOLDER
            ] + pending
        return done

    def _checked(self, token: _Token) -> _Token:
        if token.is_disabled:
            self._features.add("expand.disabled")
        elif token.text in token.inside:
            self._features.add("expand.recursion")
            return token._replace(is_disabled=True)
        return token

    def _call(self, parameters: list[str], written: _Tokens, left: frozenset[str]) -> _Call:
        """`left` are the macros in whose bodies the call starts, but does not end."""
        if left:
            self._features.add("expand.rescan")
        arguments: list[_Tokens] = [[]]
        depth = 0
        for token in written:
            depth += (token.text == "(") - (token.text == ")")
            is_rest = parameters[len(arguments) - 1 :] == ["__VA_ARGS__"]
            if token.text == "," and not depth and not is_rest:
                arguments.append([])
            else:
                token = self._checked(token) if token.text in left else token
                arguments[-1].append(
                    token._replace(inside=token.inside - left, doubtful=token.doubtful | left)
                )
        if not parameters and not _solid(written):
            return _Call()
        if len(arguments) != len(parameters):  # C23 allows none for `...`, but pedantic gcc 12 not
            raise Unspecified
        return _Call(dict(zip(parameters, map(_with_doubtful_edges, arguments), strict=True)))

    def _argument(self, call: _Call, name: str) -> _Tokens:
        if name not in call.expanded:
            before = self._calls
            call.expanded[name] = [
                token._replace(doubtful=token.doubtful | token.inside)
                for token in _with_doubtful_edges(self._expand(call.arguments[name]))
            ]
            if self._calls > before:
                self._features.add("expand.argument-first")
            if not _solid(call.expanded[name]):
                self._features.add("expand.arguments/empty")
        return call.expanded[name]

    def _substitute(self, body: _Tokens, call: _Call) -> _Tokens:
        result: _Tokens = []
        while body:
            operands: list[_Tokens] = []
            has_string = False
            while True:
                has_string |= body[0].text in _STRINGIZE and bool(call.arguments)
                operand, body = self._operand(body, call, is_pasted=bool(operands))
                operands.append(operand)
                if not _starts_with_paste(body):
                    break
                body = _stripped(_stripped(body)[1:])
                if not body:
                    raise Unspecified
            if has_string and len(operands) > 1:
                raise Unspecified
            result += self._pasted(operands) if len(operands) > 1 else operands[0]
        return result

    def _operand(self, body: _Tokens, call: _Call, is_pasted: bool) -> tuple[_Tokens, _Tokens]:
        """What the start of a body gives, and the rest of the body."""
        first, rest = body[0], body[1:]
        if first.text in _STRINGIZE and call.arguments and _solid(rest):
            operand, rest = self._operand(_stripped(rest), call, is_pasted=True)
            return [self._string(operand)], rest
        if first.text == "__VA_OPT__" and "__VA_ARGS__" in call.arguments:
            rest = _stripped(rest)
            end = _closing(rest, 0)
            is_given = _solid(self._argument(call, "__VA_ARGS__"))
            self._features.add(f"variadic.optional/{'given' if is_given else 'empty'}")
            content = self._substitute(rest[1:end], call) if is_given else []
            return _with_doubtful_edges(content), rest[end + 1 :]
        if first.text not in call.arguments:
            return [first], rest
        if is_pasted or _starts_with_paste(rest):
            return call.arguments[first.text], rest
        return self._argument(call, first.text), rest

    def _string(self, operand: _Tokens) -> _Token:
        self._features.add("stringize.operand")
        spelling = "".join(token.text for token in _stripped(operand))
        if re.search(r"[^ \t]\t+[^ \t]", spelling):
            raise Unspecified
        if re.search("[\"']", spelling):
            self._features.add("stringize.escape")
        if _SPACE in spelling:
            self._features.add("stringize.spelling")
        return _Token('"string"')

    def _pasted(self, operands: list[_Tokens]) -> _Tokens:
        self._features.add("paste.join" if len(operands) == 2 else "paste.join/chain")
        result: _Tokens = [_DOUBT] if any(t.is_space for t in operands[0][:1]) else []
        run: _Tokens = []
        for operand in operands:
            solid = _stripped(operand) or [_Token(_PLACEHOLDER)]
            if any(token.text in self._macros for token in solid):
                self._features.add("paste.operand")
            run.append(solid[0])
            if len(solid) > 1:
                result += [*self._joined(run), *solid[1:-1]]
                run = [solid[-1]]
        return [*result, *self._joined(run), *[_DOUBT for t in operands[-1][-1:] if t.is_space]]

    def _joined(self, run: _Tokens) -> _Tokens:
        solid = _solid(run)
        for start, end in combinations(range(len(solid) + 1), 2):  # each order of pasting
            text = "".join(token.text for token in solid[start:end])
            if [token for token, _, _ in tokens(text)] != [text] or text in _NOT_IN_C:
                raise Unspecified
        if len(solid) < len(run):
            self._features.add("paste.empty")
            return [_DOUBT, self._joined(solid)[0] if solid else run[0], _DOUBT]
        if len(solid) == 1:
            return solid
        text = "".join(token.text for token in solid)
        if text in self._macros:
            self._features.add("paste.rescan")
        return [_Token(text)]


def _lexed(text: str) -> _Tokens:
    text = text.replace("\\\n", "")
    result: _Tokens = []
    end = 0
    for token, start, stop in tokens(text):
        result += [_Token(_SPACE), _Token(token)] if start > end else [_Token(token)]
        end = stop
    return result


def _closing(line: _Tokens, start: int) -> int:
    depth = 0
    for index in range(start, len(line)):
        depth += (line[index].text == "(") - (line[index].text == ")")
        if not depth:
            return index
    raise Unspecified


def _starts_with_paste(line: _Tokens) -> bool:
    return next((token.text in _PASTE for token in line if not token.is_space), False)


def _solid(line: _Tokens) -> _Tokens:
    return [token for token in line if token.text.strip()]


def _stripped(line: _Tokens) -> _Tokens:
    kept = [index for index, token in enumerate(line) if not token.is_space]
    return line[kept[0] : kept[-1] + 1] if kept else []


def _with_doubtful_edges(line: _Tokens) -> _Tokens:
    first, last = ([_DOUBT for token in edge if token.is_space] for edge in (line[:1], line[-1:]))
    return [*first, *_stripped(line), *last]
