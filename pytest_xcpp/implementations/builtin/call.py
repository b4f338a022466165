"""One call of the reference expander, in pytest's process or in the worker's."""

from __future__ import annotations

import contextlib
import functools
import re
import traceback
from dataclasses import dataclass
from typing import NamedTuple

import xcpp
from pytest_xcpp.cases.model import CSetup
from pytest_xcpp.implementations.builtin.hits import Tally, TallyObserver
from pytest_xcpp.implementations.interface import Diagnostic, Outcome, Status, timed_out
from pytest_xcpp.text import as_saved

TIME_LIMIT = "XC5005"
PYTHON_REFUSED = "XC5006"

#: The expander's advice names its own options, which pytest does not have.
_OUR_TERMS = {
    r"--max-[a-z-]+ \(Limits\.(\w+)\)": r"xcpp_\1",
    r"--no-python \(allow_python=False\)": "--xcpp-no-python",
    r"--compiler\b(?: \(compiler=?\))?": "xcpp_compiler",
}


class Options(NamedTuple):
    dialect: str
    defines: tuple[tuple[str, str], ...]
    include_dirs: tuple[str, ...]
    allow_python: bool
    timeout: float
    is_observed: bool
    limits: tuple[tuple[str, int], ...]
    setup: CSetup
    line_directives: bool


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
        if isinstance(error, ValueError) and str(error).startswith("the compiler "):
            outcome = Outcome(Status.CRASHED, ending=str(error))
    else:
        warnings = _in_our_terms("\n".join(map(str, result.warnings)))
        outcome = Outcome(
            Status.ACCEPTED, as_saved(result.output), as_saved(result.printed), warnings
        )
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
        limits=xcpp.Limits(max_seconds=options.timeout, **dict(options.limits)),
        observer=observer,
        line_directives=options.line_directives,
        compiler=options.setup.compiler,
        forced_includes=options.setup.forced_includes,
        undefines=options.setup.undefines,
    )
    return expander, observer


def _rejection(error: xcpp.XcppError, timeout: float) -> Outcome:
    if error.code == TIME_LIMIT:
        return timed_out(timeout, str(error))
    return Outcome(
        Status.REJECTED,
        printed=as_saved(error.printed),
        messages=_in_our_terms("\n".join(map(str, [*error.warnings, error]))),
        error=Diagnostic(error.code, error.message, error.file, error.line),
        ending=f"{error.code}: {_in_our_terms(error.message)}",
    )


def _in_our_terms(messages: str) -> str:
    for theirs, ours in _OUR_TERMS.items() if "--" in messages else ():
        lines = messages.split("\n")  # an indented one quotes the source
        messages = "\n".join(s if s.startswith(" ") else re.sub(theirs, ours, s) for s in lines)
    return messages
