"""A compiler's command line: which of its words count, and running it."""

from __future__ import annotations

import os
import shlex
import shutil
import signal
import subprocess

from xcpp.diagnostics import abbreviate
from xcpp.settings import CompilerError
from xcpp.shared import encode

PATIENCE_IN_SECONDS = 20

#: These choose what is made and where it goes, which is for us to say.
_DROPPED = frozenset(
    ("-E", "-S", "-c", "-P", "-C", "-CC", "-M", "-MM", "-MD", "-MMD", "-MG", "-MP", "-dM", "-dD")
) | {"-", "-fsyntax-only", "-fdirectives-only", "-save-temps"}
_DROPPED_WITH_OPERAND = ("-x", "-o", "-MF", "-MT", "-MQ", "-MJ")
_WRITES_DEPENDENCIES = ("DEPENDENCIES_OUTPUT", "SUNPRO_DEPENDENCIES")
_LINES_QUOTED = 3


class Command:
    """A compiler as it is run on one language, `c` or `c++`."""

    def __init__(self, text: str, language: str) -> None:
        self._text = text
        try:
            program, *flags = _split(text) or [""]
        except ValueError as problem:
            raise self.error(f"is no command: {str(problem).lower()}") from None
        path = None if "\0" in text else shutil.which(program)
        if not path:
            raise self.error(f"cannot be run: there is no program '{abbreviate(program, 300)}'")
        self.words = [os.path.abspath(path), *_flags_for(language, flags), "-x", language]
        #: Where it is run, if that matters.
        self.directory: str | None = None
        # In another locale, gcc would translate the lines that we look for.
        self._environment = {**os.environ, "LC_ALL": "C", "LANGUAGE": "C"}
        for name in _WRITES_DEPENDENCIES:
            self._environment.pop(name, None)

    def error(self, problem: str) -> CompilerError:
        return CompilerError(f"the compiler '{abbreviate(self._text, 300)}' {problem}")

    def preprocess(self, text: str, *flags: str) -> tuple[int, str, str]:
        """The exit status, the output and the messages."""
        try:
            process = subprocess.Popen(
                [*self.words, "-E", "-w", *flags, "-"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                cwd=self.directory,
                env=self._environment,
                start_new_session=True,  # so that a wrapper can be stopped with its children
            )
        except OSError as error:
            raise self.error(f"cannot be run: {error.strerror}") from None
        try:
            output, messages = process.communicate(encode(text), PATIENCE_IN_SECONDS)
        except subprocess.TimeoutExpired:
            raise self.error(f"does not answer within {PATIENCE_IN_SECONDS} seconds") from None
        finally:
            if process.returncode is None:
                _stop(process)
        return process.returncode, _decoded(output), _decoded(messages)

    def failure(self, status: int, messages: str) -> CompilerError:
        ending = f"fails with status {status}" if status > 0 else f"dies of signal {-status}"
        return self.error(f"{ending}{gist(messages)}")


def gist(messages: str) -> str:
    """What a failed run complains of, to end a sentence."""
    lines = [line.strip() for line in messages.splitlines() if line.strip()]
    chosen = [line for line in lines if "error:" in line][:_LINES_QUOTED] or lines[-_LINES_QUOTED:]
    return ": " + "; ".join(abbreviate(line, 300) for line in chosen) if chosen else ""


def _split(text: str) -> list[str]:
    return shlex.split(text.replace("\\", "\\\\") if os.name == "nt" else text)


def _flags_for(language: str, flags: list[str]) -> list[str]:
    """A `-std` of the other language is dropped too, so that one command serves both."""
    kept = []
    words = iter(flags)
    for word in words:
        if word == "--std":
            word = f"-std={next(words, '')}"
        if word in _DROPPED_WITH_OPERAND:
            next(words, None)
        elif word.startswith(("-std=", "--std=")):
            kept += [word] if ("++" in word) == (language == "c++") else []
        elif word not in _DROPPED and not word.startswith(_DROPPED_WITH_OPERAND):
            kept.append(word)
    return kept


def _stop(process: subprocess.Popen[bytes]) -> None:
    try:
        if hasattr(os, "killpg"):
            os.killpg(process.pid, signal.SIGKILL)
    except OSError:
        pass
    process.kill()
    process.wait()
    if os.name != "nt":  # there, closing would wait for the threads that read
        for pipe in filter(None, (process.stdout, process.stderr)):
            pipe.close()


def _decoded(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape").replace("\r\n", "\n")
