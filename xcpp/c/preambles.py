"""Taking up a translation where an earlier one stood, if both start with the same lines.

Between two lines of the main file, outside any conditional or call, a translation's state is a few
tables. They are copied now and then, along with all that was learnt from the disk and all that was
told to the user. A later run checks the first, repeats the second, and goes on from there.
"""

from __future__ import annotations

import os
from functools import cache

from xcpp.c.directives.search import identity_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from xcpp.c.preprocessor import Preprocessor
    from xcpp.c.syntax.lines import OpenFile

_MOST_KEPT = 64
_LEAST_STEPS = 1000
# The work between two copies is at least this share of a run's work so far, so they are few. The
# next run starts at the last one that fits, and so takes finer ones where it matters.
_SHARE = 4
_LARGEST_OUTPUT = 8_000_000
_READING = os.O_RDONLY | getattr(os, "O_BINARY", 0) | getattr(os, "O_NONBLOCK", 0)


class Preamble:
    """The state after the first lines of a main file."""

    def __init__(self, preprocessor: Preprocessor, main: OpenFile, steps: int) -> None:
        self.setting = _setting(preprocessor, main)
        self.text = _text_before(main)
        self._index = main.index
        self._steps = steps
        self._macros = dict(preprocessor.macros)
        # A builtin is bound to its translation, so only its name is kept.
        builtins = preprocessor.builtins.items()
        self._builtins = [name for name, macro in builtins if self._macros.get(name) is macro]
        for name in self._builtins:
            del self._macros[name]
        self._tables = [
            {name: _copy(getattr(part, name)) for name in names}
            for part, names in preprocessor.lasting_state()
        ]
        translation, includer = preprocessor.translation, preprocessor.includer
        self._contents = {
            path: translation.read_bytes(path, main.source, 0) for path in translation.dependencies
        }
        self._is_file = dict(includer.is_file)
        self._identities = dict(includer.identities)
        self._gaps: list[str] | None = None
        self._warnings = list(preprocessor.tolerance.warned)
        self._events = list(preprocessor.recorder.events) if preprocessor.recorder else []

    def is_intact(self, read: Callable[[str, int], bytes | None]) -> bool:
        """Whether the disk would tell a translation all the same things."""
        if any(read(path, len(data) + 1) != data for path, data in self._contents.items()):
            return False
        # A copy of a folder may do, but two paths must not have become one file, or ceased to be.
        pairs = {(old, identity_of(name)) for name, old in self._identities.items()}
        if not len(pairs) == len(dict(pairs)) == len({new for _, new in pairs}):
            return False
        return self._finds_the_same()

    def _finds_the_same(self) -> bool:
        if self._gaps is None or any(map(os.path.exists, self._gaps)):
            missing = [path for path, is_file in self._is_file.items() if not is_file]
            if any(map(os.path.isfile, missing)):
                return False
            self._gaps = list({_first_gap(path) for path in missing})
        unread = [path for path, is_file in self._is_file.items() if is_file]
        return all(os.path.isfile(path) for path in unread if path not in self._contents)

    def restore(self, preprocessor: Preprocessor, main: OpenFile) -> None:
        preprocessor.budget.spend(self._steps, main.source, 0)
        preprocessor.macros.clear()
        preprocessor.macros.update(self._macros)
        preprocessor.macros.update({name: preprocessor.builtins[name] for name in self._builtins})
        for (part, _), table in zip(preprocessor.lasting_state(), self._tables, strict=True):
            for name, value in table.items():
                setattr(part, name, _copy(value))
        preprocessor.includer.is_file = dict(self._is_file)
        preprocessor.includer.identities = {name: identity_of(name) for name in self._identities}
        preprocessor.translation.adopt(self._contents)
        for warning in self._warnings:
            preprocessor.tolerance.warn(*warning)
        if preprocessor.recorder:
            preprocessor.recorder.repeat(self._events)
        main.index = self._index


class Preambles:
    """One translation's use of those that its expander keeps, the last used at the end."""

    def __init__(self, preprocessor: Preprocessor, main: OpenFile) -> None:
        self._preprocessor = preprocessor
        self._main = main
        kept = preprocessor.translation.cache.parsed.setdefault(Preamble, [])
        assert isinstance(kept, list)
        self._kept: list[Preamble] = kept
        self._start = self._resumed = preprocessor.budget.used()
        self._due = self._start + _LEAST_STEPS

    def resume(self) -> bool:
        """Go on from the longest preamble that fits, if there is one."""
        preprocessor, main = self._preprocessor, self._main
        setting, text = _setting(preprocessor, main), _text_of(main)
        fitting = [p for p in self._kept if p.setting == setting and text.startswith(p.text)]
        read = cache(_read)
        for preamble in sorted(fitting, key=lambda p: len(p.text))[::-1]:
            if preamble.is_intact(read):
                self._kept.remove(preamble)
                self._kept.append(preamble)
                preamble.restore(preprocessor, main)
                self._resumed = preprocessor.budget.used()
                self._due = self._resumed + _LEAST_STEPS
                return True
        return False

    def offer(self) -> None:
        """Called between the lines of the main file."""
        preprocessor, main = self._preprocessor, self._main
        used = preprocessor.budget.used()
        if used < self._due or not self._can_stop_here():
            return
        self._kept.append(Preamble(preprocessor, main, used - self._start))
        del self._kept[:-_MOST_KEPT]
        least = max(_LEAST_STEPS, len(preprocessor.macros) // 4)
        self._due = used + max(least, (used - self._resumed) // _SHARE)

    def _can_stop_here(self) -> bool:
        preprocessor, main = self._preprocessor, self._main
        if main.index == len(main.lines) or preprocessor.conditionals.is_any_open():
            return False
        if main.index <= main.last_seen or not preprocessor.is_repeatable:
            return False
        is_recorded = not preprocessor.recorder or preprocessor.recorder.room > 0
        is_recorded = is_recorded and preprocessor.tolerance.knows_all_warnings()
        return is_recorded and preprocessor.output.size < _LARGEST_OUTPUT


def _setting(preprocessor: Preprocessor, main: OpenFile) -> object:
    """What can differ between the runs of one expander, besides the text and the files."""
    search = preprocessor.includer.search_path
    return main.source.name, main.source.is_file, search.user, search.system


def _text_of(main: OpenFile) -> str:
    return main.lines[0].source.written_at(0)[0].text if main.lines else ""


def _text_before(main: OpenFile) -> str:
    """The lines that have been read, as they are written."""
    if not main.index:
        return ""
    last = main.lines[main.index - 1]
    return _text_of(main)[: last.source.written_at(last.offset + len(last.text) - 1)[1] + 1]


def _read(path: str, most: int) -> bytes | None:
    """Times and sizes would miss an edit made within one tick of the clock. `open` is slower."""
    try:
        descriptor = os.open(path, _READING)
        try:
            return os.read(descriptor, most)
        finally:
            os.close(descriptor)
    except OSError:
        return None


def _first_gap(path: str) -> str:
    """The shortest part of a path that does not exist: one look there rules out many headers."""
    while (parent := os.path.dirname(path)) not in ("", path) and not os.path.exists(parent):
        path = parent
    return path


def _copy(value: object) -> object:
    return value.copy() if isinstance(value, dict | set | list) else value
