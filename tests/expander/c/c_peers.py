"""Running gcc, and comparing by tokens with a tokenizer that is not the one under test."""

import re
import shutil
import subprocess

import pytest

needs_gcc = pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")

_TOKEN = re.compile(
    r"""(?:u8|[uUL])?(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')
    | \.?\d(?:[eEpP][+-]|'\w|[\w.])* | [\w$]+
    | %:%: | \.\.\. | <<= | >>= | -> | \+\+ | -- | << | >> | && | \|\| | \#\# | ::
    | <: | :> | <% | %> | %: | [-+*/%&|^<>=!]= | //.* | /\* | \S""",
    re.VERBOSE,
)


def tokens(text):
    return _TOKEN.findall(text)


def gcc(text, *options):
    command = ["gcc", "-std=gnu2x", "-E", "-P", "-x", "c", *options, "-"]
    return subprocess.run(command, input=text, capture_output=True, text=True, timeout=60)


def gcc_include_dirs():
    report = gcc("", "-v").stderr
    listed = report.partition("<...> search starts here:")[2].partition("End of search list")[0]
    return [line.strip() for line in listed.splitlines() if line.strip()]
