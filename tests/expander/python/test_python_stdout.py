"""Whatever a source's Python writes to standard output goes where prints go, in order."""

import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import xcpp

CHILD = '[sys.executable, "-c", "print(end=chr(120))"]'
WAYS = {
    "buffer": 'sys.stdout.buffer.write(b"x")',
    "descriptor": 'os.write(1, b"x")',
    "fileno": 'os.write(sys.stdout.fileno(), b"x")',
    "original": 'sys.__stdout__.write("x")',
    "reconfigured": 'sys.stdout.reconfigure(encoding="utf-8"); print(end="x")',
    "wrapped": 'sys.stdout = io.TextIOWrapper(sys.stdout.buffer); print(end="x", flush=True)',
    "child": f"subprocess.run({CHILD})",
    "child given stdout": f"subprocess.run({CHILD}, stdout=sys.stdout)",
    "thread": 't = threading.Thread(target=lambda: print(end="x")); t.start(); t.join()',
}
if os.name == "posix":
    WAYS["shell"] = 'os.system("printf x")'
    WAYS["fork"] = 'os.wait() if os.fork() else (print(end="x"), os._exit(0))'


def source(way):
    imports = "@runpython {import io, os, subprocess, sys, threading}"
    return f'{imports}@print(a)@runpython {{print(end="b"); {way}; {way}}}T@print(c)'


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("way", WAYS)
def test_in_the_library(way, capfd):
    result = xcpp.Expander().run(source(WAYS[way]))
    assert (result.output, result.printed) == ("T", "abxxc")
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("way", WAYS)
def test_in_the_command(command, way):
    run = command(stdin=source(WAYS[way]).encode())
    assert (run.stdout, run.stderr) == (b"T", b"abxxc")
    run = command("-o", "a.cpp", stdin=source(WAYS[way]).encode())
    assert (run.stdout, run.stderr) == (b"abxxc", b"")


def printed(code):
    return xcpp.Expander().run(f"@runpython {{import io, os, sys; {code}}}@print(.)").printed


def test_prints_and_a_childs_output_alternate():
    assert printed('os.write(1, b"1"); print(2, end=""); os.write(1, b"3")') == "123."


def test_a_character_may_be_written_a_byte_at_a_time():
    assert printed(r'os.write(1, b"\xc3"); sys.stdout.buffer.write(b"\xa9\xff")') == "é\udcff."


def test_a_wrapper_is_flushed_when_its_directive_ends():
    assert printed("sys.stdout = w = io.TextIOWrapper(sys.stdout.detach()); print(1)")[0] == "1"


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/stdout")
def test_opening_the_device_again_loses_nothing():
    assert printed('[os.system(f"echo {n} > /dev/stdout") for n in (1, 2)]') == "1\n2\n."


def test_much_output_neither_blocks_nor_escapes_the_size_limit():
    text = '@runpython {import os; os.write(1, b"x" * 3_000_000)}'
    assert len(xcpp.Expander().run(text).printed) == 3_000_000
    with pytest.raises(xcpp.XcppError, match="XC5003"):
        xcpp.expand(text, limits=xcpp.Limits(max_size=1000))


def test_output_before_an_exception_is_kept():
    with pytest.raises(xcpp.XcppError) as caught:
        printed('os.write(1, b"so far"); 1 / 0')
    assert caught.value.printed == "so far"


def test_late_output_stays_out_of_the_commands_translation(command):
    run = command(stdin=b"@runpython {import atexit; atexit.register(print, end='late')}T")
    assert (run.stdout, run.stderr) == (b"T", b"late")


def test_threads_keep_their_children_apart():
    def run(n):
        return printed(f'import time; time.sleep(0.01); os.write(1, b"{n}")')

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(run, range(12))) == [f"{n}." for n in range(12)]


def test_translations_whose_code_waits_for_each_other_both_end(monkeypatch):
    monkeypatch.setattr(sys, "meeting", threading.Barrier(2), raising=False)
    before = sys.stdout, sys.path
    with ThreadPoolExecutor(2) as pool:
        codes = [f"sys.meeting.wait(30); print({n})" for n in (1, 2)]
        assert list(pool.map(printed, codes)) == ["1\n.", "2\n."]
    assert (sys.stdout, sys.path) == before


@pytest.mark.parametrize("flags", [["-E"], ["-u"]])
def test_the_hosts_other_threads_keep_their_output(flags):
    script = """if True:
        import sys, threading, xcpp
        log, sys.meeting = sys.stdout, threading.Barrier(2)
        def host():
            sys.meeting.wait()
            print(end="print ", flush=True)
            print(end="log ", file=log, flush=True)
            sys.meeting.wait()
        threading.Thread(target=host).start()
        print(end="before ")
        code = "import sys; sys.meeting.wait(); sys.meeting.wait(); print(end='own')"
        print(end=xcpp.Expander().run("@runpython {%s}" % code).printed.upper())
    """
    done = subprocess.run([sys.executable, *flags, "-c", script], capture_output=True, timeout=60)
    assert (done.stdout, done.stderr) == (b"before print log OWN", b"")


def test_a_print_in_another_thread_may_outlast_the_translation():
    """Python's `print` only borrows `sys.stdout`, and crashes if that is freed meanwhile."""
    script = """if True:
        import sys, threading, xcpp
        sys.meeting, ended = threading.Barrier(2), threading.Event()
        class Slow:
            def __str__(self):
                sys.meeting.wait()
                ended.wait()
                return "a"
        def host():
            sys.meeting.wait()
            print(Slow(), "b")
        thread = threading.Thread(target=host)
        thread.start()
        xcpp.expand("@runpython {import sys; sys.meeting.wait(); sys.meeting.wait()}")
        ended.set()
        thread.join()
    """
    command = [sys.executable, "-X", "dev", "-c", script]  # which overwrites freed memory
    done = subprocess.run(command, capture_output=True, timeout=60)
    assert (done.returncode, done.stdout.split()) == (0, [b"a", b"b"])


def test_what_code_sets_on_standard_output_does_not_last():
    text = "@runpython {import sys; sys.stdout.write = len}@runpython {print(end='a')}"
    assert xcpp.Expander().run(text).printed == "a"
