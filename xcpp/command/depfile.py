"""Dependencies in the subset of Make's syntax that Ninja and CMake read too."""

from __future__ import annotations

import os
import re

from xcpp.command.arguments import UsageError


def render(rules: dict[str, tuple[list[str], list[str]]]) -> str:
    """`rules` gives each output's main file (none for standard input) and imported files."""
    lines = [
        " \\\n  ".join([_escape(output) + ":", *map(_escape, main + imported)])
        for output, (main, imported) in rules.items()
    ]
    # An empty rule for each import keeps Make going after that file is renamed or deleted.
    imports = dict.fromkeys(path for _, imported in rules.values() for path in imported)
    return "".join(line + "\n" for line in [*lines, *[_escape(path) + ":" for path in imports]])


def _escape(path: str) -> str:
    if "\n" in path or "\r" in path:
        raise UsageError(f"a dependency file cannot name {path!r}")
    path = re.sub(r"(\\*)([ \t])", r"\1\1\\\2", path.replace(os.sep, "/"))
    return re.sub(r"#|:(?![\\/])", r"\\\g<0>", path).replace("$", "$$")
