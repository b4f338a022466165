"""Which files are the project's rather than Python's, and which of them the code depends on."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from functools import lru_cache

import xcpp.shared

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from xcpp.translation import Translation

_PACKAGE_FOLDERS = frozenset({"site-packages", "dist-packages"})
_MAKES_A_FILE = os.O_WRONLY | os.O_TRUNC | os.O_EXCL


def _key(path: str) -> str:
    """A form in which a folder is a prefix of all that is in it."""
    return os.path.join(os.path.normcase(os.path.realpath(path)), "")


_VERSION = f"{sys.version_info.major}{sys.version_info.minor}"
_STANDARD = (
    _key(sys._stdlib_dir or os.path.dirname(os.__file__)),  # type: ignore[attr-defined]
    _key(os.path.join(sys.base_exec_prefix, "DLLs")),
    *[_key(entry) for entry in sys.path if entry.endswith((f"{_VERSION}.zip", "lib-dynload"))],
)
_SYSTEM = ("/proc", "/sys", "/etc", "/usr/lib", "/usr/share")
_NOT_SOURCES = (*_STANDARD, *map(_key, (os.path.dirname(xcpp.shared.__file__), *_SYSTEM)))


@lru_cache
def is_standard_library(folder: str) -> bool:
    return os.path.isabs(folder) and _key(folder) in _STANDARD


class Project:
    def __init__(self, translation: Translation) -> None:
        self.translation = translation
        #: The current directory, to which the paths of imports, inputs and outputs are relative.
        self.directory = ""
        self.note_directory()
        #: The folders of sources, each as it was given.
        self._folders: dict[str, str] = {}
        self._is_own: dict[str, bool] = {}
        #: The name of each file that was read, by its real path.
        self._read: dict[str, str] = {}
        self._written: set[str] = set()
        #: The state of each file that was opened both to read and to write.
        self._updatable: dict[str, tuple[int, int] | None] = {}

    def note_directory(self) -> None:
        try:  # noqa: SIM105 - `suppress` is slow, and this is done for each run
            self.directory = os.getcwd()
        except OSError:  # it may have been deleted
            pass

    def return_to_directory(self) -> None:
        try:
            if os.getcwd() == self.directory:
                return
        except OSError:
            pass
        with suppress(OSError):
            os.chdir(self.directory)

    def absolute(self, path: str) -> str:
        return _tidy(os.path.join(self.directory, path))

    def add_folder(self, folder: str) -> str:
        absolute = self.absolute(folder)
        if absolute not in self._folders:
            self._folders[absolute] = folder
            self._is_own.clear()
        return absolute

    def owns(self, path: str) -> bool:
        """False of what is installed, unless the sources themselves are installed there."""
        if path not in self._is_own:
            key = _key(path)
            homes = [home for home in map(_key, self._folders) if key.startswith(home)]
            home = max(homes, key=len, default="")
            self._is_own[path] = _PACKAGE_FOLDERS.isdisjoint(key[len(home) :].split(os.sep)) and (
                not any(key.startswith(root) and len(root) >= len(home) for root in _NOT_SOURCES)
            )
        return self._is_own[path]

    def notice(self, event: str, arguments: tuple[Any, ...]) -> None:
        """Take in an audit event. Whatever is wrong with its arguments, Python will say."""
        with suppress(OSError, TypeError, ValueError):
            if event == "open":
                self._opened(os.fsdecode(arguments[0]), arguments[2])
            elif event == "os.rename":
                self._opened(os.fsdecode(arguments[1]), os.O_WRONLY)
            elif event == "sqlite3.connect":
                self._opened(_database_file(os.fsdecode(arguments[0])), os.O_RDWR)

    def _opened(self, path: str, flags: int) -> None:
        real = os.path.realpath(path)
        if flags & _MAKES_A_FILE:
            self._written.add(real)
            return
        if flags & os.O_RDWR:
            self._updatable.setdefault(real, _state(real))
        self.depend_on(_source_of(path) if path.endswith(".pyc") else path)

    def depend_on(self, path: str) -> None:
        real = os.path.realpath(path)
        if real not in self._read and os.path.isfile(real) and self.owns(real):
            self._read[real] = self._name_of(path)
            self.translation.depend_on(self._read[real])

    def name_if_read(self, path: str) -> str | None:
        return self._read.get(os.path.realpath(path))

    def _name_of(self, path: str) -> str:
        """As the build would spell it: relative, if the main file or its folder was given so."""
        path = path if os.path.isabs(path) else os.path.join(os.getcwd(), path)
        folders = sorted(self._folders.items(), reverse=True)  # the innermost first
        if not os.path.isabs(self.translation.main.name):
            folders.append((self.directory, ""))
        for absolute, given in folders:
            if path.startswith(inside := os.path.join(absolute, "")):
                return _tidy(os.path.join(given, path.removeprefix(inside)))
        return _tidy(path)

    def close(self) -> None:
        """A build that depended on what the code itself writes would never be up to date."""
        translation = self.translation
        imported = translation.source_files if self._read else []
        sources = {os.path.realpath(path) for path in imported}
        for real, name in self._read.items():
            state = _state(real)
            has_changed = state is None or self._updatable.get(real, state) != state
            if has_changed or real in self._written or real in sources:
                translation.forget_dependency(name)


def _tidy(path: str) -> str:
    """Resolve `.` and `..`, unless a symbolic link makes that another file."""
    tidy = os.path.normpath(path)
    return tidy if ".." not in path or os.path.realpath(tidy) == os.path.realpath(path) else path


def _state(path: str) -> tuple[int, int] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _source_of(bytecode: str) -> str:
    """Not by `importlib.util`, whose own bytecode may be what is being opened."""
    folder, name = os.path.split(bytecode)
    if sys.pycache_prefix and folder.startswith(sys.pycache_prefix):
        folder = os.sep + folder.removeprefix(sys.pycache_prefix).lstrip(os.sep)
    elif os.path.basename(folder) == "__pycache__":
        folder = os.path.dirname(folder)
    else:
        return bytecode
    return os.path.join(folder, name.partition(".")[0] + ".py")


def _database_file(name: str) -> str:
    if not name.startswith("file:"):
        return name
    from urllib.parse import unquote, urlsplit

    path = unquote(urlsplit(name).path)
    return path[1:] if os.name == "nt" and path[2:3] == ":" else path
