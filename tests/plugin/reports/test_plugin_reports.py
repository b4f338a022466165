import html
import json
import os
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest

import xcpp
from pytest_xcpp.cases.rules import rule_named

MARKUP = "<script>alert(1)</script> | *a* [b](c) & \"'"
REPORTS = [f"--xcpp-report=out/r.{suffix}" for suffix in ("json", "md", "html")]
BOTH = ["--xcpp-impl=builtin", "--xcpp-impl=cat"]


@pytest.fixture
def mixed(project):
    project.cases(
        {
            "name": "copies",
            "input": "x",
            "expected": "x",
            "rules": ["a.text"],
            "level": "published",
        },
        {
            "name": "adds",
            "input": "@(1+1)",
            "expected": "2",
            "rules": ["a.sum"],
            "level": "decided",
        },
        {"name": "same", "input": "y", "expected": "y", "rules": ["a.sum"], "level": "decided"},
        {"name": "later", "input": "x", "skip": "not yet"},
        {"name": "bug", "input": "x", "error": True, "xfail": "known"},
    )
    return project


def counts(**given):
    return dict.fromkeys(["passed", "failed", "xfailed", "xpassed", "skipped"], 0) | given


def test_json_has_a_version_totals_and_the_evidence(mixed):
    mixed.run(*REPORTS, *BOTH)
    report = json.loads(mixed.read("out/r.json"))
    assert (report["format"], report["version"], report["complete"]) == (
        "pytest-xcpp-report",
        1,
        True,
    )
    assert report["implementations"][0]["version"] == f"xcpp {xcpp.__version__}"
    del report["implementations"][1]["version"]  # it depends on whose cat it is
    assert report["implementations"][1] == {
        "name": "cat",
        "command": "cat",
        "totals": counts(passed=2, failed=1, skipped=1, xfailed=1),
        "levels": {
            "published": counts(passed=1),
            "decided": counts(passed=1, failed=1),
            "none": counts(skipped=1, xfailed=1),
        },
    }
    totals = {"builtin": counts(passed=2), "cat": counts(passed=1, failed=1)}
    assert report["rules"][0] == {"dialect": "xcpp", "id": "a.sum", "totals": totals}
    adds = report["cases"][1]
    assert (adds["id"], adds["file"], adds["line"]) == ("t.xcpp.yaml::adds", "t.xcpp.yaml", 3)
    failure = adds["results"]["cat"]["failure"]
    evidence = [failure[key] for key in ("kind", "input", "expected", "actual")]
    assert evidence == ["mismatch", "@(1+1)", "2", "@(1+1)"]
    assert report["cases"][3]["results"]["cat"]["reason"] == "not yet"


def test_markdown_has_the_summary_the_failures_and_the_rules(mixed):
    mixed.run(*REPORTS, *BOTH)
    text = mixed.read("out/r.md")
    assert "| cat | cat | 2/4 | 1/1 | 1/2 | 1 | 1 | 1 |" in text
    assert "| t.xcpp.yaml::adds | a.sum | pass | FAIL | the translation differs" in text
    assert "| a.sum | 2/2 | 1/2 |" in text


def test_reports_are_the_same_under_xdist(mixed):
    mixed.pair("bytes", b"caf\xe9", "other")
    mixed.run(*REPORTS, *BOTH)
    alone = {name: mixed.read(f"out/{name}") for name in os.listdir(mixed.path / "out")}
    shutil.rmtree(mixed.path / "out")
    mixed.distribute(*REPORTS, *BOTH)
    assert {name: mixed.read(f"out/{name}") for name in alone} == alone
    assert "caf\\xe9" in alone["r.html"]


def test_a_worker_that_dies_makes_the_report_incomplete(mixed):
    mixed.write("test_it.py", "import os\ndef test_it(): os._exit(1)")
    mixed.distribute(*REPORTS)
    assert json.loads(mixed.read("out/r.json"))["complete"] is False


@pytest.mark.parametrize(
    "conftest",
    [
        "def pytest_configure(config):\n  if hasattr(config, 'workerinput'): os._exit(1)",
        "def pytest_sessionstart():\n  if 'PYTEST_XDIST_WORKER' in os.environ: os._exit(1)",
        "def pytest_collection_modifyitems(): os._exit(1)",
    ],
    ids=["configure", "start", "collect"],
)
def test_so_do_workers_that_all_die_at_the_start(mixed, conftest):
    mixed.write("conftest.py", f"import os\n{conftest}")
    mixed.distribute(*REPORTS, "--max-worker-restart=1")
    assert json.loads(mixed.read("out/r.json"))["complete"] is False


@pytest.mark.parametrize("option", ["--setup-only", "--runxfail"])
def test_so_does_any_run_that_leaves_tests_out(mixed, option):
    mixed.write("a_test.py", "import pytest\ndef test_it(): pytest.exit('enough', 0)")
    mixed.run(*REPORTS, option)
    assert json.loads(mixed.read("out/r.json"))["complete"] is False


def test_markdown_mentions_nobody_and_links_to_nothing(project):
    name = "@def (@a/b) #12 GH-3 o/r#4 me@x.org https://x.org www.x.org :smile: 5780f5a `@x`"
    project.cases({"name": name, "input": "@def", "expected": ""})
    project.run(*REPORTS)
    prose, *_ = re.subn(r"(?<!\\)`[^`]*`", "", project.read("out/r.md"))
    assert not re.search(r"@|#\d|GH-|x\.org|smile|5780", prose)
    assert "#12" in project.read("out/r.md")


