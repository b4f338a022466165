import textwrap
import xml.etree.ElementTree as ElementTree

import pytest

PASSES = {"input": "@(1+1)", "expected": "2"}
FAILS = {"input": "@(1+1)", "expected": "3"}


def test_a_pair_is_one_item_and_a_case_file_gives_one_for_each_case(project):
    project.pair("sub/a", "@def x = 1\nx\n", "1\n")
    project.cases(PASSES, FAILS)
    project.cases(PASSES, file="u.xcpp.yml")
    assert project.ids() == [
        "sub/a.xcpp::a",
        "t.xcpp.yaml::c0",
        "t.xcpp.yaml::c1",
        "u.xcpp.yml::c0",
    ]
    project.run().assert_outcomes(passed=3, failed=1)


def test_an_input_alone_is_skipped_with_the_way_to_record_it(project):
    project.write("a.xcpp", "x")
    result = project.run("-rs")
    result.assert_outcomes(skipped=1)
    result.stdout.fnmatch_lines(["SKIPPED*a.xcpp*a.expected is missing*--xcpp-update"])


@pytest.mark.parametrize("argument", ["a.xcpp", "a.xcpp::a", "--xcpp-strict", "-oxcpp_strict=true"])
def test_an_input_alone_fails_when_named_or_under_strict(project, argument):
    project.write("a.xcpp", "x")
    result = project.run(argument)
    result.assert_outcomes(failed=1)
    result.stdout.fnmatch_lines(["a.xcpp:1: unrecorded: a.expected is missing*--xcpp-update"])


def test_a_file_with_a_leading_underscore_or_dot_is_no_test(project):
    project.write("_lib.xcpp", "@def+ x = 1\n")
    for hidden in ("._a.xcpp", "._a.expected", "._t.xcpp.yaml"):
        project.write(hidden, b"\0")
    project.pair("a", '@import "_lib.xcpp"\nx\n', '#include "_lib.xcpp"\n1\n')
    project.run("--xcpp-strict").assert_outcomes(passed=1)


def test_an_orphan_is_listed_fails_under_strict_and_is_never_deleted(project):
    project.pair("z", "x", "x")
    orphan = project.write("gone.expected", "x")
    project.write("other_tool/its.expected", "x")
    result = project.run()
    result.assert_outcomes(passed=1)
    result.stdout.fnmatch_lines(["goldens that have no input*", "  gone.expected"])
    result.stdout.no_fnmatch_line("*its.expected*")
    project.run("--xcpp-strict", "--xcpp-update").assert_outcomes(passed=1, failed=1)
    assert orphan.exists()


def test_an_orphan_is_not_held_against_a_run_of_its_neighbour(project):
    project.pair("a", "x", "x")
    project.write("gone.expected", "x")
    project.run("a.xcpp", "--xcpp-strict").assert_outcomes(passed=1)


def test_other_yaml_is_left_alone_unless_named_or_matched(project):
    project.write("broken.yaml", b"\xff{{{")
    project.cases(PASSES, file="cases/mine.yaml")
    assert project.run().ret == pytest.ExitCode.NO_TESTS_COLLECTED
    project.run("cases/mine.yaml").assert_outcomes(passed=1)
    project.run("-o", "xcpp_case_files=mine.*").assert_outcomes(passed=1)
    project.run("-o", "xcpp_case_files=cases/*.yaml").assert_outcomes(passed=1)


def test_named_yaml_that_another_plugin_collects_stays_with_it(project):
    project.write("theirs.yml", "- case: not ours")
    project.write(
        "conftest.py",
        """
        import pytest
        class Item(pytest.Item):
            def runtest(self): pass
        class File(pytest.File):
            def collect(self): yield Item.from_parent(self, name="theirs")
        def pytest_collect_file(file_path, parent):
            if file_path.suffix == ".yml": return File.from_parent(parent, path=file_path)
        """,
    )
    project.run("theirs.yml").assert_outcomes(passed=1)


def test_c_sources_are_claimed_only_through_the_suffix_map(project):
    project.write("m.c", "#define N 1\nint  a=N;\n")
    project.write("m.expected", "int a = 1 ;")
    project.pair("a", "x", "x")
    assert project.ids() == ["a.xcpp::a"]
    project.ini("xcpp_suffixes = .c = c")
    project.run("--xcpp-strict").assert_outcomes(passed=2)


def test_two_inputs_cannot_share_a_golden(project):
    project.pair("a", "x", "x")
    project.write("a.c", "x")
    result = project.run("-o", "xcpp_suffixes=.c=c")
    result.stdout.fnmatch_lines(["a.c:1: a.c and a.xcpp would share a.expected*"])


