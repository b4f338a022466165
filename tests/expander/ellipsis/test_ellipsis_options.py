"""What case files cannot set or see: the environment, the language, and the observer."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import xcpp


def expand(text, **options):
    return xcpp.expand(text, dialect="ellipsis", **options)


def test_environment_sees_only_what_is_passed(monkeypatch):
    monkeypatch.setenv("SECRET", "hidden")
    monkeypatch.setenv("__PROJECT__", "hidden")
    text = "SIZE\n#environment SIZE\n#environment SECRET\n__EVALUATE__(SIZE) SECRET ¤"
    result = xcpp.Expander(dialect="ellipsis", environment={"SIZE": "2 +\n3"}).run(text, "a.c")
    assert result.output == "SIZE\n5 SECRET\n"


@pytest.mark.parametrize(
    ("text", "environment", "codes"),
    [
        ("¤∷f", {}, ["XC9801"]),
        ("#unit ¤¤∷vec", {}, ["XC9801"]),
        ("¤∷f", {"__PROJECT__": "geo"}, []),
        ("¤∷f", {"__PROJECT__": ""}, []),
        ("#unit own\n¤∷f", {}, []),
    ],
)
def test_a_name_that_lacks_the_withheld_project_gets_a_warning(
    monkeypatch, text, environment, codes
):
    monkeypatch.setenv("__PROJECT__", "geo")
    result = xcpp.Expander(dialect="ellipsis", environment=environment).run(text, "a.c")
    assert [warning.code for warning in result.warnings] == codes


def test_the_project_comes_from_the_environment_unless_it_is_defined():
    environment = {"__PROJECT__": "lib::token"}
    assert expand("¤∷f", environment=environment) == "lib‿token‿f\n"
    assert expand("¤∷f", environment=environment, defines={"__PROJECT__": "own"}) == "own‿f\n"
    with pytest.raises(xcpp.XcppError, match="XC8006"):
        expand("", environment={"__PROJECT__": "my-project"})


@pytest.mark.parametrize(
    ("name", "language", "output"),
    [
        ("a.c", None, "<!--#define A 1-->\nA\n"),
        ("a.unknown", None, "<!--#define A 1-->\nA\n"),
        ("a.txt", None, "<!--#define A 1-->\nA // b\n"),
        ("a.dirs", None, "<!--#define A 1-->\nA // b\n"),
        ("a.HTML", None, "1 // b\n"),
        ("a.c", "html", "1 // b\n"),
    ],
)
def test_the_language_is_chosen_by_the_option_or_the_suffix(name, language, output):
    expander = xcpp.Expander(dialect="ellipsis", language=language)
    assert expander.run("<!--#define A 1-->\nA // b\n", name).output == output


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="choose from c, text, html"):
        expand("", language="lex")


def test_text_keeps_its_line_ends_and_needs_no_last_one():
    assert expand("⎔define A 1\r\nA\r\n\r\nb", language="text") == "1\r\n\r\nb"


@pytest.mark.parametrize("language", ["text", "html"])
def test_cr_ends_lines_only_in_a_text_that_has_no_lf(language):
    assert expand("⎔define A 1\rA\r\r__LINE__\r", language=language) == "1\r\r4\r"
    assert expand("⎔define A 1\nA\r__LINE__\n", language=language) == "1\r2\n"


def test_attribute_brackets_are_printed_tight():
    assert expand("[[gnu::cold]] ⟦a⟧") == "[[gnu::cold]] [[a]]\n"


def test_a_built_in_header_is_a_dependency_so_that_an_upgrade_rebuilds():
    result = xcpp.Expander(dialect="ellipsis").run("#include <ellipsis-defer.h>", "a.c")
    (path,) = map(Path, result.dependencies)
    assert path.name == "ellipsis-defer.h"
    assert path.is_file()


def test_a_long_definition_in_text_keeps_its_lines_and_leaves_none_behind():
    text = "⸤\n⎔define LETTER(who) Dear who,\n  hello.\n⸥\nLETTER(Ada)\n"
    assert expand(text, language="text") == "Dear Ada,\n  hello.\n"


def test_the_command_passes_a_named_variable_and_a_given_one(tmp_path):
    (tmp_path / "page").write_text(
        "".join(f"⎔environment {n}\n" for n in "ABC") + "A B C\n", "utf-8"
    )
    options = ["--dialect", "ellipsis", "--language", "text", "--env", "A", "--env", "B=given"]
    command = [sys.executable, "-m", "xcpp", tmp_path / "page", *options]
    environment = {**os.environ, "A": "named", "C": "hidden"}
    assert subprocess.check_output(command, env=environment, text=True) == "named given C\n"


def test_the_observer_hears_of_tail_calls_and_bindings_but_not_of_built_in_headers(tmp_path):
    class Recorder(xcpp.Observer):
        def file_imported(self, file):
            found.append(Path(file).name)

        def macro_found(self, name, position):
            found.append(name)

        branch_found = macro_found

        def macro_entered(self, name, arguments, position, definition):
            entered.append((name, arguments[0]))

    found, entered = [], []
    (tmp_path / "a.h").write_text(
        "#always\n#bind L(x, ...) x __VA_TAIL__(R)\n#bind R(x, ...) __VA_TAIL__(L) x\n"
        "L(1, 2, 3)\n#end\n"
    )
    text = "#include <ellipsis-defer.h>\n#include <a.h>\n"
    assert expand(text, include_dirs=[tmp_path], observer=Recorder()).split() == ["1", "3", "2"]
    assert found == ["a.h", "#always", "L", "R"]
    assert entered == [("L", "1"), ("R", "2"), ("L", "3")]


def test_the_c_engine_knows_nothing_of_this_dialect():
    sources = list(Path(xcpp.__file__).with_name("c").glob("*.py"))
    assert sources
    assert not [path.name for path in sources if "lipsis" in path.read_text("utf-8").lower()]
