"""The preprocessors of the matrix: which are installed, in what version, and how to run them."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sysconfig
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import xcpp

ROOT = Path(__file__).resolve().parents[2]
SUITE, CXX_SUITE = "conformance/c", "conformance/c++"
#: A case counts as confirmed if a program of one of these families passes it.
C_WITNESSES, CXX_WITNESSES = ("gcc", "gcc-gnu", "clang"), ("g++", "clang++")

_STRICT = ("-std=c2x", "-pedantic-errors", "-E", "-P", "-x", "c")
_STRICT_CXX = ("-std=c++2b", "-pedantic-errors", "-E", "-P", "-x", "c++")
_SEARCH_PATH = os.pathsep.join([*os.get_exec_path(), sysconfig.get_path("scripts")])


@dataclass(frozen=True)
class Program:
    family: str
    version: str
    command: tuple[str, ...]
    cases: str = SUITE

    @property
    def is_witness(self) -> bool:
        return self.family in C_WITNESSES + CXX_WITNESSES

    @property
    def name(self) -> str:
        """Also the name of its known failures. Compilers change features by major version."""
        return f"{self.family}-{self.version.split('.')[0] if self.is_witness else self.version}"


def _output_of(*command: str, stdin: str = "") -> str:
    """All that a program says, whatever its exit status; nothing if it is not installed."""
    path = shutil.which(command[0], path=_SEARCH_PATH)
    if not path:
        return ""
    done = subprocess.run(
        [path, *command[1:]], input=stdin, capture_output=True, text=True, errors="replace"
    )
    return done.stdout + done.stderr


def _installed(family: str, flag: str, banner: str, *command: str) -> Iterator[Program]:
    if found := re.search(banner, _output_of(command[0], flag)):
        yield Program(family, found[1], command)


def _gcc(name: str = "gcc", flags: tuple[str, ...] = _STRICT) -> Iterator[Program]:
    # On macOS `gcc` is clang, whose banner does not match.
    return _installed(name, "-v", r"\bgcc\S* [vV]ersion (\d[\d.]*)", name, *flags)


def _for_cxx(
    find: Callable[[str, tuple[str, ...]], Iterator[Program]], name: str
) -> Iterator[Program]:
    return (replace(program, cases=CXX_SUITE) for program in find(name, _STRICT_CXX))


def _gcc_with_extensions() -> Iterator[Program]:
    """`-pedantic-errors` refuses some extensions, so their cases need another witness."""
    command = ("gcc", "-std=gnu2x", "-E", "-P", "-x", "c")
    for gcc in _gcc():
        yield replace(gcc, family="gcc-gnu", command=command, cases=f"{SUITE}/extensions")


def _clangs(family: str = "clang", flags: tuple[str, ...] = _STRICT) -> Iterator[Program]:
    """The default clang and, for the latest features, the newest `clang-N`."""
    paths = [path for folder in os.get_exec_path() for path in Path(folder).glob(f"{family}-*")]
    endings = [path.name.removeprefix(f"{family}-") for path in paths]
    newest = sorted(filter(str.isdigit, endings), key=int)[-1:]
    by_name: dict[str, Program] = {}
    for name in [family, *[f"{family}-{number}" for number in newest]]:
        for clang in _installed(family, "--version", r"clang version (\d[\d.]*)", name, *flags):
            by_name.setdefault(clang.name, clang)
    yield from by_name.values()


def _wave(out: Path) -> Iterator[Program]:
    """Builds the driver. Raises CalledProcessError if Wave is there and the build fails."""
    if not os.path.isabs(_output_of("g++", "-print-file-name=libboost_wave.so").strip()):
        return
    question = "#include <boost/version.hpp>\nBOOST_VERSION\n"
    number = int(_output_of("g++", "-E", "-P", "-x", "c++", "-", stdin=question).split()[-1])
    version = f"{number // 100_000}.{number // 100 % 1000}.{number % 100}"
    source, driver = Path(__file__).with_name("wave_driver.cpp"), out / "wave_driver"
    # Debian's libboost-wave-dev brings the thread library, but not its unversioned link.
    libraries = ["-lboost_wave", "-lboost_filesystem", f"-l:libboost_thread.so.{version}"]
    subprocess.run(["g++", "-std=c++17", source, "-o", driver, *libraries], check=True)
    yield Program("wave", version, (os.path.relpath(driver, ROOT),))


def finders(out: Path) -> dict[str, Callable[[], Iterator[Program]]]:
    """For each family, what yields its installed programs. `out` takes what must be built."""
    number = r"(\d+(?:\.\d+)+)"
    return {
        "xcpp": lambda: iter([Program("xcpp", xcpp.__version__, ("builtin",))]),
        "gcc": _gcc,
        "gcc-gnu": _gcc_with_extensions,
        "clang": _clangs,
        "g++": partial(_for_cxx, _gcc, "g++"),
        "clang++": partial(_for_cxx, _clangs, "clang++"),
        "tcc": partial(_installed, "tcc", "-v", f"version {number}", "tcc", "-E", "-P", "-xc"),
        "mcpp": partial(_installed, "mcpp", "-v", rf"V\.{number}", "mcpp", "-P", "-V199901L"),
        "pcpp": partial(_installed, "pcpp", "--version", number, "pcpp", "--line-directive="),
        "wave": partial(_wave, out),
    }
