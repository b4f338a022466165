"""The project's Python modules, which each translation finds beside its files and loads afresh."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec, PathFinder, SourceFileLoader
from types import CodeType, FunctionType, ModuleType

from xcpp.xc.runtime.python.project import Project, is_standard_library

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    #: A top-level module and its submodules, by name.
    Family = dict[str, ModuleType]

_NEVER_THE_PROJECTS = sys.stdlib_module_names | {"__main__", "xcpp"}
#: Before its folder, stands for the file of a package that is only a folder.
_NAMESPACE = "<namespace>"


class _SourceLoader(SourceFileLoader):
    """Ignores bytecode, which misses an edit within the second and litters the source tree."""

    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(self.get_data(self.path), self.path)


class Modules:
    def __init__(self, project: Project) -> None:
        self._project = project
        #: The code's own `sys.path`. A `types.py` in the project must not break the library.
        self._path = sorted(sys.path, key=is_standard_library, reverse=True)
        if project.directory and project.directory not in self._path:
            self._path.append(project.directory)
        #: The part of it that depends on where the code is written.
        self._folders: list[str] = []
        self._given_folders: Sequence[str] | None = None
        self._listed: set[str] = set()
        #: For each name that is loaded already, the file that it means in those folders.
        self._nearby: dict[str, str] = {}
        #: What the code has loaded, by top-level name and file: two folders may use one name.
        self._loaded: dict[str, dict[str, Family]] = {}
        #: The top-level names that may be the code's own in `sys.modules`, and what they hide.
        self._lent: dict[str, Family] = {}
        self._used: set[str] = set()
        self._host = sys.path, sys.dont_write_bytecode
        self._locate, self._real_path = cache(_locate), cache(os.path.realpath)
        self._host_finders = set(sys.path_importer_cache)

    def seek_in(self, folders: Sequence[str]) -> None:
        """Those of earlier code follow, since its functions may import when they are called."""
        if folders == self._given_folders:
            return
        self._given_folders = folders
        translation = self._project.translation
        given = [*folders, *translation.settings.include_dirs, translation.main.directory]
        earlier = self._folders
        self._folders = list(dict.fromkeys([*map(self._project.add_folder, given), *earlier]))
        for folder in earlier:
            with suppress(ValueError):
                self._path.remove(folder)
        standard = [n for n, entry in enumerate(self._path, 1) if is_standard_library(entry)]
        at = standard[-1] if standard else 0
        self._path[at:at] = self._folders
        for folder in set(self._folders).difference(earlier):
            sys.path_importer_cache.pop(folder, None)  # its listing may be out of date
            names = {entry.removesuffix(".py") for entry in _listing(folder)}
            self._listed |= names - _NEVER_THE_PROJECTS
        path = tuple(self._path[: at + len(self._folders)])
        known = (self._listed & sys.modules.keys()) | (self._listed & self._loaded.keys())
        self._nearby = {name: file for name in known if (file := self._locate(name, path))}

    def move_in(self) -> None:
        self._host = sys.path, sys.dont_write_bytecode
        sys.path, sys.dont_write_bytecode = self._path, True
        for name in self._nearby | self._loaded:
            families = self._loaded.get(name, {})
            file = self._nearby.get(name) or next(reversed(families), "")
            if (hosts := sys.modules.get(name)) and not self._hides(file, hosts):
                continue
            self._lent[name] = _take_family(name)
            sys.modules.update(families.pop(file, {}))

    def move_out(self) -> None:
        for name, hidden in self._lent.items():
            if name in sys.modules and (hidden or self._can_load_again(name)):
                file = self._identity(sys.modules[name])
                self._loaded.setdefault(name, {})[file] = _take_family(name)
            sys.modules.update(hidden)
        self._lent = {}
        self._path = sys.path
        sys.path, sys.dont_write_bytecode = self._host

    def close(self) -> None:
        for entry in set(sys.path_importer_cache) - self._host_finders:
            if not os.path.isabs(entry) or self._project.owns(entry):
                sys.path_importer_cache.pop(entry, None)

    def find(self, name: str, path: Sequence[str] | None) -> ModuleSpec | None:
        """The spec of one of the project's source files; other modules are left to Python."""
        if _top_level(name) in _NEVER_THE_PROJECTS:
            return None
        if path is None and name not in sys.modules:
            self._lent.setdefault(name, {})
        spec = PathFinder.find_spec(name, path)
        if not (spec and spec.origin and self._project.owns(spec.origin)):
            return None
        self._project.depend_on(spec.origin)
        if type(spec.loader) is not SourceFileLoader:
            return None
        spec.loader = _SourceLoader(name, spec.origin)
        return spec

    def note_use(self, name: str) -> None:
        """Depend on a module that is loaded already, and on those that it shows signs of using."""
        if name in self._used or _top_level(name) in _NEVER_THE_PROJECTS:
            return
        self._used.add(name)
        module = sys.modules.get(name)
        file = _file(module)
        if file and self._project.owns(file):
            self._project.depend_on(file)
            self.note_use(name.rpartition(".")[0])
            for value in list(vars(module).values()):
                if issubclass(type(value), ModuleType):
                    self.note_use(value.__name__)
                elif issubclass(type(value), type | FunctionType):
                    self.note_use(str(value.__module__))

    def _identity(self, module: object) -> str:
        file = _file(module)
        return self._real_path(file) if file else _namespace(getattr(module, "__path__", ()))

    def _hides(self, file: str, hosts: ModuleType) -> bool:
        """Not if the host has loaded this very file, perhaps to set it up for the source."""
        if file.startswith(_NAMESPACE):  # as in Python, a mere folder gives way to any module
            return not _file(hosts)
        return file not in ("", self._identity(hosts))

    def _can_load_again(self, name: str) -> bool:
        """Not what is installed, which is slow to load, nor what has compiled parts."""
        if name not in self._loaded:
            top = sys.modules[name]
            places = [file] if (file := _file(top)) else list(getattr(top, "__path__", ()))
            if not any(map(self._project.owns, places)):
                return False
        files = [_file(sys.modules[member]) or "" for member in _family_names(name)]
        return not any(file.endswith(tuple(EXTENSION_SUFFIXES)) for file in files)


