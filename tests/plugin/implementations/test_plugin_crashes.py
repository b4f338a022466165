"""A program that breaks has not rejected its input, however its status reads."""

import os
import shlex
import shutil
import signal
import subprocess
import sys
import time

import pytest

from pytest_xcpp.implementations.crashes import crash

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the programs are shell scripts")

ERROR = {"input": "@(x)", "error": True}
PYTHON = shlex.quote(sys.executable)
C_FAULTS = """
    #include <assert.h>
    #include <stdlib.h>
    int main(int count, char **words) {
        int *one = malloc(sizeof *one);
        assert(words[1][0] != 'a');
        if (words[1][0] == 'o') one[count] = 0;
        return words[1][0] == 'o' ? 0 : 2147483646 + count;
    }
"""


def needs(program, *values):
    mark = pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")
    return pytest.param(*values, marks=mark, id=program)


@pytest.mark.parametrize(
    ("body", "sign"),
    [
        ("sh -c 'kill -SEGV $$' 2>&-\nexit 139", "139, *SIGSEGV*"),
        ("sh -c 'kill -SEGV $$' || exit 1", "1, with a shell's report of a signal: *Segmentation*"),
        needs("bash", "bash -c \"sh -c 'kill -ABRT \\$\\$'; exit 2\"", "2, with a shell's*Abort*"),
        ("exec 2>&-; no-such-program", "127, *cannot find"),
        ("no-such-program || exit 1", "1, with a script or a program that could not run*"),
        ("sh -uc 'echo $UNSET' || exit 1", "1, with a script *"),
        (f"{PYTHON} -c 'import os; exit(-11)'", "245, *SIGSEGV"),
        (f"{PYTHON} -c '1/0' 2>&1", "1, with a Python traceback*"),
        (f"echo 'def (' > a.py; {PYTHON} a.py", "1, with a Python traceback*"),
        needs("timeout", "timeout 0.05 sleep 9", "124, *timeout*"),
        (f"{PYTHON} -c '{{}}[1]'", "1, with a Python traceback*"),
        (f"{PYTHON} -c 'raise ExceptionGroup(\"g\", [OSError()])'", "1, with a Python traceback*"),
        needs("node", "node -e 'null.x'", "1, with an uncaught JavaScript*"),
        needs("perl", "perl -e 'my $x; $x->f'", "*, with a Perl run-time error*"),
        needs("tclsh", "echo 'nothing' > t.tcl; tclsh t.tcl", "1, with an uncaught exception*"),
        needs(
            "javac",
            "echo 'class A { public static void main(String[] a) { a[0] = null; } }' > A.java\n"
            "java A.java",
            "1, with an uncaught Java*",
        ),
        needs(
            "clang",
            "echo '#pragma clang __debug crash' | clang -fno-crash-diagnostics -E -xc - || exit 1",
            "1, with an internal compiler error*",
        ),
    ],
)
def test_a_real_crash_fails_an_error_case_and_is_named(project, body, sign):
    project.cases(ERROR)
    result = project.run(project.program("breaks", body), "--xcpp-timeout=120")
    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines([f"t.xcpp.yaml:2: crash: exit status {sign}"])


@pytest.mark.parametrize(
    ("flags", "command", "sign"),
    [
        needs("gcc", "", "./faulty assert", "an abort in C"),
        needs("gcc", "-fsanitize=undefined -fno-sanitize-recover", "./faulty u", "a sanitizer's"),
        needs("valgrind", "", "valgrind -q --error-exitcode=1 ./faulty overrun", "Valgrind's"),
    ],
)
def test_a_debugging_tools_report_is_a_crash(project, flags, command, sign):
    project.write("faulty.c", C_FAULTS)
    subprocess.run(["gcc", *flags.split(), "faulty.c", "-o", "faulty"], check=True)
    project.cases(ERROR)
    option = project.program("wraps", f"cd '{project.path}'; {command} || exit 1")
    project.run(option, "--xcpp-timeout=120").stdout.fnmatch_lines([f"*crash: *, with {sign}*"])


REPORTS = [
    "a.c:3:1: internal compiler error: in f, at g.cc:7\n    3 | x\n      | ^\n",
    "cc1: internal compiler error: Segmentation fault\n",
    "gcc: fatal error: Killed signal terminated program cc1\n",
    "a.c(3): fatal error C1001: Internal compiler error.\n",
    "error: internal compiler error: unexpected panic\n",
    "INTERNAL PREPROCESSOR ERROR AT AROUND a.c:1, FATALLY EXITING NOW\n",
    "==71==ERROR: AddressSanitizer: heap-use-after-free on address 0x1\n",
    "terminate called after throwing an instance of 'std::out_of_range'\n",
    "thread 'main' panicked at src/main.rs:2:5:\nindex out of bounds\n",
    "panic: oops\n\ngoroutine 1 [running]:\nmain.main()\n",
    "Unhandled exception. System.NullReferenceException: Object reference\n",
    "x.rb:1:in `<main>': undefined method `f' for nil (NoMethodError)\n",
    "lua: x.lua:1: attempt to index a nil value\nstack traceback:\n\t[C]: in ?\n",
    "PHP Fatal error:  Uncaught TypeError: f()\n",
    "Fatal error: exception Not_found\n",
    "cpp: Prelude.head: empty list\n",
    "Program received signal SIGSEGV, Segmentation fault.\n",
    "wine: Unhandled page fault on read access to 0000000000000000\n",
    "make: *** [Makefile:2: all] Segmentation fault\n",
    "\x1b[1mFatal Python error: \x1b[0mSegmentation fault\r\n",
    'Traceback (most recent call last):\n  File "x.py", line 1, in <module>\nKeyError: 1\n',
]


