"""Running the suite on a scratch copy of the expander, in a process that may come to harm."""

from __future__ import annotations

import compileall
import contextlib
import gc
import importlib
import importlib.util
import multiprocessing
import os
import resource
import shutil
import signal
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from py_compile import PycInvalidationMode
from types import FrameType
from typing import Any

import xcpp
from pytest_xcpp.cases.loading import load_cases
from pytest_xcpp.cases.model import Case
from pytest_xcpp.implementations.builtin import Builtin, call
from pytest_xcpp.implementations.interface import Conditions, Job, Outcome
from pytest_xcpp.verdicts.building import Builder
from pytest_xcpp.verdicts.judge import Judge

from .modules import PLAIN_TIER, Module

#: A case may take this many CPU seconds, and `_SLOWDOWN` times what it took under tracing.
_GRACE = 1.0
_SLOWDOWN = 3
_WALL_SECONDS_PER_CASE = 120
_MEMORY = 2**30
_FILE_SIZE = 2**24
# The specification leaves the bounds open, and running into the usual ones takes many seconds.
_RUNAWAY_CODES = ("XC5001", "XC5002", "XC5003")
_RUNAWAY_LIMITS = (("max_depth", 2000), ("max_steps", 50_000), ("max_size", 100_000))

#: Files, each with the number of a line.
_Lines = set[tuple[str, int]]


@dataclass(frozen=True)
class Kill:
    #: The plugin's kind of failure, or `runaway` if the process was stopped.
    kind: str
    #: The index of the case, or None if the package could not be imported.
    case: int | None


