"""The signs that a program broke, rather than refused its input."""

from __future__ import annotations

import os
import re
import signal
from collections.abc import Sequence

from pytest_xcpp.implementations.echoes import uncoloured, without_echoes

_SHELL_STATUSES = {
    124: "which is how timeout reports that it stopped the program",
    126: "which is how a shell reports a program that it cannot run",
    127: "which is how a shell reports a program that it cannot find",
}
_SHELL_SIGNALS = range(129, 193)
#: SIGILL, SIGABRT, SIGBUS, SIGFPE, SIGKILL, SIGSEGV and SIGTERM, after `sys.exit(-number)`.
_NEGATED_SIGNALS = frozenset(256 - number for number in (4, 6, 7, 8, 9, 11, 15))
_WINDOWS_ABORT = 3
#: Exceptions and failed checks. The statuses above these are small negative numbers.
_WINDOWS_FAULTS = range(0x40000000, 0xFFFFFF00)

_SIGNALS = (
    "Segmentation fault|Bus error|Illegal instruction|Floating point exception|Aborted|Abort trap"
    "|Killed|Terminated|Trace/breakpoint trap|Bad system call|(?:CPU time|File size) limit exceeded"
)
#: A place or a program, and no verdict on the source.
_PLACE = r"(?:(?![^\n]{0,300}?\b(?:(?<!compiler )error|warning|note)\b[ \w]{0,8}:)\S.{0,300}?: )?"

#: Each pattern starts a line. It is no sign if the source holds the same words: those of its
#: group or, if it has none, all that it matches and the rest of that line.
_SIGNS = {
    "a script or a program that could not run": (
        r"(?:(?!\S+\.(?:xcpp|[ch]|[ch]pp|fl|txt):)\S+: (?:line )?\d+: \S+: "
        r"(?:(?:command )?not found|unbound variable|parameter not set)$"
        r"|\S+: (?:error while loading shared libraries|symbol lookup error): )"
    ),
    "a Python traceback": (
        r"(?:Traceback \(most recent call last\):\n +File |  \+ Exception Group Traceback "
        r'| +File ".*\.py", line \d+\n(?: .*\n)*(?:Syntax|Indentation|Tab)Error: '
        r"|Fatal Python error: |INTERNAL PREPROCESSOR ERROR)"
    ),
    "an internal compiler error": (
        rf"(?:{_PLACE}((?i:internal compiler error)\b.*)|(?:\S+ )?error: (internal compiler error)"
        r"|\S+: fatal error: \w[\w ]* signal terminated program "
        r"|\S+: error: (?:\w+ frontend command failed|unable to execute command: )"
        r"|\S+ ?: fatal error C1001|PLEASE submit a bug report|Stack dump:$|LLVM ERROR: )"
    ),
    "an abort in C or C++": (
        r"(?:terminate called |libc\+\+abi\S*: terminating|pure virtual method called"
        r"|\S.{0,300}:\d+: .*Assertion [`'].*' failed\.$|Assertion failed: .*, file .*, line \d+"
        r"|\*\*\* .* detected \*\*\*|(?:free|malloc|realloc|munmap_chunk)\(\): |double free or "
        r"|abnormal program termination|This application has requested the Runtime to terminate)"
    ),
    "a sanitizer's report": (
        r"(?:==\d+== ?(?:ERROR|WARNING): \w+Sanitizer|(?:SUMMARY|WARNING): \w+Sanitizer: "
        r"|\w+Sanitizer:DEADLYSIGNAL|\S+\.(?:c|cc|cpp|cxx|h|hpp):\d+:\d+: runtime error: )"
    ),
    "Valgrind's report": (
        r"==\d+== (?:Invalid (?:read|write|free)|Process terminating with |ERROR SUMMARY: [1-9]"
        r"|Conditional jump or move|Use of uninitialised|Mismatched free)"
    ),
    "a debugger's or an emulator's report": (
        r"(?:(?:Program|Thread .*) (?:received|terminated with) signal SIG"
        r"|\* thread #.*stop reason = (?:signal|EXC_)|wine: Unhandled |qemu: uncaught target)"
    ),
    "a Rust panic": r"thread '.*' (?:\(\d+\) )?(?:panicked at|has overflowed its stack)",
    "a Go or Zig panic": r"(?:goroutine \d+ .*\[.*\]:$|panic: runtime error|thread \d+ panic: )",
    "an uncaught Java exception": (
        r'(?:Exception in thread ".*" |# A fatal error has been detected by the Java'
        r"|[\w.$]+(?:Exception|Error)\b.*\n\s+at [\w.$/<>]+\()"
    ),
    "an uncaught .NET or Dart exception": r"(?:Unhandled [Ee]xception[.:]|Stack overflow\.$)",
    "an uncaught JavaScript exception": (
        r"(?:Node\.js v\d+\.\d+\.\d+$|error: Uncaught |FATAL ERROR: .*heap"
        r"|\w*Error\b.*\n\s+at .*:\d+:\d+\)?$)"
    ),
    "an uncaught Ruby exception": r"\S+:\d+:in [`'].*\([A-Z][\w:]*\)$",
    "a Perl run-time error": (
        r"(?:Can't (?:locate|call method|use .* as an? )|Undefined subroutine &|Not an? \w+ ref"
        r"|Illegal (?:division|modulus) |Modification of ).* at .* line \d+"
    ),
    "an uncaught exception": (
        r"(?:(?:PHP )?Fatal error: +(?:Uncaught |exception |Allowed memory)|stack traceback:$"
        r"|Stacktrace:$|CallStack \(from HasCallStack\):|\S+: .*Non-exhaustive patterns in "
        r"|\S+: Prelude\.\S+: |escript: exception |\*\* \([\w.]+Error\) |core\.exception\.\w+@"
        r"|Error: unhandled exception: | +while executing\n\")"
    ),
    "a shell's report of a signal": (
        rf"(?:\S.{{0,300}}: line \d+: +\d+ (?:{_SIGNALS})\b"
        rf"|(?:{_SIGNALS})(?:: \d+)?(?: +\(core dumped\))? *$"
        rf"|\S*make\S*: \*\*\* .*(?:{_SIGNALS})"
        rf"|(?:zsh|fish): .*(?i:{_SIGNALS}|terminated by signal)"
        r"|timeout: the monitored command dumped core|xargs: .*: terminated by signal"
        r"|Command terminated by signal \d)"
    ),
}


