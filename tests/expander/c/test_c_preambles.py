"""An expander that skips lines which it has seen before must give just what a new one gives."""

import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import xcpp
from xcpp.c import preambles

HEAVY = "".join(f"#define M{n} {n}\n" for n in range(300))
FILES = {
    "inc/heavy.h": HEAVY + "#warning heavy\n__COUNTER__ M7\n",
    "inc/once.h": "#pragma once\nonce\n",
    "inc/guarded.h": "#ifndef G\n#define G\n#define F(x) [x]\n#endif\n",
}
LINES = [
    *(f"#include <{name}.h>" for name in ("heavy", "once", "guarded", "missing")),
    *("#define A 1", "#define A 2", "#undef A", "#undef M7", "#undef __INCLUDE_LEVEL__"),
    *(f'#pragma {verb}_macro("{name}")' for verb in ("push", "pop") for name in ("A", "__LINE__")),
    *("#pragma GCC poison B", '#line 50 "x"', "#if 1", "#if 0", "#endif", "#error", "#warning"),
    *("A B M7 __COUNTER__ __LINE__ __FILE__ __INCLUDE_LEVEL__", "F", "(1)", "F(", ")", "", "it's"),
    *("/*", "*/", "a\\", "a\r", "#define Q(x) x ## +", "Q(-)"),
]


class Log(xcpp.Observer):
    def __init__(self):
        self.events = []

    def _note(self, *arguments):
        self.events.append(arguments)

    file_imported = macro_found = branch_found = branch_taken = macro_entered = macro_left = _note


class Twins:
    """Runs each text on one lasting expander and on a new one."""

    def __init__(self, observed=False, **options):
        self._log = Log()
        self._options = {"dialect": "c", "include_dirs": [".", "inc"], **options}
        self._options["observer"] = self._log if observed else None
        self._lasting = xcpp.Expander(**self._options)

    def _outcome(self, expander, text, path):
        self._log.events = []
        try:
            result = expander.run(text, path)
        except xcpp.XcppError as error:
            return str(error), list(map(str, error.warnings)), self._log.events
        return result.output, list(map(str, result.warnings)), result.dependencies, self._log.events

    def run(self, text, path="input.c"):
        outcome = self._outcome(self._lasting, text, path)
        assert outcome == self._outcome(xcpp.Expander(**self._options), text, path)
        return outcome[0]


@pytest.fixture
def resumed(folder, monkeypatch):
    """The text of each preamble that has been restored."""
    folder(FILES)
    texts, restore = [], preambles.Preamble.restore

    def spy(self, *arguments):
        texts.append(self.text)
        restore(self, *arguments)

    monkeypatch.setattr(preambles.Preamble, "restore", spy)
    return texts


@pytest.mark.parametrize("options", [{}, {"observed": True, "line_directives": True}])
def test_no_run_affects_another(resumed, monkeypatch, options):
    monkeypatch.setattr(preambles, "_LEAST_STEPS", 0)
    monkeypatch.setattr(preambles, "_SHARE", 10**9)
    lines = st.lists(st.sampled_from(LINES), max_size=6).map(lambda each: "\n".join([*each, ""]))

    @settings(max_examples=150)
    @given(lines, st.lists(lines, min_size=2, max_size=4))
    def check(start, endings):
        twins = Twins(**options)
        for ending in endings:
            twins.run(start + ending)

    check()
    assert sum(map(bool, resumed)) > 50


def test_a_prelude_runs_once_even_if_cases_fail(resumed):
    twins, prelude = Twins(), "#include <heavy.h>\n"
    for ending in ("#error", "M1", "#define R R ## +\nR", "#undef M1\nM1", "M1"):
        twins.run(prelude + ending)
    assert resumed == [prelude] * 4


def test_a_name_at_its_end_can_still_become_a_call(resumed):
    twins, prelude = Twins(), f"#define F(x) [x]\n{'a ' * 20_000}F\n\n"
    twins.run(prelude + "b\n")
    assert twins.run(prelude + "(1)\n").endswith("[1]\n")


def test_changes_on_the_disk_are_noticed(resumed, folder):
    twins = Twins()
    text = '#if __has_include("opt.h")\nopt\n#endif\n#include <heavy.h>\nM1\n'
    assert twins.run(text) == twins.run(text) == "0 7\n1\n"
    before = os.stat("inc/heavy.h")
    folder({"inc/heavy.h": FILES["inc/heavy.h"].replace("M1 1", "M1 x")})
    os.utime("inc/heavy.h", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert twins.run(text) == "0 7\nx\n"
    folder({"opt.h": ""})
    assert twins.run(text) == "opt\n0 7\nx\n"
    folder({"heavy.h": "shadow"})
    assert twins.run(text) == "opt\nshadow\nM1\n"
    for name in ("opt.h", "heavy.h", "inc/heavy.h"):
        os.remove(name)
        twins.run(text)


def test_it_serves_in_another_folder_that_has_the_same_headers(resumed, folder, monkeypatch):
    here = folder({f"{copy}/{name}": text for name, text in FILES.items() for copy in "12"})
    twins, prelude = Twins(), "#include <once.h>\n#include <heavy.h>\n"
    for copy in "12":
        monkeypatch.chdir(here / copy)
        assert twins.run(prelude + '#include "inc/../inc/once.h"\n') == "once\n0 7\n"
    assert resumed == [prelude]


def test_the_time_and_the_main_files_name_and_text_are_not_kept(resumed, monkeypatch):
    twins = Twins()
    for number in range(2):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", str(number))
        twins.run("__TIME__\n#include <heavy.h>\na\n")
        twins.run("__BASE_FILE__\n#include <heavy.h>\na\n", f"{number}.c")
        itself = "#if !__INCLUDE_LEVEL__\n#include __FILE__\n#endif\n#include <heavy.h>\n"
        twins.run(f"{itself}{number}\n")


def test_skipped_work_is_still_charged(resumed):
    twins = Twins(limits=xcpp.Limits(max_steps=1500))
    outcomes = [twins.run("#include <heavy.h>\n" + "M1\n" * count) for count in range(1, 400, 40)]
    assert {"XC5002" in outcome for outcome in outcomes} == {False, True}
    assert len(resumed) == len(outcomes) - 1
