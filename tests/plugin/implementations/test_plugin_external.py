import os
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the programs are shell scripts")

COPIES = {"input": "text\n", "expected": "text\n"}
REJECTED = {"input": "@(x)", "error": {"code": "XC9999", "line": 7, "match": "its own affair"}}


def usage_error(result):
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    result.stdout.no_fnmatch_line("*collected*")
    return result.stderr.str()


@pytest.mark.parametrize("ending", ["", "- {stdin}", "{includes} {defines} {input} -o {output}"])
def test_the_real_command_passes_every_kind_of_case(project, xcpp_command, ending):
    project.write("my dir/_lib.xcpp", "@def+ x = beside\n")
    project.pair("my dir/-a b", '@import "_lib.xcpp"\nx\n', '#include "_lib.xcpp"\nbeside\n')
    project.cases(
        {
            "prelude": '@import "sub/a.h"',
            "files": {"sub/a.h": '@import "b.h"', "b.h": '@import "_lib.xcpp"'},
            "defines": {"N": "1 + 1"},
            "input": "x N@print(hi)",
            "expected": "beside 1 + 1",
            "stdout": "hi",
        },
        {"assert": ["1 == 1"], "assertfails": ["@(x)"]},
        REJECTED,
        file="my dir/t.xcpp.yaml",
    )
    project.run(f"--xcpp-impl={xcpp_command} {ending}").assert_outcomes(passed=4)


def test_a_pair_keeps_its_import_path(project, xcpp_command):
    project.write("lib/a.h", "")
    project.pair("a", '@importpath "lib"\n@import "a.h"\n', '#include "a.h"\n')
    project.run(f"--xcpp-impl={xcpp_command}").assert_outcomes(passed=1)


@pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")
@pytest.mark.parametrize("command", ["gcc -E -P -x c", "gcc -E -P"])
def test_gcc_and_the_builtin_expander_share_goldens(project, command):
    project.ini("xcpp_suffixes = .c = c")
    project.write("m.h", "#define HERE __FILE__ __LINE__\n")
    project.write("a.c", '#include "m.h"\nHERE\n')
    project.write("a.expected", '"a.c" 2')
    project.cases(
        {"prelude": '#include "m.h"', "input": "HERE", "expected": '"input.c" 1'},
        {
            "input": "#include <own.h>",
            "files": {"own.h": "N"},
            "defines": {"N": "4"},
            "expected": "4",
        },
        dialect="c",
    )
    project.run(f"--xcpp-impl={command}", "--xcpp-impl=builtin").assert_outcomes(passed=6)


def test_several_implementations_give_an_item_each(project):
    project.cases(COPIES)
    commands = ["builtin", "cat", "cat -u", "mine=cat {stdin}"]
    options = [f"--xcpp-impl={command}" for command in commands]
    names = ["builtin", "cat", "cat-2", "mine"]
    assert project.ids(*options) == [f"t.xcpp.yaml::c0[{name}]" for name in names]
    project.run(*options, "t.xcpp.yaml::c0").assert_outcomes(passed=4)
    assert project.ids("--xcpp-impl=cat") == ["t.xcpp.yaml::c0"]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("no-such-program -x", "'no-such-program' was not found on the PATH"),
        ("./missing", "the program was not found"),
        ("./t.xcpp.yaml", "is not an executable file"),
        ("false", "cannot translate one line of plain text: exit status 1"),
        ("true", "it wrote no translation"),
        ("sh -c 'echo bad licence >&2; exit 3'", "standard error: bad licence"),
        ("sh -c 'kill -SEGV $$'", "killed by SIGSEGV"),
        ("sh -c : {output}", "it wrote no {output} file"),
        ("cat 'open", "No closing quotation"),
        ("x=", "the command is empty"),
        ("cat {inpt}", "did you mean {input}?"),
        ("cat -x{defines}", "{defines} must be a word of its own"),
        ("builtin=cat", "belongs to the built-in expander"),
    ],
)
def test_a_program_that_cannot_work_stops_the_run_at_once(project, command, message):
    project.cases(REJECTED)
    error = usage_error(project.run(f"--xcpp-impl={command}"))
    assert message in error
    assert command in error


def test_two_implementations_cannot_share_a_name(project):
    assert "named 'a'" in usage_error(project.run("--xcpp-impl=a=cat", "--xcpp-impl=a=cat"))


