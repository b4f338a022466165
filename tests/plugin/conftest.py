import importlib
import json
import os
import pkgutil
import shlex
import sys
import textwrap
import time

import pytest

import pytest_xcpp


class Project:
    """A user's project in a scratch folder."""

    def __init__(self, pytester):
        self.pytester = pytester
        self.path = pytester.path
        self.ini()

    def write(self, name, content):
        """Text is dedented; bytes are written as they are."""
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            content = textwrap.dedent(content).removeprefix("\n").encode()
        path.write_bytes(content)
        return path

    def read(self, name):
        return (self.path / name).read_bytes().decode()

    def ini(self, text=""):
        self.write("pytest.ini", "[pytest]\n" + textwrap.dedent(text))

    def pair(self, stem, source, golden):
        self.write(f"{stem}.xcpp", source)
        self.write(f"{stem}.expected", golden)

    def cases(self, *cases, file="t.xcpp.yaml", **defaults):
        """One case to a line, from line 2; unnamed ones are c0, c1..."""
        lines = [json.dumps({"name": f"c{i}"} | case) for i, case in enumerate(cases)]
        rest = [f"{key}: {json.dumps(value)}" for key, value in defaults.items()]
        self.write(file, "\n".join(["cases:", *(f"- {line}" for line in lines), *rest, ""]))

    def program(self, name, body):
        """The option for a shell script that copies plain text, and otherwise runs `body`."""
        probe = 'for last; do :; done\nif grep -q "plain text" "$last"; then cat "$last"; exit; fi'
        self.write(name, f"#!/bin/sh\n{probe}\n{textwrap.dedent(body)}\n").chmod(0o755)
        return f"--xcpp-impl={shlex.quote('./' + name)}"

    def run(self, *args):
        return self.pytester.runpytest_inprocess("-p", "pytest_xcpp.plugin", *args)

    def spawn(self, *args):
        return self.pytester.runpytest_subprocess("-p", "pytest_xcpp.plugin", *args, timeout=120)

    def distribute(self, *args):
        pytest.importorskip("xdist")
        return self.spawn("-p", "xdist.plugin", "-n2", *args)

    def ids(self, *args):
        return [line for line in self.run("--collect-only", "-q", *args).outlines if "::" in line]

    def snapshot(self):
        """The bytes and the time of every file."""
        paths = (path for path in self.path.rglob("*") if path.is_file())
        return {
            path: (path.read_bytes(), path.stat().st_mtime_ns)
            for path in paths
            if not {".pytest_cache", "__pycache__"} & set(path.parts)
        }


@pytest.fixture(scope="session")
def _loaded():
    """Pytester unloads whatever a run imports, so each run would otherwise import it all again."""
    for module in pkgutil.walk_packages(pytest_xcpp.__path__, "pytest_xcpp."):
        importlib.import_module(module.name)
    for name in ("deepdiff", "xcpp.xc", "xcpp.c"):
        importlib.import_module(name)


@pytest.fixture
def project(_loaded, pytester, monkeypatch):
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    monkeypatch.setenv("COLUMNS", "200")
    for name in ("PY_COLORS", "FORCE_COLOR", "PYTEST_XDIST_WORKER", "CI"):
        monkeypatch.delenv(name, raising=False)
    return Project(pytester)


@pytest.fixture
def xcpp_command():
    return f"{shlex.quote(sys.executable)} -m xcpp"


@pytest.fixture
def has_ended():
    """Whether the process whose id is in a file ends soon. A zombie has ended."""

    def check(pid_file):
        pid = int(pid_file.read_text())
        for _ in range(250):
            try:
                os.kill(pid, 0)
                if sys.platform == "linux":
                    with open(f"/proc/{pid}/stat") as stat:
                        if stat.read().rpartition(") ")[2].startswith("Z"):
                            return True
            except (ProcessLookupError, FileNotFoundError):
                return True
            time.sleep(0.02)
        return False

    return check
