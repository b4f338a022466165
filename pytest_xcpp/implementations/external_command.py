"""The operand of `--xcpp-impl`: its name, its program and its placeholders."""

from __future__ import annotations

import difflib
import os
import re
import shlex
import shutil
import subprocess
import sysconfig
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from pytest_xcpp.cases.model import IMPLEMENTATION_NAME
from pytest_xcpp.implementations.interface import Unusable

BUILTIN = "builtin"

_INLINE = ("input", "output", "dialect")
_WHOLE_WORD = ("stdin", "includes", "defines")
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
class Command:
    #: As the user wrote it.
    text: str
    #: With the program's full path, and with `{input}` if the user left it implied.
    words: tuple[str, ...]

    def has(self, placeholder: str) -> bool:
        return any(f"{{{placeholder}}}" in word for word in self.words[1:])

    def fill(
        self, values: Mapping[str, str], includes: Sequence[str], defines: Sequence[str]
    ) -> list[str]:
        """The words to run. Whatever is put in is never looked at again."""
        lists = {"{stdin}": (), "{includes}": includes, "{defines}": defines}
        unplaced = [
            word for name, words in lists.items() if name not in self.words for word in words
        ]
        source = "{input}" if self.has("input") else "{stdin}"
        filled = [self.words[0]]
        for word in self.words[1:]:
            if source in word:
                filled += unplaced
                unplaced = []
            if word in lists:
                filled += lists[word]
            else:
                filled.append(_PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), word))
        return filled


def parse_commands(operands: Iterable[str], start: Path) -> dict[str, Command | None]:
    """The implementations by name; None is the built-in one. Raises `Unusable`."""
    commands: dict[str, Command | None] = {}
    for operand in operands:
        named = re.fullmatch(rf"({IMPLEMENTATION_NAME})=(.*)", operand.strip(), re.DOTALL)
        text = (named[2] if named else operand).strip()
        try:
            command = None if text == BUILTIN else _parse(text, start)
            name = named[1] if named else _default_name(command, commands)
            if name in commands:
                raise ValueError(f"two implementations are named {name!r}")
            if command and name == BUILTIN:
                raise ValueError(f"the name {BUILTIN!r} belongs to the built-in expander")
        except ValueError as error:
            raise Unusable(f"--xcpp-impl {operand!r}: {error}") from None
        commands[name] = command
    return commands


def _default_name(command: Command | None, taken: Mapping[str, object]) -> str:
    if command is None:
        return BUILTIN
    program = os.path.basename(command.words[0]).removesuffix(".exe")
    name = stem = re.sub(r"^\W|[^\w.+-]", "_", program)
    number = 1
    while name in taken or name == BUILTIN:
        number += 1
        name = f"{stem}-{number}"
    return name


def _parse(text: str, start: Path) -> Command:
    words = split(text)
    if not words:
        raise ValueError("the command is empty")
    if os.path.isfile(start / os.path.expanduser(text)) and not _is_program(words[0], start):
        words = [text]  # a path with blanks, whose quotes the user's shell has taken
    for word in words[1:]:
        _check_placeholders(word)
    arguments = [_anchored(word, start) for word in words[1:]]
    if not any("{input}" in word or word == "{stdin}" for word in arguments):
        arguments.append("{input}")
    return Command(text, (find_program(words[0], start), *arguments))


def split(text: str) -> list[str]:
    """As a POSIX shell would. On Windows a backslash separates folders, and escapes nothing."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if os.name == "nt":
        lexer.escape = ""
    return list(lexer)


def pasteable(words: Iterable[str]) -> str:
    """The words as one line for this system's shell."""
    return " ".join(map(_quoted_for_cmd if os.name == "nt" else shlex.quote, words))


def _quoted_for_cmd(word: str) -> str:
    quoted = subprocess.list2cmdline([word])
    if re.search(r'["%!]', word):  # quotes would not protect these from cmd.exe
        return re.sub(r'[()%!^"<>&|]', r"^\g<0>", quoted)
    is_bare = quoted == word and re.search(r"[()^<>&|]", word)
    return '"' + re.sub(r"\\+$", r"\g<0>\g<0>", word) + '"' if is_bare else quoted


def _check_placeholders(word: str) -> None:
    """Other braces are left alone, since a word may be a script in some language."""
    for name in _PLACEHOLDER.findall(word):
        if name in _WHOLE_WORD and word != f"{{{name}}}":
            raise ValueError(f"{{{name}}} must be a word of its own")
        nearest = difflib.get_close_matches(name, _INLINE + _WHOLE_WORD, n=1, cutoff=0.8)
        if nearest and nearest != [name]:
            raise ValueError(f"unknown placeholder {{{name}}}; did you mean {{{nearest[0]}}}?")


def _is_program(word: str, start: Path) -> bool:
    try:
        return bool(find_program(word, start))
    except ValueError:
        return False


def find_program(word: str, start: Path) -> str:
    word = os.path.expanduser(word)
    if os.path.dirname(word):
        path = os.path.join(start, word)
        if not os.path.exists(path):
            raise ValueError(f"the program was not found: there is no {os.path.abspath(path)}")
        if not shutil.which(path):
            raise ValueError(f"{os.path.abspath(path)} is not an executable file")
        return os.path.abspath(path)
    # The second place serves `venv/bin/pytest` when the environment is not activated.
    found = shutil.which(word) or shutil.which(word, path=sysconfig.get_path("scripts"))
    if not found:
        advice = (
            f"; for the file in this folder, write ./{word}" if (start / word).is_file() else ""
        )
        raise ValueError(f"the program {word!r} was not found on the PATH{advice}")
    return os.path.abspath(found)


def _anchored(word: str, start: Path) -> str:
    """Let `python my_cpp.py` find its script from the scratch folder."""
    path = os.path.join(start, word)
    looks_like_path = not word.startswith("-") and re.search(r"[./\\]", word)
    return path if looks_like_path and os.path.isfile(path) else word
