import os

import pytest

from pytest_xcpp.cases import shipped

STALE = {"input": "@(1+1)", "expected": "stale"}


def test_it_records_lists_and_then_changes_no_byte(project):
    project.write("new.xcpp", "@(1+1)\n")
    project.pair("old", "@(2+2)\n", "stale\n")
    project.pair("fine", "x\n", "x\r\n")
    cases = """
        # A comment.
        cases:
          - name: missing   # why
            input: '@(3+3)'

          - {expected: stale, input: "@(4+4)@print(hi)", stdout: stale, name: 'stale'}
          - {name: printing, input: "x@print(hi)", stdout: hi}
        """
    project.write("t.xcpp.yaml", cases)
    before = project.read("t.xcpp.yaml")
    result = project.run("--xcpp-update")
    result.assert_outcomes(passed=6)
    result.stdout.fnmatch_lines(
        [
            "updated 5 goldens:",
            "  changed   old.expected",
            "  changed   t.xcpp.yaml::stale",
            "  changed   t.xcpp.yaml::stale (stdout)",
            "  recorded  new.expected",
            "  recorded  t.xcpp.yaml::missing",
        ],
        consecutive=True,
    )
    assert [project.read(f"{x}.expected") for x in ("new", "old", "fine")] == [
        "2\n",
        "4\n",
        "x\r\n",
    ]
    assert project.read("t.xcpp.yaml") == (
        before.replace("(3+3)'\n", '(3+3)\'\n    expected: "6"\n')
        .replace("expected: stale", 'expected: "8"')
        .replace("stdout: stale", 'stdout: "hi"')
    )
    snapshot = project.snapshot()
    project.run("--xcpp-update").stdout.fnmatch_lines(["updated 0 goldens"])
    project.run().assert_outcomes(passed=6)
    assert project.snapshot() == snapshot


def test_it_touches_only_the_selected_cases(project):
    project.cases(STALE | {"name": "chosen"}, STALE)
    project.write("a.xcpp", "x")
    project.run("--xcpp-update", "-k", "chosen").assert_outcomes(passed=1, deselected=2)
    assert project.read("t.xcpp.yaml").count("stale") == 1
    assert not (project.path / "a.expected").exists()


def test_it_records_nothing_but_a_translation_that_should_be_right(project):
    project.write("broken.xcpp", "@(x)")
    project.write("known.txt", "t.xcpp.yaml::listed\n")
    project.cases(
        {"input": "@(x)", "expected": "kept"},
        {"input": "@while (true) {}"},
        {"input": "@runpython(__import__('os')._exit(0))"},
        {"input": "fine", "error": True},
        {"input": "@(x)", "error": {"code": "XC1001"}},
        {"input": "@print(a)@(x)", "error": True, "stdout": "b"},
        STALE | {"assert": ["false"]},
        STALE | {"xfail": "the golden is right"},
        STALE | {"name": "listed"},
        STALE | {"skip": "not now"},
    )
    snapshot = project.snapshot()
    result = project.run("--xcpp-update", "--xcpp-timeout=0.3", "--xcpp-known-failures=known.txt")
    result.assert_outcomes(failed=8, xfailed=2, skipped=1)
    assert project.snapshot() == snapshot


def test_a_golden_that_is_equal_in_its_mode_stays(project):
    project.cases({"input": "a+b", "expected": "a + b", "compare": "tokens"})
    snapshot = project.snapshot()
    project.run("--xcpp-update").assert_outcomes(passed=1)
    assert project.snapshot() == snapshot


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ("--xcpp-impl=cat --xcpp-impl=builtin", "one implementation"),
        ("--xcpp-suite", "never writes into the shipped suite"),
        ("--xcpp-record-failures --xcpp-known-failures=k.txt", "choose one of"),
    ],
)
def test_it_refuses_to_start(project, option, message):
    result = project.run("--xcpp-update", *option.split())
    assert result.ret == pytest.ExitCode.USAGE_ERROR
    assert message in result.stderr.str()


def test_it_refuses_the_installed_suite_even_by_its_path(project, monkeypatch):
    monkeypatch.setattr(shipped, "INSTALLED", project.path.resolve() / "shipped")
    project.pair("shipped/a", "new", "old")
    result = project.run("--xcpp-update")
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    assert project.read("shipped/a.expected") == "old"