def test_html_leads_with_one_card_for_each_failed_case(project):
    failing = {"input": "@(1)", "expected": "1", "rules": ["scan.numbers"], "level": "decided"}
    project.cases({"input": "x", "expected": "x", "rules": ["scan.copy"]}, failing)
    project.run(*REPORTS, "--xcpp-impl=cat", "--xcpp-impl=tac=cat", "--xcpp-impl=builtin")
    page = project.read("out/r.html").partition("<body>")[2]
    assert page.count('class="card"') == page.count(">Actual<") == 1
    assert page.index("Failures") < page.index("Xc++: scanning") < page.index("Rules and cases")
    words = re.sub(r"<.*?>|`", "", html.unescape(page))
    assert rule_named("xcpp", "scan.copy").text.replace("`", "")[:40] in words


def test_large_results_are_cut(project):
    cases = (
        {"name": f"{n} {'x' * 40_000}", "input": "y" * 30_000, "expected": ""} for n in range(30)
    )
    project.cases(*cases)
    project.run(*REPORTS, "--tb=no", "-rN")
    assert "more rows are in the JSON and HTML reports" in project.read("out/r.md")
    assert len(project.read("out/r.md")) < 2**20
    assert "y\n... 10,000 more characters" in project.read("out/r.html")


def test_known_failures_show_as_such(project):
    project.cases({"input": "x", "expected": "y"}, {"input": "x", "expected": "x"})
    project.write("known.txt", "t.xcpp.yaml::c0\nt.xcpp.yaml::c1\n")
    for options, second in (([], "xpassed"), (["--xcpp-record-failures"], "passed")):
        project.run(*REPORTS, "--xcpp-known-failures=known.txt", *options)
        cases = json.loads(project.read("out/r.json"))["cases"]
        assert [case["results"]["builtin"]["outcome"] for case in cases] == ["xfailed", second]


@pytest.mark.parametrize("option", ["-x", "--continue-on-collection-errors"])
def test_a_partial_run_says_so(mixed, option):
    if option != "-x":
        mixed.write("bad.xcpp.yaml", "@")
    mixed.run(*REPORTS, *BOTH, option)
    assert json.loads(mixed.read("out/r.json"))["complete"] is False
    assert "incomplete" in mixed.read("out/r.md")
    assert "incomplete" in mixed.read("out/r.html")


def test_collecting_writes_no_report_and_a_failed_write_fails_the_run(project):
    project.pair("a", "x", "x")
    project.run(*REPORTS, "--collect-only")
    assert not (project.path / "out").exists()
    project.write("out", "a file is in the way")
    result = project.run(*REPORTS)
    result.stdout.fnmatch_lines(["not written: out/r.json: *"])
    assert result.ret == pytest.ExitCode.TESTS_FAILED


def test_case_text_stays_text(project):
    rules = ["<script>"]
    project.cases(
        {"name": MARKUP, "input": MARKUP, "expected": MARKUP * 2, "rules": rules, "xfail": MARKUP}
    )
    with (project.path / "t.xcpp.yaml").open("a") as file:
        file.write(f"prelude: <img>\nfiles: {{<img>: {json.dumps(MARKUP * 3)}}}")
    project.run(*REPORTS, "--xcpp-impl=sh -c 'cat $1; echo $0 >&2' <script>")
    tags, links, texts = set(), [], []

    class Reader(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.add(tag)
            links.extend(value for name, value in attributes if name in ("href", "src"))

        def handle_data(self, data):
            texts.append(data.strip())

    Reader().feed(project.read("out/r.html"))
    assert not tags & {"script", "link", "img"}
    assert links == ["#failure-0"]
    assert {MARKUP, MARKUP * 2, MARKUP * 3, "<img>"} <= set(texts)
    markdown = project.read("out/r.md")
    assert "<script" not in markdown
    assert r"&lt;/script&gt; \| \*a\* \[b\](c) &amp;" in markdown


@pytest.mark.skipif(not shutil.which("chromium"), reason="chromium is not installed")
def test_in_a_browser_the_filter_hides_what_passed(mixed):
    mixed.run(*REPORTS, *BOTH)
    # The page forbids scripts, so a copy without its policy gets one that works the checkbox.
    script = """<script>
        document.querySelectorAll("details").forEach(fold => fold.open = true);
        const shown = () => [...document.querySelectorAll(".matrix details .title")]
            .filter(cell => cell.checkVisibility()).map(cell => cell.innerText.split(" ")[0]);
        const before = shown();
        document.getElementById("failures-only").click();
        document.body.textContent = "SHOWN" + JSON.stringify([before, shown()]);
    </script>"""
    page = re.sub("<meta http-equiv.*", "", mixed.read("out/r.html")) + script
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    command = ["chromium", *flags.split(), "--disable-component-update", "--disable-sync"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")
    command += [f"--user-data-dir={mixed.path}/profile", "--dump-dom"]
    address = mixed.write("copy.html", page.encode()).as_uri()
    dom = subprocess.run([*command, address], capture_output=True, text=True, timeout=120).stdout
    assert json.loads(re.search(r"SHOWN(\[.*\])", dom)[1]) == [
        ["a", "a.sum", "adds", "same", "a.text", "copies", "t.xcpp.yaml", "later", "bug"],
        ["a", "a.sum", "adds", "t.xcpp.yaml", "bug"],
    ]
