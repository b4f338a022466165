"""Setting a job's files out for an external program: their names, and the folders to search."""

from __future__ import annotations

import contextlib
import os
import posixpath
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from pytest_xcpp.cases.model import TEXT
from pytest_xcpp.implementations.interface import Job

_HARMLESS_NAME = re.compile(r"\w[\w.+-]*")
_IMPORT = re.compile(
    r"""(?x) (?: @import\b | (?: (?:\#|%:|⎔) \s* (?:expand\s+)? | __has_ ) (?:include|embed) )
        (?P<variant>\w*) [\s(]* (?: "(?P<quoted>[^"\n$\\]+)" | <(?P<angled>[^>\n]+)> )?"""
)


def stage(job: Job, scratch: Path, root: Path | None) -> Path:
    """Put what the job needs under `scratch`, and give the folder in which to run.

    Nothing is known of how a program of the text dialect seeks files. So it runs in a pair's own
    folder or, for another case, in an image of the project made of links.
    """
    if job.dialect != TEXT:
        job.write(scratch, source_name(job))
        return scratch
    beside = job.origin.parent
    if job.is_file and source_name(job) == job.name:
        return beside
    top = root if root and beside.is_relative_to(root) else beside
    folder = scratch / "project" / beside.relative_to(top)
    folder.mkdir(parents=True)
    job.write(folder, source_name(job))
    link_missing(top, scratch / "project")
    return folder


def link_missing(real: Path, image: Path) -> None:
    """Give `image` a link to each thing in `real` that it lacks, at every level that it has."""
    for entry in real.iterdir():
        twin = image / entry.name
        if twin.is_dir() and not twin.is_symlink() and entry.is_dir():
            link_missing(entry, twin)
        elif not os.path.lexists(twin):
            try:
                twin.symlink_to(entry, entry.is_dir())
            except OSError:  # on Windows, links need a privilege
                with contextlib.suppress(OSError):
                    shutil.copyfile(entry, twin)


def source_name(job: Job) -> str:
    """The job's own name, unless it could be taken for an option or mean something to a script."""
    return job.name if _HARMLESS_NAME.fullmatch(job.name) else "input" + _suffix(job.name)


def _suffix(name: str) -> str:
    return re.sub(r"[^\w.]", "_", os.path.splitext(name)[1])


def output_name(job: Job) -> str:
    return job.unused_name("translation.out")


def searched_imports(job: Job, folders: list[Path]) -> Iterator[bool]:
    """For each import, whether it needs a search path: a program may well have no `-I`."""
    sources = {"": job.text} | {name: file.text for name, file in job.files.items()}
    for importer, text in sources.items():
        for found in _IMPORT.finditer(text):
            name = found["quoted"] or found["angled"]
            if not name or found["variant"]:
                yield True  # the name is computed, or the search is unusual
                continue
            beside = posixpath.normpath(posixpath.join(posixpath.dirname(importer), name))
            if not (found["quoted"] and beside in job.files):
                is_own = posixpath.normpath(name) in job.files
                yield is_own or any(os.path.exists(folder / name) for folder in folders)