def test_the_first_line_of_a_pair_sets_its_level_and_comparison(project):
    project.pair("a", "@// rules: a.b, c.d; level: decided; compare: lines\nx  \n\n", "x")
    project.run().assert_outcomes(passed=1)
    project.run("--xcpp-level=published").assert_outcomes(deselected=1)


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("@// rules: a.b; levle: decided", "unknown key 'levle'; did you mean 'level'?"),
        ("/* level: publishd */", "unknown level 'publishd'; did you mean 'published'?"),
        ("// rules: a b", "'a b' is not a list of rule ids*"),
        ("@// level: decided; level: decided", "duplicate key 'level'"),
    ],
)
def test_a_wrong_first_line_is_an_error(project, header, message):
    project.pair("a", header + "\n", "")
    project.run().stdout.fnmatch_lines([f"a.xcpp:1: {message}"])


def test_a_bad_case_file_is_a_collection_error_with_no_traceback(project):
    project.cases({"input": "x", "expcted": "x"})
    result = project.run()
    result.assert_outcomes(errors=1)
    result.stdout.fnmatch_lines(["t.xcpp.yaml:2: unknown key 'expcted'; did you mean 'expected'?"])
    result.stdout.no_fnmatch_line("*.py*")


def test_keywords_markers_and_last_failed_select_cases(project):
    project.ini("markers = slow")
    project.cases(PASSES | {"name": "quick sum"}, FAILS | {"name": "long sum", "marks": ["slow"]})
    project.write("test_other.py", "def test_it(): pass")
    project.run("--strict-markers", "-k", "quick").assert_outcomes(passed=1, deselected=2)
    project.run("--strict-markers", "-m", "slow").assert_outcomes(failed=1, deselected=2)
    project.run("--strict-markers", "-m", "not xcpp").assert_outcomes(passed=1, deselected=2)
    outcomes = project.run("--lf").parseoutcomes()
    assert (outcomes.get("failed"), outcomes.get("passed")) == (1, None)


def test_a_conftest_governs_the_cases_of_its_own_folder_only(project):
    project.cases(PASSES, PASSES, file="a/t.xcpp.yaml")
    project.cases(FAILS, FAILS, file="b/t.xcpp.yaml")
    project.write("b/conftest.py", "import pytest\ndef pytest_runtest_setup(): pytest.skip()")
    project.run().assert_outcomes(passed=2, skipped=2)


def test_an_unknown_marker_is_reported_at_its_case(project):
    project.cases(PASSES, PASSES | {"marks": ["slwo"]})
    project.run("--strict-markers").stdout.fnmatch_lines(["t.xcpp.yaml:3: 'slwo' not found in*"])
    project.run().stdout.fnmatch_lines(["*t.xcpp.yaml:3: PytestUnknownMarkWarning*"])


@pytest.mark.parametrize("name", ["std::vector<int>", "a[0] and b", "é  #  x", "a/b.h"])
def test_every_node_id_selects_its_case(project, name):
    project.cases(PASSES | {"name": name}, FAILS)
    project.run(project.ids()[0]).assert_outcomes(passed=1)


def test_skips_and_xfails_stay_visible_with_their_lines(project):
    project.cases(
        PASSES | {"skip": "not yet"}, FAILS | {"xfail": "a bug"}, PASSES | {"xfail": "old"}
    )
    result = project.run("-rsxX")
    result.assert_outcomes(skipped=1, xfailed=1, xpassed=1)
    result.stdout.fnmatch_lines(
        ["SKIPPED*t.xcpp.yaml:2: not yet", "XFAIL*c1 - a bug", "XPASS*c2*old"]
    )


def test_junit_has_the_line_the_headline_and_no_colour(project):
    project.cases(PASSES, FAILS)
    project.run("--junitxml=j.xml", "-o", "junit_family=xunit1", "--color=yes")
    passed, failed = ElementTree.parse(project.path / "j.xml").iter("testcase")
    assert [(case.get("name"), case.get("line")) for case in (passed, failed)] == [
        ("c0", "1"),
        ("c1", "2"),
    ]
    assert failed[0].get("message") == "the translation differs from 'expected' (compare: exact)"
    assert "\n-3\n" in failed[0].text
    assert "x1B" not in failed[0].text


def test_level_selects_cases_up_to_it_and_those_with_none(project):
    project.cases(*(PASSES | {"level": x} for x in ("published", "decided", "extension")), PASSES)
    project.run("--xcpp-level=published").assert_outcomes(passed=2, deselected=2)
    project.run("--xcpp-level=decided").assert_outcomes(passed=3, deselected=1)
    project.run("--xcpp-level=extension").assert_outcomes(passed=4)


