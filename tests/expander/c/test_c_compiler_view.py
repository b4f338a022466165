"""With a compiler named, a source comes out as it does from that compiler, or fails as it does."""

import subprocess
from pathlib import Path

import pytest
from c_peers import tokens

import xcpp

C_COMPILERS = ["gcc", "gcc -std=c99", "clang -std=c2x"]
CXX_COMPILERS = ["g++ -std=c++98", "g++ -std=c++20", "clang++ -std=c++17"]
each_compiler = pytest.mark.parametrize("compiler", C_COMPILERS + CXX_COMPILERS)

POSIX = "arpa/inet dirent dlfcn fcntl netdb poll pthread regex signal sys/stat sys/wait unistd"
SOURCES = {
    "a different definition": "#define A 1\n#define A 2\nA",
    "extra tokens": '#ifdef A B\n#else x\n#endif y\n#undef A B\n#include "a.h" x\n#line 4 "a" b',
    "no blank after a name": "#define A+1\nA",
    "builtins changed": '#undef __LINE__\n#define __DATE__ "x"\n__LINE__ __DATE__',
    "defined changed": "#define defined 1",
    "misplaced variable arguments": "#define F(a) __VA_ARGS__ a\nF(1) __VA_ARGS__",
    "overflow": "#if 9223372036854775807 + 1 < 0 && 18446744073709551615 > 0\nyes\n#endif",
    "a vast number": "#if 18446744073709551617 == 1\nyes\n#endif",
    "a comma": "#if (1, 2) == 2\nyes\n#endif",
    "odd characters": "#if 'abcde' == 'bcde' && '\\e' == 27 && '\\q' == 'q'\nyes\n#endif",
    "an escape out of range": "#if '\\777' == -1\nyes\n#endif",
    "line zero": "#line 0\n__LINE__",
    "a final backslash": "#define S(x) #x\nS(\\)",
    "import": '#import "a.h"\n#import "a.h"\n#include "a.h"',
    "names of files": '#include "d/b.h"\n__FILE__ __BASE_FILE__',
    "newer words": "#if true\nt\n#endif\n#if 0\n#elifdef __FILE__\ne\n#endif",
    "embed": '#embed "a.h" limit(1)',
    "a lone comma": "#define V(...) f(0, ## __VA_ARGS__)\nV() V(1)",
    "lexical traits": '#define X 1\n#define u8 2\n"??!" R"(" X ??! \\\n")" u8"a" 1\'0 X 1\'0',
    "queries": "#define N noreturn\n#define B __builtin_trap\n#define F(x) __has_attribute(x)\n"
    "__has_attribute(N) __has_builtin(B) F(N) __has_builtin(nothing)",
    "a query that some lack": "#if !__has_feature(nothing)\nyes\n#endif",
    "a stand-in for a query": "#ifndef __has_feature\n#define __has_feature(x) 7\n#endif\n"
    "__has_feature(nothing)",
    "pragmas": '#define M "b\\n"\n#pragma message("a" M)\n#pragma GCC warning "w"\n#pragma mark a\n'
    '#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"\n#pragma omp M\n#sccs "a"',
    "lines of long calls": "#define F(x) x __LINE__\n#define G F\nF(\n__LINE__ F(\n)\n) G\n(\n)",
    "blanks in strings": "#define S(x) #x\n#define T(x) S(x)\n#define F(a, b) a b\nT(-F(, 1))",
    "a line marker of a system header": '# 5 "x.h" 3\n#define A 1\n#define A 2\nA __FILE_NAME__',
}


def assert_same(compiler, text):
    dialect, name = ("c++", "main.cpp") if "++" in compiler else ("c", "main.c")
    Path(name).write_text(text + "\n")
    theirs = subprocess.run([*compiler.split(), "-E", "-P", name], capture_output=True, text=True)
    try:
        ours = tokens(xcpp.expand_file(name, dialect=dialect, compiler=compiler))
    except xcpp.XcppError as error:
        assert theirs.returncode, error  # noqa: PT017
        return False
    assert not theirs.returncode, theirs.stderr
    assert ours == tokens(theirs.stdout)
    return True


@pytest.fixture(autouse=True)
def headers(folder, need, compiler):
    need(compiler.split()[0])
    folder({"a.h": "a __FILE__ __INCLUDE_LEVEL__\n", "d/b.h": '#include "../a.h"\n__FILE_NAME__\n'})


@each_compiler
def test_extensions_and_excused_faults(compiler):
    assert sum(assert_same(compiler, text) for text in SOURCES.values()) > len(SOURCES) - 6


@pytest.mark.parametrize("compiler", C_COMPILERS)
def test_system_headers(compiler):
    names = f"assert inttypes limits math stdio stdlib string tgmath {POSIX}".split()
    includes = "".join(f"#include <{name}.h>\n" for name in names)
    uses = "EOF INT_MAX PRIu64 assert(a >\nb) htons(1) sin(x) WEXITSTATUS(s)"
    assert assert_same(compiler, f"#define EOF -1\n{includes}{uses}")


@pytest.mark.parametrize("compiler", CXX_COMPILERS[1:])
def test_headers_of_cxx(compiler):
    names = ["cstdlib", "limits", "string", "boost/config.hpp"]
    includes = [f"#if __has_include(<{name}>)\n#include <{name}>\n#endif\n" for name in names]
    assert assert_same(compiler, "".join(includes))


@pytest.mark.parametrize("compiler", ["gcc -Werror", "gcc -pedantic-errors"])
def test_flags_make_errors_of_excused_faults(compiler):
    assert not assert_same(compiler, SOURCES["a different definition"])
    assert assert_same(compiler, SOURCES["a comma"]) == ("-Werror" in compiler)
    assert assert_same(compiler, SOURCES["a final backslash"]) != ("-Werror" in compiler)
    assert assert_same(compiler, "#define EOF -1\n#include <stdio.h>\nEOF")


@pytest.mark.parametrize("compiler", ["gcc -funsigned-char -fmacro-prefix-map=d=x"])
def test_flags_that_change_values(compiler):
    Path("d/c.h").write_text("__FILE__\n")
    assert assert_same(compiler, "#include \"d/c.h\"\n#if '\\xff' == 255\nyes\n#endif")


@pytest.mark.parametrize("compiler", ["gcc"])
def test_an_excused_fault_is_a_warning_in_each_run(compiler):
    Path("a.h").write_text("#define A+1\n#define A 2\n")
    expander = xcpp.Expander(dialect="c", compiler=compiler)
    for text in ('#include "a.h"', '\n#include "a.h"'):
        warnings = expander.run(text).warnings
        assert [(each.code, each.line) for each in warnings] == [("XC9604", 1), ("XC9604", 2)]
