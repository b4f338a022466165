"""How a compiler is asked: its command, the answers that are kept, and what goes wrong."""

import os
import time
from pathlib import Path

import pytest
from c_peers import needs_gcc

import xcpp
from xcpp.c.compiler import command as compiler_command

pytestmark = [needs_gcc, pytest.mark.skipif(os.name == "nt", reason="wrappers are shell scripts")]

QUERIES = "__has_builtin(__builtin_trap) __has_builtin(nothing) __has_attribute(packed)"


def words(text, compiler, dialect="c", **options):
    return xcpp.expand(text, dialect=dialect, compiler=compiler, **options).split()


@pytest.fixture
def wrapper(folder):
    """Writes the script `cc`, which notes each of its runs in `runs`."""

    def write(body='exec gcc "$@"'):
        here = folder({"runs": ""})
        folder({"cc": f"#!/bin/sh\necho run >> '{here}/runs'\n{body}\n"})
        (here / "cc").chmod(0o755)
        return str(here / "cc")

    return write


def runs():
    return len(Path("runs").read_text().split())


def test_flags_of_the_command_count(folder):
    folder({"my inc/a.h": "a", "q/b.h": "b", "first.h": "first A", "quiet.h": "#define Q q\nno"})
    flags = "-DA=1 '-DF(x)=[x]' -Ulinux -I 'my inc' -iquote q -include first.h -imacros quiet.h"
    text = '#include <a.h>\n#include "b.h"\nF(2) linux Q __OPTIMIZE__ __STDC_VERSION__'
    got = words(text + "\n#if __has_include(<b.h>)\nno\n#endif", f"gcc {flags} -O2 -std=gnu99")
    assert " ".join(got) == "first 1 a b [2] linux q 1 199901L"


def test_our_own_options_follow_the_command(folder):
    folder({"theirs/a.h": "theirs\n#include_next <a.h>", "ours/a.h": "ours"})
    options = {"defines": {"B": "A"}, "undefines": ["C"], "include_dirs": ["ours"]}
    got = words("#include <a.h>\nB C", "gcc -DA=1 -DC=2 -Itheirs", **options)
    assert got == ["theirs", "ours", "1", "C"]


def test_flags_that_choose_an_output_are_ignored(folder):
    here = folder({})
    assert words("__STDC__", "gcc -E -P -c -x c++ -o out -oout -MD -MF deps") == ["1"]
    assert not os.listdir(here)


@pytest.mark.parametrize("program", ["gcc", "g++", "clang", "clang++"])
def test_each_language_takes_its_own_standard(program, need):
    need(program, "g++")
    text, both = "__STDC_VERSION__ __cplusplus", f"{program} -std=c99 -std=c++14"
    assert words(text, both) == ["199901L", "__cplusplus"]
    assert words(text, both, "c++") == ["__STDC_VERSION__", "201402L"]
    assert words(text, f"{program} -std=c99", "c++") == words(text, program, "c++")


def test_ellipsis_takes_a_compiler_too():
    assert words("#include <limits.h>\n__EVALUATE__(CHAR_BIT + 1)", "gcc", "ellipsis") == ["9"]


def test_a_process_asks_once_and_the_next_one_keeps_the_answers(wrapper, command):
    cc = wrapper()
    assert words(QUERIES, cc) == words(QUERIES, cc, defines={"A": "1"}) == ["1", "0", "1"]
    assert runs() == 2
    assert command("--dialect=c", "--compiler", cc, stdin=QUERIES.encode()).stdout == b"1 0 1\n"
    assert runs() == 3


def test_a_compiler_that_is_replaced_is_asked_anew(wrapper):
    assert words("V", wrapper('exec gcc -DV=1 "$@"')) == ["1"]
    assert words("V", wrapper('exec gcc -DV=2 "$@"')) == ["2"]


def test_a_wrapper_that_comes_to_run_something_else_gets_no_old_answers(wrapper, folder, command):
    cc = wrapper('exec gcc $(cat flags) "$@"')
    for flags, answer in [("", b"1\n"), ("-fno-builtin", b"0\n"), ("", b"1\n")]:
        folder({"flags": flags})
        done = command("--dialect=c", "--compiler", cc, stdin=b"__has_builtin(abs)")
        assert done.stdout == answer


