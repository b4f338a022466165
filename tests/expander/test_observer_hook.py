import pytest

import xcpp

HEADER = """\
@def+ sign(int n) =
{
    @if (n < 0) {minus} @elseif (n > 0) {plus} @else {@str(@for (x in []) {x})}
}
@def+ unused = @while (false) {@def inner = 1}
@if (false) {@nonsense @def+ never = @quote(@if (true) {})}
// @def commented = 1
"""


class Recorder(xcpp.Observer):
    def __init__(self):
        self.events = []

    def file_imported(self, file):
        self.events.append(("file", file))

    def macro_found(self, name, position):
        self.events.append(("macro", name, position.line))

    def branch_found(self, directive, position):
        self.events.append((directive, position.line, position.column))

    def branch_taken(self, position):
        self.events.append(("taken", position.line, position.column))

    def macro_entered(self, name, arguments, position, definition):
        self.events.append(("enter", name, arguments, position, definition))

    def macro_left(self, name, result):
        self.events.append(("leave", name, result))


def test_an_observer_hears_of_all_that_an_import_holds_and_of_what_runs(folder):
    folder({"h.h": HEADER})
    observer = Recorder()
    xcpp.expand('@import "h.h"\n@import "h.h"\n sign(1+1)', observer=observer)
    assert observer.events == [
        ("file", "h.h"),
        ("macro", "sign", 1),
        ("@if", 3, 5),
        ("@elseif", 3, 25),
        ("@else", 3, 48),
        ("@for", 3, 60),
        ("macro", "unused", 5),
        ("@while", 5, 16),
        ("macro", "inner", 5),
        ("@if", 6, 1),
        ("macro", "never", 6),
        ("enter", "sign", ["2"], xcpp.Position("<input>", 3, 2), xcpp.Position("h.h", 1, 1)),
        ("taken", 3, 25),
        ("leave", "sign", "plus"),
    ]


def test_an_observer_hears_of_every_iteration():
    observer = Recorder()
    xcpp.expand("@let int i = 0\n@while (i < 30) {@let i = i+1}", observer=observer)
    assert observer.events == [("taken", 2, 1)] * 30


def test_a_macro_that_fails_is_left_with_no_result():
    observer = Recorder()
    with pytest.raises(xcpp.XcppError):
        xcpp.expand("@def m = @(1/0)\nm", observer=observer)
    assert observer.events[-1] == ("leave", "m", None)
