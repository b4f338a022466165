"""Warnings that hold only if some text reaches the compiler, and so wait for the output.

`x--1` is wrong in C++, but right in `@( )` or `@str`, and a macro does not know who will read it.
"""

from __future__ import annotations

import re

from xcpp.xc import codes
from xcpp.xc.syntax.fusion import EDGE_LENGTH, fused, may_fuse
from xcpp.xc.syntax.layout import code_of
from xcpp.xc.syntax.lexicon import CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.codes import Code
    from xcpp.source import Source
    from xcpp.translation import Translation
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.syntax.slips import Doubt

_MOST_PLACES = 500
_MOST_FOR_A_PLACE = 4
#: Examining a joint takes far longer than making it, and costs no steps. So a place is left alone
#: once it has fused this often, or if it nearly fuses after this many near misses anywhere.
MOST_FUSIONS, MOST_NEAR_MISSES = 200, 20_000
_MOST_SATED = 20_000


class Suspicions:
    def __init__(self) -> None:
        #: By code and place, then by evidence: the message, and a pattern that must match too.
        self._places: dict[tuple[Code, Source, int], dict[str, tuple[str, str]]] = {}
        self._literals: dict[tuple[Source, int], tuple[Doubt, str]] = {}
        self._fusions: dict[tuple[Source, int], int] = {}
        self._near_misses = 0
        #: Constructs whose places are left alone, so that their joints need not even be cut out.
        self.sated: set[Node] = set()
        self._examined: set[object] = set()

    def is_new(self, situation: object) -> bool:
        """False if it has been examined already, which a hot loop should not pay for again."""
        if situation in self._examined:
            return False
        if len(self._examined) < _MOST_PLACES:
            self._examined.add(situation)
        return True

    def add(self, doubt: Doubt, source: Source, evidence: str, pattern: str = "") -> None:
        """Warn in the end if the output's code holds `evidence`, and `pattern` is found in it."""
        code, message, offset = doubt
        if len(self._places) < _MOST_PLACES:
            known = self._places.setdefault((code, *source.written_at(offset)), {})
            if len(known) < _MOST_FOR_A_PLACE:
                known[evidence] = message, pattern

    def watch_joint(self, left: str, right: str, translation: str, node: Node) -> None:
        """`right` follows `left`. One side is `node`'s `translation`."""
        if not may_fuse(left, right):
            return
        place = node.source.written_at(node.start)
        fusions = self._fusions.get(place, 0)
        if fusions >= MOST_FUSIONS:
            if len(self.sated) < _MOST_SATED:
                self.sated.add(node)
        elif found := fused(left[-EDGE_LENGTH:], right, translation):
            self._fusions[place] = fusions + 1
            token, evidence = found
            where = f", in '{evidence}'" * (evidence != token)
            message = (
                f"this translation and its neighbour fuse into '{token}'{where};"
                " put a space or brackets between them, or @@ if that is meant"
            )
            self.add((codes.FUSED_TOKENS, message, node.start), node.source, evidence)
        else:
            self._near_misses += 1
            if self._near_misses >= MOST_NEAR_MISSES:
                self._fusions[place] = MOST_FUSIONS

    def watch_back_quotes(self, text: str, source: Source, offset: int) -> None:
        """`text` is an argument or an item. A list within it may yet use its back-quotes up."""
        if found := re.search(r"`[\w:<, ]{0,20}", text):
            message = (
                "back-quotes reach the output; put them around the whole of an argument or an item"
            )
            self.add((codes.STRAY_BACK_QUOTE, message, offset), source, found[0])

    def watch_literal(self, doubt: Doubt, source: Source, literal: str) -> None:
        """Warn in the end if the output has this literal. A place keeps its first."""
        if len(self._literals) < _MOST_PLACES:
            self._literals.setdefault(source.written_at(doubt[2]), (doubt, literal))

    def confirm(self, output: str, translation: Translation) -> None:
        opaque = None
        for place, ((code, message, _), literal) in self._literals.items():
            if literal in output:
                opaque = opaque or {token[0] for token in CPP.tokens.finditer(output)}
                if literal in opaque:
                    translation.warn(code, message, *place)
        code_only = None
        for (code, source, offset), known in self._places.items():
            for evidence, (message, pattern) in known.items():
                if evidence not in output:
                    continue
                code_only = code_only or code_of(output)
                if evidence in code_only and re.search(pattern, code_only):
                    translation.warn(code, message, source, offset)
                    break
