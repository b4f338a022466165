"""The reference expander as an `Implementation`."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import xcpp
from pytest_xcpp.cases.model import is_c_family
from pytest_xcpp.implementations.builtin.call import (
    PYTHON_REFUSED,
    Options,
    Request,
    expand,
)
from pytest_xcpp.implementations.builtin.hits import Tally
from pytest_xcpp.implementations.interface import Conditions, Job, Outcome, Status, scratch_folder

if TYPE_CHECKING:
    from pytest_xcpp.implementations.builtin.worker import Worker


class Builtin:
    """Expands in this process, where the expander itself keeps the time.

    Nothing can stop a case's Python code from inside, so a case that turns out to have some is
    run again in a process that can be killed.
    """

    def __init__(
        self, name: str, conditions: Conditions, on_tally: Callable[[Tally, Job], None] | None
    ) -> None:
        self.name = name
        self.description = f"builtin (xcpp {xcpp.__version__})"
        self._conditions = conditions
        self._include_dirs = tuple(map(str, conditions.include_dirs))
        self._on_tally = on_tally
        self._worker: Worker | None = None

    def run(self, job: Job) -> Outcome:
        name, beside = job.name, _folder_of(job.origin)
        if job.is_file:
            return self._run(job, Request(beside, name, None, self._options(job)))
        if not job.files and not _may_name_itself(job.text, name):
            return self._run(job, Request(beside, name, job.text, self._options(job)))
        try:
            with scratch_folder(job, name) as folder:
                options = self._options(job, beside)
                return self._run(job, Request(str(folder), name, job.text, options))
        except (OSError, UnicodeError) as error:
            return Outcome(Status.CRASHED, ending=f"cannot write the case's files: {error}")

    def version(self) -> str | None:
        return f"xcpp {xcpp.__version__}"

    def close(self) -> None:
        if self._worker:
            self._worker.close()

    def _options(self, job: Job, *folders: str) -> Options:
        conditions = self._conditions
        return Options(
            dialect=job.dialect,
            defines=tuple(job.defines.items()),
            include_dirs=(os.curdir, *folders, *map(str, job.include_dirs), *self._include_dirs),
            allow_python=False,
            timeout=conditions.long_timeout if is_c_family(job.dialect) else conditions.timeout,
            is_observed=self._on_tally is not None and not job.is_for_compiler,
            limits=conditions.limits,
            setup=job.setup,
            line_directives=job.is_for_compiler,
        )

    def _run(self, job: Job, request: Request) -> Outcome:
        outcome, tally = expand(request)
        if outcome.error and outcome.error.code == PYTHON_REFUSED and self._conditions.allow_python:
            from pytest_xcpp.implementations.builtin.worker import Worker

            self._worker = self._worker or Worker()
            request.options = request.options._replace(allow_python=True)
            outcome, tally = self._worker.expand(request)
        if tally and self._on_tally:
            self._on_tally(tally, job)
        return outcome


_folder_of: Callable[[Path], str] = functools.lru_cache(maxsize=1)(os.path.dirname)


def _may_name_itself(text: str, name: str) -> bool:
    """Such a source needs a real file, and one that is not mistaken for a neighbour's."""
    return "__FILE__" in text or name in text
