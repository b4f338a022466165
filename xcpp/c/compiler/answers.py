"""A compiler's answers to queries such as `__has_builtin(x)`, kept from one process to the next."""

from __future__ import annotations

import contextlib
import json
import os
import re

from xcpp.c.compiler.command import Command, gist
from xcpp.shared import write_atomically

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable

_NUMBER = "[0-9]+L?"
_MOST_FILES = 200


class RefusedQuestion(Exception):
    """The compiler works, and takes the question for an error."""


class Answers:
    """A question is a query in C, after any directives that it needs."""

    def __init__(self, command: Command, digest: str, is_untouched: Callable[[], bool]) -> None:
        self._command = command
        self._is_untouched = is_untouched
        folder = _cache_folder()
        self._path = folder and os.path.join(folder, f"{digest[:40]}.json")
        self._known: dict[str, str] = {}

    def get(self, question: str, likely: Callable[[], Iterable[str]]) -> str:
        """If the compiler must be run, it is asked the `likely` questions too."""
        if question not in self._known:
            self._known.update(self._stored())
        if question not in self._known:
            others = [other for other in likely() if other not in self._known]
            try:
                self._ask([question, *others])
            except RefusedQuestion:
                if not others:
                    raise
                self._ask([question])
        return self._known[question]

    def _ask(self, questions: list[str]) -> None:
        text = "".join(f"xcpp_question\n{question}\n" for question in questions)
        status, output, messages = self._command.preprocess(text, "-P")
        if not self._is_untouched():
            raise self._command.error("has changed since it was first asked; start again")
        if status == 1 and "error:" in messages and not self._command.preprocess("", "-P")[0]:
            raise RefusedQuestion(gist(messages))
        if status:
            raise self._command.failure(status, messages)
        output = re.sub("(?m)^#.*", "", output)  # `-g3` keeps definitions
        answers = [answer.strip() for answer in output.split("xcpp_question")[1:]]
        if len(answers) != len(questions) or not all(map(_is_number, answers)):
            raise self._command.error(f"gives no number for {questions[0].splitlines()[-1]}")
        self._known.update(zip(questions, answers, strict=True))
        self._store()

    def _stored(self) -> dict[str, str]:
        try:
            with open(self._path, "rb") as file:
                stored = json.load(file)
        except (OSError, ValueError):
            return {}
        return stored if isinstance(stored, dict) and all(map(_is_number, stored.values())) else {}

    def _store(self) -> None:
        """Where processes race or nothing can be written, a question is merely asked again."""
        folder = os.path.dirname(self._path)
        with contextlib.suppress(OSError):
            os.makedirs(folder, exist_ok=True)
            write_atomically(self._path, json.dumps(self._stored() | self._known).encode())
            paths = [os.path.join(folder, name) for name in os.listdir(folder)]
            for path in sorted(paths, key=os.path.getmtime)[:-_MOST_FILES]:
                os.remove(path)


def _is_number(answer: object) -> bool:
    return isinstance(answer, str) and re.fullmatch(_NUMBER, answer) is not None


def _cache_folder() -> str:
    """Empty if the user has none."""
    bases = [os.environ.get(name, "") for name in ("XDG_CACHE_HOME", "LOCALAPPDATA")]
    base = next(filter(os.path.isabs, [*bases, os.path.expanduser("~/.cache")]), "")
    return base and os.path.join(base, "xcpp", "answers")
