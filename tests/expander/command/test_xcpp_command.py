import json
import os
import platform
import signal
import subprocess
import sys

import pytest

import xcpp

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and signals")
XCPP = [sys.executable, "-m", "xcpp"]


def test_help_and_version(command):
    assert b"--no-python" in command("--help").stdout
    assert command("--version").stdout.decode().strip() == f"xcpp {xcpp.__version__}"


@pytest.mark.parametrize("words", [[], ["-"], ["-", "-o", "-"]])
def test_prints_stay_out_of_a_translation_on_standard_output(command, words):
    run = command(*words, "-DA", "-D", "B=x=1", stdin=b"@print(p)@runpython {print(1)}A B")
    assert (run.returncode, run.stdout, run.stderr) == (0, b"true x=1", b"p1\n")


def test_prints_go_to_standard_output_when_there_is_an_output_file(command, folder):
    root = folder({"a.xcpp": '@import "h.h"\n@println(n)', "lib/h.h": "@def+ n = 1"})
    run = command("-I", "lib", "a.xcpp", "-o", "a.cpp")
    assert (run.returncode, run.stdout, run.stderr) == (0, b"1\n", b"")
    assert (root / "a.cpp").read_text() == '#include "h.h"\n'


def test_an_error_leaves_the_output_alone_and_keeps_earlier_prints(command, folder):
    root = folder({"a.xcpp": 'new @print(so far)@fail("no")', "a.cpp": "old"})
    run = command("a.xcpp", "-o", "a.cpp", "-M", "a.d")
    assert (run.returncode, run.stdout) == (1, b"so far")
    assert run.stderr.startswith(b"a.xcpp(1,19): error XC3003: no\n")
    assert (root / "a.cpp").read_text() == "old"
    assert sorted(os.listdir(root)) == ["a.cpp", "a.xcpp"]


@posix_only
def test_an_output_is_replaced_in_one_step_and_keeps_its_mode_and_link(command, folder):
    root = folder({"a.xcpp": "new", "real.cpp": "old"})
    (root / "real.cpp").chmod(0o640)
    (root / "a.cpp").symlink_to("real.cpp")
    with open("real.cpp") as reader:
        assert command("a.xcpp", "-o", "a.cpp").returncode == 0
        assert reader.read() == "old"
    assert (root / "a.cpp").is_symlink()
    assert (root / "real.cpp").read_text() == "new"
    assert (root / "real.cpp").stat().st_mode & 0o777 == 0o640


@posix_only
def test_a_device_is_written_rather_than_replaced(command):
    assert command("-o", "/dev/stdout", stdin=b"@(1+1)").stdout == b"2"


@posix_only
def test_a_file_that_standard_output_is_redirected_to_is_not_replaced(folder):
    root = folder({"log": "before "})
    with open("log", "ab") as log:
        subprocess.run([*XCPP, "-o", "/dev/stdout"], input=b"@(1+1)", stdout=log, check=True)
        log.write(b" after")
    assert (root / "log").read_text() == "before 2 after"


def test_python_that_changes_directory_moves_no_input_or_output(command, folder):
    moves = '@runpython {import os; os.chdir("sub")}\n@import "h.h"\n'
    root = folder({"a.xcpp": moves, "b.xcpp": "b", "h.h": "", "sub/keep": ""})
    assert command("a.xcpp", "b.xcpp", "--out-dir", "out").returncode == 0
    assert sorted(os.listdir(root / "out")) == ["a.cpp", "b.cpp"]


def test_a_file_that_python_leaves_open_is_flushed(command):
    command(stdin=b'@runpython {log = open("log", "w"); add = lambda: log.write("kept"); add()}')
    with open("log") as log:
        assert log.read() == "kept"


def test_an_unchanged_output_keeps_its_timestamp(command, folder):
    root = folder({"a.xcpp": "@(1+1)", "same.cpp": "2", "other.cpp": "3"})
    for name in ("same.cpp", "other.cpp"):
        os.utime(name, (1000, 1000))
        command("a.xcpp", "-o", name)
    assert (root / "same.cpp").stat().st_mtime == 1000
    assert (root / "other.cpp").read_text() == "2"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["missing.xcpp"], "cannot read 'missing.xcpp'"),
        (["."], "cannot read '.'"),
        (["a.xcpp", "-o", "no/such/folder"], "cannot write"),
        (["a.xcpp", "-o", "./a.xcpp"], "is a source"),
        (["a.xcpp", "-o", "h.h"], "is a source"),
        (["a.xcpp", "-o", "out", "-M", "h.h"], "is a source"),
        (["a.xcpp", "-o", "out", "-M", "out"], "cannot hold both"),
        (["h.h", "--out-dir", "."], "is a source"),
        (["a.xcpp", "h.h"], "need --out-dir"),
        (["a.xcpp", "a.cpp.xcpp", "--out-dir", "out"], "would both go to"),
        (["a.xcpp", "-o", "x", "--out-dir", "out"], "cannot be used together"),
        (["--out-dir", "out"], "needs named inputs"),
        (["a.xcpp", "-M", "a.d"], "-M needs"),
        (["a.xcpp", "--max-depth", "0"], "positive"),
        (["a.xcpp", "--dialect", "cobol"], "invalid choice"),
        (["a.xcpp", "-U", "N"], "(-U)"),
        (["a.xcpp", "-o", "out", "-MD"], "there is no -MD"),
    ],
)
def test_wrong_usage_is_status_2_and_destroys_nothing(command, folder, words, message):
    files = {"a.xcpp": '@import "h.h"', "h.h": "@def+ n = 1"}
    root = folder(files)
    run = command(*words)
    assert run.returncode == 2
    assert message in run.stderr.decode()
    assert {path.name: path.read_text() for path in root.iterdir()} == files


