import re

import pytest

import pytest_xcpp


def test_expand_gives_the_translation(xcpp):
    assert isinstance(xcpp, pytest_xcpp.XcppFixture)
    assert xcpp.expand("@(N+1)\r\n", defines={"N": "1"}) == "2\n"
    assert xcpp.expand('#include "a.h"', dialect="c", files={"a.h": "x"}).strip() == "x"


def test_expand_fails_the_test_with_the_diagnostic(xcpp):
    with pytest.raises(AssertionError, match=r"input\(1,\d+\): error XC2001"):
        xcpp.expand("@(x)")


def test_fails_checks_the_rejection(xcpp):
    xcpp.fails("@(x)", match="not defined", code="XC2001")
    xcpp.fails("@(x)", re.compile("NOT DEFINED", re.IGNORECASE))
    with pytest.raises(AssertionError, match="there was none"):
        xcpp.fails("fine")
    with pytest.raises(AssertionError, match="'other' is not found in"):
        xcpp.fails("@(x)", match="other")


def test_wrong_arguments_are_refused(xcpp):
    with pytest.raises(ValueError, match="leaves the case's scratch folder"):
        xcpp.expand("x", files={"../a.h": ""})
    with pytest.raises(ValueError, match="unknown dialect"):
        xcpp.fails("x", dialect="rust")
    with pytest.raises(TypeError, match="must be a str"):
        xcpp.expand(b"x")


def test_it_is_each_chosen_implementation_in_turn(project, xcpp_command):
    project.write("sub/lib.h", "@def+ x = 1\n")
    tests = """
        def test_expands(xcpp): assert xcpp.expand('@import "lib.h"\\nx').endswith("1")
        def test_fails(xcpp): xcpp.fails("@(x)", match="not defined")
        """
    project.write("sub/test_it.py", tests)
    commands = ["builtin", f"command={xcpp_command}", "cat"]
    result = project.run(*(f"--xcpp-impl={command}" for command in commands))
    result.assert_outcomes(passed=4, failed=2)
    result.stdout.fnmatch_lines(
        ["*to reproduce:", "FAILED*test_expands?cat?*", "FAILED*test_fails?cat?*"]
    )
