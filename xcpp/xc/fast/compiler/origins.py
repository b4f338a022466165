"""Compiling what the `Tracker` does for `#line`: finding the origins of a block's lines."""

from __future__ import annotations

from xcpp.xc.fast.compiler.texts import Text, outcomes
from xcpp.xc.runtime.writing.origins import BLANK, all_from

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.xc.fast.compiler.program import Program
    from xcpp.xc.fast.trial import Trial
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.nodes import Node
    from xcpp.xc.runtime.writing.origins import Origins, Tracker

_MOST_LINES_REMEMBERED = 60
_MOST_SHAPES_REMEMBERED = 500
#: What surrounds a piece can bear only on its first line and its last, each blank or not.
_PROBES = (-1, -2), (-1,), (0,), (-1, 0), (0, -2), (0, 0)


class Locator:
    def __init__(self, program: Program, trial: Trial, tracker: Tracker) -> None:
        self._program = program
        self._trial = trial
        self._tracker = tracker

    def code(self, origins: Origins | str | None) -> str:
        return origins if isinstance(origins, str) else self._program.data(origins)

    def code_at(self, piece: Text, node: Node) -> str:
        return self.code(self._at(piece, node))

    def _at(self, piece: Text, node: Node) -> Origins | str:
        """As `Tracker.of_translation` gives them, or code for that."""
        program, here = self._program, self._tracker.origin(node.source, node.start)
        fixed, own = piece.fixed(), piece.origins
        has_lines = any("\n" in part for part in piece.parts if isinstance(part, str))
        if own and (node.blocks or has_lines):
            return own
        if fixed is not None:
            return all_from(here, fixed)
        if piece.is_tidy():
            return (here,)
        code, linefeed = program.named(piece.code(program)), program.data("\n")
        general = f"{program.data(all_from)}({here}, {code})"
        return f"({linefeed} in {code} and {self.code(own or None)} or {general})"

    def of_block(self, block: Block, pieces: list[Text | None]) -> Origins | str:
        known: list[Origins | str | None] = []
        samples = [outcomes(piece)[0] for piece in pieces]
        for piece, (step, _) in zip(pieces, self._trial.trace(block, samples), strict=False):
            assert step.node
            origins: Origins | str | None = None
            if piece:
                origins = self._at(piece, step.node) if piece.parts else ()
            if piece and piece.parts and not piece.is_never_empty():
                origins = f"{piece.code(self._program)} and {self.code(origins or ())}"
            known.append(origins)
        varying = [origins for origins in known if isinstance(origins, str)]
        memory = _OriginsByPieces(self._trial, self._tracker, block, known)
        if not varying:
            return memory[()]
        if len(varying) == 1 and (code := self._spliced(memory, varying[0])):
            return self._program.store(code)
        return self._program.store(f"{self._program.data(memory)}[{', '.join(varying)},]")

    def _spliced(self, memory: _OriginsByPieces, varying: str) -> str | None:
        """Code for when the one piece that varies has its lines to itself."""
        before = after = probed = memory[_PROBES[0],]
        if -1 in probed:
            before, after = probed[: probed.index(-1)], probed[probed.index(-1) + 2 :]
        if any(memory[probe,] != before + probe + after for probe in _PROBES):
            return None
        name = self._program.named(varying)
        terms = [self.code(before)] * bool(before) + [name] + [self.code(after)] * bool(after)
        return f"{' + '.join(terms)} if {name} else {self.code(memory[(),])}"


class _OriginsByPieces(dict["tuple[Origins, ...]", "Origins"]):
    """A block's origins, by those of the pieces that vary. An empty piece has none."""

    def __init__(
        self, trial: Trial, tracker: Tracker, block: Block, pieces: list[Origins | str | None]
    ) -> None:
        self._trial = trial
        self._tracker = tracker
        self._block = block
        self._pieces = pieces

    def __missing__(self, key: tuple[Origins, ...]) -> Origins:
        varying = iter(key)
        pieces = [next(varying) if isinstance(piece, str) else piece for piece in self._pieces]
        trace = self._trial.trace(
            self._block, [p if p is None else "text" * bool(p) for p in pieces]
        )
        each = zip(trace, [*pieces, None], strict=True)
        origins = self._tracker.of_block([(step, piece or BLANK) for (step, _), piece in each])
        if len(origins) <= _MOST_LINES_REMEMBERED and len(self) < _MOST_SHAPES_REMEMBERED:
            self[key] = origins
        return origins
