"""Names and definitions whose place is suspect, and which warn if their meaning bears that out."""

from __future__ import annotations

import re

from xcpp.xc import codes
from xcpp.xc.directives.invocations import Name
from xcpp.xc.expressions.values import Char
from xcpp.xc.runtime.nodes import Node
from xcpp.xc.syntax.layout import code_of
from xcpp.xc.syntax.lexicon import CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.context import Context
    from xcpp.xc.syntax.slips import Doubt

_BEFORE_A_DOUBT = tuple("\"').>:")
_LOOK_BACK = 80
_LOOK_AROUND = 2000


def name_at(block: Block, name: str, start: int) -> Name:
    """The node for a word in text that is not Python."""
    text = block.source.text
    if not text.endswith(_BEFORE_A_DOUBT, block.start, start) or block.syntax is not CPP:
        return Name(name)
    before = text[max(start - _LOOK_BACK, block.start) : start]
    if name in ("s", "sv") or name[0] == "_":
        follows_literal = re.search(r"""(?:["']|@strx?\([^()]*\))\Z""", before)
        if follows_literal and not re.search(r'operator\s*""\Z', before):
            return Suffix(name)
    is_inherited = name not in block.parameters and not block.source.origin
    if is_inherited and name.islower() and re.search(r"(?:[\w)\]]\.|->|\bstd::)\Z", before):
        around = max(block.start, start - _LOOK_AROUND), min(block.end, start + _LOOK_AROUND)
        if not re.compile(rf"(?<![\w.>:]){name}\b").search(text, *around):
            return Member(name)
    return Name(name)


class Suffix(Name):
    """A word that C++ would take for the suffix of the literal before it."""

    def expand(self, context: Context, depth: int) -> str | None:
        text = super().expand(context, depth)
        if text not in (None, self.name):
            self.warn(context, [self.doubt()])
        return text

    def doubt(self) -> Doubt:
        message = (
            f"the literal's suffix '{self.name}' is expanded; write @quote({self.name})"
            f" to keep it, or @@{self.name} if that is meant"
        )
        return codes.EXPANDED_SUFFIX, message, self.start


class Member(Name):
    """A member's name, which no enclosing definition or loop declares."""

    def expand(self, context: Context, depth: int) -> str | None:
        binding = context.names.get(self.name)
        if isinstance(binding, str) and not isinstance(binding, Char) and binding != self.name:
            self.warn(context, [self.doubt()])
        return super().expand(context, depth)

    def doubt(self) -> Doubt:
        message = (
            f"a caller's parameter or loop variable replaces the member '{self.name}';"
            f" write @quote({self.name}) to keep it, or @@{self.name} if that is meant"
        )
        return codes.CAPTURED_MEMBER, message, self.start


class LastDefinition(Node):
    """A definition that is the last directive in the body of a conditional or a loop."""

    def __init__(self, definition: Node, name: str, rest: str) -> None:
        self.definition = definition
        self.name = name
        self.doubts = definition.doubts
        self.later_words = frozenset(re.findall(r"\w+", code_of(rest)))

    def expand(self, context: Context, depth: int) -> str:
        self.definition.expand(context, depth)
        if context.names.keys().isdisjoint(self.later_words):
            self.warn(context, [self.doubt()])
        return ""

    def doubt(self) -> Doubt:
        message = (
            f"'{self.name}' ends with this body, unused; put the @if inside the definition,"
            " assign with @let and no type, or export with @def+"
        )
        return codes.UNUSED_DEFINITION, message, self.start
