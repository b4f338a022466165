"""Lending the process to a translation's Python code, and taking it back after each directive.

Standard output, the current directory, `sys.path` and `sys.modules` belong to the whole process,
so the code of different translations takes turns.
"""

from __future__ import annotations

import builtins
import os
import sys
import threading
from contextlib import suppress

from xcpp.stack import Guest
from xcpp.xc.runtime.python.modules import Modules
from xcpp.xc.runtime.python.project import Project
from xcpp.xc.runtime.python.stdout import Printer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from importlib.machinery import ModuleSpec
    from types import ModuleType
    from typing import Any, TypeVar

    from xcpp.source import Source
    from xcpp.translation import Translation

    T = TypeVar("T")

_SECONDS_OF_PATIENCE = 1.0
_EVENTS = frozenset({"open", "os.rename", "sqlite3.connect", "os.system", "subprocess.Popen"})

_lock = threading.RLock()
_turn = threading.Condition(_lock)
#: Whose code is running. The last has the process; the others' code is waiting for it.
_tenants: list[Tenant] = []
#: Those of the translations that are under way, for all of which the stand-ins stay in place.
_open_tenants: list[Tenant] = []
_host_outputs: dict[str, object] = {}
_displaced: list[tuple[object, str, object]] = []
#: They are never freed, since a `print` in another thread may be using one without a reference.
_spare_outputs: list[_Routed] = []
_is_audited = False


class Tenant:
    """What one translation's code has of the process."""

    def __init__(self, translation: Translation) -> None:
        self.project = Project(translation)
        self.modules = Modules(self.project)
        self.printer = Printer(translation)
        self.guest = Guest(translation.budget)
        self.thread = threading.get_ident()
        #: Those that the code has started.
        self.threads: set[object] = set()
        self._outer_stdout = sys.stdout
        with _lock:
            self._stdout = _spare_outputs.pop() if _spare_outputs else _Routed(sys.stdout)
            if not _open_tenants:
                _install_stand_ins()
            _open_tenants.append(self)

    def run(
        self, function: Callable[[], T], folders: Sequence[str], place: tuple[Source, int]
    ) -> T:
        """Call `function`, whose imports are sought in `folders`, and which prints at `place`."""
        self.printer.place = place
        self.modules.seek_in(folders)
        return self._in_turn(lambda: self.guest.call(function))

    def close(self, last_act: Callable[[], None]) -> None:
        try:
            self._in_turn(last_act)
        finally:
            self.printer.close()
            self.modules.close()
            self.project.close()
            with _lock:
                _spare_outputs.append(self._stdout)
                _open_tenants.remove(self)
                if not _open_tenants:
                    _remove_stand_ins()

    def _in_turn(self, function: Callable[[], T]) -> T:
        self._enter()
        try:
            return function()
        finally:
            try:
                if not isinstance(sys.stdout, _Routed):  # the code has wrapped it
                    with suppress(AttributeError, ValueError):
                        sys.stdout.flush()
            finally:
                self._leave()
            self.printer.flush()

    def _enter(self) -> None:
        with _lock:
            while _tenants and not _current():
                holder = _tenants[-1]
                has_news = _turn.wait(_SECONDS_OF_PATIENCE)
                if not has_news and holder in _tenants and holder.awaits_a_thread():
                    break  # it may be this one
            if _tenants:
                _tenants[-1].move_out()
            self.move_in()
            if not _tenants:
                _host_outputs.update(stdout=sys.stdout, __stdout__=sys.__stdout__)
                vars(sys)["__stdout__"] = _Routed(sys.__stdout__)
            self._outer_stdout = sys.stdout  # the outer code may have put its own there
            self._stdout.stand_in_for(sys.stdout)
            sys.stdout = self._stdout
            _tenants.append(self)

    def _leave(self) -> None:
        with _lock:
            has_process = _tenants[-1] is self
            _tenants.remove(self)
            if len(_open_tenants) > 1:
                _turn.notify_all()
            if has_process:
                self.move_out()
                self.project.return_to_directory()
                sys.stdout = self._outer_stdout
                if _tenants:
                    _tenants[-1].move_in()
                else:
                    vars(sys).update(_host_outputs)

    def awaits_a_thread(self) -> bool:
        frame = sys._current_frames().get(self.thread)
        return frame is None or frame.f_globals is vars(threading)

    def move_in(self) -> None:
        self.project.note_directory()
        self.printer.move_in()
        self.modules.move_in()

    def move_out(self) -> None:
        self.modules.move_out()
        self.printer.move_out()


