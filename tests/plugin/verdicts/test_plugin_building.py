"""`compiles` and `prints`, on real compilers."""

import json
import shutil

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("g++"), reason="g++ is not installed")

CHECKED = '#define POSITIVE(n) _Static_assert((n) > 0, "must be positive");\n'
MAIN = 'int main() { puts("hi"); }\n'
PUTS = 'extern "C" int puts(const char *);\n'


@pytest.fixture(params=["gcc", "clang"])
def compiler(request):
    if not shutil.which(request.param):
        pytest.skip(f"{request.param} is not installed")
    return f"--xcpp-compiler={request.param} -std=c17 -Wall -Wextra -pedantic -Werror"


@pytest.mark.parametrize("implementation", ["builtin", "gcc"])
def test_a_static_assertion_can_be_tested(project, compiler, implementation):
    project.write("lib.h", CHECKED)
    cases = """
        dialect: c
        prelude: '#include "lib.h"'
        cases:
          - {name: good, input: POSITIVE(1), compiles: true, stderr: ""}
          - {name: bad, input: POSITIVE(0), compiles: false, says: must be positive}
          - {name: other, input: POSITIVE(x), compiles: false, says: must be positive}
          - {name: fine, input: POSITIVE(2), compiles: false}
          - name: broken
            input: |
              int a;

              int b = nothing;
            compiles: true
    """
    project.write("t.xcpp.yaml", cases)
    result = project.run(compiler, f"--xcpp-impl={implementation}")
    result.assert_outcomes(passed=2, failed=3)
    result.stdout.fnmatch_lines(
        [
            "t.xcpp.yaml:6: the diagnostics do not say 'must be positive'*",
            "t.xcpp.yaml:7: it compiles, but was expected not to",
            "t.xcpp.yaml:12: the translation does not compile",
            "    input:3:*error*nothing*",
        ]
    )


@pytest.mark.parametrize("is_set", [True, False])
def test_programs_in_each_language_run_with_their_standard_headers(project, compiler, is_set):
    c = "#include <math.h>\n#include <stdio.h>\nint main(int n, char **v) { (void)v;\n"
    cxx = "#include <iostream>\nint main() { std::cout << N << '\\n'; }\n"
    project.cases(
        {"dialect": "c", "input": c + 'fprintf(stdout, "%g\\n", sqrt(n * 4)); }', "prints": "2\n"},
        {"dialect": "c++", "input": "#define N 3\n" + cxx, "prints": "3\n"},
        {"input": "@def N = @(2 + 2)\n" + cxx, "prints": "4\n"},
    )
    project.run(*[compiler] * is_set).assert_outcomes(passed=3)


@pytest.mark.skipif(not shutil.which("clang"), reason="clang is not installed")
@pytest.mark.parametrize("command", ["clang", "clang -E -P -x c {input} -o {output}"])
def test_a_compiler_under_test_builds_its_own_output(project, command):
    project.cases({"dialect": "c", "input": "#include <stdio.h>\n" + MAIN, "prints": "hi\n"})
    project.run("--xcpp-compiler=gcc", f"--xcpp-impl={command}").assert_outcomes(passed=1)


def test_the_compilers_own_definitions_apply_once(project, compiler):
    project.write("vendor/v.h", "static int v(void) { return 0; }\n")
    source = "#include <v.h>\nint (n)(int a) { return a; }\nint main(void) { return n(1) - 2; }\n"
    project.cases({"dialect": "c", "input": source, "prints": ""})
    project.run(f"{compiler} -isystem vendor '-Dn(a)=n(a+1)' -lm").assert_outcomes(passed=1)


@pytest.mark.parametrize("is_external", [False, True])
def test_imports_are_translated_too(project, xcpp_command, is_external):
    project.ini("xcpp_include_dirs = include")
    project.write(
        "include/net/a.h", '#pragma once\n@import "b.h"\n#include "plain.h"\nint a = B;\n'
    )
    project.write("include/net/b.h", "@def+ B = @(6 * 7)\n")
    project.write("include/net/plain.h", "#define STR(x) #x\nconst char *at = STR(@);\n")
    main = '#include <cstdio>\nint main() { std::printf("%d %s %d", a, at, own); }\n'
    files = {"b.h": '@import "net/a.h"\nint own = @(B + N);\n'}
    source = '@import "net/a.h"\n@import "b.h"\n' + main
    project.cases({"input": source, "files": files, "defines": {"N": "1"}, "prints": "42 @ 43"})
    project.write("p.xcpp", '@import "net/a.h"\nint own = B;\n' + main)
    project.write("p.prints", "42 @ 42")
    project.run(*[f"--xcpp-impl={xcpp_command}"] * is_external).assert_outcomes(passed=2)


