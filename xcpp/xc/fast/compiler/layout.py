"""Compiling what `assembly.assemble` does with a block's pieces."""

from __future__ import annotations

from xcpp.limits import LARGE_TEXT
from xcpp.xc.fast.compiler.program import Program
from xcpp.xc.fast.compiler.texts import UNBOUNDED, Hole, Text, outcomes
from xcpp.xc.fast.traits import LINE, LITERALS, SOLID, WORD
from xcpp.xc.syntax.layout import end_last_comment
from xcpp.xc.syntax.lexicon import CPP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from xcpp.xc.fast.compiler.origins import Locator
    from xcpp.xc.fast.trial import Trial
    from xcpp.xc.runtime.blocks import Block
    from xcpp.xc.runtime.steps import Step


class _Optional:
    """A piece that may be empty, with the text that surrounds it if it is not."""

    def __init__(self, code: str, before: str, shown: Text, after: str, otherwise: str) -> None:
        self.code = code
        self.before = before
        self.shown = shown
        self.after = after
        self.otherwise = otherwise

    def parts(self, program: Program) -> list[str | Hole]:
        if self.shown.longest() < LARGE_TEXT:
            whole = Text([self.before, *self.shown.parts, self.after])
            return [self._either(program, whole, self.otherwise)]
        before = self._either(program, Text([self.before]), "")
        after = self._either(program, Text([self.after]), self.otherwise)
        return [before, *self.shown.parts, after]  # so that a large piece is copied only once

    def _either(self, program: Program, text: Text, otherwise: str) -> str | Hole:
        if text.fixed() == otherwise:
            return otherwise
        name = program.store(f"{text.code(program)} if {self.code} else {program.data(otherwise)}")
        return Hole(name, 0, max(text.longest(), len(otherwise)))


def _take_linefeed(parts: list[str | Hole | _Optional], last: int) -> bool:
    """Remove the linefeed that ends the parts up to `last`, if that needs no code."""
    part = parts[last] if last >= 0 else ""
    if isinstance(part, str):
        if part.endswith("\n"):
            parts[last] = part[:-1]
        return part.endswith("\n")
    if isinstance(part, Hole) or not part.after.endswith("\n"):
        return False
    if part.otherwise.endswith("\n"):
        part.otherwise = part.otherwise[:-1]
    elif not part.otherwise and _take_linefeed(parts, last - 1):
        part.before = "\n" + part.before
    else:
        return False
    part.after = part.after[:-1]
    return True


