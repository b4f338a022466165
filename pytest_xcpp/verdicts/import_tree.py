"""Translating the files that an Xc++ source imports, for the compiler to include."""

from __future__ import annotations

import os
import re
from pathlib import Path

from pytest_xcpp.cases.tokens import LINE_MARKER
from pytest_xcpp.implementations.interface import Implementation, Job, Outcome, Status
from pytest_xcpp.implementations.staging import link_missing
from pytest_xcpp.text import decode_output, normalise
from xcpp.shared import encode

#: In the scratch folder, the image of the file system.
IMAGE = "xcpp-image"

_INCLUDE = re.compile(r'(?m)^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"')
_IMPORT = re.compile(r'@import[ \t]*"([^"\n]*)"')
_IMPORT_PATH = re.compile(r'@importpath[ \t]*"([^"\n]*)"')


class Untranslated(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


def translation_of(job: Job, implementation: Implementation) -> str:
    outcome = implementation.run(job)
    if outcome.status is not Status.ACCEPTED:
        raise Untranslated(outcome)
    return normalise(outcome.output)


class ImportTree:
    """An image of the project, made of links, in which each imported file is its translation.

    So however the compiler reaches such a file, and whatever it seeks beside it, it finds what
    it would in a build.
    """

    def __init__(
        self,
        job: Job,
        implementation: Implementation,
        scratch: Path,
        search: list[Path],
        root: Path | None,
    ) -> None:
        """`search` starts with `scratch`, which holds the case's files, and the case's folder."""
        self._job = job
        self._implementation = implementation
        self._scratch = scratch
        self._search = search
        self._root = root
        self._import_paths: list[Path] = []
        self._translations: dict[Path, str] = {}

    def built_for(self, translation: str) -> list[Path]:
        """Write what the main file needs, and give the folders for the compiler to search."""
        self._follow(translation, self._job.text, self._search[:2])
        for path, text in self._translations.items():
            self._image(path).parent.mkdir(parents=True, exist_ok=True)
            self._image(path).write_bytes(encode(text))
        folders = list(dict.fromkeys([*self._search[:2], *self._import_paths, *self._search]))
        if all(path.is_relative_to(self._scratch) for path in self._translations):
            return folders
        tops = [self._root, *folders, *(path.parent for path in self._translations)]
        real = {top for top in tops if top and top.is_dir() and self._image(top) != top}
        for top in real:
            self._image(top).mkdir(parents=True, exist_ok=True)
        for top in real:
            link_missing(top, self._image(top))
        return list(dict.fromkeys([*map(self._image, folders), *folders]))

    def _follow(self, translation: str, source: str, beside: list[Path]) -> None:
        """Translate each file whose `#include` was an `@import`."""
        paths = [folder / path for path in _IMPORT_PATH.findall(source) for folder in beside]
        paths = [Path(os.path.abspath(path)) for path in paths if path.is_dir()]
        self._import_paths += paths
        plain = set(_INCLUDE.findall(source)) - set(_IMPORT.findall(source))
        for name in _INCLUDE.findall(translation):
            places = (folder / name for folder in (*beside, *paths, *self._search))
            if name not in plain and (found := next(filter(os.path.isfile, places), None)):
                self._translate(Path(os.path.abspath(found)))

    def _translate(self, path: Path) -> None:
        if path in self._translations:
            return
        job = Job(
            text=decode_output(path.read_bytes()),
            dialect="xcpp",
            origin=path,
            is_file=True,
            defines=self._job.defines,
            include_dirs=tuple(self._search[:2]),
            is_for_compiler=True,
        )
        text = translation_of(job, self._implementation)
        self._translations[path] = LINE_MARKER.sub(lambda marker: _anchored(marker, path), text)
        self._follow(text, job.text, [path.parent])

    def _image(self, path: Path) -> Path:
        if path.is_relative_to(self._scratch):
            return path
        return Path(self._scratch, IMAGE, *path.parts[1:])


def _anchored(marker: re.Match[str], importer: Path) -> str:
    file = Path(os.path.abspath(importer.parent / marker["file"])).as_posix()
    return f'#line {marker["line"]} "{file}"\n'
