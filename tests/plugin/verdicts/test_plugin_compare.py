import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_xcpp.cases.tokens import tokens
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.diff import Room, unified

ROOM = Room(lines=60, width=80)


@pytest.mark.parametrize(
    ("one", "other", "modes"),
    [
        ("a\nb\n", "\ufeffa\r\nb\r\n", "exact lines tokens"),
        ("a\n", "a", "lines tokens"),
        ("a\nb", "\na \t\n  \nb\n", "lines tokens"),
        ("a\rb", "a\nb", "tokens"),
        ("a", "  a", "tokens"),
        ("f(a,b)", "f (\na , b)", "tokens"),
        ("a b", "a/* x */b // y", "tokens"),
        ("é1", "\\U000000e91", "tokens"),
        ("x = 'it", "x='it", "tokens"),
        ("a b", "ab", ""),
        ("+ +", "++", ""),
        ("- >", "->", ""),
        (". . .", "...", ""),
        ("# #", "##", ""),
        ("1e+ 5", "1e+5", ""),
        ("1 'a'", "1'a'", ""),
        ('L "a"', 'L"a"', ""),
        ('"a b"', '"a  b"', ""),
        ('"a\\" b"', '"a\\"  b"', ""),
        ('"// a"', '"// b"', ""),
        ('"é"', '"\\u00e9"', ""),
        ("' '", "'  '", ""),
        ('R"x(" a)x"', 'R"x("  a)x"', ""),
        ("a /* b", "a /* c", ""),
        ("a\xa0", "a", ""),
        ("a", "a b", ""),
    ],
)
def test_each_mode_forgives_only_what_it_says(one, other, modes):
    for pair in ((one, other), (other, one)):
        assert [m for m in ("exact", "lines", "tokens") if matches(*pair, m)] == modes.split()


@pytest.mark.parametrize(
    ("expected", "actual", "lines"),
    [
        ("a\n", "a  \n", ["-a", "+a··"]),
        ("\ta\n", "    a\n", ["-→a", "+    a"]),
        ("\ta\n", "\tb\n", ["-\ta", "+\tb"]),
        ("a\n", "a", ["-a", "+a", "\\ No linefeed at the end"]),
        ("a b\n", "a\xa0b\x1b\r\udce9\n", ["-a b", "+a\\u00a0b\\x1b\\r\\xe9"]),
    ],
)
def test_a_diff_shows_what_is_hard_to_see(expected, actual, lines):
    assert unified(expected, actual, "exact", ROOM)[3:] == lines


def test_a_long_line_of_lone_quotes_is_few_tokens():
    assert len(list(tokens('\\"' * 30_000))) == 2


def test_a_diff_by_lines_has_the_true_line_numbers_and_no_forgiven_change():
    diff = unified("\n\na\nb\n", "a  \n\nc\n", "lines", ROOM)
    assert diff[2:] == ["@@ -3,2 +1,2 @@", " a", "-b", "+c"]


def test_a_long_line_is_cut_around_its_difference():
    removed, added = unified("x" * 9999 + "OLD\n", "x" * 9999 + "NEW\n", "exact", ROOM)[3:]
    assert (removed[-4:], added[-4:]) == ("xOLD", "xNEW")
    assert len(removed) < 90


def test_both_sides_of_a_large_change_are_shown():
    diff = unified("old\n" * 30_000, "new\n" * 30_000, "exact", ROOM)
    assert {"-old", "+new", "... 29,980 more + lines"} <= set(diff)
    assert len(diff) < 65


def test_most_of_a_runaway_output_is_not_looked_at():
    diff = unified("y\n", "y\n" * 10_000_000, "exact", ROOM)
    assert diff[-1] == "... and 18,999,998 more characters of output"


def test_a_large_insertion_is_not_shown_as_a_change():
    old = [f"{n}\n" for n in range(2000)]
    diff = unified("".join(old), "".join(old[:5] + ["new\n"] * 900 + old[5:]), "exact", ROOM)
    assert diff[2] == "@@ -3,6 +3,906 @@"


texts = st.lists(st.sampled_from(["a\n", "b\n", "c\n", "\n"]), max_size=150).map("".join)


@settings(derandomize=True, deadline=None, database=None)
@given(texts, texts)
def test_applying_the_diff_gives_the_actual_text(expected, actual):
    old, patched, done = expected.splitlines(), [], 0
    for line in unified(expected, actual, "exact", Room(lines=9999, width=80))[2:]:
        if header := re.match(r"@@ -(\d+)", line):
            start = max(int(header[1]) - 1, 0)
            patched += old[done:start]
            done = start
            continue
        if line[0] in " -":
            assert old[done] == line[1:]
            done += 1
        if line[0] in " +":
            patched.append(line[1:])
    assert patched + old[done:] == actual.splitlines()
