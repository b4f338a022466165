"""The command line."""

from __future__ import annotations

import argparse
import os
from functools import partial

from xcpp import __version__
from xcpp.limits import Limits
from xcpp.settings import LANGUAGES, Settings
from xcpp.shared import DIALECTS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

_EPILOG = """\
@print writes to standard output if the translation goes to a file, else to standard error.
Exit status: 0; 1 for an error in the input, or an output that --check finds out of date;
2 for wrong usage or an unreadable file."""

_LIMITS = {
    "max_depth": "levels of nested invocations and directives",
    "max_steps": "steps of work",
    "max_size": "characters in the output or in one string",
    "max_import_depth": "levels of nested files",
}
_GCC_DEPENDENCY_FLAGS = frozenset({"-MD", "-MMD", "-MM", "-MF", "-MP", "-MT", "-MQ", "-MG"})


class UsageError(Exception):
    """The command cannot do what it was asked, whatever the sources hold."""


def parse(words: Sequence[str]) -> argparse.Namespace:
    if habits := _GCC_DEPENDENCY_FLAGS.intersection(words):  # they would name a file `D` or `F`
        raise UsageError(f"there is no {min(habits)}; write -M DEPFILE")
    arguments = _parser().parse_intermixed_args(_with_values_apart(words))
    # In `--trace a.xcpp`, the word is a file: no macro has such a name.
    if arguments.trace and not arguments.trace.isidentifier():
        arguments.files.insert(0, arguments.trace)
        arguments.trace = ""
    if os.name == "nt":
        arguments.files = [file for word in arguments.files for file in _matches(word)]
    arguments.files = arguments.files or ["-"]
    return arguments


def _with_values_apart(words: Sequence[str]) -> list[str]:
    """Compilers take `-isystemDIR`, but argparse lets only a flag of one letter touch its value."""
    apart: list[str] = []
    for index, word in enumerate(words):
        if word == "--":
            return [*apart, *words[index:]]
        flag, value = word[: len("-isystem")], word[len("-isystem") :]
        is_joined = flag in ("-isystem", "-include") and value and not value.startswith("=")
        apart.append(f"{flag}={value}" if is_joined else word)
    return apart


def _matches(word: str) -> list[str]:
    """The shells of Windows leave wildcards to the program."""
    if "*" not in word and "?" not in word:
        return [word]
    import glob

    return sorted(glob.glob(word.replace("[", "[[]"))) or [word]


def settings_from(arguments: argparse.Namespace) -> Settings:
    try:
        return Settings(
            dialect=arguments.dialect,
            defines=dict(map(_name_and_value, arguments.defines)),
            include_dirs=arguments.include_dirs,
            allow_python=not arguments.no_python,
            limits=Limits(**{name: getattr(arguments, name) for name in Limits.__slots__}),
            line_directives=arguments.line_directives,
            undefines=arguments.undefines,
            forced_includes=arguments.forced_includes,
            relaxed_pasting=arguments.relaxed_pasting,
            environment={
                name: os.environ[name] if value is None else value
                for name, value in map(_name_and_value, arguments.environment)
                if value is not None or name in os.environ
            },
            language=arguments.language,
            compiler=arguments.compiler,
            system_include_dirs=arguments.system_include_dirs,
        )
    except ValueError as error:
        raise UsageError(str(error)) from None


def _name_and_value(word: str) -> tuple[str, str | None]:
    name, equals, value = word.partition("=")
    return name, value if equals else None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="xcpp",
        usage="xcpp [FILE ...] [-o OUT | --out-dir DIR] [-D NAME[=BODY]] [-I DIR] [options]",
        description="Expand the macros of Xc++, or of a related preprocessor.",
        epilog=_EPILOG,
        allow_abbrev=False,
        # With no width, argparse imports shutil on every run to ask the terminal for one.
        formatter_class=partial(
            argparse.RawDescriptionHelpFormatter, width=90, max_help_position=30
        ),
    )
    parser.add_argument("--version", action="version", version=f"xcpp {__version__}")
    parser.add_argument("--cmake-dir", action="store_true", help="show the CMake package's folder")
    _add_input(parser.add_argument_group("input"))
    _add_output(parser.add_argument_group("output"))
    _add_diagnostics(parser.add_argument_group("diagnostics"))
    _add_limits(parser.add_argument_group("limits"))
    _add_other_dialects(parser.add_argument_group("for the dialects of the C family"))
    return parser


def _add_list(group: argparse._ArgumentGroup, flag: str, dest: str, value: str, help: str) -> None:
    group.add_argument(flag, dest=dest, metavar=value, action="append", default=[], help=help)


def _add_input(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    add("files", metavar="FILE", nargs="*", help="a source; - or none for standard input")
    _add_list(group, "-D", "defines", "NAME[=BODY]", "define a macro: true by default (in C, 1)")
    _add_list(group, "-I", "include_dirs", "DIR", "seek imported files here too")
    add("--dialect", choices=DIALECTS, default="xcpp", metavar="D", help=", ".join(DIALECTS))
    add("--no-python", action="store_true", help="refuse to run Python code")


def _add_output(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    add("-o", dest="output", metavar="OUT", help="write here, only on success and if changed")
    add("--out-dir", metavar="DIR", help="write each FILE's translation under this folder")
    add("--root", metavar="DIR", help="--out-dir keeps the folders below this one (default: .)")
    add("--check", action="store_true", help="write nothing; show a diff if an output is stale")
    add("-M", dest="depfile", metavar="DEPFILE", help="write dependencies for Make, Ninja or CMake")
    add("--line-directives", action="store_true", help="emit #line, so compilers cite the source")


def _add_diagnostics(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    styles = ("msvc", "gcc", "json")
    add("--error-format", choices=styles, default="msvc", metavar="F", help=", ".join(styles))
    add("-Werror", action="store_true", help="fail if there is a warning")
    # argparse reads -Wno-XC9001 as -W with a value; the longer flag is there for the help.
    _add_list(group, "-W", "warning_flags", "no-CODE", argparse.SUPPRESS)
    meaning = "silence one warning, as in -Wno-XC9001"
    add("-Wno-CODE", dest="warning_flags", action="append_const", const="no-CODE", help=meaning)
    add("--trace", nargs="?", const="", metavar="MACRO", help="show all expansions, or MACRO's")


def _add_limits(group: argparse._ArgumentGroup) -> None:
    defaults = Limits()
    for name, meaning in _LIMITS.items():
        default = getattr(defaults, name)
        flag = "--" + name.replace("_", "-")
        group.add_argument(
            flag, type=int, default=default, metavar="N", help=f"{meaning} ({default})"
        )
    group.add_argument(
        "--max-seconds",
        type=float,
        metavar="S",
        help="time for one file, not enforced in Python code",
    )


def _add_other_dialects(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    add("--compiler", metavar="CMD", help="take this compiler's macros and system headers")
    _add_list(group, "-isystem", "system_include_dirs", "DIR", "seek system headers here too")
    _add_list(group, "-U", "undefines", "NAME", "undefine a macro, after every -D")
    _add_list(group, "-include", "forced_includes", "FILE", "include this before the source")
    add("--relaxed-pasting", action="store_true", help="let ## give more than one token")
    _add_list(group, "--env", "environment", "NAME[=VALUE]", "ellipsis: pass this variable")
    add("--language", choices=LANGUAGES, metavar="L", help="ellipsis: c, text or html")
