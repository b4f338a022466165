"""The `xcpp` command."""

from __future__ import annotations

import gc
import os
import sys
from argparse import Namespace

from xcpp.command import arguments as command_line
from xcpp.command import console, outputs
from xcpp.command.arguments import UsageError
from xcpp.command.console import say
from xcpp.command.memory import RecyclingBudget
from xcpp.diagnostics import Diagnostic, Failure, XcppWarning, as_error, render
from xcpp.files import Cache, source_from_bytes
from xcpp.settings import CompilerError
from xcpp.shared import encode
from xcpp.stack import call_on_vast_stack
from xcpp.translation import Translation

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import TextIO

    from xcpp.command.trace import Tracer

_BAD_INPUT, _BAD_USAGE = 1, 2
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # what a shell reports for SIGINT and SIGPIPE


def main() -> int:
    # What a translation keeps, it keeps to the end, so frequent searches for garbage find none.
    gc.set_threshold(100_000, 100)
    console.use_utf8()
    try:
        arguments = command_line.parse(sys.argv[1:])
        if arguments.cmake_dir:
            folder = os.path.join(os.path.dirname(os.path.abspath(__file__)), "cmake")
            console.write(sys.stdout, folder.replace(os.sep, "/") + "\n")
            return 0
        return call_on_vast_stack(_Command(arguments).run)
    except (UsageError, CompilerError) as error:
        return _complain(str(error))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:  # files have their own messages: this is standard output
        # Python would flush the rest at exit, and complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if console.is_closed_pipe(error):
            return _PIPE_CLOSED
        return _complain(f"cannot write the output: {error.strerror}")
    finally:
        gc.freeze()  # spares the search that Python would make on its way out


def _complain(message: str) -> int:
    say(f"xcpp: error: {message}")
    return _BAD_USAGE


class _Command:
    def __init__(self, arguments: Namespace) -> None:
        self.arguments = arguments
        self.settings = command_line.settings_from(arguments)
        self.destinations = outputs.destinations(arguments)
        self.cache = Cache()
        self.rules: dict[str, tuple[list[str], list[str]]] = {}
        #: Where a diff goes, and a translation that has no file.
        self.stdout: TextIO = sys.stdout
        self.silenced: set[str] = set()
        if arguments.warning_flags:
            from xcpp.command.silencing import silenced_codes

            self.silenced = silenced_codes(arguments.warning_flags, arguments.dialect)
        self.tracer: Tracer | None = None
        if arguments.trace is not None:
            from xcpp.command import trace

            self.settings.observer = self.tracer = trace.Tracer(say, arguments.trace)

    def run(self) -> int:
        depfile = self.arguments.depfile
        written = filter(None, self.destinations.values())
        if depfile and outputs.identity(depfile) in map(outputs.identity, written):
            raise UsageError(f"'{depfile}' cannot hold both a translation and dependencies")
        outputs.refuse_to_overwrite(self.destinations, [*self.destinations.values(), depfile])
        status = max(self.translate(name, output) for name, output in self.destinations.items())
        if self.tracer and not self.tracer.has_shown:
            say(f"xcpp: there was no invocation of {self.arguments.trace or 'any macro'} to trace")
        # Without a failed file's rule, Make would not try it again.
        if depfile and not status and not self.arguments.check:
            from xcpp.command.depfile import render as render_rules

            outputs.write_if_changed(depfile, os.fsencode(render_rules(self.rules)))
        return status

    def translate(self, name: str, output: str | None) -> int:
        is_file = name != "-"
        try:
            with open(name if is_file else 0, "rb", closefd=is_file) as file:
                data = file.read()
        except OSError as error:
            return _complain(f"cannot read '{name}': {error.strerror}")
        is_stdout_free = output and not self.arguments.check
        translation = _ShownTranslation(self, sys.stdout if is_stdout_free else sys.stderr)
        try:
            source = source_from_bytes(data, name if is_file else "<stdin>", is_file=is_file)
            text = translation.run(source)
        except Failure as failure:
            self.report(failure.to_error())
            return _BAD_INPUT
        if translation.has_fatal_warning:
            return _BAD_INPUT
        if output is None:
            console.write(self.stdout, text)
            return 0
        dependencies = outputs.inputs_of(translation, output)
        outputs.refuse_to_overwrite(dependencies, [output, self.arguments.depfile])
        if self.arguments.check:
            return self.check(output, encode(text))
        outputs.write_if_changed(output, encode(text), bool(self.arguments.out_dir))
        self.rules[output] = [name] * is_file, dependencies
        return 0

    def check(self, output: str, wanted: bytes) -> int:
        from xcpp.command.check import staleness

        if not (stale := staleness(output, wanted)):
            return 0
        problem, diff = stale
        console.write(self.stdout, diff)
        say(f"xcpp: '{output}' {problem}; run the command without --check to write it")
        return _BAD_INPUT

    def report(self, diagnostic: Diagnostic) -> None:
        say(render(diagnostic, self.arguments.error_format, console.has_colour()))


class _ShownTranslation(Translation):
    """Shows prints and warnings as they come, so that an error or a hang loses none."""

    def __init__(self, command: _Command, print_to: TextIO) -> None:
        super().__init__(command.settings, command.cache)
        self.budget = RecyclingBudget(command.settings.limits)
        self.has_fatal_warning = False
        self._command = command
        self._print_to = print_to
        self._shares_stdout = print_to is sys.stdout

    def point_stdout_at_prints(self) -> bool:
        if not self._shares_stdout and self._command.stdout is sys.stdout:
            self._command.stdout = console.set_stdout_aside()
        return True

    def emit_printed(self, text: str) -> None:
        console.write(self._print_to, text)

    def emit_warning(self, warning: XcppWarning) -> None:
        if warning.code not in self._command.silenced:
            self.has_fatal_warning = self._command.arguments.Werror
            self._command.report(as_error(warning) if self.has_fatal_warning else warning)
