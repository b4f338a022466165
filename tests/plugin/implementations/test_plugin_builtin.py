"""What a case means, and what its failure says, on the built-in expander."""

import pytest

ADD = "@def int add(int a, int b) = a+b\n"


def verdicts(project, *cases, options=(), **defaults):
    """A letter for each case: `.` if it passes, `F` if it fails."""
    project.cases(*cases, **defaults)
    return project.run("-q", *options).outlines[0].split()[0]


def python(code):
    return f"@runpython\n{{\n{code}\n}}\n"


def test_a_failure_shows_the_place_the_input_and_a_diff(project):
    project.write(
        "t.xcpp.yaml",
        """
        cases:
          - name: sum
            input: |
              first
              @(1+1)
            expected: |
              first
              3
        """,
    )
    result = project.run()
    result.stdout.fnmatch_lines(
        """
        t.xcpp.yaml:2: the translation differs from 'expected' (compare: exact)
        input:
            @(1+1)
        @@ -1,2 +1,2 @@
         first
        -3
        +2
        FAILED t.xcpp.yaml::sum - the translation differs*
        """
    )
    result.stdout.no_fnmatch_line("*.py*")


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_the_diff_is_coloured_on_a_terminal(project, how):
    project.pair("a", "new\n", "old\n")
    output = getattr(project, how)("--color=yes").stdout.str()
    assert "\x1b[31m-old\x1b[0m\n\x1b[32m+new\x1b[0m" in output
    assert " - the translation differs from a.expected" in output


def test_a_long_diff_is_cut_and_vv_shows_more(project):
    project.pair("a", *("".join(f"{word} {n}\n" for n in range(30_000)) for word in ("new", "old")))
    short, long = project.run(), project.run("-vv")
    short.stdout.fnmatch_lines(["-old 0", "+new 0", "... 29,960 more + lines", "-vv shows it all"])
    assert len(short.outlines) < 200
    assert {"-old 29999", "+new 29999"} <= set(long.outlines)
    long.stdout.no_fnmatch_line("*... *more*")


def test_a_token_failure_names_the_tokens(project):
    project.cases({"input": "a\nf(x+y)", "expected": "a f(x - y);", "dialect": "c"})
    lines = ["@@ -1 +1 @@", "-a f(x - y);", "?      ^   ^", "+a f(x+y)", "?     ^"]
    assert "\n".join(lines) in project.run().stdout.str()


def test_a_missing_final_linefeed_comes_with_the_yaml_remedy(project):
    project.cases({"input": "a", "expected": "a\n"})
    project.run().stdout.fnmatch_lines(["\\ No linefeed at the end", "*'|-' does not*"])


def test_an_error_points_at_the_line_of_the_case_file(project):
    project.write("sub/lib.h", b"\n@def+ bad = @(1/0)\n")
    project.write(
        "sub/t.xcpp.yaml",
        """
        prelude: '@import "lib.h"'
        cases:
          - name: direct
            input: |
              fine
              @(nowhere)
            expected: ""
          - {name: imported, input: bad, expected: ""}
        """,
    )
    project.run().stdout.fnmatch_lines(
        [
            "sub/t.xcpp.yaml:6: rejected: XC2001: *",
            "    input(2,*): error XC2001*",
            "sub/t.xcpp.yaml:8: rejected: XC2004: *",
            "    sub/lib.h(2,*): error XC2004*",
            "    input(1,1): note: *",
        ]
    )


def test_the_prelude_is_neither_compared_nor_counted(project):
    cases = [
        {"input": "add(1, 2)", "expected": "3"},
        {"input": "\n  add(1, 2)\n", "expected": "\n  3\n"},
        {"input": "", "expected": ""},
        {"input": "\n@(x)", "error": {"line": 2}},
        {"dialect": "c", "prelude": "#define A\nb", "input": "A\n__LINE__", "expected": "2"},
        {
            "dialect": "c",
            "prelude": "#define L __LINE__",
            "input": "\n#error",
            "error": {"line": 2},
        },
    ]
    assert verdicts(project, *cases, prelude=f"noise\n{ADD}more noise") == "......"


def test_a_broken_prelude_does_not_satisfy_an_error_case(project):
    project.cases({"input": "fine", "error": True}, prelude='@import "missing.h"')
    project.run().stdout.fnmatch_lines(
        ["*proves nothing, as the prelude alone*", "*prelude(1,*XC4001*"]
    )


