"""Running random programs on the implementation under test, and naming how it goes wrong."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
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

_QUOTED = re.compile(r"""\S*[/\\]\S*|\B['`‘"].*?['’"]\B""")
_PYTHON_FRAME = re.compile(r'(?m)^ +File ".*", (line [0-9]+, in .*)')
_WORDS_KEPT = 5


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
        self._width = width
        self._known: dict[object, Symptom | None] = {}

    def run(self, program: Program) -> Symptom | None:
        """None if the implementation agrees with the built-in expander."""
        fault = self._judge.check(program.case("random", self._origin))
        if fault and fault.kind == MISMATCH:
            return Symptom(MISMATCH, fault.mismatches[0].key)
        if fault and _PEDANTRY in fault.outcome.messages:
            self.has_excused = True
            return None
        if not fault:
            return None
        words = _complaint(fault.outcome)
        ending = "" if fault.kind == TIMEOUT else fault.outcome.ending
        return Symptom(fault.kind, words or ending, bool(words) and fault.kind == CRASH)

    def symptom(self, program: Program) -> Symptom | None:
        """Like `run`, but no program is run twice."""
        key = program.text, *program.files.items(), program.mode, program.printed
        if key not in self._known:
            self._known[key] = self.run(program)
        return self._known[key]

    def first(
        self, programs: Iterable[Program], is_wanted: Callable[[Symptom], bool]
    ) -> Program | None:
        """The first with a wanted symptom, however many are run at once."""
        programs = iter(programs)
        while group := list(islice(programs, self._width)):
            if len(group) > 1:
                with ThreadPoolExecutor(len(group)) as pool:
                    list(pool.map(self.symptom, group))
            for program in group:
                if (symptom := self.symptom(program)) and is_wanted(symptom):
                    return program
        return None


def _complaint(outcome: Outcome) -> str:
    if outcome.status in (Status.ACCEPTED, Status.TIMED_OUT):
        return ""
    lines = [line for line in outcome.messages.splitlines() if line[:1].strip()]
    if frames := _PYTHON_FRAME.findall(outcome.messages):
        return f"{frames[-1]}: {lines[-1].partition(':')[0] if lines else ''}"
    errors = [line for line in lines if re.search("(?i)error|fatal|assert", line)]
    line = _QUOTED.sub("", next(iter(errors or lines), ""))
    # No name in a random program has more than two letters.
    words = re.findall(r"\b[A-Z]+[0-9]{3,}\b|\b[A-Za-z]{4,}\b", line)
    return " ".join(words[:_WORDS_KEPT])