def test_neither_a_copier_nor_a_mute_passes_a_case_that_only_asserts(project):
    project.cases(
        {"assert": ["true"]},
        {"assertfails": ["@(x)"]},
        {"input": "@assert(true)"},
        {"input": "@print(a)", "stdout": "a"},
    )
    project.run("--xcpp-impl=cat", project.program("mute", "")).assert_outcomes(failed=8)


def test_a_program_that_drops_its_input_does_not_pass_by_the_prelude(project):
    project.cases({"prelude": "p", "input": "x", "expected": ""})
    project.run(project.program("mute", "")).stdout.fnmatch_lines(["*lacks the marker line*"])


def test_exit_status_alone_tells_success_from_rejection(project):
    project.cases(COPIES, REJECTED)
    noisy = project.run(project.program("noisy", 'echo error >&2; cat "$1"'), "-q")
    assert noisy.outlines[0].startswith(".F ")
    assert (
        project.run(project.program("refuses", 'cat "$1"; exit 3'), "-q").outlines[0][:3] == "F. "
    )


def test_a_signal_fails_error_cases_too(project):
    project.cases(COPIES, REJECTED)
    result = project.run(project.program("crashes", 'cat "$1"; kill -ABRT $$'))
    result.assert_outcomes(failed=2)
    result.stdout.fnmatch_lines(["t.xcpp.yaml:3: crash: killed by SIGABRT"])


@pytest.mark.parametrize("ending", ["wait", "exit 1"], ids=["stuck", "child holds the pipe"])
def test_a_timeout_kills_the_whole_group_and_is_no_rejection(project, has_ended, ending):
    project.cases(REJECTED)
    option = project.program("hangs", f"sleep 600 & echo $! > '{project.path}/pid'; {ending}")
    result = project.run(option, "--xcpp-timeout=0.5")
    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines(["*timeout: not done after 0.5 s*--xcpp-timeout"])
    assert ("a child of it held its output open" in result.stdout.str()) == (ending != "wait")
    assert has_ended(project.path / "pid")


@pytest.mark.parametrize("flood", ["yes", "yes >&2"])
def test_endless_output_is_cut_off(project, flood):
    project.cases(REJECTED)
    result = project.run(project.program("floods", flood))
    result.stdout.fnmatch_lines(["*crash: it wrote more than 64 MiB"])
    assert len(result.stdout.str()) < 10_000


def test_too_large_an_output_file_is_not_read(project):
    project.cases({"input": "large", "expected": ""})
    script = 'cp "$0" "$1"; grep -q plain "$0" || dd of="$1" bs=1024 seek=70000 count=0'
    result = project.run(f"--xcpp-impl=sh -c '{script}' {{input}} {{output}}")
    result.stdout.fnmatch_lines(["*crash: it wrote more than 64 MiB"])


def test_a_program_that_refuses_a_whole_dialect_does_not_pass_its_error_cases(project):
    project.cases(REJECTED, dialect="flect")
    result = project.run("""--xcpp-impl=sh -c 'test $0 = xcpp && cat "$1"' {dialect}""")
    result.stdout.fnmatch_lines(["*unsupported: it rejects even plain text, given flect"])


def test_a_program_that_refuses_an_option_does_not_pass_the_error_cases_that_need_it(project):
    project.cases(REJECTED | {"input": "@import computed"}, REJECTED | {"defines": {"A": "1"}})
    result = project.run("--xcpp-impl=cat")
    result.assert_outcomes(failed=2)
    result.stdout.fnmatch_lines(["*even plain text, given xcpp and -I", "*given xcpp and -D"])


def test_case_text_never_reaches_a_shell(project):
    text = f"$(touch '{project.path}/ran'); `x` {{input}} \"'"
    project.cases({"name": text, "input": text, "defines": {"N": text}, "expected": f"-DN={text}"})
    project.run(project.program("first word", 'printf %s "$1"')).assert_outcomes(passed=1)
    assert not (project.path / "ran").exists()


