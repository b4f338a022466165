"""Setting a case's translation out for a compiler, so that errors cite the case's own lines."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from functools import partial
from pathlib import Path

from pytest_xcpp.cases.model import COMPILED_AS, is_c_family
from pytest_xcpp.cases.tokens import LINE_MARKER
from pytest_xcpp.implementations.interface import Implementation, Job, Outcome, Status
from pytest_xcpp.text import decode_output, normalise
from pytest_xcpp.verdicts.script import INPUT_STARTS, Script
from xcpp.shared import encode

_INCLUDE = re.compile(r'(?m)^([ \t]*#[ \t]*include[ \t]*)"([^"\n]+)"')
_IMPORT_PATH = re.compile(r'@importpath[ \t]*"([^"\n]*)"')
_INPUT_STARTS = re.compile(rf"(?m)^[ \t]*{INPUT_STARTS}[ \t]*$")
_SYSTEM_HEADER = " 3"


class Untranslated(Exception):
    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


class Unit:
    """The files that a compiler needs, in a scratch folder. Raises `Untranslated` and OSError."""

    def __init__(
        self,
        script: Script,
        implementation: Implementation,
        folder: Path,
        search: list[Path],
        system: list[Path],
    ) -> None:
        """`search` is the project's include folders, and `system` those of others' headers."""
        self._system = system
        self._script = script
        self._implementation = implementation
        self._folder = folder
        case, job = script.case, script.job
        self._search = [folder, job.origin.parent, *search]
        #: The file that holds each import's translation, by the import's real path.
        self._imports: dict[Path, Path] = {}
        self.language = COMPILED_AS[job.dialect]
        #: The output of the C dialects must not be expanded a second time.
        self.is_preprocessed = job.dialect in ("c", "c++")
        self._own = folder / job.unused_name("xcpp-build")
        job.write(folder, job.name)
        self._own.mkdir()
        # A compiler quotes the line that it cites, if there is a file of that name.
        for part, text in {"input": case.input.text, "prelude": case.prelude}.items():
            if not case.golden and not (folder / part).exists():
                (folder / part).write_bytes(encode(text))
        text = self._cited(self._translation(replace(job, is_for_compiler=True)))
        if job.dialect == "xcpp":
            text = self._with_imports(text, job.text, self._search[:2])
        self._main = self._own / ("translation" + self._suffix())
        self._main.write_bytes(encode(text))

    def arguments(self) -> list[str]:
        source = str(self._main.relative_to(self._folder))
        if self.is_preprocessed:
            kind = "cpp-output" if self.language == "c" else "c++-cpp-output"
            return [f"-x{kind}", source, "-xnone"]
        return [*(f"-I{folder}" for folder in self._search), f"-x{self.language}", source, "-xnone"]

    def _suffix(self) -> str:
        suffixes = (".i", ".ii") if self.is_preprocessed else (".c", ".cpp")
        return suffixes[self.language == "c++"]

    def _translation(self, job: Job) -> str:
        outcome = self._implementation.run(job)
        if outcome.status is not Status.ACCEPTED:
            raise Untranslated(outcome)
        return normalise(outcome.output)

    def _cited(self, text: str) -> str:
        """With markers that name `prelude` and `input`, if the implementation wrote any."""
        script, case = self._script, self._script.case
        if not LINE_MARKER.search(text):
            return _INPUT_STARTS.sub("", text, 1)
        pieces = _INPUT_STARTS.split(text, 1)
        first = script.job.name if case.golden else "input"
        start = self._marker(case.input.line if case.golden else 1, first, "").rstrip("\n")
        return start.join(
            LINE_MARKER.sub(partial(self._remarked, part), piece)
            for part, piece in zip(("prelude", "input")[-len(pieces) :], pieces, strict=True)
        )

    def _remarked(self, part: str, marker: re.Match[str]) -> str:
        script = self._script
        file, line, flags = marker["file"], int(marker["line"]), marker["flags"]
        if file != script.job.name:
            flags = flags or _SYSTEM_HEADER * self._is_system_header(Path(file))
        elif not is_c_family(script.job.dialect):
            file, line = script.place(line)
        elif not script.case.golden:  # the script's own `#line` has been obeyed
            file = part
        return self._marker(line, file, flags)

    def _is_system_header(self, path: Path) -> bool:
        """The compiler must be told, or it would warn of what is not the user's."""
        is_outside = path.is_absolute() and not any(map(path.is_relative_to, self._search))
        return is_outside or any(map(path.is_relative_to, self._system))

    def _marker(self, line: int, file: str, flags: str) -> str:
        return f'# {line} "{file}"{flags}\n' if self.is_preprocessed else f'#line {line} "{file}"\n'

    def _with_imports(self, text: str, source: str, beside: list[Path]) -> str:
        """Lead each `#include` that an `@import` became to a translation of its file."""
        written = {name for _, name in _INCLUDE.findall(source)}
        paths = [folder / path for path in _IMPORT_PATH.findall(source) for folder in beside]

        def redirected(include: re.Match[str]) -> str:
            name = include[2]
            is_import = name not in written or f'@import "{name}"' in source
            folders = [*beside, *paths, *self._search] if is_import else beside
            found = next((f / name for f in folders if os.path.isfile(f / name)), None)
            if found is None:
                return include[0]
            if is_import or found.resolve() in self._imports:
                found = self._imported(found)
            return f'{include[1]}"{found.as_posix()}"'

        return _INCLUDE.sub(redirected, text)

    def _imported(self, path: Path) -> Path:
        real = path.resolve()
        if real not in self._imports:
            self._imports[real] = self._own / f"{len(self._imports)}-import.h"
            source = decode_output(path.read_bytes())
            job = Job(
                text=source,
                dialect="xcpp",
                origin=Path(os.path.abspath(path)),
                is_file=True,
                defines=self._script.job.defines,
                include_dirs=tuple(self._search[:2]),
                is_for_compiler=True,
            )
            text = LINE_MARKER.sub(lambda marker: _anchored(marker, path), self._translation(job))
            text = self._with_imports(text, source, [path.parent])
            self._imports[real].write_bytes(encode(text))
        return self._imports[real]


def _anchored(marker: re.Match[str], importer: Path) -> str:
    file = Path(os.path.abspath(importer.parent / marker["file"])).as_posix()
    return f'#line {marker["line"]} "{file}"\n'