def test_the_environment_the_directory_and_named_files_are_never_stale(folder, monkeypatch):
    here = folder({"1/a.h": "1", "2/a.h": "2", "f.h": "#define F 1", "@": "", "more": "-DM=1"})
    for name in "12":
        monkeypatch.setenv("CPATH", str(here / name))
        folder({"f.h": f"#define F {name}", "more": f"-DM={name}"})
        assert words("#include <a.h>\nF M", "gcc -include f.h @more") == [name] * 3
    text = "#if __has_include(<late.h>)\nfound\n#endif"
    assert words(text, "gcc -Ilate") == []
    folder({"late/late.h": ""})
    assert words(text, "gcc -Ilate") == ["found"]
    monkeypatch.chdir(here / "1")
    assert words(text, "gcc -Ilate") == []


def test_an_expander_reads_a_forced_header_anew_but_will_not_mix_two_compilers(wrapper, folder):
    expander = xcpp.Expander(
        dialect="c", compiler=f"{wrapper()} -include {folder({'f.h': ''})}/f.h"
    )
    folder({"f.h": "new"})
    assert expander.run(QUERIES).output == "new\n1 0 1\n"
    wrapper('exec gcc -fno-builtin "$@"')
    with pytest.raises(ValueError, match="has changed"):
        expander.run("__has_builtin(abs)")


def test_damaged_or_unwritable_answers_are_asked_again(command, answers_folder, folder):
    def ask(**env):
        return command("--dialect=c", "--compiler=gcc", stdin=QUERIES.encode(), env=env).stdout

    assert ask() == b"1 0 1\n"
    [stored] = answers_folder.iterdir()
    for damage in ('{"__has_builtin(nothing)": "a"}', "[1", "[]"):
        stored.write_text(damage)
        assert ask() == b"1 0 1\n"
    assert ask(XDG_CACHE_HOME=str(folder({"file": ""}) / "file")) == b"1 0 1\n"


@pytest.mark.parametrize(
    ("compiler", "problem"),
    [
        ("no-such-cc -O2", "there is no program 'no-such-cc'"),
        ("gcc 'a", "is no command: no closing quotation"),
        ("gcc --no-such-flag", "fails with status 1: gcc: error: unrecognized"),
        ("gcc -include no-such.h", "no-such.h: No such file"),
        ("gcc; echo", "there is no program 'gcc;'"),
        ("true", "does not answer"),
    ],
)
def test_a_compiler_that_cannot_be_asked_is_a_bad_option(compiler, problem):
    with pytest.raises(ValueError, match=problem):
        xcpp.Expander(dialect="c", compiler=compiler)


def test_a_compiler_that_hangs_is_stopped_with_its_children(wrapper, monkeypatch):
    monkeypatch.setattr(compiler_command, "PATIENCE_IN_SECONDS", 0.2)
    with pytest.raises(ValueError, match="does not answer within"):
        xcpp.Expander(dialect="c", compiler=wrapper("(sleep 1; echo run >> runs) & wait"))
    time.sleep(1.2)
    assert runs() == 1


@pytest.mark.parametrize("breaking", ["echo 'cc: error: no licence' >&2; exit 1", "kill -9 $$"])
def test_a_compiler_that_breaks_later_rejects_no_source(wrapper, folder, breaking):
    cc = wrapper(f'if [ -e broken ]; then {breaking}; fi; exec gcc "$@"')
    expander = xcpp.Expander(dialect="c", compiler=cc)
    folder({"broken": ""})
    with pytest.raises(ValueError, match="the compiler"):
        expander.run(QUERIES)


def test_a_question_that_the_compiler_refuses_is_an_error_of_the_source():
    with pytest.raises(xcpp.XcppError, match=r"XC6204: the compiler refuses __has_builtin\(a::b\)"):
        words("__has_builtin(a::b)", "gcc")


@pytest.mark.parametrize("text", ["#include <stdint.h>", "#if __has_builtin(a)\n#endif"])
def test_with_no_compiler_the_message_names_the_option(text):
    with pytest.raises(xcpp.XcppError, match="with --compiler"):
        xcpp.expand(text, dialect="c")
