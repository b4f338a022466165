import pickle
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import xcpp


def test_a_result_has_the_output_prints_dependencies_and_warnings(folder):
    folder({"lib/a.h": '@import "../b.h"\n@println(a)', "b.h": "@def+ n = 1 // one"})
    result = xcpp.Expander(include_dirs=[Path("lib")]).run('@import "a.h"\nn;\n', "main.xcpp")
    assert result.output == '#include "a.h"\n1 // one;\n'
    assert result.printed == "a\n"
    assert result.dependencies == [str(Path("lib/a.h")), "b.h"]
    assert [(w.code, w.file, w.line) for w in result.warnings] == [("XC9002", "main.xcpp", 2)]


def test_imports_are_sought_beside_the_file(folder):
    folder({"src/a.xcpp": '@import "b.h"\nn', "src/b.h": "@def+ n = 1", "b.h": "@def+ n = 2"})
    assert xcpp.expand_file("src/a.xcpp") == '#include "b.h"\n1'
    assert xcpp.expand('@import "b.h"\nn') == '#include "b.h"\n2'


def test_defines_may_have_no_body_parameters_or_several_lines():
    defines = {"ON": None, "twice(x)": "x x", "TWO": "a\nb", "NONE": ""}
    assert xcpp.expand("ON twice(1) [NONE]\n  TWO", defines=defines) == "true 1 1 []\n  a\n  b"


def test_a_bad_name_in_defines_is_an_error_at_the_command_line():
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.expand("", defines={"1x": "y"})
    assert (caught.value.code, caught.value.file) == ("XC1004", "<command line>")


@pytest.mark.parametrize(
    ("options", "error", "match"),
    [
        ({"dialect": "cobol"}, ValueError, "unknown dialect"),
        ({"dialect": "ellipsis", "language": "cobol"}, ValueError, "unknown language"),
        ({"include_dirs": "lib"}, TypeError, "takes a list"),
        ({"defines": {"N": 1}}, TypeError, "names to text"),
        ({"undefines": ["N"]}, ValueError, "no option undefines"),
        ({"defines": ["N=1"]}, TypeError, "no mapping"),
        ({"limits": {"max_depth": 3}}, TypeError, "takes an xcpp.Limits"),
        ({"colour": True}, TypeError, "colour"),
    ],
)
def test_bad_options_are_refused(options, error, match):
    with pytest.raises(error, match=match):
        xcpp.Expander(**options)


def test_bytes_are_refused():
    with pytest.raises(TypeError, match="must be a str"):
        xcpp.expand(b"a")


def test_a_missing_main_file_is_an_os_error(folder):
    with pytest.raises(FileNotFoundError):
        xcpp.expand_file("missing.xcpp")


def test_an_error_pickles_whole():
    with pytest.raises(xcpp.XcppError) as caught:
        xcpp.expand('@print(hi)@def m = @fail("no")\n m')
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.code, copy.message, copy.line, copy.column) == ("XC3003", "no", 1, 20)
    assert copy.notes == ["<input>(2,2): note: in 'm', invoked here"]
    assert copy.printed == "hi"
    assert str(copy) == str(caught.value)


@pytest.mark.parametrize(
    "text", ["@runpython {x = 1}", "@defpython m = 1\nm", "@assertfails(@runpython(1/0))"]
)
def test_python_can_be_refused(text):
    with pytest.raises(xcpp.XcppError, match=r"XC5006.*--no-python"):
        xcpp.expand(text, allow_python=False)


def test_python_runs_in_a_directory_that_has_been_deleted(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    tmp_path.rmdir()
    assert xcpp.expand("@defpython m = 1\nm") == "1"


def test_generated_text_keeps_a_leading_zero_width_space():
    assert xcpp.expand('a@[@unstr("\\ufeffb")]') == "a\ufeffb"


def test_no_run_depends_on_an_earlier_one(folder):
    folder({"h.h": "@println(ran)\n@def+ show = late(1) T\n@def+ n = 1\n@runpython {seen = []}"})
    first = '@import "h.h"\nshow @let n = 5\n@runpython {seen.append(1)}\n@$V = "1"'
    second = '@import "h.h"\n@def late(T) = <T>\n@defpython k = len(seen)\nshow n k "$(V)"'
    expander = xcpp.Expander()
    for text in (first, second, first, second):
        assert expander.run(text) == xcpp.Expander().run(text)
    assert expander.run(second).output == '#include "h.h"\n<1> T 1 0 "$(V)"'


def test_an_expander_sees_an_edited_import(folder):
    expander = xcpp.Expander()
    for value in "12":
        folder({"h.h": f"@def+ n = {value}"})
        assert expander.run('@import "h.h"\nn').output.endswith(value)


def test_threads_share_an_expander_and_keep_their_prints_apart(folder):
    folder({"h.h": "@def+ int sum(int n) = @if (n == 0) {0} @else {n + sum(n-1)}"})
    expander, stdout = xcpp.Expander(), sys.stdout

    def run(n):
        python = f"import time; time.sleep(0.01); print({n})"
        result = expander.run(f'@import "h.h"\n@runpython {{{python}}}\nsum({n})')
        return result.printed, result.output.split()[-1]

    numbers = range(500, 516)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(run, numbers)) == [(f"{n}\n", str(n * (n + 1) // 2)) for n in numbers]
    assert sys.stdout is stdout


def test_an_xcpp_run_imports_no_other_dialect_and_nothing_slow():
    script = (
        "import sys; before = set(sys.modules); import xcpp.command.main; xcpp.expand('@(1+1)');"
        "print(*set(sys.modules) - before)"
    )
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "xcpp.xc" in loaded.split()
    unwanted = {"xcpp.c", "xcpp.flect", "xcpp.ellipsis", "pytest", "dataclasses", "typing"}
    assert not unwanted & set(loaded.split())


def test_possessive_groups_are_spelled_so_that_python_3_11_2_matches_them_right():
    root = Path(__file__).parents[2]
    sources = [*root.glob("xcpp/**/*.py"), *root.glob("pytest_xcpp/**/*.py")]
    groups = [
        (path.name, group)
        for path in sources
        for group in re.findall(
            r".{5}(?<![^\\]\()\)[*+?]\+", path.read_text(encoding="utf-8"), re.DOTALL
        )
    ]
    assert groups
    assert [(name, group) for name, group in groups if not group.startswith("|(?!)")] == []
