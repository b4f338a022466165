"""Setting a case out for a compiler, so that its errors cite the case's own lines."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from pytest_xcpp.cases.model import COMPILED_AS, is_c_family
from pytest_xcpp.cases.tokens import LINE_MARKER
from pytest_xcpp.implementations.interface import Conditions, Implementation
from pytest_xcpp.verdicts.import_tree import ImportTree, translation_of
from pytest_xcpp.verdicts.script import INPUT_STARTS, Script, whole_lines
from xcpp.shared import BYTE_ORDER_MARK, encode

_INPUT_STARTS = re.compile(rf"(?m)^[ \t]*{INPUT_STARTS}[ \t]*$")


@dataclass
class Unit:
    """What a compiler is given, once its files are in the scratch folder."""

    arguments: list[str]
    #: Whether it has been through a C preprocessor, and must not be expanded again.
    is_preprocessed: bool = False


def source_unit(script: Script, folder: Path, conditions: Conditions) -> Unit:
    """For a compiler that would make the same translation itself. Raises OSError.

    Its warnings depend on comments, and on what came from a macro, which a translation has lost.
    """
    case, job = script.case, script.job
    _write_parts(script, folder)
    first_line = case.input.line if case.golden else 1
    text = (
        f'#line 1 "{job.name if case.golden else "prelude"}"\n'
        + whole_lines(case.prelude.removeprefix(BYTE_ORDER_MARK))
        + f'#line {first_line} "{job.name}"\n'
        + whole_lines(case.input.text.removeprefix(BYTE_ORDER_MARK))
    )
    folders = [os.curdir, job.origin.parent, *conditions.include_dirs]
    options = [*(f"-I{each}" for each in folders), *job.definitions()]
    return Unit([*options, *_main(script, folder, text, COMPILED_AS[job.dialect])])


def translation_unit(
    script: Script, folder: Path, conditions: Conditions, implementation: Implementation
) -> Unit:
    """Raises `Untranslated` and OSError."""
    job = script.job
    _write_parts(script, folder)
    translation = translation_of(replace(job, is_for_compiler=True), implementation)
    is_preprocessed = job.dialect in ("c", "c++")
    text = _Citations(script, is_preprocessed).applied(translation)
    language = COMPILED_AS[job.dialect]
    if is_preprocessed:
        kind = "cpp-output" if language == "c" else "c++-cpp-output"
        return Unit(_main(script, folder, text, kind), is_preprocessed=True)
    folders = [folder, job.origin.parent, *conditions.include_dirs]
    if job.dialect == "xcpp":
        folders = ImportTree(job, implementation, folder, folders, conditions.root).built_for(text)
    return Unit([*(f"-I{each}" for each in folders), *_main(script, folder, text, language)])


def own_folder(script: Script, folder: Path) -> Path:
    """Within the scratch folder, where nothing can clash with the case's files."""
    return folder / script.job.unused_name("xcpp-build")


def _write_parts(script: Script, folder: Path) -> None:
    """A compiler quotes the line that it cites, if there is a file of that name."""
    case, job = script.case, script.job
    if case.golden:
        replace(job, is_file=True).write(folder, job.name)
    else:
        replace(job, text=case.input.text).write(folder, job.name)
        for part, text in {"input": case.input.text, "prelude": case.prelude}.items():
            if not (folder / part).exists():
                (folder / part).write_bytes(encode(text))


def _main(script: Script, folder: Path, text: str, language: str) -> list[str]:
    path = own_folder(script, folder) / "translation"
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(encode(text))
    return [f"-x{language}", str(path.relative_to(folder)), "-xnone"]


class _Citations:
    """Makes a translation's line markers, if it has any, name `prelude` and `input`."""

    def __init__(self, script: Script, is_preprocessed: bool) -> None:
        self._script = script
        self._is_preprocessed = is_preprocessed

    def applied(self, text: str) -> str:
        case = self._script.case
        if not LINE_MARKER.search(text):
            return _INPUT_STARTS.sub("", text, 1)
        pieces = _INPUT_STARTS.split(text, 1)
        line, file = (case.input.line, case.path.name) if case.golden else (1, "input")
        start = self._marker(line, file, "").rstrip("\n")
        return start.join(
            LINE_MARKER.sub(partial(self._remarked, part), piece)
            for part, piece in zip(("prelude", "input")[-len(pieces) :], pieces, strict=True)
        )

    def _remarked(self, part: str, marker: re.Match[str]) -> str:
        script = self._script
        file, line = marker["file"], int(marker["line"])
        if file == script.job.name and not is_c_family(script.job.dialect):
            file, line = script.place(line)
        elif file == script.job.name and not script.case.golden:
            file = part  # the script's own `#line` has set the number
        return self._marker(line, file, marker["flags"])

    def _marker(self, line: int, file: str, flags: str) -> str:
        return (
            f'# {line} "{file}"{flags}\n' if self._is_preprocessed else f'#line {line} "{file}"\n'
        )