def test_errors_cite_the_lines_of_the_case_the_pair_and_the_header(project):
    project.write("lib.h", "@def+ x = 1\n\nint c = in_header;\n")
    loop = "@for (n in [a, b]) {\nint n;\n}\n"
    prelude = '@import "lib.h"\nint p = in_prelude;\n'
    project.cases({"input": loop + "int d = in_input;", "compiles": True}, prelude=prelude)
    project.write(
        "p.xcpp", f"@// xcpp: compiles: true\n{loop}@// xcpp: end of prelude\nint e = f;\n"
    )
    project.run().stdout.fnmatch_lines_random(
        [
            "    lib.h:3:*in_header*",
            "    prelude:2:*in_prelude*",
            "    input:4:*in_input*",
            "p.xcpp:6: the translation does not compile",
        ]
    )


def test_what_is_not_the_inputs_doing_is_no_failure_to_compile(project, monkeypatch):
    refused = {"input": "int a = b;", "compiles": False}
    project.cases(refused | {"prelude": "oops"}, refused | {"input": '#include "typo.h"'}, refused)
    result = project.run()
    result.assert_outcomes(failed=2, passed=1)
    result.stdout.fnmatch_lines(["*the prelude alone does not compile", "*a header is missing*"])
    monkeypatch.setenv("CXX", "g++ -fno-such-flag")
    result = project.run("-k", "c2")
    result.stdout.fnmatch_lines(["*proves nothing, as even a harmless line does not compile"])


@pytest.mark.parametrize(
    "body", ["kill -SEGV $$", "echo 'x.cpp:1:1: internal compiler error: in f' >&2; exit 1"]
)
def test_a_compilers_crash_is_not_a_refusal(project, monkeypatch, body):
    project.write("cxx", f"#!/bin/sh\n{body}\n").chmod(0o755)
    monkeypatch.setenv("CXX", "./cxx")
    project.cases({"input": "int a = b;", "compiles": False})
    project.run().stdout.fnmatch_lines(["t.xcpp.yaml:2: crash in compiling: *"])


@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("return 3;", "the compiled program failed: exit status 3"),
        ("__builtin_abort();", "the compiled program failed: killed by SIGABRT"),
        ("for (volatile int i = 0;; i = 0);", "the compiled program failed: not done after*"),
        ("int missing(); return missing();", "the translation does not compile and link"),
    ],
)
def test_the_output_of_a_program_that_fails_is_never_recorded(project, ending, message):
    project.cases({"input": PUTS + MAIN.replace("}", ending + "}"), "prints": ""})
    snapshot = project.snapshot()
    timeout = "--xcpp-timeout=3" if "for" in ending else "--xcpp-timeout=60"
    project.run("--xcpp-update", timeout).stdout.fnmatch_lines([f"t.xcpp.yaml:2: {message}"])
    assert project.snapshot() == snapshot


def test_output_is_recorded_compared_exactly_and_reported(project):
    source = PUTS + MAIN.replace("hi", "a // b")
    project.cases({"input": source, "prints": "", "dialect": "c++"})
    project.write("p.xcpp", source)
    project.write("p.prints", "")
    project.distribute("--xcpp-update").stdout.fnmatch_lines(["updated 2 goldens:"])
    assert project.read("p.prints") == "a // b\n"
    assert "expected" not in project.read("t.xcpp.yaml")
    project.write("t.xcpp.yaml", project.read("t.xcpp.yaml").replace("// b", "// c", 1).encode())
    project.run("--xcpp-report=r.json").assert_outcomes(passed=1, failed=1)
    failure = json.loads(project.read("r.json"))["cases"][1]["results"]["builtin"]["failure"]
    assert (failure["expected"], failure["actual"]) == ("a // b\n", "a // c\n")


def test_with_no_compiler_a_case_is_skipped_unless_the_run_is_strict(project, monkeypatch):
    monkeypatch.setenv("CXX", "no-such-compiler")
    monkeypatch.setenv("CC", "no-such-compiler")
    project.cases(
        {"input": "int a;", "compiles": True},
        {"input": "#include <stdio.h>\n", "compiles": True, "dialect": "c"},
        {"input": "int a;", "compiles": True, "expected": "other"},
    )
    project.write("test_it.py", "def test_it(xcpp): xcpp.compiles('int a;')")
    result = project.run("-rs")
    result.assert_outcomes(skipped=3, failed=1)
    result.stdout.fnmatch_lines(["SKIPPED*: no C++ compiler*xcpp_compiler or $CXX"])
    project.run("--xcpp-strict").assert_outcomes(failed=4)
    assert "was not found" in project.run("--xcpp-compiler=no-such-compiler").stderr.str()


