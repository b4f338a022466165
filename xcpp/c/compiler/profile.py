"""What one run of a compiler tells of it: macros, directories, flags and traits."""

from __future__ import annotations

import codecs
import hashlib
import os
import re
import shlex
import shutil

from xcpp.c.compiler import traits
from xcpp.c.compiler.answers import Answers
from xcpp.c.compiler.command import Command
from xcpp.c.syntax.tokens import string_literal
from xcpp.c.tolerance import DUBIOUS, EXTENSION, VIOLATION
from xcpp.shared import encode

TYPE_CHECKING = False
if TYPE_CHECKING:
    from xcpp.c.syntax.lines import OpenFile

_SEARCH_LIST = r'(?ms)^#include "\.\.\." search.*?$(.*?)^#include <\.\.\.> search.*?$(.*?)^End of'
_MARKER = r'# \d+ "(.*)"((?: \d)*)'
#: These change all the time, and mean nothing to a compiler.
_IDLE_VARIABLES = ("PYTEST_CURRENT_TEST", "PWD", "OLDPWD")

_known: dict[tuple[str, str], Profile] = {}


def profile_of(text: str, language: str) -> Profile:
    """Raises `CompilerError`.

    No file can tell what a wrapper will run, so a profile is never kept beyond this process.
    """
    command = Command(text, language)
    known = _known.get((text, language))
    if not (known and known.command.words == command.words and known.is_current()):
        known = _known[text, language] = Profile(command)
    return known


class Profile:
    def __init__(self, command: Command) -> None:
        self.command = command
        self._environment = _environment()
        status, output, report = command.preprocess(traits.EXPERIMENT, "-dD", "-v")
        if status:
            raise command.failure(status, report)
        shown, listed = traits.traits_in(output), re.search(_SEARCH_LIST, report)
        if shown is None or not listed:
            raise command.error("does not answer '-E -dD -v' as gcc and clang do")
        #: What the driver passed on, which has what a wrapper or an `@file` added.
        self._flags = _flags_in(report) or command.words
        #: The `#define` and `#undef` lines that come before any file.
        self.definitions = ""
        #: The files read before the main one, and whether each is a system header.
        self.preincluded: list[tuple[str, bool]] = []
        self._read_opening(output.partition("xcpp_trait")[0], shown)
        #: So many of those, at the front, give only their macros.
        self.muted_count = len(self._operands("-imacros"))
        # gcc and clang allow far more in a name than letters, such as emoji.
        self.traits = frozenset((*shown, "any_letters"))
        self.quote_directories = _directories_in(listed[1])
        self._divide(_directories_in(listed[2]), report)
        maps = self._operands("-fmacro-prefix-map=") + self._operands("-ffile-prefix-map=")
        self.prefix_maps = [each.partition("=")[::2] for each in maps]
        self._watch(report)
        lasting = re.sub(r"-f[a-z]+-compilation-dir=\S*", "", report)
        programs = list(self._programs.values())
        digest = hashlib.sha256(encode(repr((command.words, output, lasting, programs))))
        self.answers = Answers(command, digest.hexdigest(), self.is_untouched)

    def is_current(self) -> bool:
        """Whether asking again, here and now, would tell the same."""
        is_in_place = self.command.directory is None or self.command.directory == os.getcwd()
        is_alike = is_in_place and self._environment == _environment()
        return is_alike and self.is_untouched() and _are_unchanged(self._inputs)

    def is_untouched(self) -> bool:
        return _are_unchanged(self._programs)

    def traits_beside(self, standard: frozenset[str]) -> frozenset[str]:
        """Its traits, with those of a standard where no experiment can tell."""
        denied = {"operator_names"} if "-fno-operator-names" in self._flags else set()
        return self.traits | (standard & traits.UNTESTABLE - denied)

    def refused_levels(self) -> set[str]:
        """The kinds of fault that its flags make errors of."""
        flags, refused = self._flags, set()
        if "-pedantic-errors" in flags:
            refused |= {VIOLATION, EXTENSION}
        if [flag for flag in flags if flag in ("-Werror", "-Wno-error")][-1:] == ["-Werror"]:
            is_pedantic = "-pedantic" in flags or "-Wpedantic" in flags
            refused |= {VIOLATION, DUBIOUS, EXTENSION} if is_pedantic else {VIOLATION, DUBIOUS}
        return set() if "-w" in self.command.words else refused

    def adjust(self, file: OpenFile) -> None:
        """Name a file as the compiler would."""
        name = file.source.name
        if "clang" in self.traits and not file.directory and file.source.is_file:
            file.directory = os.curdir
        for old, new in reversed(self.prefix_maps):
            if name.startswith(old):
                file.presumed_name = string_literal(new + name[len(old) :])
                break

    def _read_opening(self, output: str, shown: set[str]) -> None:
        is_in_file = False
        for line in output.split("\n"):
            if marker := re.fullmatch(_MARKER, line):
                was_in_file, is_in_file = is_in_file, not marker[1].startswith("<")
                if is_in_file and not was_in_file and "1" in marker[2]:
                    self.preincluded.append((_unescaped(marker[1]), "3" in marker[2]))
            elif directive := re.match(r"#(?:define|undef) (\w+)", line):
                if directive[1] in traits.ASKED_QUERIES:  # a stand-in, and not the compiler's own
                    shown.discard(directive[1])
                if not is_in_file and directive[1] not in traits.OWN_QUERIES:
                    self.definitions += line + "\n"

    def _divide(self, directories: list[str], report: str) -> None:
        """The list has the directories of `-I`, then those of `-isystem`, then the rest."""
        promoted = re.findall(r'duplicate directory "(.*)"\n +as it is a non-system', report)
        given = self._operands("-I")
        if variable := os.environ.get("CPATH"):
            given += variable.split(os.pathsep)
        self.user_directories = _take(directories, given, promoted)
        self.system_directories = _take(directories, self._operands("-isystem"), [])
        self.standard_directories = directories

    def _operands(self, flag: str) -> list[str]:
        pairs = zip(self._flags, [*self._flags[1:], ""], strict=True)
        operands = [word[len(flag) :] or after for word, after in pairs if word.startswith(flag)]
        return list(dict.fromkeys(operands))

    def _watch(self, report: str) -> None:
        """Note the state of each file that had a say, and of each directory that was missing."""
        headers = self._operands("-include") + self._operands("-imacros")
        words = [word.removeprefix("@") for word in self.command.words[:-2] if word not in headers]
        programs = [shutil.which(word) or word for word in [*words, *self._flags[:1]]]
        paths = [path for path in programs if os.path.isfile(path)]
        inputs = re.findall(r'ignoring nonexistent directory "(.*)"', report)
        inputs += headers + [path for path, _ in self.preincluded]
        searched = self.quote_directories + self.user_directories + self.system_directories
        if not all(map(os.path.isabs, paths + inputs + searched + self.standard_directories)):
            self.command.directory = os.getcwd()
        self._programs = {os.path.abspath(path): _stamp(path) for path in paths}
        self._inputs = {os.path.abspath(path): _stamp(path) for path in inputs}