def test_out_dir_keeps_folders_and_goes_on_after_an_error(command, folder):
    sources = {
        "a.xcpp": "@def n = 1\nn",
        "bad.xcpp": "@x",
        "lib/b.hpp.xcpp": "n",
        "lib/c.h": "@(2)",
    }
    out = folder(sources) / "out"
    assert command(*sources, "--out-dir", "out").returncode == 1
    written = {p.relative_to(out).as_posix(): p.read_text() for p in out.rglob("*") if p.is_file()}
    assert written == {"a.cpp": "1", "lib/b.hpp": "n", "lib/c.h": "2"}


def test_error_formats(command):
    source = b'@def m = @fail("no")\n#if @(1)\nm'
    assert command("--error-format", "gcc", stdin=source).stderr.decode().splitlines()[3:] == [
        "<stdin>:1:10: error: no [XC3003]",
        '    @def m = @fail("no")',
        "             ^",
        "<stdin>:3:1: note: in 'm', invoked here",
    ]
    lines = command("--error-format", "json", stdin=source).stderr.splitlines()
    warning, error = map(json.loads, lines)
    assert (warning["severity"], warning["code"]) == ("warning", "XC9001")
    place = {"file": "<stdin>", "line": 1, "column": 10}
    note = {"file": "<stdin>", "line": 3, "column": 1, "message": "in 'm', invoked here"}
    assert error == {
        "severity": "error",
        "code": "XC3003",
        **place,
        "message": "no",
        "notes": [note],
    }


@posix_only
@pytest.mark.parametrize(("no_color", "is_coloured"), [("", True), ("1", False)])
def test_colour_on_a_terminal(no_color, is_coloured):
    reader, terminal = os.openpty()
    environment = os.environ | {"NO_COLOR": no_color, "TERM": "xterm"}
    subprocess.run(XCPP, input=b"@x", stderr=terminal, env=environment)
    shown = os.read(reader, 4096)
    os.close(reader)
    os.close(terminal)
    assert b"XC1001" in shown
    assert (b"\x1b[" in shown) == is_coloured


TRACED = "@def one = 1\n@def inc(x) = @if (true) {x+one}\ninc(a) one"


def test_trace_shows_a_tree(command, folder):
    folder({"a.xcpp": TRACED})
    run = command("--trace", "a.xcpp")
    assert run.stdout == b"a+1 1"
    assert run.stderr.decode().splitlines() == [
        "inc(a)  at a.xcpp(3,1), defined at a.xcpp(2,1)",
        "  takes the branch at a.xcpp(2,15)",
        "  one  at a.xcpp(2,29), defined at a.xcpp(1,1)",
        "    => 1",
        "  => a+1",
        "one  at a.xcpp(3,8), defined at a.xcpp(1,1)",
        "  => 1",
    ]


def test_trace_of_one_macro_shows_only_what_it_leads_to(command, folder):
    folder({"a.xcpp": TRACED})
    everything = command("a.xcpp", "--trace").stderr.splitlines()
    assert command("--trace", "inc", "a.xcpp").stderr.splitlines() == everything[:5]
    assert b"no invocation of other" in command("a.xcpp", "--trace", "other").stderr


@posix_only
@pytest.mark.parametrize("stuck", ["@while (true) {}", "@runpython {while True: pass}"])
def test_ctrl_c_ends_cleanly(folder, stuck):
    root = folder({"a.xcpp": f"@println(ready)\n@assertfails({stuck})"})
    with subprocess.Popen(
        [*XCPP, "a.xcpp", "-o", "a.cpp", "--max-steps", str(10**12)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.readline() == b"ready\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")
    assert os.listdir(root) == ["a.xcpp"]


@posix_only
@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("line\n" * 100_000, []),
        ("@while (true) {@println(line)}", ["-o", "a.cpp"]),
        ("@runpython {while True: print(1)}", ["-o", "a.cpp"]),
    ],
    ids=["translation", "print", "python"],
)
def test_a_closed_pipe_ends_cleanly(folder, text, words):
    folder({"a.xcpp": text})
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*XCPP, "a.xcpp", *words], **pipes) as process:
        process.stdout.read(1)
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, b"")


@pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="only glibc is tuned")
def test_copies_of_a_huge_text_reuse_their_memory(command):
    import resource

    def page_faults(copies):
        text = '@def d(x) = x x\n@let string s = {""}\n'
        text += f"@def f(x) = @for (n in {list(range(copies))}) {{@let s := {{x.}}}}\n"
        text += "f(" + "d(" * 22 + "\U0001f600a" + ")" * 23
        before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_minflt
        assert command("-", stdin=text.encode()).returncode == 0
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_minflt - before

    assert page_faults(20) < 2 * page_faults(2)