def test_compiling_can_be_turned_off(project, monkeypatch):
    project.write("cxx", f"#!/bin/sh\ntouch '{project.path}/ran'\n").chmod(0o755)
    monkeypatch.setenv("CXX", "./cxx")
    project.cases({"input": PUTS + MAIN, "prints": "hi\n"})
    project.run("--xcpp-no-compile", "--xcpp-strict").assert_outcomes(skipped=1)
    assert not (project.path / "ran").exists()
    project.run().stdout.fnmatch_lines(["*crash in compiling: it wrote nothing"])


def test_the_fixture_builds_too(project):
    test = f"""
        import pytest
        def test_it(xcpp):
            keys = dict(dialect="c", prelude={CHECKED!r})
            xcpp.compiles("POSITIVE(1)", **keys)
            assert "positive" in xcpp.fails_to_compile("POSITIVE(0)", **keys)
            assert xcpp.prints({PUTS + MAIN!r}) == "hi\\n"
            with pytest.raises(AssertionError, match="does not compile"):
                xcpp.compiles("int a = b;")
            with pytest.raises(AssertionError, match="expected not to"):
                xcpp.fails_to_compile("int a;")
    """
    project.write("test_it.py", test)
    project.run().assert_outcomes(passed=1)


@pytest.mark.parametrize("implementation", ["builtin", "gcc"])
def test_the_verdict_is_the_one_that_a_build_would_get(project, compiler, implementation):
    source = """
        #define EQ(a, b) ((a) == (b))
        #define MAX(a, b) ((a) > (b) ? (a) : (b))
        int f(int x) {
            if (EQ(x, 1)) return MAX(x, x);
            switch (x) { case 2: x++; /* fall through */ case 3: x++; }
            return x;
        }
    """
    project.cases({"input": source, "compiles": True, "stderr": ""}, dialect="c")
    project.run(compiler, f"--xcpp-impl={implementation}").assert_outcomes(passed=1)


def test_an_assertions_text_is_said_however_it_is_written(project, compiler):
    texts = ["must be one byte", "don't", 'café "au" lait']
    sources = ['_Static_assert(\n  0,\n  "{}"\n);\n'.format(t.replace('"', '\\"')) for t in texts]
    cases = (
        {"input": s, "compiles": False, "says": t} for s, t in zip(sources, texts, strict=True)
    )
    project.cases(*cases, dialect="c")
    project.run(compiler).assert_outcomes(passed=3)


def test_an_import_is_one_file_however_the_compiler_reaches_it(project):
    project.write("lib/o.h", "#pragma once\n@def+ N = 1\nstruct O { int a[N]; };\n")
    project.write("lib/plain.h", '#include "o.h"\n')
    project.write("lib/u.h", '#if !__has_include("plain.h")\n#error\n#endif\n#include "o.h"\n')
    source = '#include "lib/plain.h"\n@import "lib/u.h"\n@import  "lib/o.h"\n#include "lib/o.h"\n'
    project.cases({"input": source, "compiles": True})
    project.write("t/p.xcpp", "@// xcpp: compiles: true\n" + source.replace("lib/", "../lib/"))
    snapshot = project.snapshot()
    project.run().assert_outcomes(passed=2)
    assert project.snapshot() == snapshot


@pytest.mark.skipif(not (shutil.which("tcc") and shutil.which("mcpp")), reason="needs tcc and mcpp")
@pytest.mark.parametrize(("cc", "program"), [("tcc", "builtin"), ("gcc", "mcpp")])
def test_any_other_translation_is_what_is_compiled(project, monkeypatch, cc, program):
    monkeypatch.setenv("CC", cc)
    project.cases(
        {"input": MAIN, "prints": "hi\n"},
        {"input": "\nint a = b;\n", "compiles": True},
        dialect="c",
        prelude="int puts(const char *);\n",
    )
    result = project.run(f"--xcpp-impl={program}")
    result.assert_outcomes(passed=1, failed=1)
    result.stdout.fnmatch_lines(["*input:2:*error*"])


def test_words_that_the_prelude_draws_alone_prove_nothing(project):
    project.cases(
        {"input": "int a = typo;", "compiles": False},
        {"input": '#include "typo.h"', "error": True},
        dialect="c",
        prelude="#warning must be positive\n",
    )
    project.write(
        "t.xcpp.yaml", project.read("t.xcpp.yaml").replace("e}", 'e, "says": "positive"}')
    )
    assert project.run().stdout.str().count(": the error proves nothing, as the prelude") == 2
