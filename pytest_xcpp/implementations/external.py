"""Another program as an `Implementation`."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import pytest_xcpp.implementations.process as process
from pytest_xcpp.cases.model import TEXT, CSetup
from pytest_xcpp.implementations.compiler import Compiler, for_language, languages_of
from pytest_xcpp.implementations.external_command import Command, pasteable
from pytest_xcpp.implementations.interface import (
    PLAIN_TEXT,
    Conditions,
    Job,
    Outcome,
    Status,
    Unusable,
)
from pytest_xcpp.implementations.staging import output_name, searched_imports, source_name, stage
from pytest_xcpp.text import decode_output, printable

_LEAST_SECONDS_FOR_PROBE = 5.0
#: A word that says what a compiler is to read or write.
_MODE = re.compile(r"-[EPo]?|-x.*|.*\{\w+\}.*")
_VERSION = re.compile(r"(?m)^.{0,80}?[0-9]\.[0-9].{0,80}")


class External:
    def __init__(
        self, name: str, command: Command, conditions: Conditions, compiler: Compiler | None = None
    ) -> None:
        """If the command is just the program of `compiler`, it gets that one's flags."""
        self.name = name
        self.description = command.text
        self.command = command
        self._conditions = conditions
        is_bare = compiler is not None and command.words == (compiler.words[0], "{input}")
        self._inherited = compiler.words[1:] if compiler and is_bare else ()
        #: Whether plain text is accepted, by dialect and by the options that it is given.
        self._supports: dict[tuple[str, bool, bool, CSetup], bool] = {}

    @cached_property
    def languages(self) -> tuple[str, ...]:
        """If it is a known compiler that has not been told to preprocess, its dialects."""
        words = self.command.words
        languages = () if "-E" in words else languages_of(words[0])
        if languages:  # a wrapper that is merely named like one needs no flags
            job = _plain_job("c", Path(tempfile.gettempdir()))
            if self._run(job, self.command, [], _LEAST_SECONDS_FOR_PROBE).output.strip():
                return ()
        return languages

    def as_compiler(self) -> Compiler | None:
        """If it is a known compiler, the command without what makes it a preprocessor."""
        words = self.command.words
        if not self.languages and not ("-E" in words and languages_of(words[0])):
            return None
        pairs = zip(["", *words], words, strict=False)
        return Compiler(
            tuple(w for before, w in pairs if before != "-x" and not _MODE.fullmatch(w))
        )

    def run(self, job: Job) -> Outcome:
        includes = self._includes(job)
        outcome = self._run(job, self._command_for(job), includes, self._conditions.timeout)
        if outcome.status is Status.REJECTED and not self._is_supported(job, bool(includes)):
            setup = job.setup
            options = {"-I": includes, "-D": job.defines}
            options |= {"-U": setup.undefines, "-include": setup.forced_includes}
            given = [job.dialect, *(option for option, values in options.items() if values)]
            outcome.status = Status.UNSUPPORTED
            outcome.ending = f"it rejects even plain text, given {' and '.join(given)}"
        return outcome

    def close(self) -> None:
        pass

    def version(self) -> str | None:
        """What the program says of itself, if it is willing to."""
        words = [word for word in self.command.words if not re.search(r"\{\w+\}", word)]
        with tempfile.TemporaryDirectory(prefix="xcpp-", ignore_cleanup_errors=True) as folder:
            for flag in ("--version", "-v"):
                said = process.outcome_of([*words, flag], Path(folder), None, 2.0, ())
                found = _VERSION.match((said.output + said.messages).lstrip())
                if found and said.status is Status.ACCEPTED:
                    return found[0].strip()
        return None

    def probe(self, dialects: Iterable[str], start: Path) -> None:
        """Raise `Unusable` unless the program translates plain text in some dialect."""
        timeout = max(self._conditions.timeout, _LEAST_SECONDS_FOR_PROBE)
        failures = []
        for dialect in self.languages or dialects:
            job = _plain_job(dialect, start)
            outcome = self._run(job, self._command_for(job), self._includes(job), timeout)
            if outcome.status is Status.ACCEPTED and outcome.output.strip():
                return
            failures.append((job, outcome))
            if outcome.status is Status.TIMED_OUT:
                break
        job, outcome = failures[0]
        problem = outcome.ending or "it wrote no translation"
        message = (
            f"--xcpp-impl {self.description!r} cannot translate one line of plain text: {problem}\n"
            f"command: {self._line(job, output_name(job))}\n"
            f"standard error: {outcome.messages[:2000].rstrip() or '(empty)'}"
        )
        raise Unusable(printable(message))

    def reproduction(self, job: Job, kept: Path) -> list[str]:
        """Leave the job's files in the folder `kept`, and say how to run it."""
        lines = ["command:", self._line(job, output_name(job))]
        try:
            shutil.rmtree(kept, ignore_errors=True)
            kept.mkdir()
            folder = stage(job, kept, self._conditions.root)
        except (OSError, UnicodeError) as error:
            lines += ["its files could not be kept:", str(error)]
        else:
            line = self._line(job, _output_path(job, kept, folder))
            there = f"{pasteable([str(folder)])} && {line}"
            lines += ["to reproduce:", f"cd /d {there}" if os.name == "nt" else f"(cd {there})"]
        return [("    " if i % 2 else "") + printable(text) for i, text in enumerate(lines)]

    def _line(self, job: Job, output: str) -> str:
        line = pasteable(_words(job, self._command_for(job), self._includes(job), output))
        return f"{line} < {pasteable([source_name(job)])}" if self.command.has("stdin") else line

    def _command_for(self, job: Job) -> Command:
        if job.dialect not in self.languages:
            return self.command
        program, *flags = self.command.words
        flags = for_language([*self._inherited, *flags], job.dialect)
        flags = [flag for flag in flags if not flag.startswith("-l")]
        return replace(self.command, words=(program, "-E", "-P", f"-x{job.dialect}", *flags))

    def _is_supported(self, job: Job, has_includes: bool) -> bool:
        """A program with no `-I`, say, must not pass every error case that needs one."""
        key = job.dialect, has_includes, bool(job.defines), job.setup
        if key not in self._supports:
            plain = _plain_job(job.dialect, job.origin.parent)
            plain.defines = {"XCPP_UNUSED": "1"} if job.defines else {}
            plain.setup = job.setup
            includes = self._includes(job) if job.setup.forced_includes else [f"-I{os.curdir}"]
            command, timeout = self._command_for(plain), self._conditions.timeout
            outcome = self._run(plain, command, includes if has_includes else [], timeout)
            self._supports[key] = outcome.status is not Status.REJECTED
        return self._supports[key]

    def _run(self, job: Job, command: Command, includes: list[str], timeout: float) -> Outcome:
        try:
            with tempfile.TemporaryDirectory(prefix="xcpp-", ignore_cleanup_errors=True) as name:
                scratch = Path(name)
                folder = stage(job, scratch, self._conditions.root)
                output = _output_path(job, scratch, folder)
                words = _words(job, command, includes, output)
                stdin = folder / source_name(job) if command.has("stdin") else None
                statuses = self._conditions.reject_statuses
                outcome = process.outcome_of(words, folder, stdin, timeout, job.sources, statuses)
                if command.has("output"):
                    outcome = _with_output_file(outcome, folder / output)
        except (OSError, ValueError) as error:
            return Outcome(Status.CRASHED, ending=f"it could not be run: {error}")
        if outcome.status is not Status.ACCEPTED:
            outcome.output = ""
        # Some programs make every path absolute, and these two are only ours.
        if folder.is_relative_to(scratch):
            for prefix in {os.path.join(os.path.realpath(folder), ""), os.path.join(folder, "")}:
                outcome.output = outcome.output.replace(prefix, "")
                outcome.messages = outcome.messages.replace(prefix, "")
        outcome.messages = outcome.messages.replace(words[0], os.path.basename(words[0]))
        return outcome

    def _includes(self, job: Job) -> list[str]:
        folders = [job.origin.parent, *job.include_dirs, *self._conditions.include_dirs]
        if job.dialect == TEXT:
            is_needed = bool(self._conditions.include_dirs)
        else:
            is_needed = bool(job.setup.forced_includes) or any(searched_imports(job, folders))
        if not is_needed and not self.command.has("includes"):
            return []
        return [f"-I{folder}" for folder in [*[os.curdir] * bool(job.files), *folders]]


