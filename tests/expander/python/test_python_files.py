"""The modules that a source's Python finds, and the files that a build must know of."""

import importlib
import os
import py_compile
import sqlite3
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

import xcpp

USES_HELPER = "@runpython {import helper}\n@defpython v = helper.V\nv"


def dependencies(code, **options):
    result = xcpp.Expander(**options).run(f"@runpython\n{{\n{code}\n}}", "src/a.xcpp")
    return [Path(path).as_posix() for path in result.dependencies]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("open('t.csv').close()", ["t.csv"]),
        ("open(b'./src/../t.csv').close(); open('t.csv').close()", ["t.csv"]),
        ("import pathlib; pathlib.Path(__file__).with_name('u').read_text()", ["src/u"]),
        ("import os; os.chdir('src'); os.close(os.open('u', os.O_RDONLY))", ["src/u"]),
        ("open('t.csv', 'r+').close()", ["t.csv"]),
        ("import helper", ["src/helper.py", "lib/deep.py"]),
        ("from pkg import sub", ["lib/pkg/__init__.py", "lib/pkg/sub.py"]),
        ("import importlib; importlib.import_module('deep')", ["lib/deep.py"]),
        ("import runpy; runpy.run_path('lib/deep.py')", ["lib/deep.py"]),
        (
            "from concurrent.futures import ThreadPoolExecutor as P\n"
            "with P() as pool: pool.submit(open, 't.csv').result().close()",
            ["t.csv"],
        ),
        ("import wave, json.tool, yaml, os; open(os.devnull).close()", []),
        ("import yaml; open(yaml.__file__).close()", []),
        ("open('new', 'w').close(); open('new').close()", []),
        ("open('t.csv').close(); open('t.csv', 'a').close()", []),
        ("with open('t.csv', 'r+') as f: f.write('longer')", []),
        ("import os; open('t.csv').close(); os.replace('src/u', 't.csv')", []),
        ("import os; open('t.csv').close(); os.remove('t.csv')", []),
        ("try: open('absent')\nexcept OSError: pass", []),
        ("open(__file__).close()", []),
    ],
)
def test_dependencies_are_the_projects_files_that_were_only_read(folder, code, expected):
    folder(dict.fromkeys(["t.csv", "src/u", "src/a.xcpp", "lib/deep.py", "lib/pkg/sub.py"], ""))
    folder({"src/helper.py": "import csv, deep", "lib/pkg/__init__.py": ""})
    assert dependencies(code, include_dirs=["lib"]) == expected


def test_dependencies_keep_the_order_of_first_use_and_come_once(folder):
    folder({"a.h": "", "b.h": "", "t": ""})
    reads = "@runpython {import os; [open(os.path.abspath(n)).close() for n in ('t', 'a.h')]}"
    text = f'@import "a.h"\n{reads}\n@import "b.h"'
    assert xcpp.Expander().run(text).dependencies == ["a.h", "t", "b.h"]


def test_a_database_that_is_only_queried_is_a_dependency(folder):
    with closing(sqlite3.connect("t.db")) as database:
        database.execute("create table t(a)")
    code = "import sqlite3; c = sqlite3.connect('{}', uri=True); c.execute('{}'); c.close()"
    assert dependencies(code.format("t.db", "select * from t")) == ["t.db"]
    assert dependencies(code.format("file:t.db?mode=ro", "select * from t")) == ["t.db"]
    assert dependencies(code.format("t.db", "create table u(a)")) == []


def test_bytecode_stands_for_its_source(folder):
    folder({"m.py": ""})
    py_compile.compile("m.py")
    load = "s = u.spec_from_file_location('m', 'm.py'); s.loader.exec_module(u.module_from_spec(s))"
    assert dependencies(f"import importlib.util as u; {load}") == ["m.py"]


def test_an_environment_inside_the_project_is_not_the_project(folder):
    folder({"src/.venv/site-packages/data": "", "site-packages/p/t": ""})
    assert dependencies("open('src/.venv/site-packages/data').close()") == []
    assert dependencies("open('site-packages/p/t').close()", include_dirs=["site-packages/p"])


def test_what_the_host_has_imported_is_shared_and_listed(folder, monkeypatch):
    root = folder({"src/hosts.py": "from hosts_base import f", "src/hosts_base.py": "def f(): 0"})
    monkeypatch.syspath_prepend(root / "src")
    try:
        importlib.import_module("hosts").V = 1
        assert dependencies("from hosts import V") == ["src/hosts.py", "src/hosts_base.py"]
    finally:
        del sys.modules["hosts"], sys.modules["hosts_base"]


