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
from pytest_xcpp.verdicts.compilation_unit import Unit, own_folder, source_unit, translation_unit
from pytest_xcpp.verdicts.import_tree import IMAGE, Untranslated
from pytest_xcpp.verdicts.portable import plain_quotes
from pytest_xcpp.verdicts.says import unsaid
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
        if not is_c_family(case.dialect) or case.setup.compiler or compiler.refusal(case.dialect):
            return case
        return replace(case, setup=replace(case.setup, compiler=compiler.command))

    def build(self, script: Script, implementation: Implementation) -> Build:
        compiler, has_same_view = self._compiler_after(implementation, script.case)
        with tempfile.TemporaryDirectory(prefix="xcpp-", ignore_cleanup_errors=True) as name:
            folder = Path(os.path.realpath(name))
            try:
                if has_same_view:
                    unit = source_unit(script, folder, self._conditions)
                else:
                    unit = translation_unit(script, folder, self._conditions, implementation)
            except Untranslated as untranslated:
                ending = f"a file to compile was not translated: {untranslated.outcome.ending}"
                return Build(replace(untranslated.outcome, status=Status.CRASHED, ending=ending))
            except (OSError, UnicodeError) as error:
                return Build(Outcome(Status.CRASHED, ending=f"its files were not written: {error}"))
            return self._compile_and_run(script, compiler, unit, folder)

    def _compile_and_run(
        self, script: Script, compiler: Compiler, unit: Unit, folder: Path
    ) -> Build:
        case, links = script.case, script.case.prints is not None
        product = own_folder(script, folder) / ("program.exe" if links else "program.o")
        arguments = [*unit.arguments, "-o", str(product.relative_to(folder))]
        words = compiler.line(COMPILED_AS[case.dialect], arguments, links, unit.is_preprocessed)
        compilation = run_tool(words, folder, self._conditions.long_timeout, script.job.sources)
        said = _without(folder, plain_quotes(uncoloured(compilation.messages)))
        if not case.golden:
            said = re.sub(rf"(?m)(?<!\S){re.escape(script.job.name)}:", "input:", said)
        compilation.messages = _TEMPORARY_OBJECT.sub("program.o", said)
        if compilation.status is Status.ACCEPTED and not product.exists():
            compilation.status, compilation.ending = Status.CRASHED, "it wrote nothing"
        build = Build(compilation, _without(folder, pasteable(words)))
        if links and compilation.status is Status.ACCEPTED:
            build.run = process.outcome_of(
                [str(product)], folder, None, self._conditions.timeout, ()
            )
            build.run.output = _without(folder, build.run.output)
        return build

    def _compiler_after(self, implementation: Implementation, case: Case) -> tuple[Compiler, bool]:
        """The compiler, and whether its own preprocessor would give the same translation."""
        usual = self.compiler_for(case)
        if case.dialect not in ("c", "c++"):
            return usual, False
        if not isinstance(implementation, External):
            return usual, case.setup.compiler is not None
        # What clang makes of the system's headers, gcc cannot compile; so each builds its own.
        own = implementation.as_compiler()
        if own and own.words[1:] == () and os.path.samefile(own.words[0], usual.words[0]):
            return usual, True
        return own or usual, own is not None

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
        if case.says and not unsaid(case, control.compilation.messages, script.job.sources):
            return "the prelude alone draws the same words", build
        is_vague = not case.says and case.stderr is None
        if is_vague and _MISSING_HEADER.search(build.compilation.messages):
            return "a header is missing; if that is meant, add 'says'", build
        return None


def _without(folder: Path, text: str) -> str:
    for place in dict.fromkeys([str(folder / IMAGE), (folder / IMAGE).as_posix()]):
        text = text.replace(place, folder.drive)
    for prefix in (f"{folder}{os.sep}", f"{folder.as_posix()}/"):
        text = text.replace(prefix, "")
    return text.replace(str(folder), os.curdir)