def _plain_job(dialect: str, folder: Path) -> Job:
    return Job(text=PLAIN_TEXT, dialect=dialect, origin=folder / "plain")


def _output_path(job: Job, scratch: Path, folder: Path) -> str:
    """From `folder`, which must not get the file unless it is ours alone."""
    return output_name(job) if folder == scratch else str(scratch / output_name(job))


def _words(job: Job, command: Command, includes: list[str], output: str) -> list[str]:
    # `@importpath` starts from the place of the file, so such a file is read where it is.
    stays = job.is_file and "@importpath" in job.text
    source = str(job.origin) if stays else source_name(job)
    values = {"input": source, "output": output, "dialect": job.dialect}
    return command.fill(values, includes, job.definitions())


def _with_output_file(outcome: Outcome, file: Path) -> Outcome:
    """With `{output}`, standard output is what the source printed."""
    outcome.printed = outcome.output
    if outcome.status is not Status.ACCEPTED:
        return outcome
    if not file.is_file():
        return Outcome(
            Status.CRASHED, messages=outcome.messages, ending="it wrote no {output} file"
        )
    if file.stat().st_size > process.MAX_OUTPUT:
        return Outcome(Status.CRASHED, messages=outcome.messages, ending=process.FLOOD)
    data = file.read_bytes()
    outcome.output = decode_output(data)
    outcome.encoding = process.encoding_read(data, outcome.output)
    return outcome
