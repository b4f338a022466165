"""Running the suite on a scratch copy of the expander, in a process that may come to harm."""

from __future__ import annotations

import compileall
import contextlib
import importlib.util
import multiprocessing
import os
import random
import resource
import shutil
import signal
import sys
import tempfile
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from py_compile import PycInvalidationMode

import xcpp
from pytest_xcpp.cases.loading import load_cases
from pytest_xcpp.cases.model import Case
from pytest_xcpp.implementations.interface import Diagnostic, Job, Outcome, Status, scratch_folder
from pytest_xcpp.verdicts.judge import Judge
from xcpp.shared import encode

from .modules import Module

_CPU_SECONDS_PER_CASE = 4
_WALL_SECONDS_PER_CASE = 60
_MEMORY = 2**30
_FILE_SIZE = 2**24
# The specification leaves the bounds open, and running into the usual ones takes seconds.
_RUNAWAY_CODES = ("XC5001", "XC5002", "XC5003")
_RUNAWAY_LIMITS = xcpp.Limits(max_depth=2000, max_steps=300_000, max_size=100_000)


@dataclass(frozen=True)
class Kill:
    #: The plugin's kind of failure, or `runaway` if the process was stopped.
    kind: str
    case: str


class Bench:
    """Copies of the package and of the suite, under `folder`."""

    def __init__(self, folder: Path, modules: list[Module], suite: Path) -> None:
        self._folder = folder
        self._package = folder / "xc"
        self._package.mkdir()
        for module in modules:
            self._write(module.name, module.text)
        # By hash, since a mutant often has the size and the time stamp of its original.
        mode = PycInvalidationMode.CHECKED_HASH
        compileall.compile_dir(self._package, quiet=1, invalidation_mode=mode)
        self.cases = load_cases(shutil.copytree(suite, folder / "suite"))
        random.Random(0).shuffle(self.cases)  # so that every topic comes up early
        self.cases.sort(key=_is_runaway)

    def try_text(self, module: Module, text: str) -> Kill | None:
        """The first failure, with `text` in the place of the module's own."""
        self._write(module.name, text)
        try:
            return self.run()
        finally:
            self._write(module.name, module.text)

    def run(self) -> Kill | None:
        context = multiprocessing.get_context("fork")
        receiver, sender = context.Pipe(duplex=False)
        with receiver, tempfile.TemporaryDirectory(dir=self._folder) as scratch:
            child = context.Process(target=self._judge, args=(sender, scratch), daemon=True)
            child.start()
            sender.close()
            verdict: Kill | Exception | None = RuntimeError("the trial did not start")
            with contextlib.suppress(EOFError):
                while True:
                    verdict = receiver.recv()
            child.join()
        if isinstance(verdict, Exception):
            raise verdict
        return verdict

    def _write(self, name: str, text: str) -> None:
        path = self._package / f"{name.replace('.', '/')}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    def _judge(self, sender: Connection, scratch: str) -> None:
        """Each message is the verdict that stands if no other follows."""
        _confine(scratch)
        sys.modules["xcpp"].__path__ = [str(self._folder), *xcpp.__path__]
        found = importlib.util.find_spec("xcpp.xc")
        if "xcpp.xc" in sys.modules or not found or found.origin != f"{self._package}/__init__.py":
            sender.send(RuntimeError("xcpp.xc would not be imported from the scratch copy"))
            return
        for case in self.cases:
            name = f"{case.path.relative_to(self._folder / 'suite')}::{case.name}"
            sender.send(Kill("runaway", name))
            signal.setitimer(signal.ITIMER_PROF, _CPU_SECONDS_PER_CASE)
            signal.alarm(_WALL_SECONDS_PER_CASE)
            expander = _Expander(_RUNAWAY_LIMITS if _is_runaway(case) else None)
            if fault := Judge(expander, None).check(case):
                sender.send(Kill(fault.kind, name))
                return
        sender.send(None)


def _is_runaway(case: Case) -> bool:
    return case.error is not None and case.error.code in _RUNAWAY_CODES


def _confine(scratch: str) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    resource.setrlimit(resource.RLIMIT_FSIZE, (_FILE_SIZE, _FILE_SIZE))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for timer in (signal.SIGPROF, signal.SIGALRM):
        signal.signal(timer, signal.SIG_DFL)
    nothing = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(nothing, stream)
    os.chdir(scratch)
    tempfile.tempdir = scratch
    sys.dont_write_bytecode = True


class _Expander:
    """Unlike the plugin's `builtin`, it runs Python in this process and keeps no cache.

    So a trial takes a second or two, and its verdict does not depend on the order of the cases.
    """

    name = description = "mutant"

    def __init__(self, limits: xcpp.Limits | None) -> None:
        self._limits = limits

    def run(self, job: Job) -> Outcome:
        try:
            result = self._translate(job)
        except xcpp.XcppError as error:
            diagnostic = Diagnostic(error.code, error.message, error.file, error.line)
            return Outcome(Status.REJECTED, printed=_as_saved(error.printed), error=diagnostic)
        except Exception as error:
            return Outcome(Status.CRASHED, ending=type(error).__name__)
        return Outcome(Status.ACCEPTED, _as_saved(result.output), _as_saved(result.printed))

    def _translate(self, job: Job) -> xcpp.Result:
        beside = job.origin.parent
        expander = xcpp.Expander(
            defines=job.defines, include_dirs=[os.curdir, beside], limits=self._limits
        )
        needs_folder = job.files or job.name in job.text
        place = scratch_folder(job, job.name) if needs_folder else contextlib.nullcontext(beside)
        with place as folder, contextlib.chdir(beside if job.is_file else folder):
            return expander.run_file(job.name) if job.is_file else expander.run(job.text, job.name)

    def close(self) -> None:
        pass


def _as_saved(text: str) -> str:
    return encode(text).decode("utf-8", "surrogateescape")
