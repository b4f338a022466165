"""Another program as an `Implementation`."""

from __future__ import annotations

import os
import posixpath
import re
import shlex
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

import pytest_xcpp.implementations.process as process
from pytest_xcpp.implementations.external_command import Command
from pytest_xcpp.implementations.interface import (
    PLAIN_TEXT,
    Conditions,
    Job,
    Outcome,
    Status,
    Unusable,
    scratch_folder,
    timed_out,
)
from pytest_xcpp.text import decode_output, printable
from xcpp.shared import encode

_LEAST_SECONDS_FOR_PROBE = 5.0
_FLOOD = f"it wrote more than {process.MAX_OUTPUT // 2**20} MiB"
_CHILD_LEFT = " (the program had ended, but a child of it held its output open)"
_HARMLESS_NAME = re.compile(r"\w[\w.+-]*")
_IMPORT = re.compile(
    r"""(?x) (?: @import\b | (?: (?:\#|%:|⎔) \s* (?:expand\s+)? | __has_ ) (?:include|embed) )
        (?P<variant>\w*) [\s(]* (?: "(?P<quoted>[^"\n$\\]+)" | <(?P<angled>[^>\n]+)> )?"""
)


class External:
    def __init__(self, name: str, command: Command, conditions: Conditions) -> None:
        self.name = name
        self.description = command.text
        self.command = command
        self._conditions = conditions
        #: Whether plain text is accepted, by dialect and by whether there are -I and -D words.
        self._supports: dict[tuple[str, bool, bool], bool] = {}

    def run(self, job: Job) -> Outcome:
        includes = self._includes(job)
        outcome = self._run(job, includes, self._conditions.timeout)
        if outcome.status is Status.REJECTED and not self._is_supported(job, bool(includes)):
            given = [job.dialect, *["-I"] * bool(includes), *["-D"] * bool(job.defines)]
            outcome.status = Status.UNSUPPORTED
            outcome.ending = f"it rejects even plain text, given {' and '.join(given)}"
        return outcome

    def close(self) -> None:
        pass

    def probe(self, dialects: Iterable[str], start: Path) -> None:
        """Raise `Unusable` unless the program translates plain text in some dialect."""
        timeout = max(self._conditions.timeout, _LEAST_SECONDS_FOR_PROBE)
        failures = []
        for dialect in dialects:
            job = _plain_job(dialect, start)
            outcome = self._run(job, self._includes(job), timeout)
            if outcome.status is Status.ACCEPTED and outcome.output.strip():
                return
            failures.append((job, outcome))
            if outcome.status is Status.TIMED_OUT:
                break
        job, outcome = failures[0]
        problem = outcome.ending or "it wrote no translation"
        message = (
            f"--xcpp-impl {self.description!r} cannot translate one line of plain text: {problem}\n"
            f"command: {shlex.join(self._words(job, self._includes(job)))}\n"
            f"standard error: {outcome.messages[:2000].rstrip() or '(empty)'}"
        )
        raise Unusable(printable(message))

    def reproduction(self, job: Job, folder: Path) -> list[str]:
        """Leave the job's files in `folder`, and say how to run it there."""
        line = shlex.join(self._words(job, self._includes(job)))
        if self.command.has("stdin"):
            line += f" < {shlex.quote(_source_name(job))}"
        lines = ["command:", line]
        try:
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
            job.write(folder, _source_name(job))
        except (OSError, UnicodeError) as error:
            lines += ["its files could not be kept:", str(error)]
        else:
            lines += ["to reproduce:", f"(cd {shlex.quote(str(folder))} && {line})"]
        return [("    " if i % 2 else "") + printable(text) for i, text in enumerate(lines)]

    def _is_supported(self, job: Job, has_includes: bool) -> bool:
        """A program with no `-I`, say, must not pass every error case that needs one."""
        key = job.dialect, has_includes, bool(job.defines)
        if key not in self._supports:
            plain = _plain_job(job.dialect, job.origin.parent)
            plain.defines = {"XCPP_UNUSED": "1"} if job.defines else {}
            includes = [f"-I{os.curdir}"] if has_includes else []
            outcome = self._run(plain, includes, self._conditions.timeout)
            self._supports[key] = outcome.status is not Status.REJECTED
        return self._supports[key]

    def _run(self, job: Job, includes: list[str], timeout: float) -> Outcome:
        try:
            with scratch_folder(job, _source_name(job)) as folder:
                stdin = folder / _source_name(job) if self.command.has("stdin") else None
                finished = process.run(self._words(job, includes), folder, stdin, timeout)
                return self._outcome(finished, folder / _output_name(job), timeout)
        except (OSError, ValueError) as error:
            return Outcome(Status.CRASHED, ending=f"it could not be run: {error}")

    def _outcome(self, finished: process.Finished, output_file: Path, timeout: float) -> Outcome:
        stdout, stderr = decode_output(finished.stdout), decode_output(finished.stderr)
        printed = stdout if self.command.has("output") else None
        ending = process.describe(finished.status)
        if finished.flooded:
            return Outcome(Status.CRASHED, messages=stderr, ending=_FLOOD)
        if finished.timed_out:
            return timed_out(timeout, stderr, _CHILD_LEFT if finished.has_ended else "")
        if finished.status:
            status = Status.CRASHED if process.is_crash(finished.status) else Status.REJECTED
            return Outcome(status, printed=printed, messages=stderr, ending=ending)
        if printed is None:
            return Outcome(Status.ACCEPTED, stdout, None, stderr)
        if not output_file.is_file():
            return Outcome(Status.CRASHED, messages=stderr, ending="it wrote no {output} file")
        if output_file.stat().st_size > process.MAX_OUTPUT:
            return Outcome(Status.CRASHED, messages=stderr, ending=_FLOOD)
        return Outcome(Status.ACCEPTED, decode_output(output_file.read_bytes()), printed, stderr)

    def _includes(self, job: Job) -> list[str]:
        folders = [job.origin.parent, *self._conditions.include_dirs]
        if not self.command.has("includes") and not any(_searched_imports(job, folders)):
            return []
        return [f"-I{folder}" for folder in [*[os.curdir] * bool(job.files), *folders]]

    def _words(self, job: Job, includes: list[str]) -> list[str]:
        # `@importpath` starts from the place of the file, so such a file is read where it is.
        stays = job.is_file and "@importpath" in job.text
        source = str(job.origin) if stays else _source_name(job)
        values = {"input": source, "output": _output_name(job), "dialect": job.dialect}
        # As UTF-8 like the source, whatever the locale.
        defines = [os.fsdecode(encode(f"-D{name}={body}")) for name, body in job.defines.items()]
        return self.command.fill(values, includes, defines)


def _plain_job(dialect: str, folder: Path) -> Job:
    return Job(text=PLAIN_TEXT, dialect=dialect, origin=folder / "plain")


def _source_name(job: Job) -> str:
    """The job's own name, unless it could be taken for an option or mean something to a script."""
    return job.name if _HARMLESS_NAME.fullmatch(job.name) else "input" + _suffix(job.name)


def _suffix(name: str) -> str:
    return re.sub(r"[^\w.]", "_", os.path.splitext(name)[1])


def _output_name(job: Job) -> str:
    return job.unused_name("translation.out")


def _searched_imports(job: Job, folders: list[Path]) -> Iterator[bool]:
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
