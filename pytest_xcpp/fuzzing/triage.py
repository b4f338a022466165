"""From many programs on which an implementation goes wrong, one small witness for each fault.

Shrinking takes a hundred runs or so, and most disagreements repeat a known fault. So a program
first loses the features that known witnesses need. If it then passes, it was a duplicate; if it
still fails, that is another fault, which the known one can no longer hide.
"""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pytest_xcpp.fuzzing.grammar import Node, Place, rule_of
from pytest_xcpp.fuzzing.programs import Generator, Program
from pytest_xcpp.fuzzing.shrinking import Shrinker
from pytest_xcpp.fuzzing.trials import MISMATCH, REJECTED, TIMEOUT, Examiner, Symptom

MOST_SHRINKS = 150

_PROGRAMS_SAMPLED = 100
#: Two witnesses that need a feature which those programs have less often show one fault.
_RARE = 50
#: How often one fault is shrunk again before it is known by less.
_MOST_REPEATS = 8
#: How many of a witness's features are taken from a program in turn.
_FEATURES_TRIED = 2
_MARK = re.compile(r"\\.|\w{3,}|[-+*/%&|^<>=!]{2}|\n\n|[^\w \n]")

#: Features that are enough for a fault, the rarest first.
_Cause = tuple[str, ...]


class _Sketch(NamedTuple):
    """A witness and what goes wrong on it, less the names and digits that happen to be there."""

    marks: frozenset[str]
    sign: str
    #: Those that the program had before it was normalised.
    features: frozenset[str]

    @classmethod
    def of(cls, program: Program, sign: tuple[str, ...], features: frozenset[str]) -> _Sketch:
        text = "\n".join([program.text.rstrip("\n"), *program.files.values()])
        marks = frozenset(_MARK.findall(text))
        return cls(marks, re.sub(r"\b\w\w?\b", "a", "\0".join(sign)), features)

    def is_within(self, other: _Sketch) -> bool:
        return self.sign == other.sign and self.marks <= other.marks


