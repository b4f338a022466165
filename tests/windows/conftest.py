import os
import subprocess

import pytest


@pytest.fixture(autouse=True)
def _on_windows():
    if os.name != "nt":
        pytest.skip("needs Windows; `tox -e windows` runs it under Wine")


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes {path: text} into the current directory, whose name has a blank and an accent."""
    root = tmp_path / "My Projéct"
    root.mkdir()
    monkeypatch.chdir(root)

    def files(texts):
        for name, text in texts.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(text.encode())
        return root

    return files


@pytest.fixture
def run():
    def program(*words, stdin=b""):
        return subprocess.run(words, input=stdin, capture_output=True, timeout=300)

    return program