@pytest.mark.parametrize(
    ("arguments", "case", "words"),
    [
        ("", {}, "input.xcpp"),
        ("-x", {"defines": {"A": "1", "B": ""}}, "-x -DA=1 -DB= input.xcpp"),
        ("", {"input": '@import "a.h"', "files": {"a.h": ""}}, "input.xcpp"),
        ("", {"input": '@import "nowhere.h"'}, "input.xcpp"),
        ("", {"input": '@import "beside.h"'}, "-IHERE input.xcpp"),
        ("", {"input": "#include <a.h>", "files": {"a.h": ""}}, "-I. -IHERE input.xcpp"),
        ("", {"input": "#include NAME"}, "-IHERE input.xcpp"),
        ("", {"files": {"input.xcpp": ""}}, "_input.xcpp"),
        ("{defines} -x {includes}", {"defines": {"A": "1"}}, "-DA=1 -x -IHERE input.xcpp"),
        ("--as={dialect} {print}", {"dialect": "c"}, "--as=c {print} input.c"),
    ],
)
def test_the_words_that_a_program_gets(project, arguments, case, words):
    project.write("beside.h", "")
    project.cases({"input": "x", "expected": words.replace("HERE", str(project.path))} | case)
    option = project.program("words", 'printf %s "$*"')
    project.run(f"{option} {arguments}", "--xcpp-compare=exact").assert_outcomes(passed=1)


def test_a_program_runs_in_a_scratch_folder_and_cannot_harm_a_pair(project):
    project.pair("a", "source", "a.xcpp\n")
    project.run(project.program("spoils", 'ls; echo spoilt > "$1"')).assert_outcomes(passed=1)
    assert project.read("a.xcpp") == "source"


def test_an_interpreter_finds_a_script_named_from_where_pytest_started(project):
    project.write("tools/copy.sh", 'cat "$1"')
    project.cases(COPIES)
    project.run("--xcpp-impl=sh tools/copy.sh").assert_outcomes(passed=1)


def test_stdout_is_compared_only_with_output(project):
    project.cases(COPIES | {"stdout": "wanted"})
    result = project.run("--xcpp-impl=cat")
    result.assert_outcomes(passed=1)
    result.stdout.fnmatch_lines(["not compared for cat: 'stdout' in 1 case (*{output}*)"])
    project.run("--xcpp-impl=cp {input} {output}").stdout.fnmatch_lines(["*printed differs*"])


@pytest.mark.parametrize("command", ["cat 'a b.h' {input}", "cat 'a b.h' - {stdin}"])
def test_a_failure_can_be_reproduced_from_its_message(project, command):
    project.cases({"input": "source\n", "files": {"a b.h": "file\n"}, "expected": ""})
    lines = project.run(f"""--xcpp-impl=sh -c '"$@" 2>&-; :' sh {command}""").outlines
    line = lines[lines.index("to reproduce:") + 1]
    assert subprocess.check_output(line, shell=True, text=True) == "file\nsource\n"


def test_a_program_that_is_not_told_the_dialect_gets_only_xcpp_from_a_mixture(project):
    project.cases(COPIES, COPIES | {"dialect": "c"}, COPIES | {"dialect": "flect"})
    result = project.run("--xcpp-impl=cat", "--xcpp-impl=builtin")
    result.assert_outcomes(passed=4, deselected=2)
    result.stdout.fnmatch_lines(["cat ran only the Xc++ cases, not 2 cases of c, flect*"])
    assert project.ids("--xcpp-impl=cat", "-k", "c1") == ["t.xcpp.yaml::c1"]
    assert project.ids("--xcpp-impl=cat", "--xcpp-dialect=flect") == ["t.xcpp.yaml::c2"]
    assert len(project.ids("--xcpp-impl=sh -c 'cat $1' {dialect}")) == 3


def test_notes_are_whole_under_xdist(project):
    project.pair("a", "x", "x")
    project.write("gone.expected", "")
    assert project.distribute().outlines.count("  gone.expected") == 1


def test_a_program_whose_path_has_blanks_needs_no_second_quotes(project):
    project.cases({"input": "a", "expected": "A"})
    project.program("my tools/up", 'tr a-z A-Z < "$1"')
    for path in ("./my tools/up", project.path / "my tools/up"):
        project.run("--xcpp-impl", path).assert_outcomes(passed=1)
    project.program("my", 'tr a-z B < "$2"')
    project.run("--xcpp-impl=./my tools/up").stdout.fnmatch_lines(["+B"])
