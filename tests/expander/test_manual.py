"""The manual agrees with the code."""

import importlib
import re
from pathlib import Path

import pytest

import xcpp
from xcpp.codes import Code

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_page_of_errors_lists_every_declared_code_once():
    paths = (path.relative_to(ROOT).with_suffix("") for path in ROOT.glob("xcpp/**/codes.py"))
    modules = [importlib.import_module(".".join(path.parts)) for path in paths]
    declared = {code for m in modules for code in vars(m).values() if isinstance(code, Code)}
    listed = re.findall(r"(?m)^\| (XC\d{4}) \| (.*) \|$", page("docs/errors.md"))
    assert sorted(listed) == sorted((code.id, code.title) for code in declared)
    assert len(dict(listed)) == len(listed)


def test_the_page_of_limits_has_the_defaults():
    listed = re.findall(r"(?m)^\| `--max-\S+` \| `(\w+)` \| (\S+) \|", page("docs/limits.md"))
    defaults = {name: getattr(xcpp.Limits(), name) for name in xcpp.Limits.__slots__}
    assert dict(listed) == {name: f"{n:,}" if n else "none" for name, n in defaults.items()}


def test_the_page_of_the_command_has_every_option(command):
    options = set(re.findall(r"(?m)^  (-[-\w]+)", command("--help").stdout.decode())) - {"-h"}
    assert options - set(re.findall(r"`(-[-\w]+)", page("docs/command.md"))) == set()


def test_ci_ends_with_the_readmes_test_command():
    assert f"```sh\n{page('.ci/run').splitlines()[-1]}\n```" in page("README.md")


@pytest.mark.parametrize("name", ["README.md", "docs/library.md"])
def test_python_examples_run(name):
    examples = re.findall(r"(?s)```python\n(.*?)```", page(name))
    assert examples
    for example in examples:
        exec(example, {})


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(path):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", path.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (path.parent / target).exists()] == []
