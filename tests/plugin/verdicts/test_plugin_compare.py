import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_xcpp.cases.tokens import tokens
from pytest_xcpp.verdicts.compare import matches
from pytest_xcpp.verdicts.diffs.marking import styled
from pytest_xcpp.verdicts.diffs.unified import ALL, Room, unified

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


def marked_words(diff, sign):
    lines = (pieces for _, pieces in styled(diff[2:]) if pieces[0][0].startswith(sign))
    return [text for pieces in lines for text, is_new in pieces if is_new]


@pytest.mark.parametrize("mode", ["exact", "lines", "tokens", "bytes"])
@pytest.mark.parametrize("size", [5, 40, 4000])
def test_every_changed_word_of_a_line_is_shown_and_marked(mode, size):
    old = [f"int field_{n};" for n in range(size)]
    new = [old[0], "int renamed;", *old[2:-2], f"char field_{size - 2};", old[-1]]
    diff = unified(" ".join(old), " ".join(new), mode, ROOM)
    assert marked_words(diff, "-") == ["field_1", "int"]
    assert marked_words(diff, "+") == ["renamed", "char"]
    assert max(map(len, diff)) < 100
    assert len(diff) < 15


def test_what_is_alike_between_two_changes_is_counted():
    middle = "x " * 500
    diff = unified(f"a {middle}b\n", f"A {middle}B\n", "exact", ROOM)
    [skipped] = re.findall(r"\.\.\. (\d+) characters alike", "\n".join(diff))
    shown = sum(len(line) - 1 for line in diff[2:] if line.startswith("-"))
    assert int(skipped) + shown == len(f"a {middle}b")


@pytest.mark.parametrize("mode", ["exact", "tokens"])
def test_differences_that_do_not_fit_are_counted(mode):
    old, new = (" ".join(f"{word}{n} {'same ' * 20}" for n in range(100)) for word in "ab")
    diff = unified(old, new, mode, ROOM)
    shown = len(marked_words(diff, "+"))
    assert diff[-1] == f"... {100 - shown} more differences"
    assert marked_words(unified(old, new, mode, ALL), "+") == [f"b{n}" for n in range(100)]


def test_tokens_are_compared_across_lines_and_inside_long_literals():
    text = '"' + "word " * 100 + '{}"'
    diff = unified(
        "f(\n  a,\n  " + text.format("old") + ")", f"f(a,{text.format('new')})", "tokens", ROOM
    )
    assert (marked_words(diff, "-"), marked_words(diff, "+")) == (["old"], ["new"])


@pytest.mark.parametrize("mode", ["exact", "tokens"])
@pytest.mark.parametrize(
    ("one", "other"),
    [("café", "cafe\u0301"), ("한", "\u1112\u1161\u11ab"), ("Å", "\u212b"), ("name", "n\u0430me")],
)
def test_words_that_look_alike_are_told_apart(one, other, mode):
    for form in ("int {};", '"a {}"', "x " * 200 + "{}"):
        diff = unified(form.format(one), form.format(other), mode, ROOM)
        removed, added = ("".join(s for s in diff[2:] if s.startswith(sign)) for sign in "-+")
        assert one in removed
        assert "\\u" in added


def test_the_last_linefeed_is_mentioned_only_if_the_sides_differ_in_it():
    assert unified("a", "b", "exact", ROOM)[3:] == ["-a", "+b"]
    assert unified("a", "a\nb", "exact", ROOM)[3:] == ["-a", "+a", "+b"]
    assert "No linefeed" in unified("x " * 99, "x " * 99 + "\n", "exact", ROOM)[-1]


@pytest.mark.parametrize(
    ("one", "other", "is_equal"),
    [
        ('"a"_x', '"a" _x', False),
        ("'a'_x", "'a' _x", False),
        ('R"(a)"_x', 'R"(a) "_x', False),
        ('R"(a)"_x', 'R"(a)" _x', False),
        ("a<::b>", "a < ::b >", True),
        ("a<::>", "a <: :>", True),
    ],
)
def test_the_tokens_of_cxx(one, other, is_equal):
    assert matches(one, other, "tokens", "c++") is is_equal


def test_a_literal_has_no_suffix_in_c():
    assert matches('"%"PRId64', '"%" PRId64', "tokens", "c")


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


words = st.lists(st.sampled_from(["a", "bb", "+", " ", " ", "\n", "x " * 30]), max_size=40)


@settings(derandomize=True, deadline=None, database=None)
@given(words.map("".join), words.map("".join), st.sampled_from(["exact", "lines", "tokens"]))
def test_a_diff_shows_a_change_exactly_when_the_comparison_fails(expected, actual, mode):
    diff = unified(expected, actual, mode, ROOM)[2:]
    assert any(line.startswith(("-", "+")) for line in diff) != matches(expected, actual, mode)