def test_dialect_selects_cases(project):
    project.cases(*({"input": "x", "expected": "x", "dialect": x} for x in ("xcpp", "c", "flect")))
    assert project.ids("--xcpp-dialect=c") == ["t.xcpp.yaml::c1"]
    assert len(project.ids("--xcpp-dialect=c", "--xcpp-dialect=flect")) == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_files_saved_on_windows_give_the_same_results(project, encoding, newline):
    def saved(text):
        mark = "\ufeff" if encoding == "utf-16-be" else ""
        return (mark + textwrap.dedent(text)).replace("\n", newline).encode(encoding)

    project.pair("a", saved("@// compare: exact\n@def x = é\nx\ny\n"), "é\ny\n")
    project.pair("b", "é\n", saved("é\n"))
    cases = """\
        cases:
          - name: é
            input: |
              @def x = é
              x
            expected: "é\\n"
    """
    project.write("t.xcpp.yaml", saved(cases))
    project.run().assert_outcomes(passed=3)


def test_the_locale_changes_nothing(project, monkeypatch):
    for name, value in {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}.items():
        monkeypatch.setenv(name, value)
    project.pair("a", "é\n", "é\n")
    project.write("b.xcpp", "ü\n")
    project.write(
        "t.xcpp.yaml", "cases:\n- {name: é, input: é}\n- {name: b, input: é, error: true}"
    )
    result = project.spawn("--xcpp-update", "--xcpp-impl=cat", "--xcpp-report=r.html")
    result.assert_outcomes(passed=3, failed=1)
    assert project.read("b.expected") == "ü\n"
    assert 'expected: "é"' in project.read("t.xcpp.yaml")


def test_a_project_with_no_cases_imports_almost_nothing(project):
    project.write("data.yaml", "a: 1")
    project.write("another_tool.expected", "x")
    project.write(
        "test_it.py",
        """
        import sys
        def test_it():
            assert not {"yaml", "deepdiff", "xcpp"} & set(sys.modules)
            ours = {name[12:] for name in sys.modules if name.startswith("pytest_xcpp.")}
            assert ours == {"plugin", "config", "config.options", "cases", "cases.naming"}
        """,
    )
    project.spawn().assert_outcomes(passed=1)


def test_passing_pairs_need_neither_yaml_nor_deepdiff(project):
    project.pair("a", "x", "x")
    project.write(
        "test_z.py", "import sys\ndef test(): assert not {'yaml', 'deepdiff'} & {*sys.modules}"
    )
    project.spawn().assert_outcomes(passed=2)


def test_it_runs_again_after_pytester_has_unloaded_it(project):
    project.write(
        "test_outer.py",
        """
        import pytest
        @pytest.mark.parametrize("round", range(2))
        def test_inner(pytester, round):
            text = "cases: [{name: a, input: x}, {name: b, input: x, level: decided}]"
            pytester.makefile(".xcpp.yaml", good=text, bad="cases: @")
            options = "-p pytest_xcpp.plugin --xcpp-update --xcpp-level=published"
            options += " --continue-on-collection-errors"
            result = pytester.runpytest_inprocess(*options.split())
            result.assert_outcomes(passed=1, deselected=1, errors=1)
            result.stdout.fnmatch_lines(["bad.xcpp.yaml:1: in YAML*", "updated 1 golden:"])
        """,
    )
    project.spawn("-p", "pytester").assert_outcomes(passed=2)


def test_a_golden_on_the_command_line_runs_its_pair(project):
    project.pair("sub/a", "new", "old")
    project.pair("sub/b", "x", "x")
    project.run("sub/a.expected").assert_outcomes(failed=1)
    project.run("sub/a.expected::a", "sub/b.expected", "sub/b.xcpp").assert_outcomes(1, failed=1)
    project.distribute("sub/b.expected").assert_outcomes(passed=1)


def test_a_comment_that_only_looks_like_a_key_is_the_authors_own(project):
    for n, text in enumerate(["// error: none\n", "// says: hello\n", "// compiles: false\n"]):
        project.pair(f"p{n}", text, text)
    project.run().assert_outcomes(passed=3)


@pytest.mark.parametrize(
    ("comment", "outcome"),
    [
        ("// (c) someone\n// xcpp: says: a --> b */ c\n", "*do not say 'a --> b [*]/ c'*"),
        ("\n/* xcpp: compare: lines;\n says: no */\n", "a.xcpp:2: *one line to itself"),
        ("a\n/* xcpp: end of prelude */ code\n", "a.xcpp:2: *one line to itself"),
        ("// xcpp: compiles = false\n", "*did you mean 'compiles'?"),
        ("// xcpp: say: x\n", "*did you mean 'says'?"),
        ("a\n// xcpp: end of prelud\n", "*did you mean 'end of prelude'?"),
        ("// xcpp: generated: do not edit\n", "*1 passed*"),
    ],
)
def test_no_key_of_a_pair_is_dropped_in_silence(project, comment, outcome):
    project.pair("a", comment.encode(), comment.encode())
    project.run().stdout.fnmatch_lines([outcome])
