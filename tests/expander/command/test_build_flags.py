"""`--check`, `-Werror`, `-Wno-CODE`, `--root`, and flags that are written as for a compiler."""

import json
import os
import subprocess

import pytest
from build_tools import needs

WARNS = {
    "xcpp": ("#if @(1)\n", "XC9001"),
    "c": ("#warning w\n", "XC9601"),
    "c++": ("#warning w\n", "XC9601"),
    "ellipsis": ("#warning w\n", "XC9601"),
}


def tree(root):
    return {p.relative_to(root).as_posix(): p.read_bytes() for p in root.rglob("*") if p.is_file()}


def test_check_passes_in_silence_when_outputs_are_up_to_date(command, folder):
    root = folder({"a.xcpp": "@(1 + 1)\n", "a.cpp": "2\n"})
    run = command("a.xcpp", "-o", "a.cpp", "-M", "a.d", "--check")
    assert (run.returncode, run.stdout, run.stderr) == (0, b"", b"")
    assert sorted(tree(root)) == ["a.cpp", "a.xcpp"]


def test_check_shows_every_stale_output_and_writes_nothing(command, folder):
    prints = "@runpython {import os; os.write(1, b'p')}"
    sources = {"a.xcpp": f"{prints}x\n@(2)\n", "b.xcpp": f"{prints}b\n", "sub/c.xcpp": ""}
    root = folder(sources | {"o/a.cpp": "x\n1\n", "o/b.cpp": "b\r\n"})
    before = tree(root)
    run = command(*sources, "--out-dir", "o", "-M", "all.d", "--check")
    assert run.returncode == 1
    assert run.stdout.splitlines()[2:6] == [b"@@ -1,2 +1,2 @@", b" x", b"-1", b"+2"]
    assert [line.split(";")[0] for line in run.stderr.decode().replace("\\", "/").splitlines()] == [
        "pxcpp: 'o/a.cpp' is out of date",
        "pxcpp: 'o/b.cpp' differs in its line ends",
        "xcpp: 'o/sub/c.cpp' is missing",
    ]
    assert tree(root) == before
    assert not (root / "o/sub").exists()


@needs("patch")
@pytest.mark.parametrize("old", [b"", b"a\n\xe9", b"a\n\x0c\rb\n"])
def test_the_diff_of_check_is_a_patch(command, folder, old):
    folder({"a.xcpp": b"a\n\xe9 @(1)", "a b.cpp": old})
    words = "a.xcpp", "-o", "a b.cpp", "--check"
    subprocess.run(["patch", "-sp0"], input=command(*words).stdout, check=True)
    assert command(*words).returncode == 0


@pytest.mark.parametrize("dialect", WARNS)
def test_werror_fails_and_writes_nothing(command, folder, dialect):
    text, code = WARNS[dialect]
    root = folder({"a": text * 2, "out": "old"})
    run = command("a", "-o", "out", "-M", "d", "--dialect", dialect, "-Werror")
    assert (run.returncode, run.stderr.count(f": error {code}: ".encode())) == (1, 2)
    assert (sorted(tree(root)), tree(root)["out"]) == (["a", "out"], b"old")


@pytest.mark.parametrize("dialect", WARNS)
def test_a_silenced_warning_is_neither_shown_nor_an_error(command, dialect):
    text, code = WARNS[dialect]
    run = command("--dialect", dialect, "-Werror", f"-Wno-{code}", stdin=text.encode())
    assert (run.returncode, run.stderr) == (0, b"")
    assert code.encode() in command("--dialect", dialect, "-Wno-XC9801", stdin=text.encode()).stderr


def test_no_flood_of_silenced_warnings_hides_another(command):
    text = "#if @(1)\n" * 1100 + "@def n = 1 // one\nn;"
    run = command("-Wno-XC9001", "-Werror", "--error-format", "json", stdin=text.encode())
    shown = json.loads(run.stderr)
    assert (run.returncode, run.stdout) == (1, b"")
    assert (shown["severity"], shown["code"]) == ("error", "XC9002")


def test_werror_fails_only_the_files_that_warn(command, folder):
    root = folder({"a.xcpp": "#if @(1)", "b.xcpp": "b"})
    assert command("a.xcpp", "b.xcpp", "--out-dir", "o", "-Werror").returncode == 1
    assert os.listdir(root / "o") == ["b.cpp"]


@pytest.mark.parametrize("root", ["../src", "../src/", "../link", "ABSOLUTE"])
def test_a_root_keeps_folders_from_a_build_folder(command, folder, monkeypatch, root):
    top = folder({"src/a.xcpp": '@import "net/types.h"', "src/net/types.h": "t", "build/keep": ""})
    if root == "../link":
        if os.name == "nt":
            pytest.skip("needs symbolic links")
        (top / "link").symlink_to("src")
    monkeypatch.chdir("build")
    root = root.replace("ABSOLUTE", str(top / "src"))
    command("../src/a.xcpp", "../src/net/types.h", "--out-dir", "o", "--root", root)
    assert tree(top / "build/o") == {"a.cpp": b'#include "net/types.h"', "net/types.h": b"t"}


@pytest.mark.parametrize(
    "words", [["-isystem", "my sys"], ["-isystemmy sys"], ["-includemy sys/n.h", "-Imy sys"]]
)
def test_a_compilers_flags_may_touch_their_values(command, folder, words):
    folder({"my sys/n.h": "#pragma once\n#define N 4\n", "a.c": "#include <n.h>\nN\n"})
    assert command("--dialect", "c", *words, "a.c").stdout.split() == [b"4"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--check"], "--check needs"),
        (["--check", "-o", "sub"], "not a file"),
        (["-Wno-XC9999"], "names no warning; the codes are XC9001"),
        (["-Wno-CODE"], "names no warning"),
        (["-Wno-XC1001"], "is an error"),
        (["-Wall"], "there is no -Wall"),
        (["--root", "."], "--root needs --out-dir"),
        (["--out-dir", "o", "--root", "sub"], "not under --root"),
        (["--out-dir", "o", "--root", "typo"], "not a folder"),
        (["-o", "x", "-M", "./x"], "cannot hold both"),
        (["--dialect", "c", "--compiler", "./no-such-compiler"], "no-such-compiler"),
    ],
)
def test_a_wrong_flag_is_status_2(command, folder, words, message):
    root = folder({"a.xcpp": "", "sub/keep": ""})
    run = command("a.xcpp", *words)
    assert run.returncode == 2
    assert message in run.stderr.decode()
    assert sorted(tree(root)) == ["a.xcpp", "sub/keep"]
