"""One call of the reference expander, in pytest's process or in the worker's."""

from __future__ import annotations

import contextlib
import functools
import traceback
from dataclasses import dataclass
from typing import NamedTuple

import xcpp
from pytest_xcpp.implementations.builtin_hits import Tally, TallyObserver
from pytest_xcpp.implementations.interface import Diagnostic, Outcome, Status, timed_out
from xcpp.shared import encode

TIME_LIMIT = "XC5005"
PYTHON_REFUSED = "XC5006"


class Options(NamedTuple):
    dialect: str
    defines: tuple[tuple[str, str], ...]
    include_dirs: tuple[str, ...]
    allow_python: bool
    timeout: float
    is_observed: bool


@dataclass(slots=True)
class Request:
    folder: str
    name: str
    #: None to read the file of that name.
    text: str | None
    options: Options


def expand(request: Request) -> tuple[Outcome, Tally | None]:
    """Run in the request's folder, so that names and `__FILE__` are the same on every machine."""
    observer = None
    try:
        expander, observer = _expander(request.options)
        with contextlib.chdir(request.folder):
            if request.text is None:
                result = expander.run_file(request.name)
            else:
                result = expander.run(request.text, request.name)
    except xcpp.XcppError as error:
        outcome = _rejection(error, request.options.timeout)
    except Exception as error:
        ending = f"the expander raised {type(error).__name__}"
        outcome = Outcome(Status.CRASHED, messages=traceback.format_exc(-10), ending=ending)
    else:
        warnings = "\n".join(map(str, result.warnings))
        outcome = Outcome(Status.ACCEPTED, _saved(result.output), _saved(result.printed), warnings)
    return outcome, observer.take() if observer else None


@functools.lru_cache(maxsize=16)
def _expander(options: Options) -> tuple[xcpp.Expander, TallyObserver | None]:
    """Cases with the same options share an expander, and so parse a header only once."""
    observer = TallyObserver() if options.is_observed else None
    expander = xcpp.Expander(
        dialect=options.dialect,
        defines=dict(options.defines),
        include_dirs=options.include_dirs,
        allow_python=options.allow_python,
        limits=xcpp.Limits(max_seconds=options.timeout),
        observer=observer,
    )
    return expander, observer


def _rejection(error: xcpp.XcppError, timeout: float) -> Outcome:
    if error.code == TIME_LIMIT:
        return timed_out(timeout, str(error))
    return Outcome(
        Status.REJECTED,
        printed=_saved(error.printed),
        messages=str(error),
        error=Diagnostic(error.code, error.message, error.file, error.line),
        ending=f"{error.code}: {error.message}",
    )


def _saved(text: str) -> str:
    """The text as it would read back from a file, where escaped bytes may join into UTF-8."""
    return text if text.isascii() else encode(text).decode("utf-8", "surrogateescape")
