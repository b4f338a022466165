"""Running random programs on the implementation under test, and naming how it goes wrong."""

from __future__ import annotations

import re
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from pytest_xcpp.fuzzing.programs import Program
from pytest_xcpp.implementations.interface import Outcome, Status
from pytest_xcpp.verdicts.judge import Judge

MISMATCH = "mismatch"
REJECTED, CRASH, TIMEOUT = Status.REJECTED.value, Status.CRASHED.value, Status.TIMED_OUT.value

EXCUSE = (
    "programs that use __VA_OPT__ were not compared: this gcc refuses it under -pedantic-errors"
)
_PEDANTRY = "error: __VA_OPT__ is not available until C++20"

#: Paths, and what a message quotes.
_QUOTED = re.compile(r"""\S*(?:[/\\]|\w\.\w)\S*|\B['`‘"].*?['’"]\B""")
_PYTHON_FRAME = re.compile(r'(?m)^ +File ".*", (line [0-9]+, in .*)')
_WORDS_KEPT = 5

Sign = tuple[str, ...]


class Symptom(NamedTuple):
    """What must stay the same while a program shrinks."""

    #: That of the `Fault`.
    kind: str
    #: The start of the implementation's complaint, without what it quotes from the program.
    #: For a mismatch, the key of the golden.
    words: str
    #: Whether the words tell which fault it is, as those of a failed assertion do.
    is_telling: bool = False


class Examiner:
    def __init__(self, judge: Judge, origin: Path, width: int = 1) -> None:
        """`origin` stands for the programs' case file. `width` programs may run at once."""
        #: Whether a program has gone uncompared for the reason that `EXCUSE` gives.
        self.has_excused = False
        self._judge = judge
        self._origin = origin
        self.width = width
        self._known: dict[object, tuple[Symptom | None, Sign]] = {}

    def run(self, program: Program) -> Symptom | None:
        """None if the implementation agrees with the built-in expander."""
        return self._examine(program)[0]

    def symptom(self, program: Program) -> Symptom | None:
        """Like `run`, but no program is run twice."""
        return self._recall(program)[0]

    def sign(self, program: Program) -> Sign:
        """Something that two faults would hardly share. It is empty if there is no such thing."""
        return self._recall(program)[1]

    def prepare(self, programs: Sequence[Program]) -> None:
        """Run them side by side, for `symptom` to recall."""
        if len(programs) > 1:
            with ThreadPoolExecutor(len(programs)) as pool:
                list(pool.map(self._recall, programs))

    def _recall(self, program: Program) -> tuple[Symptom | None, Sign]:
        key = program.text, *program.files.items(), program.mode, program.printed
        if key not in self._known:
            self._known[key] = self._examine(program)
        return self._known[key]

    def _examine(self, program: Program) -> tuple[Symptom | None, Sign]:
        fault = self._judge.check(program.case("random", self._origin))
        is_excused = fault is not None and _PEDANTRY in fault.outcome.messages
        self.has_excused |= is_excused
        if not fault or is_excused:
            return None, ()
        if fault.kind == MISMATCH:
            first = fault.mismatches[0]
            return Symptom(MISMATCH, first.key), _difference(first.expected or "", first.actual)
        if fault.kind == TIMEOUT:
            return Symptom(TIMEOUT, ""), ()
        words = _complaint(fault.outcome)
        if words and fault.kind == CRASH:
            return Symptom(CRASH, words, is_telling=True), (words,)
        return Symptom(fault.kind, words or fault.outcome.ending), ()


def _difference(expected: str, actual: str) -> tuple[str, str]:
    """The two texts less what they start and end with alike."""
    for _ in ("start", "end"):
        alike = len(list(takewhile(bool, map(str.__eq__, expected, actual))))
        expected, actual = expected[alike:][::-1], actual[alike:][::-1]
    return expected, actual


def _complaint(outcome: Outcome) -> str:
    lines = [line for line in outcome.messages.splitlines() if line[:1].strip()]
    if frames := _PYTHON_FRAME.findall(outcome.messages):
        return f"{frames[-1]}: {lines[-1].partition(':')[0] if lines else ''}"
    errors = [line for line in lines if re.search("(?i)error|fatal|assert", line)]
    line = _QUOTED.sub("", next(iter(errors or lines), ""))
    # No name in a random program has more than two letters.
    words = re.findall(r"\b[A-Z]+[0-9]{3,}\b|\b[A-Za-z]{4,}\b", line)
    return " ".join(words[:_WORDS_KEPT])
