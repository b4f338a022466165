"""What tracing and coverage are told about C."""

import pytest

import xcpp


class Recorder(xcpp.Observer):
    def __init__(self):
        self.calls, self.found, self.used = [], [], []

    def file_imported(self, file):
        self.found.append((file, None))

    def macro_found(self, name, position):
        self.found.append((name, position))

    branch_found = macro_found

    def branch_taken(self, position):
        self.used.append(position)

    def macro_entered(self, name, arguments, position, definition):
        self.calls.append(("enter", name, arguments, position.line))
        self.used.append(definition)

    def macro_left(self, name, result):
        self.calls.append(("leave", name, result))


def observe(text):
    recorder = Recorder()
    output = xcpp.expand(text, dialect="c", observer=recorder)
    assert output == xcpp.expand(text, dialect="c")
    return recorder


def test_calls_nest_and_report_their_results():
    assert observe("#define N 1\n#define G() g\n#define F(a, b) a + G()\nx F(N, 2) y").calls == [
        ("enter", "F", ["N", "2"], 4),
        ("enter", "N", None, 4),
        ("leave", "N", "1"),
        ("enter", "G", [], 3),
        ("leave", "G", "g"),
        ("leave", "F", "1 + g"),
    ]


def test_a_call_that_takes_its_arguments_from_outside_follows_the_macro_that_named_it():
    assert observe("#define F(a) a\n#define A x F\nA(1)").calls == [
        ("enter", "A", None, 3),
        ("leave", "A", "x F"),
        ("enter", "F", ["1"], 2),
        ("leave", "F", "1"),
    ]


def test_a_failure_leaves_every_entered_macro():
    recorder = Recorder()
    with pytest.raises(xcpp.XcppError):
        xcpp.expand("#define P + ## -\n#define A P\nA", dialect="c", observer=recorder)
    assert recorder.calls[2:] == [("leave", "P", None), ("leave", "A", None)]


def test_coverage_can_tell_what_a_header_has_from_what_was_used(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.h").write_text(
        "#ifndef GUARD\n#define GUARD\n"
        "#if 0\n#define A 0\n#elif 1\n#define A 1\n#else\n#endif\n"
        "#define UNUSED\n#endif\n"
    )
    recorder = observe('#include "a.h"\n#include "a.h"\nA')
    (file, _), *items = recorder.found
    assert file == "a.h"
    assert [(name, place.line, place in recorder.used) for name, place in items] == [
        ("#ifndef", 1, True),
        ("#if", 3, False),
        ("A", 4, False),
        ("#elif", 5, True),
        ("A", 6, True),
        ("#else", 7, False),
        ("UNUSED", 9, False),
    ]
