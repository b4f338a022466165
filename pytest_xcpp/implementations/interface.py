"""What the built-in expander and an external command have in common: a job in, an outcome out."""

from __future__ import annotations

import enum
import os
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from pytest_xcpp.cases.model import TEXT, CSetup, Passage
from xcpp.shared import DIALECTS, encode

#: A line that every dialect copies.
PLAIN_TEXT = "plain text\n"


class Unusable(Exception):
    """A program that cannot be tested at all. `str()` says why."""


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """What holds for every job of a run."""

    timeout: float
    #: For work that is slow by nature: a compiler's, and the built-in expander's on C.
    long_timeout: float
    include_dirs: tuple[Path, ...] = ()
    allow_python: bool = True
    #: Keywords of `xcpp.Limits`.
    limits: tuple[tuple[str, int], ...] = ()
    #: If there are any, the exit statuses by which a program rejects a source.
    reject_statuses: tuple[int, ...] = ()
    #: The folder that holds the whole project.
    root: Path | None = None


@dataclass(slots=True, kw_only=True)
class Job:
    """A source to translate."""

    text: str
    dialect: str
    #: The file of the case or test. Imports are sought beside it.
    origin: Path
    #: Whether `origin` is the source itself, whose bytes are to be used as they are.
    is_file: bool = False
    #: Whether the source is made from `origin`, and goes by its name.
    is_named_for_origin: bool = False
    files: Mapping[str, Passage] = field(default_factory=dict)
    defines: Mapping[str, str] = field(default_factory=dict)
    setup: CSetup = field(default_factory=CSetup)
    #: Sought after the folder of `origin`.
    include_dirs: tuple[Path, ...] = ()
    #: Whether a compiler will read the translation, so that it should say where its lines are from.
    is_for_compiler: bool = False

    @property
    def name(self) -> str:
        """What the implementation is told that the source is called."""
        if self.is_file or self.is_named_for_origin:
            return self.origin.name
        suffix = ".txt" if self.dialect == TEXT else DIALECTS[self.dialect].suffix
        return self.unused_name("input" + suffix)

    @property
    def sources(self) -> list[str]:
        return [self.text, *(file.text for file in self.files.values()), *self.defines.values()]

    def definitions(self) -> list[str]:
        """As gcc takes them: in UTF-8 like the source, whatever the locale."""
        words = [os.fsdecode(encode(f"-D{name}={body}")) for name, body in self.defines.items()]
        words += [f"-U{name}" for name in self.setup.undefines]
        return words + [word for path in self.setup.forced_includes for word in ("-include", path)]

    def unused_name(self, name: str) -> str:
        while self.files and any(name == path.partition("/")[0] for path in self.files):
            name = "_" + name
        return name

    def write(self, folder: Path, name: str) -> None:
        """Put the source, as `name`, and its files into `folder`."""
        (folder / name).write_bytes(self.origin.read_bytes() if self.is_file else encode(self.text))
        for path, passage in self.files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(encode(passage.text))


class Status(enum.Enum):
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    CRASHED = "crash"
    TIMED_OUT = "timeout"
    #: A program refuses the job's dialect or options, so its refusal says nothing of the source.
    UNSUPPORTED = "unsupported"


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """The fields of an error, which only the built-in expander gives."""

    code: str
    message: str
    file: str
    line: int


@dataclass(slots=True)
class Outcome:
    status: Status
    output: str = ""
    #: What `@print` wrote, or None if it cannot be told from the translation.
    printed: str | None = None
    #: Diagnostics, or a program's standard error.
    messages: str = ""
    error: Diagnostic | None = None
    #: How it ended, unless it was accepted: "exit status 2", "killed by SIGSEGV"...
    ending: str = ""
    #: Of the bytes that `output` was read from.
    encoding: str = "utf-8"


class Implementation(Protocol):
    name: str
    #: What the user would type to get it, for reports.
    description: str

    def run(self, job: Job) -> Outcome: ...

    def close(self) -> None: ...


def timed_out(seconds: float, messages: str = "", detail: str = "") -> Outcome:
    ending = f"not done after {seconds:g} s{detail}; if that is too little, raise --xcpp-timeout"
    return Outcome(Status.TIMED_OUT, messages=messages, ending=ending)


@contextmanager
def scratch_folder(job: Job, name: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="xcpp-", ignore_cleanup_errors=True) as folder:
        job.write(Path(folder), name)
        yield Path(folder)
