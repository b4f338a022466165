import pytest

PASSES = {"input": "x", "expected": "x"}
FAILS = {"input": "x", "expected": "y"}
KNOWN = "--xcpp-known-failures=known.txt"
RECORD = (KNOWN, "--xcpp-record-failures")


def test_a_listed_failure_is_expected_and_shows_its_reason(project):
    names = ["above", "beside", "a # b", "a"]
    project.cases(*(FAILS | {"name": name} for name in names))
    listed = """
        # Two lines
        # of reason.
        t.xcpp.yaml::above
        t.xcpp.yaml::beside # its own

        t.xcpp.yaml::a # b  # stringizing
        """
    project.write("known.txt", listed)
    result = project.run(KNOWN, "-rxf")
    result.assert_outcomes(xfailed=3, failed=1)
    result.stdout.fnmatch_lines(
        [
            "XFAIL*::above - listed at known.txt:3: Two lines of reason.",
            "XFAIL*::beside - listed at known.txt:4: its own",
            "XFAIL*::a # b - listed at known.txt:6: stringizing",
            "FAILED t.xcpp.yaml::a - *",
        ]
    )


def test_a_listed_test_that_passes_fails_the_run(project):
    project.cases(PASSES)
    project.write("test_it.py", "def test_it(): assert 0")
    project.write(
        "known.txt", "\ufefft.xcpp.yaml::c0\r\ntest_it.py::test_it\r\n".encode("utf-16-le")
    )
    result = project.run(KNOWN)
    result.assert_outcomes(failed=1, xfailed=1)
    result.stdout.fnmatch_lines(["known.txt lists 1 passing test: *--xcpp-record-failures"])


@pytest.mark.parametrize("how", ["run", "distribute"])
def test_recording_keeps_reasons_and_the_entries_that_did_not_run(project, how):
    cases = {"still": FAILS, "mended": PASSES, "unselected": PASSES, "new": FAILS, "fine": PASSES}
    project.cases(
        *(case | {"name": name} for name, case in cases.items()), FAILS | {"xfail": "own"}
    )
    project.write("other.txt", "")
    listed = """
        # Our list.

        # A reason that is spent.
        t.xcpp.yaml::mended

        # A shared reason.
        t.xcpp.yaml::renamed
        t.xcpp.yaml::still  # and its own
        t.xcpp.yaml::unselected
        other.txt::elsewhere
        """
    project.write("known.txt", listed)
    result = getattr(project, how)(*RECORD, "-k", "not unselected")
    assert result.ret == pytest.ExitCode.OK
    result.stdout.fnmatch_lines(["known.txt: 1 added, 2 removed"])
    assert project.read("known.txt").splitlines() == [
        "# Our list.",
        "",
        "# A shared reason.",
        "t.xcpp.yaml::still  # and its own",
        "t.xcpp.yaml::unselected",
        "other.txt::elsewhere",
        "",
        "t.xcpp.yaml::new",
    ]


def test_a_recorded_file_makes_the_run_pass_and_is_stable(project):
    project.cases(FAILS | {"name": "é # [x]"}, PASSES)
    project.run(*RECORD)
    header = "# pytest-xcpp known failures, version 1\n"
    assert project.read("known.txt") == header + "\nt.xcpp.yaml::é # [x]\n"
    snapshot = project.snapshot()
    project.run(KNOWN).assert_outcomes(passed=1, xfailed=1)
    project.run(*RECORD)
    assert project.snapshot() == snapshot


def test_entries_for_several_implementations_serve_a_run_of_one(project):
    project.cases({"input": "@(1)", "expected": "1"})
    project.run(*RECORD, "--xcpp-impl=cat", "--xcpp-impl=builtin")
    project.run(KNOWN, "--xcpp-impl=cat").assert_outcomes(xfailed=1)
    project.run(*RECORD).assert_outcomes(passed=1)
    assert project.read("known.txt").endswith("\nt.xcpp.yaml::c0[cat]\n")


def test_a_list_that_changed_during_the_run_is_not_overwritten(project):
    project.write("test_it.py", "def test_it():\n  with open('known.txt', 'w') as f: assert not f")
    result = project.run(*RECORD)
    result.stdout.fnmatch_lines(["not written: known.txt: it has changed since the run began*"])
    assert (result.ret, project.read("known.txt")) == (pytest.ExitCode.TESTS_FAILED, "")


