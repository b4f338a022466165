"""Updating goldens that have more than one name."""

import os

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs symbolic links")


@pytest.fixture
def linked(project):
    project.pair("a", "old", "old")
    project.write("sub/b.xcpp", "new")
    (project.path / "sub/b.expected").symlink_to("../a.expected")
    return project


@pytest.mark.parametrize("a", ["old", "other"])
@pytest.mark.parametrize("selection", [[], ["sub"], ["-k", "b.xcpp"]])
def test_a_shared_golden_is_not_changed_for_one_of_its_cases(linked, a, selection):
    linked.write("a.xcpp", a)
    result = linked.run("--xcpp-update", *selection)
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["not updated: sub/b.expected: a.expected *"])
    assert linked.read("a.expected") == "old"


def test_nor_for_the_case_that_owns_the_real_file(linked):
    linked.write("a.xcpp", "new")
    result = linked.run("--xcpp-update", "a.xcpp")
    result.stdout.fnmatch_lines(["not updated: a.expected: sub/b.expected is the same file*"])
    assert linked.read("a.expected") == "old"


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_it_is_written_once_if_all_want_the_same(linked, how):
    linked.write("a.xcpp", "new")
    result = getattr(linked, how)("--xcpp-update")
    assert result.ret == pytest.ExitCode.OK
    result.stdout.fnmatch_lines(["updated 2 goldens:"])
    assert (linked.path / "sub/b.expected").is_symlink()
    linked.run().assert_outcomes(passed=2)


def test_a_golden_that_is_a_link_to_an_input_never_replaces_it(project):
    project.write("a.xcpp", "@(1)")
    (project.path / "a.expected").symlink_to("a.xcpp")
    project.run("--xcpp-update").stdout.fnmatch_lines(["not updated: *a link to the input a.xcpp"])
    assert project.read("a.xcpp") == "@(1)"


def test_a_case_file_with_two_names_gets_only_what_both_want(project):
    own = {"prelude": '@import "x.h"', "input": "X", "expected": "1"}
    project.cases(own, {"input": "same", "expected": "old"}, file="one/t.xcpp.yaml")
    project.write("one/x.h", "@def+ X = 1")
    project.write("two/x.h", "@def+ X = 2")
    (project.path / "two/t.xcpp.yaml").symlink_to("../one/t.xcpp.yaml")
    result = project.run("--xcpp-update")
    result.stdout.fnmatch_lines(["updated 2 goldens:", "not updated: two/t.xcpp.yaml::c0: *"])
    project.run().assert_outcomes(passed=3, failed=1)


def test_a_linked_folder_is_one_case_under_two_names(project):
    project.pair("real/a", "new", "old")
    (project.path / "link").symlink_to("real")
    assert project.run("--xcpp-update").ret == pytest.ExitCode.OK
    assert project.read("real/a.expected") == "new"