def test_every_field_of_an_error_is_checked(project):
    fields = [
        True,
        {"code": "XC2001", "line": 2, "match": "not def.ned"},
        {"code": "XC2002"},
        {"line": 1},
        {"match": "comment in the source"},
    ]
    source = "\n@(x) // comment in the source"
    cases = [{"input": source, "error": error} for error in fields]
    assert verdicts(project, *cases, {"input": "fine", "error": True}) == "..FFFF"
    project.run().stdout.fnmatch_lines(
        [
            "code: 'XC2002' was expected, not 'XC2001'",
            "line: 1 was expected, not 2",
            "match: 'comment in the source' is not found in *not defined*",
            "*expected an error, but there was none",
        ]
    )


def test_stdout_is_compared_even_before_an_error(project):
    cases = [
        {"input": "@print(a)", "stdout": "a"},
        {"input": "@print(a)", "stdout": ""},
        {"input": "@print(a) @(x)", "stdout": "a", "error": True},
        {"input": "@print(a) @(x)", "stdout": "b", "error": True},
    ]
    assert verdicts(project, *cases) == ".F.F"


def test_assertions_add_nothing_to_the_translation_or_to_stdout(project):
    case = {"input": ADD + "x", "assert": ["add(1, 1) == 2 // why"], "assertfails": ["add(1)"]}
    assert (
        verdicts(project, case | {"expected": "x", "stdout": ""}, case | {"expected": "y"}) == ".F"
    )


def test_a_failed_assertion_names_its_entry_and_line(project):
    project.write(
        "t.xcpp.yaml",
        """
        prelude: "@def int add(int a, int b) = a+b"
        cases:
          - name: a
            assert:
              - add(1, 1) == 2
              - add(2, 2) == 5
              - add(3, 3) == 6
          - name: b
            assert: ["true"]
            assertfails: ["add(1)", "add(1, 2)"]
          - {name: c, input: "@(x)", assert: ["true"]}
        """,
    )
    project.run().stdout.fnmatch_lines(
        [
            "t.xcpp.yaml:6: assert failed: add(2, 2) == 5",
            "t.xcpp.yaml:10: assertfails failed: add(1, 2)",
            "t.xcpp.yaml:11: rejected: XC2001*",
        ]
    )


def test_a_case_with_no_expectation_needs_its_own_assertions(project):
    inputs = ["@assert(true)", "@assertfails(@(x))", "@assert(false)", "text"]
    assert verdicts(project, *({"input": text} for text in inputs)) == "..FF"
    project.run().stdout.fnmatch_lines(["t.xcpp.yaml:5: unrecorded*--xcpp-update", "translation:"])


def test_an_assertion_that_is_mere_text_does_not_make_a_case_valid(project):
    hiding = ["// {}", "@// {}", "/*\n{} */", '"{}"', 'R"(\n{})"', "@{}", " #define A \\\n{}"]
    hidden = [{"input": text.format("@assert(false)")} for text in hiding]
    showing = ["// c\n{}", "/* c */ {}", "1'000 {} 2'000", '"//" {}', "@@{}", "@@#if {}", "#if\n{}"]
    shown = [{"input": text.format("@assert(true)")} for text in showing]
    assert verdicts(project, *hidden, *shown) == "F" * len(hidden) + "." * len(shown)


@pytest.mark.parametrize(
    ("dialect", "text", "line"),
    [
        ("c", "a\rb\r\n\r#error", 4),
        ("ellipsis", "a\rb\r\n\r#error", 4),
        ("flect", "a\rb\r\n\r\\error", 4),
        ("xcpp", "a\rb\r\n\r@nope", 2),
    ],
)
@pytest.mark.parametrize("prelude", ["", "p\rq\r\nr\r"])
def test_a_lone_cr_ends_a_line_where_the_dialect_says_so(project, dialect, text, line, prelude):
    cases = [{"input": text, "error": {"line": n}} for n in (line, line + 1)]
    assert verdicts(project, *cases, dialect=dialect, prelude=prelude) == ".F"
    project.run().stdout.fnmatch_lines([f"    input({line},*): error *"])


def test_imports_are_sought_in_files_then_beside_then_in_the_ini(project, monkeypatch):
    project.ini("xcpp_include_dirs = 'my include'")
    for name in "abc":
        project.write(f"my include/{name}.h", f"@def+ {name} = ini\n")
        project.write(f"elsewhere/{name}.h", f"@def+ {name} = cwd\n")
    for name in "ab":
        project.write(f"{name}.h", f"@def+ {name} = beside\n")
    project.cases(
        {"input": "a b c", "expected": "own beside ini", "files": {"a.h": "@def+ a = own"}},
        {"input": "a b c", "expected": "beside beside ini"},
        {"input": "a", "expected": "other", "files": {"a.h": "@def+ a = other"}},
        prelude='@import "a.h"\n@import "b.h"\n@import "c.h"',
    )
    monkeypatch.chdir(project.path / "elsewhere")
    project.run("..").assert_outcomes(passed=3)


