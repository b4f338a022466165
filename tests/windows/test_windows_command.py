"""`xcpp.exe` among drive letters, backslashes, code pages and `cmd.exe`."""

import os
import subprocess
import sysconfig

import pytest

XCPP = os.path.join(sysconfig.get_path("scripts"), "xcpp.exe")


def outputs(folder):
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


@pytest.mark.parametrize("respell", [lambda p: p[0].swapcase() + p[1:], str.upper, str.lower])
def test_out_dir_keeps_folders_however_the_path_is_spelled(write, run, respell):
    root = write({"net/types.h": ""})
    source = respell(str(root)) + r"\net\types.h"
    assert run(XCPP, source, "--out-dir", "o").returncode == 0
    assert run(XCPP, source, "--out-dir", "p", "--root", str(root)).returncode == 0
    assert outputs(root / "o") == outputs(root / "p") == ["net/types.h"]


def test_a_suffix_in_capitals_is_the_same_suffix(write, run):
    root = write({"A.XCPP": ""})
    run(XCPP, "A.XCPP", "--out-dir", "o")
    assert outputs(root / "o") == ["A.cpp"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["a.xcpp", "-o", "A.XCPP"], b"is a source"),
        (["a.xcpp", "-o", "H.H"], b"is a source"),
        (["a.xcpp", "-o", "x", "-M", "X"], b"cannot hold both"),
        (["a.xcpp", "A.CPP.xcpp", "--out-dir", "o"], b"would both go to"),
    ],
)
def test_names_that_differ_in_case_are_one_file(write, run, words, message):
    root = write({"a.xcpp": '@import "h.h"', "A.CPP.xcpp": "", "h.h": ""})
    done = run(XCPP, *words)
    assert (done.returncode, message in done.stderr) == (2, True)
    assert outputs(root) == ["A.CPP.xcpp", "a.xcpp", "h.h"]


def test_a_header_runs_once_under_any_spelling(write, run):
    write({"lib/h.h": "@print(ran)"})
    assert run(XCPP, stdin=b'@import "lib/h.h"\n@import "LIB/H.h"').stderr == b"ran"


def test_piped_diagnostics_traces_and_prints_are_all_utf8(write, run):
    write({"é.xcpp": '@println(é→)@def m(x) = @fail("é→")\nm(→)'})
    lines = run(XCPP, "é.xcpp", "--trace").stderr.decode("utf-8").split("\n")
    assert lines[:2] == ["é→", "m(→)  at é.xcpp(2,1), defined at é.xcpp(1,13)"]
    assert "é.xcpp(1,25): error XC3003: é→" in lines
    assert "'→.xcpp'" in run(XCPP, "→.xcpp").stderr.decode("utf-8")
    assert "→" in run(XCPP, "--dialect", "→").stderr.decode("utf-8")


@pytest.mark.parametrize("python", [b"", b"@runpython {pass}"])
@pytest.mark.parametrize("text", [b"a\nb\n", b"a\r\nb\r\n", b"a\x1ab\xe9"])
def test_pipes_change_no_byte(run, text, python):
    assert run(XCPP, stdin=python + text).stdout == text


def test_what_cmd_echoes_is_printed_and_not_translated(run):
    done = run(XCPP, stdin=b'@runpython {import os; os.system("echo child")}T')
    assert (done.stdout, done.stderr) == (b"T", b"child\r\n")


def test_a_depfile_has_forward_slashes_and_keeps_the_drive(write, run):
    root = write(
        {"src/a.xcpp": '@import "h.h"\n@runpython {import m}', "lib/h.h": "", "src/m.py": ""}
    )
    run(XCPP, r"src\a.xcpp", "-I", str(root / "lib"), "-o", "a.cpp", "-M", "a.d")
    header = (root / "lib/h.h").as_posix().replace(" ", "\\ ")
    rule = (root / "a.d").read_bytes().decode().replace(" \\\n ", "").split("\n")[0]
    assert rule == f"a.cpp: src/a.xcpp {header} src/m.py"


def test_a_line_directive_escapes_backslashes(write, run):
    write({"new/a.xcpp": "a\n"})
    assert run(XCPP, r"new\a.xcpp", "--line-directives").stdout == b'#line 1 "new\\\\a.xcpp"\na\n'


def test_wildcards_are_expanded(write, run):
    root = write({"s[1]/a.xcpp": "", "s[1]/b.xcpp": ""})
    assert run(XCPP, r"s[1]\*.xcpp", "--out-dir", "o").returncode == 0
    assert outputs(root / "o") == ["s[1]/a.cpp", "s[1]/b.cpp"]


def test_the_null_device_takes_an_output(write, run):
    root = write({"a.xcpp": "a"})
    assert run(XCPP, "a.xcpp", "-o", "NUL").returncode == 0
    assert outputs(root) == ["a.xcpp"]


def test_an_output_that_is_open_elsewhere_is_an_error_and_stays_whole(write, run):
    root = write({"a.xcpp": "new", "a.cpp": "old"})
    with open("a.cpp"):
        done = run(XCPP, "a.xcpp", "-o", "a.cpp")
    assert (done.returncode, b"cannot write 'a.cpp'" in done.stderr) == (2, True)
    assert (outputs(root), (root / "a.cpp").read_text()) == (["a.cpp", "a.xcpp"], "old")


def test_a_closed_pipe_ends_cleanly(write):
    write({"a.xcpp": "line\n" * 100_000})
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([XCPP, "a.xcpp"], **pipes) as process:
        process.stdout.read(1)
        process.stdout.close()
        assert (process.wait(120), process.stderr.read()) == (141, b"")


def test_the_cmake_folder_is_spelled_as_cmake_reads_it(run):
    folder = run(XCPP, "--cmake-dir").stdout.decode().removesuffix("\n")
    assert "\\" not in folder
    assert os.path.isfile(folder + "/xcpp-config.cmake")