def describe(status: int) -> str:
    if status >= 0:
        return f"exit status {status:#x}" if status in _WINDOWS_FAULTS else f"exit status {status}"
    return f"killed by {_signal(-status)}"


def crash(status: int, messages: str, sources: Sequence[str]) -> str | None:
    """For a program that failed: how it ended and the sign that it broke, if there is one."""
    ending = describe(status)
    if status < 0 or status in _WINDOWS_FAULTS:
        return ending
    if sign := _sign_in(messages, sources):
        return f"{ending}, with {sign}"
    if status in _SHELL_SIGNALS:
        return f"{ending}, which is how a shell reports {_signal(status - 128)}"
    if status in _NEGATED_SIGNALS:
        return f"{ending}, which is how a wrapper in Python passes on {_signal(256 - status)}"
    if status in _SHELL_STATUSES:
        return f"{ending}, {_SHELL_STATUSES[status]}"
    if status == _WINDOWS_ABORT and os.name == "nt":
        return f"{ending}, which is how abort() ends a program on Windows"
    return None


def _sign_in(messages: str, sources: Sequence[str]) -> str | None:
    # A line that the source happens to have too is kept: the whole sign decides, below.
    said = without_echoes(messages, ())
    written = _flattened(uncoloured(" ".join(sources)))
    for name, pattern in _SIGNS.items():
        for found in re.finditer(f"(?m)^(?:{pattern}).*", said):
            if _flattened(found[found.lastindex or 0]) not in written:
                return f"{name}: {found[0].strip().splitlines()[0][:120]!r}"
    return None


def _flattened(text: str) -> str:
    """As it would read whether or not it had been through a string literal."""
    return " ".join(re.sub(r"\\[nt]", " ", text).replace("\\", "").split())


def _signal(number: int) -> str:
    try:
        return signal.Signals(number).name
    except ValueError:
        return f"signal {number}"
