"""Findings as a case file."""

from __future__ import annotations

import hashlib
import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import pytest_xcpp.cases.yaml_tree as yaml_tree
import pytest_xcpp.goldens.yaml_scalars as scalars
from pytest_xcpp.cases.case_file import FORMAT_VERSION, cases_of
from pytest_xcpp.cases.model import Case
from pytest_xcpp.fuzzing.triage import Finding
from pytest_xcpp.text import count, printable

_SEAL = "# Another run may replace this file for as long as it is unedited (sha256 {}).\n"


def case_file(findings: Sequence[Finding], command: str) -> str:
    """`command` is the one that found them."""
    lines = [_comment(command), f"version: {FORMAT_VERSION}", "cases:"]
    for name, finding in zip(_names(findings), findings, strict=True):
        lines += _case(name, finding)
    return _sealed("".join(line + "\n" for line in lines))


def cases_in(text: str, path: Path) -> list[Case]:
    return cases_of(yaml_tree.parse(text, path), path, "")


def obstacle(path: Path) -> str | None:
    """Why a case file cannot be written there, or not without loss."""
    try:
        text = path.read_bytes().decode("utf-8", "replace") if path.is_file() else ""
    except OSError as error:
        return f"cannot be read: {error.strerror}"
    if path.exists() and not path.is_file():
        return "is not a file"
    if text.strip() and text != _sealed(text.partition("\n")[2]):
        return "was not written by --xcpp-fuzz, or has been edited since; name another file"
    nearest = next(each for each in (path, *path.absolute().parents) if each.exists())
    is_writable = os.access(nearest, os.W_OK) and (nearest == path or nearest.is_dir())
    return None if is_writable else "cannot be written"


def _sealed(text: str) -> str:
    return _SEAL.format(hashlib.sha256(text.encode()).hexdigest()[:16]) + text


def _names(findings: Sequence[Finding]) -> Iterator[str]:
    taken: Counter[str] = Counter()
    for name in (finding.name for finding in findings):
        taken[name] += 1
        yield name if taken[name] == 1 else f"{name} {taken[name]}"


def _case(name: str, finding: Finding) -> Iterator[str]:
    case = finding.program.case(name, Path())
    others = len(finding.numbers) - 1
    origin = f"{'Shrunk' if finding.is_shrunk else 'Not fully shrunk'} from program"
    yield f"  # {origin} {finding.numbers[0]}" + f"; {count(others, 'other')} like it" * bool(
        others
    )
    yield f"  - name: {name}"
    yield f"    dialect: {case.dialect}"
    yield f"    level: {finding.program.level}"
    if case.rules:
        yield f"    rules: [{', '.join(case.rules)}]"
    yield f"    compare: {case.mode}"
    if case.files:
        yield "    files:"
        for path, file in case.files.items():
            yield from _entry(path, file.text, 6)
    yield from _entry("input", case.input.text, 4)
    yield from _entry("expected", finding.program.output, 4)
    if case.stdout or (case.stdout is not None and finding.symptom.words == "stdout"):
        yield from _entry("stdout", case.stdout, 4)


def _entry(key: str, text: str, column: int) -> list[str]:
    if scalars.suits_block(text):
        first, rest = scalars.block(text, column)
    else:
        first, *rest = scalars.quoted(text, column)
    return [f"{' ' * column}{key}: {first}", *rest]


def _comment(text: str) -> str:
    return "# " + re.sub(r"\s", " ", printable(text))
