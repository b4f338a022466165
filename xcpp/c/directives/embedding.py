"""`#embed` and `__has_embed`, and the parameters that follow the name of a resource."""

from __future__ import annotations

from xcpp.c import codes
from xcpp.c.directives.conditionals import without_underscores
from xcpp.c.edition import EMBED_EMPTY, EMBED_FOUND, EMBED_NOT_FOUND
from xcpp.c.syntax.tokens import BLANK, COMMA, SPACE, closing_parenthesis, skip_blanks, trimmed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping

    from xcpp.c.directives.inclusion import Header
    from xcpp.c.expansion.builtin_use import Use
    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import Directive
    from xcpp.c.syntax.tokens import Token
    from xcpp.codes import Code

_DECIMAL = [str(byte) for byte in range(256)]
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class Parameter:
    """Such as `limit(4)`. The name has no double underscores, and may have a vendor's prefix."""

    __slots__ = ("name", "operand", "place")

    def __init__(self, name: str, operand: list[Token] | None, place: Token) -> None:
        self.name = name
        self.operand = operand
        self.place = place


class Embedder:
    def __init__(self, preprocessor: Preprocessor) -> None:
        self._preprocessor = preprocessor
        #: The parameters of `#embed`, with their meanings. An `offset` is honoured if added.
        self.meanings = {name: name for name in ("limit", "prefix", "suffix", "if_empty")}
        preprocessor.directives["embed"] = self.embed
        preprocessor.conditionals.add_operator("__has_embed", self._has_embed)

    def embed(self, directive: Directive, is_expanded: bool = True) -> None:
        preprocessor, code = self._preprocessor, codes.MALFORMED_DIRECTIVE
        header = preprocessor.includer.header_of(directive, is_expanded=is_expanded)
        given = self.by_meaning(self.parameters(header, code), self.meanings, code)
        data = self._content(preprocessor.includer.find(header)[0], header, given, code)
        operands = {meaning: parameter.operand or [] for meaning, parameter in given.items()}
        tokens = operands.get("if_empty", [])
        if data:
            numbers = self._numbers(data, directive.place)
            tokens = [*operands.get("prefix", []), *numbers, *operands.get("suffix", [])]
        preprocessor.reader.insert([*tokens, SPACE], directive)

    def _numbers(self, data: memoryview, place: Token) -> list[Token]:
        budget = self._preprocessor.budget
        budget.check_size(2 * len(data) - 1, place.source, place.offset)
        if not self._preprocessor.reader.is_within_call():
            # Nothing will take the list apart, so one token can stand for all of it.
            budget.spend(len(data) // 4, place.source, place.offset)
            return [place.derive(",".join([_DECIMAL[byte] for byte in data])), SPACE]
        budget.spend(4 * len(data), place.source, place.offset)
        return [token for byte in data for token in (COMMA, place.derive(_DECIMAL[byte]))][1:]

    def _has_embed(self, use: Use) -> str:
        includer, code = self._preprocessor.includer, codes.BAD_OPERATOR
        header = includer.header_in(use)
        parameters = self.parameters(header, code)
        if any(parameter.name not in self.meanings for parameter in parameters):
            return EMBED_NOT_FOUND
        given = self.by_meaning(parameters, self.meanings, code)
        if not (found := includer.search(header)):
            return EMBED_NOT_FOUND
        return EMBED_FOUND if self._content(found[0], header, given, code) else EMBED_EMPTY

    def _content(
        self, path: str, header: Header, given: dict[str, Parameter], code: Code
    ) -> memoryview:
        place = header.place
        data = self._preprocessor.translation.read_bytes(path, place.source, place.offset)
        return memoryview(data)[self.selection(given, code)]

    def selection(self, given: dict[str, Parameter], code: Code) -> slice:
        """The part that `offset` and `limit` choose."""
        start = self._count(given["offset"], code) if "offset" in given else 0
        return slice(start, start + self._count(given["limit"], code) if "limit" in given else None)

    def _count(self, parameter: Parameter, code: Code) -> int:
        for token in parameter.operand or []:
            if token.name == "defined":
                message = f"{parameter.place.quoted()} may not use 'defined'"
                raise token.failure(codes.EXPRESSION_SYNTAX, message)
        number = self._preprocessor.conditionals.value(parameter.operand or [], parameter.place)[0]
        if number < 0:
            raise parameter.place.failure(code, f"{parameter.place.quoted()} may not be negative")
        return number

    def parameters(self, header: Header, code: Code) -> list[Parameter]:
        """The parameters after a name. `code` is that of an error in them."""
        tokens, parameters = header.rest, []
        index = skip_blanks(tokens, 0)
        while index < len(tokens):
            place = tokens[index]
            name, index = self._name(tokens, index, code)
            if index + 1 < len(tokens) and tokens[index].text == "::":
                own_name, index = self._name(tokens, skip_blanks(tokens, index + 1), code)
                name += "::" + own_name
            operand = None
            if (closing := closing_parenthesis(tokens, index)) is not None:
                operand = trimmed(tokens[index + 1 : closing])
                index = skip_blanks(tokens, closing + 1)
            parameters.append(Parameter(name, operand, place))
        return parameters

    def _name(self, tokens: list[Token], index: int, code: Code) -> tuple[str, int]:
        token = tokens[min(index, len(tokens) - 1)]
        if token.name == BLANK or not self._preprocessor.file.lexicon.is_identifier(token.text):
            raise token.failure(
                code, f"expected a parameter such as limit(1), not {token.quoted()}"
            )
        return without_underscores(token.text), skip_blanks(tokens, index + 1)

    def by_meaning(
        self, parameters: list[Parameter], meanings: Mapping[str, str], code: Code
    ) -> dict[str, Parameter]:
        """Check that each parameter is known, is given once, and has a balanced operand."""
        given: dict[str, Parameter] = {}
        for parameter in parameters:
            place, meaning = parameter.place, meanings.get(parameter.name)
            if not meaning:
                raise place.failure(code, f"there is no parameter {place.quoted()}")
            if meaning in given:
                raise place.failure(code, f"the parameter {place.quoted()} is given twice")
            if parameter.operand is None or not self._is_balanced(parameter.operand):
                raise place.failure(code, f"{place.quoted()} needs balanced tokens in parentheses")
            given[meaning] = parameter
        return given

    def _is_balanced(self, tokens: list[Token]) -> bool:
        awaited = []
        for token in tokens:
            name = self._preprocessor.file.lexicon.name_of(token.text)
            for bracket in name if name in ("[[", "]]") else [name]:
                if bracket in _CLOSERS:
                    awaited.append(_CLOSERS[bracket])
                elif bracket in _CLOSERS.values() and (not awaited or awaited.pop() != bracket):
                    return False
        return not awaited