def test_the_hosts_module_of_the_same_name_is_hidden_and_then_back(folder, monkeypatch):
    folder({"helper.py": "V = 'own'"})
    monkeypatch.setitem(sys.modules, "helper", pytest)
    before = list(sys.path), list(sys.meta_path), sys.dont_write_bytecode
    assert xcpp.expand(USES_HELPER) == "own"
    assert sys.modules["helper"] is pytest
    assert (sys.path, sys.meta_path, sys.dont_write_bytecode) == before


@pytest.mark.parametrize("place", ["helper.py", "helper/__init__.py"])
def test_each_translation_loads_its_modules_afresh_and_leaves_no_bytecode(
    folder, monkeypatch, place
):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    expander = xcpp.Expander()
    for value in "12":
        root = folder({place: f"V = {value}"})
        os.utime(place, (1000, 1000))
        result = expander.run(USES_HELPER)
        assert (result.output, result.dependencies) == (value, [str(Path(place))])
    assert not list(root.rglob("__pycache__"))
    assert "helper" not in sys.modules


def test_stale_bytecode_is_ignored(folder):
    for value in "12":
        folder({"helper.py": f"V = {value}"})
        os.utime("helper.py", (1000, 1000))
        if value == "1":
            py_compile.compile("helper.py")
    assert xcpp.expand(USES_HELPER) == "2"


@pytest.mark.parametrize(
    ("module", "statement"),
    [
        ("helper.py", "import helper"),
        ("tools/helper.py", "from tools import helper"),
        ("py/helper.py", "import sys; sys.path.append(__file__[:-6] + 'py'); import helper"),
    ],
)
def test_sources_in_one_command_each_get_their_own_helper(command, folder, module, statement):
    for name in "AB":
        text = USES_HELPER.replace("import helper", statement)
        root = folder({f"{name}/x.xcpp": text, f"{name}/{module}": f"V = '{name}'"})
    assert command("A/x.xcpp", "B/x.xcpp", "--out-dir", "o", "-M", "d").stderr == b""
    assert [(root / "o" / name / "x.cpp").read_text() for name in "AB"] == ["A", "B"]
    rules = (root / "d").read_text().replace(" \\\n ", "").splitlines()
    assert rules[:2] == [f"o/{name}/x.cpp: {name}/x.xcpp {name}/{module}" for name in "AB"]


def test_threads_each_get_their_own_helper(folder):
    names = [f"d{n}" for n in range(12)]
    for name in names:
        folder({f"{name}/helper.py": f"import time; time.sleep(0.005); V = '{name}'"})
        folder({f"{name}/x.xcpp": USES_HELPER})
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(xcpp.expand_file, [f"{name}/x.xcpp" for name in names])) == names


@pytest.mark.parametrize("first", ["src", "lib", "."])
def test_the_script_and_the_module_search_alike(command, folder, first):
    places = ["src", "lib", "."]
    folder({f"{place}/helper.py": f"V = '{place}'" for place in places[places.index(first) :]})
    folder({"src/a.xcpp": USES_HELPER, "argparse.py": "raise SystemExit('not the library')"})
    words = ["src/a.xcpp", "-I", "lib"]
    script = Path(sysconfig.get_path("scripts"), "xcpp")
    assert subprocess.check_output([script, *words]) == command(*words).stdout == first.encode()


def test_a_source_may_read_its_last_translation_but_not_replace_its_data(command, folder):
    text = "@defpython n = int(open(NAME).read()) + 1\nn"
    root = folder({"a.xcpp": text, "a.cpp": "1", "t.csv": "1"})
    assert command("a.xcpp", "-DNAME='a.cpp'", "-o", "a.cpp", "-M", "d").returncode == 0
    assert (root / "a.cpp").read_text() == "2"
    assert (root / "d").read_text().split() == ["a.cpp:", "\\", "a.xcpp"]
    assert command("a.xcpp", "-DNAME='t.csv'", "-o", "t.csv").returncode == 2
    assert (root / "t.csv").read_text() == "1"


@pytest.mark.parametrize("prefix", ["", "bytecode"])
def test_a_fresh_process_lists_nothing_of_the_library_that_it_loads(command, folder, prefix):
    root = folder({"a.xcpp": "@runpython {import csv, importlib.util, urllib.parse; __file__}"})
    environment = {"PYTHONPYCACHEPREFIX": prefix and str(root / prefix)}
    assert command("a.xcpp", "-o", "a.cpp", "-M", "d", env=environment).stderr == b""
    assert (root / "d").read_text().split() == ["a.cpp:", "\\", "a.xcpp"]