class Bench:
    """Copies of the package and of the suite, under `folder`. The copy must pass the suite."""

    def __init__(self, folder: Path, modules: list[Module], suite: Path) -> None:
        self._folder = folder
        self._package = folder / "xc"
        self._modules = modules
        for module in modules:
            self._write(module, module.text)
        # By hash, since a mutant often has the size and the time stamp of its original.
        mode = PycInvalidationMode.CHECKED_HASH
        compileall.compile_dir(self._package, quiet=1, invalidation_mode=mode)
        self.cases = load_cases(shutil.copytree(suite, folder / "suite"))
        gc.freeze()  # or each trial's collector would copy all of this process
        self._seconds: list[float] = []
        self._cases_at: dict[tuple[str, int], list[int]] = defaultdict(list)
        self._passing: set[tuple[int, ...]] = set()
        self._survey()

    def try_text(self, module: Module, text: str, offset: int) -> Kill | None:
        """The first failure, with `text`, changed at `offset`, in the place of the module's own."""
        chosen = self._cases_reaching(module, offset)
        self._write(module, text)
        try:
            kill = self._run(chosen) if chosen else None
        finally:
            self._write(module, module.text)
        if kill and kill.case is not None:
            self._check_control(tuple(chosen[: chosen.index(kill.case) + 1]))
        return kill

    def _survey(self) -> None:
        """Find out how long each case takes, and which lines it executes."""
        self._imported_lines, *reports = self._in_child(self._trace)
        for index, (passes, seconds, lines) in enumerate(reports):
            if not passes:
                raise self._false_kill(index)
            self._seconds.append(seconds)
            for line in lines:
                self._cases_at[line].append(index)
        if len(reports) < len(self.cases):
            raise self._false_kill(len(reports))

    def _cases_reaching(self, module: Module, offset: int) -> list[int]:
        """The quickest first. What runs only once bears on all, but most on the module's own."""
        path = str(self._path(module))
        lines = [(path, number) for number in module.statement_lines(offset)]
        is_global = module.is_cached(offset) or not self._imported_lines.isdisjoint(lines)
        if is_global:
            lines = [line for line in self._cases_at if line[0] == path]
        near = {index for line in lines for index in self._cases_at.get(line, ())}
        chosen = range(len(self.cases)) if is_global else near
        return sorted(chosen, key=lambda index: (index not in near, self._seconds[index]))

    def _check_control(self, chosen: tuple[int, ...]) -> None:
        """A kill counts only if the unmutated copy passes the same cases in the same order."""
        if chosen not in self._passing and (kill := self._run(chosen)):
            raise self._false_kill(kill.case or 0)
        self._passing.add(chosen)

    def _false_kill(self, index: int) -> RuntimeError:
        case = self.cases[index]
        path = case.path.relative_to(self._folder / "suite")
        return RuntimeError(f"the unmutated copy fails {path}::{case.name}")

    def _path(self, module: Module) -> Path:
        return self._package / f"{module.name.replace('.', '/')}.py"

    def _write(self, module: Module, text: str) -> None:
        self._path(module).parent.mkdir(parents=True, exist_ok=True)
        self._path(module).write_text(text, encoding="utf-8")

    def _run(self, chosen: Sequence[int]) -> Kill | None:
        verdict: Kill | None = self._in_child(lambda: self._judge(chosen))[-1]
        return verdict

    def _in_child(self, work: Callable[[], Iterator[object]]) -> list[Any]:
        """What `work` yields until it ends or its process is stopped."""
        context = multiprocessing.get_context("fork")
        receiver, sender = context.Pipe(duplex=False)
        messages = []
        with receiver, tempfile.TemporaryDirectory(dir=self._folder) as scratch:
            child = context.Process(target=self._serve, args=(work, sender, scratch), daemon=True)
            child.start()
            sender.close()
            with contextlib.suppress(EOFError):
                while True:
                    messages.append(receiver.recv())
            child.join()
        if not messages:
            raise RuntimeError("xcpp.xc would not be imported from the scratch copy")
        return messages

    def _serve(
        self, work: Callable[[], Iterator[object]], sender: Connection, scratch: str
    ) -> None:
        _confine(scratch)
        os.environ.update(PLAIN_TIER)
        sys.modules["xcpp"].__path__ = [str(self._folder), *xcpp.__path__]
        found = importlib.util.find_spec("xcpp.xc")
        if (
            "xcpp.xc" not in sys.modules
            and found
            and found.origin == f"{self._package}/__init__.py"
        ):
            for message in work():
                sender.send(message)

    def _judge(self, chosen: Sequence[int]) -> Iterator[Kill | None]:
        """Each message is the verdict that stands if no other follows."""
        yield Kill("import", None)
        _allow(_GRACE)
        importlib.import_module("xcpp.xc")
        for index in chosen:
            yield Kill("runaway", index)
            _allow(_GRACE + _SLOWDOWN * self._seconds[index])
            if kind := _failure(self.cases[index]):
                yield Kill(kind, index)
                return
        yield None

    def _trace(self) -> Iterator[object]:
        with _traced(str(self._package)) as lines:
            for module in self._modules:
                importlib.import_module(f"xcpp.xc.{module.name}".removesuffix(".__init__"))
        yield lines
        for case in self.cases:
            _allow(_WALL_SECONDS_PER_CASE)
            start = time.process_time()
            with _traced(str(self._package)) as lines:
                passes = not _failure(case)
            yield passes, time.process_time() - start, lines


@contextlib.contextmanager
def _traced(folder: str) -> Iterator[_Lines]:
    """The lines of the files under `folder` that are executed meanwhile."""
    lines: _Lines = set()

    def on_line(frame: FrameType, event: str, argument: object) -> Any:
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return on_line

    sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename.startswith(folder) else None)
    try:
        yield lines
    finally:
        sys.settrace(None)


def _failure(case: Case) -> str | None:
    is_runaway = case.error is not None and case.error.code in _RUNAWAY_CODES
    seconds = _WALL_SECONDS_PER_CASE
    limits = _RUNAWAY_LIMITS if is_runaway else ()
    conditions = Conditions(timeout=seconds, long_timeout=seconds, limits=limits)
    builder = Builder(conditions, None, Path.cwd())
    judge = Judge(_Expander("builtin", conditions, None), None, builder=builder)
    fault = judge.check(case.as_run_by("builtin"))
    return fault.kind if fault else None


def _allow(cpu_seconds: float) -> None:
    signal.setitimer(signal.ITIMER_PROF, cpu_seconds)
    signal.alarm(_WALL_SECONDS_PER_CASE)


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


class _Expander(Builtin):
    """The plugin's own, but it runs Python in this process and keeps no cache between cases."""

    def _run(self, job: Job, request: call.Request) -> Outcome:
        call._expander.cache_clear()
        request.options = request.options._replace(allow_python=True)
        return call.expand(request)[0]
