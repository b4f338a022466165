"""Build the wheel, install it outside the checkout, and use it there as its users would."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).parents[1]


def run(folder: Path, *command: str | Path) -> None:
    print("$", *command, flush=True)
    if status := subprocess.run(command, cwd=folder).returncode:
        sys.exit(status)


def check_cmake_package(folder: Path, scripts: Path) -> None:
    answer = subprocess.check_output([scripts / "xcpp", "--cmake-dir"], encoding="utf-8")
    if not Path(answer.strip(), "xcpp-config.cmake").is_file():
        sys.exit("the wheel has no CMake package")
    if shutil.which("cmake") and shutil.which("c++"):
        os.environ["PATH"] = f"{scripts}{os.pathsep}{os.environ['PATH']}"
        run(folder, "cmake", "-S", ROOT / "docs" / "examples", "-B", "example")
        run(folder, "cmake", "--build", "example")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        venv.create(scratch / "venv", with_pip=True)
        scripts = scratch / "venv" / ("Scripts" if os.name == "nt" else "bin")
        run(scratch, scripts / "pip", "wheel", "--quiet", "--no-deps", ROOT)
        [wheel] = scratch.glob("*.whl")
        run(scratch, scripts / "pip", "install", "--quiet", wheel, "pytest-xdist")

        folder = scratch / "empty"
        folder.mkdir()
        pytest = scripts / "pytest", "-q", "--xcpp-strict", "--xcpp-timeout=60"
        run(folder, *pytest, "--xcpp-suite")
        shutil.copytree(ROOT / "conformance", folder / "conformance")
        run(folder, *pytest, "conformance/")
        run(folder, *pytest, "conformance/xcpp", "--xcpp-impl", "xcpp", "-n", "auto")
        check_cmake_package(folder, scripts)


if __name__ == "__main__":
    main()
