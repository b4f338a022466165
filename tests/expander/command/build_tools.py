"""What the tests that run real build tools share."""

import shutil
import subprocess
import time
from pathlib import Path

import pytest


def needs(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"not installed: {', '.join(missing)}")


def run(*words):
    done = subprocess.run(words, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def edit(path, old, new):
    time.sleep(0.05)  # so that the edit is newer than the last build's outputs
    text = Path(path).read_text()
    assert old in text
    Path(path).write_text(text.replace(old, new))


each_generator = pytest.mark.parametrize(
    "generator",
    [
        pytest.param("Ninja", marks=needs("g++", "cmake", "ninja")),
        pytest.param("Unix Makefiles", marks=needs("g++", "cmake", "make")),
    ],
)
