"""A source's Python gets Python's usual room to recurse, however deep the macros are."""

import subprocess
import sys

import pytest

import xcpp

RUNAWAYS = {
    "map": "def f(n): return list(map(f, [n]))",
    "sorted": "def f(n): return sorted([1, 2], key=f)",
    "re.sub": "def f(n): return __import__('re').sub('a', f, 'a')",
    "cache": "f = __import__('functools').cache(lambda n: f(n + 1))",
    "init": "class f:\n  def __init__(self, n): f(n)",
}
if sys.platform == "win32":
    del RUNAWAYS["sorted"]  # there it overflows the stack of a plain script too
DOWN = "@def down(int n) = { @if (n > 0) {down(n - 1)} @else {bottom} }\n"
COUNT = "@runpython {count = lambda n: n and 1 + count(n - 1)}\n"


def at_depth(calls, definition, call="f(0)"):
    return f"@runpython\n{{\n{definition}\n}}\n@defpython bottom = {call}\n{DOWN}down({calls})"


def in_a_process(script, *words):
    """A crash must fail one test, not end the run."""
    done = subprocess.run([sys.executable, "-c", script, *words], capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout.decode().split()


@pytest.mark.parametrize("calls", [1500, 6000])
@pytest.mark.parametrize("through", RUNAWAYS)
def test_runaway_recursion_through_c_is_an_ordinary_error(command, through, calls):
    run = command(stdin=at_depth(calls, RUNAWAYS[through]).encode())
    assert run.returncode == 1
    assert b"XC3004: Python: RecursionError" in run.stderr


def test_threads_that_are_deep_give_each_other_no_room_to_crash():
    script = """if True:
        import sys, xcpp
        from concurrent.futures import ThreadPoolExecutor
        def run(text):
            try: xcpp.expand(text)
            except xcpp.XcppError as error: return error.code
        sys.setswitchinterval(1e-4)
        with ThreadPoolExecutor(4) as pool:
            print(*set(pool.map(run, sys.argv[1:] * 6)), sys.getrecursionlimit())
    """
    slow = "__import__('time').sleep(0.02) or f(0)"
    texts = [at_depth(calls, RUNAWAYS["map"], slow) for calls in (0, 1500, 5000)]
    assert in_a_process(script, *texts) == ["XC3004", "1000"]


def test_code_has_its_usual_room_at_any_depth():
    assert xcpp.expand(at_depth(5000, "f = lambda n: n and 1 + f(n - 1)", "f(900)")) == "900"


def test_a_sources_limit_lasts_as_long_as_its_translation():
    before = sys.getrecursionlimit()
    text = (
        f"{COUNT}@runpython {{import sys; sys.setrecursionlimit(30_000)}}\n"
        f"@defpython bottom = count(25_000)\n@defpython limit = sys.getrecursionlimit()\n{DOWN}"
    )
    assert xcpp.expand(text + "bottom down(3000) limit") == "25000 25000 30000"
    assert sys.getrecursionlimit() == before
    with pytest.raises(xcpp.XcppError, match="RecursionError"):
        xcpp.expand(f"{COUNT}@runpython {{count(25_000)}}")


def test_a_limit_counts_from_where_the_code_begins():
    definition = "import sys\nf = lambda n: n and 1 + f(n - 1)"
    call = "sys.getrecursionlimit(), sys.setrecursionlimit(3000), f(2900)"
    assert xcpp.expand(at_depth(1500, definition, call)) == str(
        (sys.getrecursionlimit(), None, 2900)
    )


def test_a_low_limit_binds_the_code_and_not_the_macros(command):
    text = f"{COUNT}@runpython {{import sys; sys.setrecursionlimit(200)}}\n{DOWN}"
    assert command(stdin=f"{text}@defpython bottom = count(99)\ndown(999)".encode()).stdout == b"99"
    assert b"RecursionError" in command(stdin=f"{text}@runpython {{count(300)}}".encode()).stderr


def test_a_limit_that_the_host_sets_meanwhile_is_kept():
    class Raiser(xcpp.Observer):
        def macro_entered(self, name, *_):
            if name == "bottom":
                sys.setrecursionlimit(7777)

    before = sys.getrecursionlimit()
    try:
        xcpp.expand(f"@def bottom = 1\n{DOWN}down(100)", observer=Raiser())
        assert sys.getrecursionlimit() == 7777
    finally:
        sys.setrecursionlimit(before)


def test_deep_code_may_run_a_deep_translation_of_its_own():
    inner = at_depth(2000, "", "7")
    assert xcpp.expand(at_depth(3000, "import xcpp", f"xcpp.expand({inner!r})")) == "7"
