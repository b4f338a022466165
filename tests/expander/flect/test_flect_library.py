"""What a caller sees of the Flect dialect beyond the translation."""

import pytest

import xcpp


def error_of(text, **options):
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.expand(text, dialect="flect", **options)
    return caught.value


def test_an_observer_hears_of_each_chosen_section():
    taken = []

    class Recorder(xcpp.Observer):
        def branch_taken(self, position):
            taken.append((position.line, position.column))

    text = "\\if A \\if true \\endif\n\\elif true\n  \\if A \\else \\endif\n\\else \\endif"
    xcpp.expand(text, dialect="flect", observer=Recorder())
    assert taken == [(2, 1), (3, 9)]


def test_a_second_definition_points_at_the_first():
    error = error_of("\\define A\n\\define A")
    assert (error.line, error.column) == (2, 9)
    assert error.notes == ["<input>(1,1): note: it was defined here"]


def test_defining_a_predefined_name_points_at_the_option():
    assert error_of("\\define A", defines={"A": None}).notes[0].startswith("<command line>")


def test_runs_share_no_definitions():
    expander = xcpp.Expander(dialect="flect", defines={"A": None})
    assert [expander.run("\\undef A \\define B;").output for _ in range(2)] == [" ;", " ;"]


def test_mixed_line_ends_survive_in_live_and_dead_text():
    text = "a\r\n\\if false\nb\r\n\\endif\nc\r\n"
    assert xcpp.expand(text, dialect="flect") == "a\r\n\n\r\n\nc\r\n"


def test_a_byte_order_mark_survives_a_directive_at_the_start():
    assert xcpp.expand("\ufeff\\define A;", dialect="flect") == "\ufeff;"