def test_entries_that_name_nothing_are_listed(project):
    project.cases(PASSES, FAILS)
    project.write("known.txt", "t.xcpp.yaml::typo\ngone.xcpp::gone\nt.xcpp.yaml::c1\n")
    result = project.run(KNOWN, "t.xcpp.yaml::c0")
    lines = [
        "entries of known.txt that name no test:",
        "  gone.xcpp::gone",
        "  t.xcpp.yaml::typo",
        "=*",
    ]
    result.stdout.fnmatch_lines(lines, consecutive=True)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (None, [KNOWN], "no such file; write it with --xcpp-record-failures"),
        (None, ["--xcpp-record-failures"], "needs --xcpp-known-failures"),
        ("# pytest-xcpp known failures, version 2\n", RECORD, "version 1 of the format"),
    ],
)
def test_wrong_usage_is_explained(project, content, options, message):
    if content:
        project.write("known.txt", content)
    result = project.run(*options)
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert message in result.stderr.str()


FAILING, PASSING = {"input": "x", "expected": "y"}, {"input": "x", "expected": "x"}


@pytest.mark.parametrize("order", [(True, False), (False, True), (True, True)])
def test_an_id_matches_whatever_the_locale(project, monkeypatch, order):
    project.cases(FAILING | {"name": "café → 1"}, file="é/t.xcpp.yaml")
    for is_ascii, options in zip(order, (["--xcpp-record-failures"], []), strict=True):
        monkeypatch.setenv("LC_ALL", "C")
        monkeypatch.setenv("PYTHONCOERCECLOCALE", "0")
        monkeypatch.setenv("PYTHONUTF8", "0" if is_ascii else "1")
        options += "-p", "no:cacheprovider"  # pytest's own cache cannot hold such a folder
        project.spawn("--xcpp-known-failures=k.txt", *options).assert_outcomes(xfailed=1)
    assert project.read("k.txt").endswith("\né/t.xcpp.yaml::café → 1\n")


@pytest.mark.parametrize("how", ["run", "distribute"])
@pytest.mark.parametrize(
    "glob", ["new/*", "*/t.xcpp.yaml", "new/t.xcpp.yaml::c?", "*w/*::*[builtin]"]
)
def test_a_glob_covers_failures_until_none_is_left(project, how, glob):
    project.cases(FAILING, FAILING, PASSING, file="new/t.xcpp.yaml")
    project.cases(FAILING | {"name": "other"}, file="old.xcpp.yaml")
    project.write("k.txt", f"{glob}  # not written yet\n")
    result = getattr(project, how)("--xcpp-known-failures=k.txt")
    result.assert_outcomes(xfailed=2, xpassed=1, failed=1)
    result.stdout.fnmatch_lines(["k.txt:1 also covers 1 passing test, *"])
    project.run("--xcpp-known-failures=k.txt", "--xcpp-record-failures")
    assert project.read("k.txt") == f"{glob}  # not written yet\n\nold.xcpp.yaml::other\n"
    assert project.run("--xcpp-known-failures=k.txt", "-k", "c2").ret == pytest.ExitCode.OK
    project.cases(PASSING, PASSING, file="new/t.xcpp.yaml")
    result = getattr(project, how)("--xcpp-known-failures=k.txt")
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["k.txt:1 covers only passing tests: *"])
    project.run("--xcpp-known-failures=k.txt", "--xcpp-record-failures")
    assert project.read("k.txt") == "old.xcpp.yaml::other\n"


def test_a_glob_is_not_spent_by_a_run_of_some_of_its_files(project):
    project.cases(PASSING, file="new/a.xcpp.yaml")
    project.cases(FAILING, file="new/b.xcpp.yaml")
    project.write("k.txt", "new/*\ntypo/*\n")
    result = project.run("--xcpp-known-failures=k.txt", "new/a.xcpp.yaml")
    assert result.ret == pytest.ExitCode.OK
    result.stdout.fnmatch_lines(["entries of k.txt that name no test:", "  typo/*"])


def test_an_id_with_a_star_in_it_is_no_glob(project):
    project.cases(FAILING | {"name": "a * b"}, FAILING | {"name": "a + b"})
    project.write("k.txt", "t.xcpp.yaml::a * b\n")
    project.run("--xcpp-known-failures=k.txt").assert_outcomes(xfailed=1, failed=1)