def _install_stand_ins() -> None:
    """Each serves the tenant of the thread that calls it, and leaves other threads as they are."""
    global _is_audited
    if not _is_audited:  # a hook cannot be removed
        _is_audited = True
        sys.addaudithook(_audit)
    stand_ins = [
        (sys, "meta_path", [_Finder, *sys.meta_path]),
        (sys, "getrecursionlimit", _for_guests(Guest.get_limit, sys.getrecursionlimit)),
        (sys, "setrecursionlimit", _for_guests(Guest.set_limit, sys.setrecursionlimit)),
        (builtins, "__import__", _watched_import(builtins.__import__)),
        (threading.Thread, "start", _watched_start(threading.Thread.start)),
    ]
    _displaced[:] = [(owner, name, getattr(owner, name)) for owner, name, _ in stand_ins]
    for stand_in in stand_ins:
        setattr(*stand_in)


def _remove_stand_ins() -> None:
    finders = [finder for finder in sys.meta_path if finder is not _Finder]
    while _displaced:
        setattr(*_displaced.pop())
    sys.meta_path[:] = finders  # a package that stays loaded may have added its own


def _current() -> Tenant | None:
    """The tenant whose code this thread runs."""
    thread = threading.get_ident()
    for tenant in reversed(_tenants.copy()):
        if tenant.thread == thread or (
            tenant.threads and threading.current_thread() in tenant.threads
        ):
            return tenant
    return None


def _audit(event: str, arguments: tuple[Any, ...]) -> None:
    if event in _EVENTS and (tenant := _current()):
        tenant.printer.collect()  # what comes next may open /dev/stdout, and so empty it
        tenant.project.notice(event, arguments)


class _Routed:
    """Stands in for a standard output, which stays as it is for the host's other threads."""

    host: object

    def __init__(self, host: object) -> None:
        self.stand_in_for(host)

    def stand_in_for(self, host: object) -> None:
        """Any attribute that earlier code has set is dropped."""
        self.__dict__ = {"host": host.host if isinstance(host, _Routed) else host}

    def __getattr__(self, name: str) -> Any:
        tenant = _current()
        return getattr(tenant.printer.stream if tenant else self.host, name)

    def __enter__(self) -> _Routed:
        return self

    def __exit__(self, *failure: object) -> None:
        """It stays open, as it does when the code closes it."""


class _Finder:
    @staticmethod
    def find_spec(
        name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        tenant = _current()
        return tenant.modules.find(name, path) if tenant else None


def _for_guests(method: Callable[..., T], hosts: Callable[..., T]) -> Callable[..., T]:
    def stand_in(*arguments: Any) -> T:
        tenant = _current()
        return method(tenant.guest, *arguments) if tenant else hosts(*arguments)

    return stand_in


def _watched_import(host_import: Callable[..., ModuleType]) -> Callable[..., ModuleType]:
    """No file is opened for a module that the host has loaded, so only the import shows its use."""

    def watched_import(name: str, *arguments: Any, **keywords: Any) -> ModuleType:
        module = host_import(name, *arguments, **keywords)
        is_relative = arguments[3] if len(arguments) > 3 else keywords.get("level")
        if tenant := _current():
            tenant.modules.note_use(getattr(module, "__name__", "") if is_relative else name)
        return module

    return watched_import


def _watched_start(host_start: Callable[[threading.Thread], None]) -> Callable[..., None]:
    """Python 3.11 has no audit event for this."""

    def start(thread: threading.Thread) -> None:
        if tenant := _current():
            tenant.threads.add(thread)
        host_start(thread)

    return start


def _after_fork() -> None:
    global _lock, _turn
    _lock = threading.RLock()
    _turn = threading.Condition(_lock)
    _tenants[:] = [tenant] if (tenant := _current()) else []


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
