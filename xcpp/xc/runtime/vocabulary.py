"""The words that might be names, so that all other words can be parsed as plain text, once."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection

    from xcpp.xc.runtime.steps import Step


class Vocabulary:
    """Every name that any parsed definition, parameter or variable has. It only grows."""

    def __init__(self) -> None:
        self.names: set[str] = set()
        self.initials: set[str] = set()
        #: A measure of the memory that it keeps alive.
        self.weight = 0
        #: How many steps have gone stale.
        self.expiries = 0
        self._steps_with_word: dict[str, list[Step]] = {}

    def learn(self, name: str) -> None:
        if name not in self.names:
            self.names.add(name)
            self.initials.add(name[0])
            self.weight += 1
            for step in self._steps_with_word.pop(name, ()):
                step.is_stale = True
                self.expiries += 1

    def watch(self, words: Collection[str], step: Step) -> None:
        """Expire `step` if one of the words that it took for plain text becomes a name."""
        self.weight += len(words)
        if not self.names.isdisjoint(words):  # the step's own construct declares it
            step.is_stale = True
        for word in words:
            self._steps_with_word.setdefault(word, []).append(step)
