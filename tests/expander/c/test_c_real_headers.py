"""Real code that nobody here wrote must come out token for token as it does from gcc."""

import functools
from pathlib import Path

import pytest
from c_peers import gcc, gcc_include_dirs, needs_gcc, tokens

import xcpp

pytestmark = needs_gcc

PROGRAMS = Path(__file__).with_name("boost")
STANDARD_HEADERS = """assert complex ctype errno fenv float inttypes iso646 limits locale math
setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string
tgmath threads time uchar wchar wctype"""
USES = """INT_MAX UINT64_C(1) PRIu64 DBL_EPSILON errno EOF NULL isnan(x) sin(x) CMPLX(1, 2)
offsetof(struct tm, tm_year) va_arg(list, int) atomic_load(p) SIG_IGN WCHAR_MAX
"""


@pytest.fixture(scope="module")
def like_gcc(tmp_path_factory):
    """An expander that has gcc's predefined macros and include path."""
    predefined = tmp_path_factory.mktemp("gcc") / "predefined.h"
    predefined.write_text(gcc("", "-dM").stdout)
    return xcpp.Expander(
        dialect="c", include_dirs=[PROGRAMS, *gcc_include_dirs()], forced_includes=[predefined]
    )


@functools.cache
def is_installed(header):
    return not gcc(f"#include <{header}>\n", "-M").returncode


def assert_same_as_gcc(expander, text):
    theirs = gcc(text, f"-I{PROGRAMS}")
    assert not theirs.returncode, theirs.stderr
    assert tokens(expander.run(text).output) == tokens(theirs.stdout)


@pytest.mark.parametrize("name", STANDARD_HEADERS.split())
def test_a_standard_header_expands_as_in_gcc(like_gcc, name):
    if not is_installed(f"{name}.h"):
        pytest.skip(f"the C library has no {name}.h")
    assert_same_as_gcc(like_gcc, f"#include <{name}.h>\n{USES}")


def test_all_standard_headers_together_expand_as_in_gcc(like_gcc):
    names = [f"{name}.h" for name in STANDARD_HEADERS.split()]
    includes = "".join(f"#include <{name}>\n" for name in names if is_installed(name))
    assert_same_as_gcc(like_gcc, f"#define _GNU_SOURCE\n{includes}{USES}")


@pytest.mark.parametrize("program", sorted(path.name for path in PROGRAMS.glob("*.c")))
def test_a_boost_program_expands_as_in_gcc(like_gcc, program):
    if not is_installed("boost/preprocessor/cat.hpp"):
        pytest.skip("Boost.Preprocessor is not installed (Debian: libboost-dev)")
    assert_same_as_gcc(like_gcc, f"#include <{program}>\n")
