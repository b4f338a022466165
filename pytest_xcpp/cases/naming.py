"""What a file's name says about it. Every pytest run asks this, so it imports nothing new."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from fnmatch import fnmatch
from pathlib import Path

GOLDEN_SUFFIX = ".expected"
#: The goldens that a pair may have, each in a file with that suffix.
PAIR_KEYS = ("expected", "stderr", "prints")
YAML_SUFFIXES = (".yaml", ".yml")
DEFAULT_SUFFIXES = {".xcpp": "xcpp"}


def is_case_file(path: Path, patterns: Iterable[str] = ()) -> bool:
    if path.name.startswith("."):  # an editor's or the system's, such as `._a.xcpp.yaml`
        return False
    if path.name.endswith((".xcpp.yaml", ".xcpp.yml")):
        return True
    return any(
        fnmatch(path.as_posix(), f"*/{pattern}") if "/" in pattern else fnmatch(path.name, pattern)
        for pattern in patterns
    )


def dialect_of_input(name: str, suffixes: Mapping[str, str]) -> str | None:
    """The dialect of a pair's input, or None if a file of this name is not one."""
    if name.startswith(("_", ".")):
        return None
    endings = [suffix for suffix in suffixes if name.endswith(suffix)]
    return suffixes[max(endings, key=len)] if endings else None


def expected_beside(path: Path) -> Path | None:
    """If it is named like any golden of a pair, such as `a.stderr.gcc`, that pair's `.expected`."""
    found = re.fullmatch(rf"(.+)\.(?:{'|'.join(PAIR_KEYS)})(?:\.\w[\w.+-]*)?", path.name)
    return path.with_name(found[1] + GOLDEN_SUFFIX) if found else None


def inputs_of(golden: Path, suffixes: Mapping[str, str]) -> list[Path]:
    """The inputs that a `.expected` file would serve."""
    paths = {golden.with_suffix(suffix[suffix.rindex(".") :]) for suffix in suffixes}
    return sorted(path for path in paths if path.name.endswith(tuple(suffixes)) and path.exists())


def has_inputs(folder: Path, suffixes: Mapping[str, str]) -> bool:
    return any(name.endswith(tuple(suffixes)) for name in os.listdir(folder))
