"""The `xcpp` command."""

from __future__ import annotations

import gc
import os
import sys
from argparse import Namespace

from xcpp.command import arguments as command_line
from xcpp.command import outputs
from xcpp.command.arguments import UsageError
from xcpp.diagnostics import Diagnostic, Failure, XcppWarning, render
from xcpp.files import Cache, source_from_bytes
from xcpp.shared import encode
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
    try:
        return _Command(command_line.parse(sys.argv[1:])).run()
    except UsageError as error:
        return _complain(str(error))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:  # files have their own messages: this is standard output
        # Python would flush the rest at exit, and complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _PIPE_CLOSED
        return _complain(f"cannot write the output: {error.strerror}")
    finally:
        gc.freeze()  # spares the search that Python would make on its way out


def _say(line: str) -> None:
    print(line, file=sys.stderr)


def _complain(message: str) -> int:
    _say(f"xcpp: error: {message}")
    return _BAD_USAGE


def _write(stream: TextIO, text: str) -> None:
    """Write bytes, so that neither the locale nor the platform's line ends change the text."""
    data = memoryview(encode(text))
    stream.flush()
    while data:  # an unbuffered stream may take only a part
        data = data[stream.buffer.write(data) :]
    stream.buffer.flush()


class _Command:
    def __init__(self, arguments: Namespace) -> None:
        self.arguments = arguments
        self.settings = command_line.settings_from(arguments)
        self.destinations = outputs.destinations(arguments)
        self.cache = Cache()
        self.rules: dict[str, tuple[list[str], list[str]]] = {}
        self.tracer: Tracer | None = None
        #: Where a translation goes that has no file.
        self.stdout: TextIO = sys.stdout
        if arguments.trace is not None:
            from xcpp.command import trace

            self.settings.observer = self.tracer = trace.Tracer(_say, arguments.trace)

    def run(self) -> int:
        depfile = self.arguments.depfile
        if depfile and depfile in self.destinations.values():
            raise UsageError(f"'{depfile}' cannot hold both a translation and dependencies")
        outputs.refuse_to_overwrite(self.destinations, [*self.destinations.values(), depfile])
        status = max(self.translate(name, output) for name, output in self.destinations.items())
        if self.tracer and not self.tracer.has_shown:
            _say(f"xcpp: there was no invocation of {self.arguments.trace or 'any macro'} to trace")
        if depfile and not status:  # without a failed file's rule, Make would not try it again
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
        translation = _ShownTranslation(self, sys.stdout if output else sys.stderr)
        try:
            source = source_from_bytes(data, name if is_file else "<stdin>", is_file=is_file)
            text = translation.run(source)
        except Failure as failure:
            self.report(failure.to_error())
            return _BAD_INPUT
        if output is None:
            _write(self.stdout, text)
        else:
            dependencies = outputs.inputs_of(translation, output)
            outputs.refuse_to_overwrite(dependencies, [output, self.arguments.depfile])
            outputs.write_if_changed(output, encode(text), bool(self.arguments.out_dir))
            self.rules[output] = [name] * is_file, dependencies
        return 0

    def report(self, diagnostic: Diagnostic) -> None:
        is_terminal = sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        colour = is_terminal and not os.environ.get("NO_COLOR")
        _say(render(diagnostic, self.arguments.error_format, colour))


class _ShownTranslation(Translation):
    """Shows prints and warnings as they come, so that an error or a hang loses none."""

    def __init__(self, command: _Command, print_to: TextIO) -> None:
        super().__init__(command.settings, command.cache)
        self._command = command
        self._print_to = print_to

    def point_stdout_at_prints(self) -> bool:
        if self._print_to is sys.stderr:
            self._command.stdout = open(os.dup(1), "w", closefd=False)  # noqa: SIM115
            os.dup2(2, 1)
        return True

    def emit_printed(self, text: str) -> None:
        _write(self._print_to, text)

    def emit_warning(self, warning: XcppWarning) -> None:
        self._command.report(warning)