class Layout:
    def __init__(self, program: Program, trial: Trial, locator: Locator | None) -> None:
        self._program = program
        self._reader = trial.shared.reader
        self._locator = locator

    def lay_out(self, block: Block, pieces: list[Text | None]) -> Text:
        program = self._program
        # What will be tested or indented is built first.
        pieces = [p if not p or p.is_tidy() else p.in_one_part(program) for p in pieces]
        if needed := self._needed(block, pieces):
            name = program.local()
            with program.suite(f"if {' and '.join(needed)}:"):
                program.emit(f"{name} = {self._fill_in(block, pieces).code(program)}")
            with program.suite("else:"):
                program.emit(f"{name} = trial.lay_out({self._arguments(block, pieces)})")
            text = Text([Hole(name)])
        else:
            text = self._fill_in(block, pieces)
        is_asked_for = block.is_in_place or not text.traits() & LINE
        if self._locator and block.syntax is CPP and is_asked_for:
            text.origins = self._locator.of_block(block, pieces)
        return text

    def _next(self, step: Step, piece: Text | None) -> Step:
        """Taking a piece that may be empty not to be."""
        return self._reader.next_step(step, outcomes(piece)[0])

    def _after_nothing(self, step: Step, piece: Text | None) -> Step | None:
        """The other way on, if the piece's line may or may not vanish."""
        if step.held is None or len(outcomes(piece)) == 1:
            return None
        return self._reader.next_step(step, "")

    def _needed(self, block: Block, pieces: list[Text | None]) -> list[str]:
        """The pieces without which the rest of the block would be laid out otherwise."""
        step, needed = self._reader.first_step(block), []
        for piece in pieces:
            other, step = self._after_nothing(step, piece), self._next(step, piece)
            if piece and other and not _meet_again(step, other):
                needed.append(piece.code(self._program))
        return needed

    def _fill_in(self, block: Block, pieces: list[Text | None]) -> Text:
        step = self._reader.first_step(block)
        parts: list[str | Hole | _Optional] = [step.text]
        joints: list[str] = []
        unless = ""  # the piece without which the last linefeed goes
        for piece in pieces:
            other, following = self._after_nothing(step, piece), self._next(step, piece)
            shown, suspect = Text(), []
            if piece and piece.parts:
                shown = self._indented(piece, step)
                suspect += self._starts_with(piece, step.fusing_heads)
            if piece and other and _meet_again(following, other):
                code = piece.code(self._program)
                parts.append(_Optional(code, step.blanks, shown, following.text, other.text))
                unless = code if other.drops_linefeed and not following.drops_linefeed else ""
            else:
                parts += [step.blanks, *shown.parts] if shown.parts else []
                suspect += self._ends_with(parts, following.fusing_tails)
                parts.append(following.text)
            if suspect:
                is_watched = f"{self._program.data(step.node)} not in trial.sated"
                joints.append(f"({' or '.join(suspect)}) and {is_watched}")
            step = following
        if joints:
            arguments = self._arguments(block, pieces)
            self._program.emit(f"if {' or '.join(joints)}: trial.watch_joints({arguments})")
        parts = [part for part in parts if part]
        text = (
            self._less_linefeed(parts, unless)
            if unless or step.drops_linefeed
            else self._text(parts)
        )
        return self._with_comment_ended(text, block, pieces) if block.may_end_in_comment else text

    def _with_comment_ended(self, text: Text, block: Block, pieces: list[Text | None]) -> Text:
        program, step = self._program, self._reader.first_step(block)
        #: While the text may end in a comment: the pieces since, any of which would undo that.
        later: list[Text] | None = [] if step.ends_in_comment else None
        for piece in pieces:
            if later is not None and piece and piece.parts:
                later = None if piece.is_never_empty() else [*later, piece]
            step = self._next(step, piece)
            if step.text.strip(" \t\n"):
                later = [] if step.ends_in_comment else None
        if later is None:
            return text
        *parts, last = text.parts
        if not later and isinstance(last, str) and last.strip(" \t\n"):
            return Text([*parts, end_last_comment(last)])
        name = program.store(text.code(program))
        anything = " or ".join([piece.code(program) for piece in later]) or "False"
        program.emit(f"if not ({anything}): {name} = {program.data(end_last_comment)}({name})")
        return Text([Hole(name, SOLID, text.longest() + 1)])

    def _less_linefeed(self, parts: list[str | Hole | _Optional], unless: str) -> Text:
        program, last = self._program, parts[-1] if parts else ""
        if isinstance(last, _Optional) and unless:
            if not last.otherwise and _take_linefeed(parts, len(parts) - 2):
                last.before = "\n" + last.before
                return self._text(parts)
        elif not parts or _take_linefeed(parts, len(parts) - 1):
            return self._text(parts)
        text = self._text(parts)
        name = program.store(text.code(program))
        program.emit(f"if not {unless}: " * bool(unless) + f"{name} = {name}[:-1]")
        return Text([Hole(name, 0, text.longest())])

    def _text(self, parts: list[str | Hole | _Optional]) -> Text:
        built = [p.parts(self._program) if isinstance(p, _Optional) else [p] for p in parts]
        return Text([part for each in built for part in each])

    def _indented(self, piece: Text, step: Step) -> Text:
        fixed, data = piece.fixed(), self._program.data
        if not step.indent or piece.traits() & LINE or (fixed and "\n" not in fixed):
            return piece
        code, linefeed = piece.code(self._program), data("\n")
        indented = f"trial.indent({code}, {data(step.indent)}, {data(step.node)})"
        name = self._program.store(f"{indented} if {linefeed} in {code} else {code}")
        longest = min(piece.longest() * (1 + len(step.indent)), UNBOUNDED)
        return Text([Hole(name, piece.traits() & SOLID, longest)])

    def _starts_with(self, piece: Text, heads: str) -> list[str]:
        """A condition that holds whenever it starts with one of them, if it can."""
        first = piece.parts[0]
        if isinstance(first, str):
            return ["True"] * (first[0] in heads)
        if not heads or first.traits & WORD or (_is_number(first) and "-" not in heads):
            return []
        return [
            f"{(Text([first]) if first.traits & SOLID else piece).code(self._program)}[:1]"
            f" in {self._program.data(frozenset(heads))}"
        ]

    def _ends_with(self, parts: Sequence[str | Hole | _Optional], tails: str) -> list[str]:
        conditions: list[str] = []
        for part in reversed(parts) if tails else ():
            if isinstance(part, str):
                if part:
                    return conditions + ["True"] * (part[-1] in tails)
            elif isinstance(part, _Optional):
                return ["True"]
            elif part.value and _is_number(part):
                return conditions + ["True"] * ("0" in tails)
            else:
                conditions.append(f"{part.code}[-1:] in {self._program.data(frozenset(tails))}")
                if part.traits & SOLID:
                    break
        return conditions

    def _arguments(self, block: Block, pieces: list[Text | None]) -> str:
        codes = [f"{piece.code(self._program)}, " if piece else "None, " for piece in pieces]
        return f"{self._program.data(block)}, ({''.join(codes)})"


def _is_number(hole: Hole) -> bool:
    return bool(hole.traits & (LITERALS[int] | LITERALS[float]))


def _meet_again(step: Step, other: Step) -> bool:
    """Whether the two ways on from a construct differ only in their text."""
    if step.fusing_tails or other.fusing_tails:
        return False
    return not step.node or (step.held, step.fusing_heads) == (other.held, other.fusing_heads)
