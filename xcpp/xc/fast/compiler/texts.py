"""A translation as the compiler knows it: fixed text, with holes for what varies."""

from __future__ import annotations

from functools import lru_cache

from xcpp.xc.expressions.values import Char, text_of
from xcpp.xc.fast import traits
from xcpp.xc.fast.compiler.formulas import Term
from xcpp.xc.fast.traits import LINE, LITERALS, OF_INT, PLAIN, SHORT, SOLID, TIDY, WORD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    from xcpp.xc.fast.compiler.program import Program
    from xcpp.xc.runtime.writing.origins import Origins

UNBOUNDED = 10**9
_LONGEST_NUMBER = 25
_BOOLS = "false", "true"
#: Finding 17 digits is slow. It is not for zero, whose two signs would be one key.
_text_of_double = lru_cache(maxsize=1024)(text_of)


class Hole:
    def __init__(
        self,
        code: str,
        known: int = 0,
        longest: int = UNBOUNDED,
        value: Term | None = None,
        field: str = "",
    ) -> None:
        #: A Python expression for the text, whose value never changes.
        self.code = code
        self.traits = known
        self.longest = min(longest, traits.LONGEST_SHORT_TEXT) if known & SHORT else longest
        #: What an expression reads it as, if that is known without reading it.
        self.value = value
        #: How it is written within an f-string.
        self.field = field or f"{{{code}}}"


class Text:
    def __init__(
        self, parts: Iterable[str | Hole] = (), origins: Origins | str | None = None
    ) -> None:
        self.parts: list[str | Hole] = []
        for part in parts:
            if isinstance(part, str) and self.parts and isinstance(self.parts[-1], str):
                self.parts[-1] += part
            elif part:
                self.parts.append(part)
        #: For `#line`: its origins, or the name of a local that has them or None.
        self.origins = origins

    def holes(self) -> list[Hole]:
        return [part for part in self.parts if isinstance(part, Hole)]

    def fixed(self) -> str | None:
        return None if self.holes() else "".join(map(str, self.parts))

    def longest(self) -> int:
        return sum(len(part) if isinstance(part, str) else part.longest for part in self.parts)

    def traits(self) -> int:
        each = [traits.of_characters(p) if isinstance(p, str) else p.traits for p in self.parts]
        if len(each) == 1:
            return each[0]
        common, solid = LINE | PLAIN, 0
        for known in each:
            common &= known
            solid |= known & SOLID
        return common | solid | (each[0] & WORD if each else 0)

    def is_tidy(self) -> bool:
        return self.traits() & (LINE | SOLID) == LINE | SOLID

    def is_never_empty(self) -> bool:
        return any(isinstance(part, str) or part.traits & SOLID for part in self.parts)

    def code(self, program: Program) -> str:
        if len(self.parts) <= 1:
            part = self.parts[0] if self.parts else ""
            return program.data(part) if isinstance(part, str) else part.code
        fields = [f"{{{program.data(p)}}}" if isinstance(p, str) else p.field for p in self.parts]
        return f"f'{''.join(fields)}'"

    def in_one_part(self, program: Program) -> Text:
        """The same text, built here and now."""
        if len(self.parts) <= 1:
            return self
        return Text(
            [Hole(program.store(self.code(program)), self.traits(), self.longest())], self.origins
        )


def outcomes(piece: Text | None) -> list[str | None]:
    """A sample of each way that a construct may turn out, for the reader. Empty comes last."""
    if piece is None:
        return [None]
    if not piece.parts:
        return [""]
    return ["text"] if piece.is_never_empty() else ["text", ""]


def either(name: str, texts: Sequence[Text], of_fixed: traits.Traits) -> Hole:
    """The hole for a local that holds one of the texts."""
    common = traits.ALL
    for text in texts:
        fixed = text.fixed()
        common &= text.traits() if fixed is None else of_fixed[fixed]
    return Hole(name, common, max(text.longest() for text in texts))


def text_of_int(local: str, digits: str, program: Program) -> Text:
    """What a variable translates to here and now, if its text is at hand."""
    value = Term(program.store_if_used(local), int)
    return Text([Hole(program.store_if_used(digits), OF_INT, _LONGEST_NUMBER, value)])


def text_of_term(term: Term, program: Program) -> Text:
    """What a value translates to. The term's value is taken here and now."""
    if term.constant is not None:
        return Text([text_of(term.constant)])
    name, kind = program.store(term.code), term.kind
    value, general = Term(name, kind), f"{program.data(text_of)}({name})"
    if kind is int:
        return Text([Hole(f"f'{{{name}}}'", OF_INT, _LONGEST_NUMBER, value, f"{{{name}}}")])
    if kind is float:
        code = f"({program.data(_text_of_double)}({name}) if {name} else {general})"
        return Text([Hole(code, TIDY | PLAIN | LITERALS[float], _LONGEST_NUMBER, value)])
    if kind is bool:
        known = TIDY | PLAIN | WORD | LITERALS[bool]
        return Text([Hole(f"{program.data(_BOOLS)}[{name}]", known, _LONGEST_NUMBER, value)])
    if kind is Char:
        return Text([Hole(general, traits.FITS | SHORT | SOLID)])
    if term.text_traits:
        return Text([Hole(name, term.text_traits)])
    return Text([Hole(program.store(general))])