def _top_level(name: str) -> str:
    return name.partition(".")[0]


def _locate(name: str, path: tuple[str, ...]) -> str | None:
    spec = PathFinder.find_spec(name, path)
    if spec is None or spec.origin:
        return os.path.realpath(str(spec.origin)) if spec else None
    identity = _namespace(os.path.join(folder, name) for folder in path)
    return None if identity == _NAMESPACE else identity


def _namespace(folders: Iterable[str]) -> str:
    """Named for the first of its folders that has Python in it."""
    return _NAMESPACE + next(map(os.path.realpath, filter(_holds_python, folders)), "")


def _holds_python(folder: str) -> bool:
    for _, packages, files in os.walk(folder):
        if any(file.endswith(".py") for file in files):
            return True
        packages[:] = filter(str.isidentifier, packages)
    return False


def _listing(folder: str) -> list[str]:
    try:
        return os.listdir(folder)
    except (OSError, ValueError):
        return []


def _file(module: object) -> str | None:
    file = getattr(module, "__dict__", {}).get("__file__")
    return file if isinstance(file, str) else None


def _family_names(name: str) -> list[str]:
    if name not in sys.modules:
        return []
    if "__path__" not in getattr(sys.modules[name], "__dict__", ()):
        return [name]
    return [name, *[member for member in list(sys.modules) if member.startswith(name + ".")]]


def _take_family(name: str) -> Family:
    """Remove a module from `sys.modules`, with its submodules."""
    return {member: sys.modules.pop(member) for member in _family_names(name)}
