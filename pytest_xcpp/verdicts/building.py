"""`compiles` and `prints`: a translation goes to a real compiler, and the program is run."""

from __future__ import annotations

import os
import re
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import pytest_xcpp.implementations.process as process
from pytest_xcpp.cases.model import COMPILED_AS, Case, Passage, is_c_family
from pytest_xcpp.implementations.compiler import Compiler, run_tool
from pytest_xcpp.implementations.echoes import uncoloured
from pytest_xcpp.implementations.external import External
from pytest_xcpp.implementations.external_command import pasteable
from pytest_xcpp.implementations.interface import Conditions, Implementation, Outcome, Status
from pytest_xcpp.verdicts.compilation_unit import Unit, Untranslated
from pytest_xcpp.verdicts.portable import plain_quotes
from pytest_xcpp.verdicts.script import Script

#: Valid after any prelude, in C and in C++.
_HARMLESS = "typedef int xcpp_unused;\n"
_MISSING_HEADER = re.compile(r"fatal error: .*(?:No such file or directory|file not found)")
_TEMPORARY_OBJECT = re.compile(r"\b(?:cc\w{6}|translation-\w{6})\.o\b")


class NoCompiler(Exception):
    """`str()` says why there is none."""


@dataclass(slots=True)
class Build:
    #: Its messages are the compiler's diagnostics.
    compilation: Outcome
    command: str = ""
    #: Of the compiled program, if it was run.
    run: Outcome | None = None


class Builder:
    def __init__(self, conditions: Conditions, compiler: Compiler | None, start: Path) -> None:
        """With no `compiler`, the usual one for each language is sought from `start`."""
        self._conditions = conditions
        self._compiler = compiler
        self._start = start
        self._controls: dict[object, Build] = {}

    def compiler_for(self, case: Case) -> Compiler:
        try:
            return self._compiler or Compiler.default(COMPILED_AS[case.dialect], self._start)
        except ValueError as error:
            raise NoCompiler(str(error)) from None

    def in_compilers_view(self, case: Case) -> Case:
        """A program needs the headers of the compiler that will build it, set or not."""
        compiler = self.compiler_for(case)
        if not is_c_family(case.dialect) or case.setup.compiler:
            return case
        return replace(case, setup=replace(case.setup, compiler=compiler.command))

    def build(self, script: Script, implementation: Implementation) -> Build:
        compiler, conditions = self._compiler_after(implementation, script.case), self._conditions
        search = [*conditions.include_dirs, *compiler.folders("-I")]
        links = script.case.prints is not None
        with tempfile.TemporaryDirectory(prefix="xcpp-", ignore_cleanup_errors=True) as name:
            folder = Path(os.path.realpath(name))
            try:
                unit = Unit(script, implementation, folder, search, compiler.folders("-isystem"))
            except Untranslated as untranslated:
                ending = f"a file to compile was not translated: {untranslated.outcome.ending}"
                return Build(replace(untranslated.outcome, status=Status.CRASHED, ending=ending))
            except (OSError, UnicodeError) as error:
                return Build(Outcome(Status.CRASHED, ending=f"its files were not written: {error}"))
            product = script.job.unused_name("program.exe" if links else "program.o")
            arguments = [*unit.arguments(), "-o", product]
            words = compiler.line(unit.language, arguments, links, unit.is_preprocessed)
            compilation = run_tool(words, folder, conditions.long_timeout, script.job.sources)
            build = Build(compilation, _without(folder, pasteable(words)))
            said = _without(folder, plain_quotes(uncoloured(compilation.messages)))
            compilation.messages = _TEMPORARY_OBJECT.sub("program.o", said)
            if compilation.status is Status.ACCEPTED and not (folder / product).exists():
                compilation.status, compilation.ending = Status.CRASHED, "it wrote nothing"
            if links and compilation.status is Status.ACCEPTED:
                program = [str(folder / product)]
                build.run = process.outcome_of(program, folder, None, conditions.timeout, ())
                build.run.output = _without(folder, build.run.output)
        return build

    def _compiler_after(self, implementation: Implementation, case: Case) -> Compiler:
        """What clang makes of the system's headers, gcc cannot compile; so each builds its own."""
        usual = self.compiler_for(case)
        if isinstance(implementation, External) and is_c_family(case.dialect):
            own = implementation.as_compiler()
            if own and not os.path.samefile(own.words[0], usual.words[0]):
                return own
        return usual

    def doubt(
        self, script: Script, implementation: Implementation, build: Build
    ) -> tuple[str, Build] | None:
        """Why a failure to compile may not be the input's doing, and the build that shows it."""
        case = script.case
        key = implementation.name, case.path, case.dialect, case.prelude
        whole = (*key, *case.files.items(), *case.defines.items())
        if whole not in self._controls:
            harmless = Script(replace(case, input=Passage(_HARMLESS, case.input.line)))
            harmless.job.is_file = False
            self._controls[whole] = self.build(harmless, implementation)
        if (control := self._controls[whole]).compilation.status is not Status.ACCEPTED:
            what = "the prelude alone" if case.prelude else "even a harmless line"
            return f"{what} does not compile", control
        is_vague = not case.says and case.stderr is None
        if is_vague and _MISSING_HEADER.search(build.compilation.messages):
            return "a header is missing; if that is meant, add 'says'", build
        return None


def _without(folder: Path, text: str) -> str:
    for prefix in (f"{folder}{os.sep}", f"{folder.as_posix()}/"):
        text = text.replace(prefix, "")
    return text.replace(str(folder), os.curdir)