@pytest.mark.parametrize(
    "text",
    [
        b"",
        b"\n",
        b"a \n\tb\n\n",
        b"  a\n",
        b"\0\x1b\x7f",
        b"a\rb\r\r\n",
        b"caf\xe9\n",
        "\x85".encode(),
    ],
)
def test_any_output_passes_once_it_is_recorded(project, text):
    project.write("output", text)
    option = project.program("fixed", f"cat '{project.path}/output'")
    project.pair("a", "x", "old\n")
    project.write("t.xcpp.yaml", "cases:\n- name: a\n  input: x\n")
    project.run(option, "--xcpp-update").stdout.fnmatch_lines(["updated 2 goldens:"])
    project.run(option).assert_outcomes(passed=2)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_files_keep_their_encoding_and_line_ends(project, encoding):
    cases = "cases:\r\n- name: é\r\n  input: |\r\n    é\r\n  expected: |\r\n    old\r\n"
    path = project.write("t.xcpp.yaml", cases.encode(encoding))
    project.pair("a", "é\n", "old\r\n".encode(encoding))
    project.run("--xcpp-update")
    assert path.read_bytes() == cases.replace("old", "é").encode(encoding)
    assert (project.path / "a.expected").read_bytes() == "é\r\n".encode(encoding)


@pytest.mark.skipif(os.name != "posix", reason="needs modes and links")
def test_a_file_keeps_its_mode_and_its_link(project):
    project.write("a.xcpp", "new")
    real = project.write("store/real.txt", "old")
    real.chmod(0o640)
    (project.path / "a.expected").symlink_to(real)
    project.run("--xcpp-update")
    assert (real.read_text(), real.stat().st_mode & 0o777) == ("new", 0o640)
    assert os.listdir(real.parent) == ["real.txt"]


def test_a_failed_write_leaves_the_old_file_and_fails_the_run(project, monkeypatch):
    def full_disk(*arguments):
        raise OSError(28, "No space left on device")

    project.pair("a", "new", "old")
    snapshot = project.snapshot()
    monkeypatch.setattr("os.replace", full_disk)
    result = project.run("--xcpp-update", "-p", "no:cacheprovider")
    result.stdout.fnmatch_lines(["not updated: a.expected: No space left on device"])
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    assert project.snapshot() == snapshot


@pytest.mark.parametrize("name", ["t.xcpp.yaml", "a.xcpp", "a.expected"])
def test_a_file_that_changed_since_collection_is_not_overwritten(project, name):
    project.cases(STALE)
    project.write("a.xcpp", "x")
    project.write(
        "test_z.py", f"def test_edit():\n  with open({name!r}, 'a') as f: f.write('#mine')"
    )
    result = project.run("--xcpp-update")
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["updated 1 golden:", f"not updated: *{name} has changed since*"])
    assert project.read(name).endswith("#mine")


def test_a_shared_anchor_is_reported_and_fails_the_run(project):
    cases = (
        "cases:\n- {name: a, input: new, expected: &e old}\n- {name: b, input: old, expected: *e}"
    )
    project.write("t.xcpp.yaml", cases)
    result = project.run("--xcpp-update")
    assert result.ret == pytest.ExitCode.TESTS_FAILED
    result.stdout.fnmatch_lines(["not updated: t.xcpp.yaml::a: *anchor*"])
    assert project.read("t.xcpp.yaml") == cases


def test_under_xdist_every_workers_edits_arrive(project):
    project.cases(*({"input": f"@({n}*2)"} for n in range(40)))
    project.write("a.xcpp", b"caf\xe9")
    project.distribute("--xcpp-update").stdout.fnmatch_lines(["updated 41 goldens:"])
    project.run().assert_outcomes(passed=41)


def test_a_file_with_a_block_that_starts_with_a_tab_is_updated(project):
    project.write(
        "t.xcpp.yaml", b"cases:\n- name: a\n  input: |\n    \t@(1)\n  expected: |\n    \t2\n"
    )
    project.run("--xcpp-update").stdout.fnmatch_lines(["updated 1 golden:"])
    project.run().assert_outcomes(passed=1)