@pytest.mark.parametrize("report", REPORTS, ids=lambda report: report[:25])
def test_a_report_is_a_sign_unless_it_is_the_source_that_is_quoted(report):
    assert "with" in crash(1, "a.c:1: warning: w\n" + report, ["int a;"])
    assert crash(1, f"a.c:1: error: bad\n{report}", [f"/*\n{report}*/"]) is None
    assert crash(1, report, ['@fail("{}")'.format(report.replace("\n", "\\n"))]) is None
    assert crash(1, "".join(f"  7 | {line}\n" for line in report.splitlines()), []) is None


def test_a_crash_is_seen_although_the_source_mentions_one():
    source = "// Traceback (most recent call last): and an internal compiler error"
    assert crash(1, REPORTS[-1], [source])
    assert crash(1, REPORTS[0], [source])


@pytest.mark.parametrize("status", [1, 2, 255, 0xFFFFFFFF])
@pytest.mark.parametrize(
    "message",
    [
        "a.c:1:2: error: #error internal compiler error: Segmentation fault",
        "a.xcpp(1,1): error XC3003: Traceback (most recent call last):",
        "a.c:1:10: fatal error: x.h: No such file or directory\ncompilation terminated.",
        "a.xcpp:1: Assertion failed: 1 == 2",
        "Fatal error: unexpected end of file\nAborted after 1 error",
        "unknown macro at cpp.pl line 7.",
        "error: panic: not a directive",
    ],
)
def test_an_ordinary_refusal_is_no_crash(status, message):
    assert crash(status, message + "\n", []) is None


@pytest.mark.parametrize("status", [0xC0000005, 0xC0000409, 0x80000003, 0xE06D7363, 0x40000015])
def test_an_exception_on_windows_is_a_crash(status):
    assert crash(status, "", []) == f"exit status {status:#x}"


@pytest.mark.parametrize("compiler", [needs(name, name) for name in ("gcc", "clang", "tcc")])
def test_a_compiler_that_quotes_such_words_has_rejected_them(project, compiler):
    cases = [{"input": f"#error {report.splitlines()[0]}\n", "error": True} for report in REPORTS]
    project.cases(*cases, dialect="c")
    project.run(f"--xcpp-impl={compiler}").assert_outcomes(passed=len(cases))


def test_declared_statuses_decide_alone(project):
    project.cases(ERROR)
    traceback = project.program("raises", f"{PYTHON} -c '1/0'")
    project.run(traceback, "--xcpp-reject-status=7,1").assert_outcomes(passed=1)
    project.ini("xcpp_reject_status = 139 65")
    project.run(project.program("odd", "exit 139")).assert_outcomes(passed=1)
    result = project.run(project.program("usual", "echo error >&2; exit 1"))
    result.stdout.fnmatch_lines(["*crash: exit status 1, which xcpp_reject_status does not list"])
    for value in ("0", "x", "-11", "1.5"):
        assert "not a list of statuses" in project.run(f"--xcpp-reject-status={value}").stderr.str()


@pytest.mark.parametrize("how", ["SIGTERM", "SIGHUP", "SIGKILL"])
@pytest.mark.parametrize("what", ["program", "python", "xdist"])
def test_nothing_outlives_a_pytest_that_is_killed(project, has_ended, how, what):
    pid = project.path / "pid"
    command = [sys.executable, "-m", "pytest", "-p", "pytest_xcpp.plugin", "--xcpp-timeout=600"]
    if what == "python":
        code = f"import os, time\nopen({str(pid)!r}, 'w').write(str(os.getpid()))\ntime.sleep(600)"
        project.cases({"input": f"@runpython {{\n{code}\n}}", "expected": ""})
    else:
        project.cases(ERROR)
        command.append(project.program("hangs", f"trap '' TERM; sleep 600 & echo $! > {pid}; wait"))
        command += ["-p", "xdist.plugin", "-n1"] * (what == "xdist")
    with subprocess.Popen(
        command,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),  # `nohup` ignores it
    ) as run:
        while run.poll() is None and not (pid.exists() and pid.read_text()):
            time.sleep(0.05)
        os.killpg(run.pid, getattr(signal, how))
    assert has_ended(pid)