def _flags_in(report: str) -> list[str]:
    """gcc shows its preprocessor's command without quotes, so its own options follow that."""
    lines = re.findall(r"(?m)^ .*(?:cc1(?:plus)?(?:\.exe)?\"? | -cc1 ).*", report)[:1]
    lines += re.findall(r"(?m)^COLLECT_GCC_OPTIONS=(.*)", report)[:1]
    flags = []
    for line in lines:
        try:
            flags += shlex.split(line)
        except ValueError:
            flags += line.split()
    return flags


def _directories_in(listing: str) -> list[str]:
    lines = [line[1:] for line in listing.split("\n") if line.startswith(" ")]
    return [line for line in lines if not line.endswith(("(framework directory)", "(headermap)"))]


def _take(directories: list[str], given: list[str], excepted: list[str]) -> list[str]:
    """Remove the directories at the front that are among those given."""
    wanted = set(map(os.path.realpath, given)) - set(map(os.path.realpath, excepted))
    taken = []
    while directories and os.path.realpath(directories[0]) in wanted:
        taken.append(directories.pop(0))
    return taken


def _unescaped(name: str) -> str:
    return os.fsdecode(codecs.decode(encode(name), "unicode_escape").encode("latin-1"))


def _stamp(path: str) -> tuple[int, ...] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _are_unchanged(stamps: dict[str, tuple[int, ...] | None]) -> bool:
    return all(_stamp(path) == stamp for path, stamp in stamps.items())


def _environment() -> dict[str, str]:
    return {name: value for name, value in os.environ.items() if name not in _IDLE_VARIABLES}