@dataclass(eq=False)
class Finding:
    program: Program
    symptom: Symptom
    #: The programs that showed it.
    numbers: list[int]
    is_shrunk: bool = False
    #: The rarest rule that the witness needs.
    rule: str = "program"
    causes: list[_Cause] = field(default_factory=list)
    sketches: list[_Sketch] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.rule} {self.symptom.kind}"

    @property
    def habit(self) -> list[_Cause]:
        """What most of its witnesses share, once there are so many that more would be waste."""
        if len(self.sketches) < _MOST_REPEATS:
            return []
        counts = Counter(feature for sketch in self.sketches for feature in sketch.features)
        shared = sorted(f for f, count in counts.items() if count > len(self.sketches) * 3 // 4)
        return [tuple(shared)] if shared else []

    def explains(self, features: Iterable[str], symptom: Symptom) -> bool:
        features = frozenset(features)
        is_alike = _family(symptom) == _family(self.symptom)
        return is_alike and (symptom.is_telling or any(map(features.issuperset, self.causes)))


class Triage:
    """The findings depend on the order in which programs are taken, and on nothing else."""

    def __init__(
        self,
        generator: Generator,
        examiner: Examiner,
        impatient: Callable[[], Examiner],
        on_finding: Callable[[Finding], None] = lambda finding: None,
    ) -> None:
        """`impatient` makes an examiner with a short timeout, to shrink a program that hangs."""
        self.findings: list[Finding] = []
        #: The programs that were left because too many had been shrunk.
        self.left: list[int] = []
        #: Those that did not fail when they were run again.
        self.unsteady: list[int] = []
        self._generator = generator
        self._examiner = examiner
        self._impatient = impatient
        self._on_finding = on_finding
        self._shrinks = 0

    def take(self, number: int, program: Program, symptom: Symptom) -> None:
        known = self._known(program.features, symptom)
        if known:
            known.numbers.append(number)
        elif self._shrinks < MOST_SHRINKS:
            other = self._without_known_faults(program)
            self._shrink(number, *(other if other and other[1] == symptom else (program, symptom)))
        else:
            self.left.append(number)
        while self._shrinks < MOST_SHRINKS and (other := self._without_known_faults(program)):
            program, symptom = other
            if self._known(program.features, symptom):
                break
            self._shrink(number, program, symptom)

    def keep(self, number: int, program: Program, symptom: Symptom) -> None:
        """Like `take`, when there is no time to run anything."""
        alike = (each for each in self.findings if not each.is_shrunk and each.symptom == symptom)
        if known := self._known(program.features, symptom) or next(alike, None):
            known.numbers.append(number)
        else:
            self.findings.append(Finding(program, symptom, [number]))

    def _known(self, features: frozenset[str], symptom: Symptom) -> Finding | None:
        for finding in self.findings:
            is_alike = _family(symptom) == _family(finding.symptom)
            is_habit = is_alike and any(map(features.issuperset, finding.habit))
            if is_habit or finding.explains(features, symptom):
                return finding
        return None

    def _without_known_faults(self, program: Program) -> tuple[Program, Symptom] | None:
        """What is left of the program, if that still fails."""
        causes = [
            cause
            for finding in self.findings
            for cause in [*finding.causes, *map(self._rarest_first, finding.habit)]
            if program.features.issuperset(cause)
        ]
        for turn in range(_FEATURES_TRIED) if causes and all(causes) else ():
            unwanted = {cause[min(turn, len(cause) - 1)] for cause in causes}
            tree = self._without(program, unwanted)
            rest = self._generator.mended(tree) if tree != program.tree else None
            if rest and (symptom := self._examiner.symptom(rest)):
                return rest, symptom
        return None

    def _without(self, program: Program, unwanted: set[str]) -> Node:
        def cleaned(place: Place, node: Node) -> Node | None:
            own = [*(node.form.features if node.form else ()), *program.found.get(place, ())]
            if not unwanted.intersection(own):
                children = [
                    cleaned((*place, index), child) if isinstance(child, Node) else child
                    for index, child in enumerate(node.children)
                ]
                kept = tuple(child for child in children if child is not None)
                if not node.form or len(kept) == len(children):
                    return Node(node.kind, node.form, kept)
            for index, child in enumerate(node.children):
                if isinstance(child, Node) and child.kind == node.kind and child.form:
                    return cleaned((*place, index), child)
            plainest = self._generator.plainest(node.kind)
            return None if unwanted & plainest.features else plainest

        return cleaned((), program.tree) or program.tree

    def _shrink(self, number: int, program: Program, symptom: Symptom) -> None:
        self._shrinks += 1
        examiner = self._impatient() if symptom.kind == TIMEOUT else self._examiner
        if not examiner.symptom(program):
            self.unsteady.append(number)
            return
        finding = Finding(program, symptom, [number])
        self.findings.append(finding)
        shrinker = Shrinker(self._generator, examiner, program, symptom.__eq__)
        try:
            shrinker.reduce()
            reduced = shrinker.best
            finding.causes.append(self._cause(reduced))
            shrinker.normalise()
        finally:
            finding.program = shrinker.best
        if symptom.kind == TIMEOUT and self._examiner.symptom(shrinker.best) != symptom:
            finding.program = program  # it was only slow
            return
        finding.is_shrunk = True
        sign = examiner.sign(finding.program) or symptom[:2]
        finding.sketches = [_Sketch.of(finding.program, sign, reduced.features)]
        finding.rule = next(filter(None, map(rule_of, self._cause(finding.program))), finding.rule)
        finding.causes += [self._cause(each) for each in self._with_plainer_signs(finding)]
        before = len(self.findings)
        self._merge(finding)
        if len(self.findings) == before:
            self._on_finding(finding)

    def _with_plainer_signs(self, finding: Finding) -> Iterator[Program]:
        """A wrong value may get a program refused, and would otherwise count as two faults."""
        yield finding.program
        if finding.symptom.kind == REJECTED:
            shrinker = Shrinker(
                self._generator, self._examiner, finding.program, lambda new: not _family(new)
            )
            shrinker.normalise()
            yield shrinker.best

    def _merge(self, new: Finding) -> None:
        for old in self.findings[:-1]:
            if self._are_one_fault(old, new):
                self.findings.remove(old)
                best = min(old, new, key=lambda each: (not each.is_shrunk, each.program.size))
                new.program, new.symptom, new.rule = best.program, best.symptom, best.rule
                new.numbers = sorted({*old.numbers, *new.numbers})
                new.causes = list(dict.fromkeys(old.causes + new.causes))
                new.sketches += old.sketches
        self.findings.sort(key=lambda each: each.numbers[0])

    def _are_one_fault(self, one: Finding, other: Finding) -> bool:
        if _family(one.symptom) != _family(other.symptom):
            return False
        for small, large in ((one, other), (other, one)):
            if any(small.explains(cause, large.symptom) for cause in large.causes):
                return True
            if any(a.is_within(b) for a in small.sketches for b in large.sketches):
                return True
        ones, others = ({cause[0] for cause in each.causes if cause} for each in (one, other))
        if one.symptom == other.symptom and one.symptom.kind == REJECTED:
            topics = [{key.partition(".")[0] for key in keys} for keys in (ones, others)]
            if topics[0] & topics[1]:
                return True
        return any(self._frequency(key) < _RARE for key in ones & others)

    def _frequency(self, feature: str) -> int:
        """What only shrinking brings in says least of all."""
        is_grown = feature in self._generator.features or feature in self._frequencies
        return self._frequencies[feature] if is_grown else sys.maxsize

    def _cause(self, witness: Program) -> _Cause:
        """A mere value counts only if it is the rarest thing in the witness."""
        features = self._rarest_first(witness.features)
        return (*features[:1], *filter(rule_of, features[1:]))

    def _rarest_first(self, features: Iterable[str]) -> _Cause:
        return tuple(sorted(features, key=lambda each: (self._frequency(each), each)))

    @cached_property
    def _frequencies(self) -> Counter[str]:
        counts: Counter[str] = Counter()
        for number in range(_PROGRAMS_SAMPLED):
            program = self._generator.program("sample", number)
            counts.update(f for _, n in program.tree.walk() if n.form for f in n.form.features)
            counts.update(feature for found in program.found.values() for feature in found)
        return counts


def _family(symptom: Symptom) -> Symptom | None:
    """None for the symptoms that any one fault may have by turns."""
    return None if symptom.kind in (MISMATCH, REJECTED) else symptom