def test_defines_reach_only_their_own_case(project):
    cases = [
        {"input": "N", "expected": "4", "defines": {"N": "4"}},
        {"input": "N", "expected": "N"},
    ]
    assert verdicts(project, *cases) == ".."


def test_the_comparison_can_be_overridden(project):
    case = {"input": "a  b", "expected": "a b"}
    assert verdicts(project, case, options=["--xcpp-compare=tokens"]) == "."
    assert verdicts(project, case, compare="tokens", options=["--xcpp-compare=exact"]) == "F"


@pytest.mark.parametrize(
    "source",
    [
        "@while (true) {}",
        python("while True:\n  try: __import__('time').sleep(9)\n  except BaseException: pass"),
        python("__import__('re').match('(a+)+$', 'a' * 99 + 'b')"),
    ],
    ids=["loop", "catching Python", "C call"],
)
def test_a_timeout_is_not_a_rejection(project, source):
    project.cases({"input": source, "error": True})
    result = project.run("--xcpp-timeout=0.05")
    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines(["*timeout: not done after 0.05 s*--xcpp-timeout"])


def test_a_timeout_kills_what_python_code_started_and_the_run_goes_on(project, has_ended):
    code = "import os; os.system('sleep 600 & echo $! > pid; wait')"
    cases = [{"input": python(code), "expected": ""}, {"input": python("pass"), "expected": ""}]
    assert verdicts(project, *cases, options=["--xcpp-timeout=1"]) == "F."
    assert has_ended(project.path / "pid")


@pytest.mark.parametrize("implementation", ["builtin", "command"])
def test_an_interrupt_ends_the_run_and_the_case(project, has_ended, xcpp_command, implementation):
    code = "import os, time; open(os.environ['PID'], 'w').write(str(os.getpid()))\n"
    code += "os.kill(int(os.environ['PYTEST']), 2); time.sleep(600)"
    project.cases({"input": python(code), "expected": ""})
    project.write(
        "conftest.py",
        """
        import os, signal
        os.environ.update(PYTEST=str(os.getpid()), PID=os.path.abspath("pid"))
        signal.signal(signal.SIGINT, signal.default_int_handler)
        """,
    )
    command = xcpp_command if implementation == "command" else implementation
    assert project.spawn(f"--xcpp-impl={command}").ret == pytest.ExitCode.INTERRUPTED
    assert has_ended(project.path / "pid")


def test_another_limit_is_an_ordinary_rejection(project):
    assert verdicts(project, {"input": "@def f = f\nf", "error": {"code": "XC5001"}}) == "."


def test_python_that_ends_its_process_is_a_crash(project):
    endings = ["os._exit(0)", "os._exit(1)", "os.kill(os.getpid(), 9)", "1/0"]
    project.cases(*({"input": python(f"import os; {end}"), "error": True} for end in endings))
    result = project.run()
    result.assert_outcomes(failed=3, passed=1)
    result.stdout.fnmatch_lines(["*crash: *exit status 0", "*crash: *killed by SIGKILL"])


def test_python_leaves_nothing_behind_for_the_next_case(project):
    spoil = (
        "import math, os; math.pi = 3; os.environ['LEFT'] = '1'; os.chdir('/'); os.write(1, b'x')"
    )
    look = "import math, os, sys; print(math.pi > 3, 'LEFT' in os.environ, repr(sys.stdin.read()))"
    cases = [
        {"input": python(spoil), "expected": ""},
        {"input": python(look), "stdout": "True False ''\n"},
        {"input": python("print(open('a.txt').read())"), "files": {"a.txt": "A"}, "stdout": "A\n"},
    ]
    assert verdicts(project, *cases) == "..."


def test_refused_python_satisfies_only_a_case_that_asks_for_the_refusal(project):
    source = python("open('ran', 'w')")
    wishes = [
        {"expected": ""},
        {"error": True},
        {"error": {"line": 1}},
        {"error": {"code": "XC5006"}},
    ]
    cases = [{"input": source} | wish for wish in wishes]
    assert verdicts(project, *cases, options=["--xcpp-no-python"]) == "FFF."
    assert not (project.path / "ran").exists()


def test_a_fault_of_the_expander_is_a_crash(project, monkeypatch):
    monkeypatch.setattr("xcpp.Expander.run", lambda *arguments: [][0])
    project.cases({"input": "x", "error": True})
    project.run().stdout.fnmatch_lines(["*crash: the expander raised IndexError"])
