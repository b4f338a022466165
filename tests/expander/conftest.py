import os
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty current directory; calling it with {path: text or bytes} writes files there."""
    monkeypatch.chdir(tmp_path)

    def write(files):
        for name, content in files.items():
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path

    return write


@pytest.fixture
def command(folder):
    """Runs the real command in that directory."""

    def run(*words, stdin=b"", env=None):
        return subprocess.run(
            [sys.executable, "-m", "xcpp", *words],
            input=stdin,
            capture_output=True,
            env=os.environ | (env or {}),
            timeout=120,
        )

    return run
