"""Reading every case under a folder, for tools that need them outside a pytest run."""

from __future__ import annotations

from pathlib import Path

from pytest_xcpp.cases.case_file import load_case_file
from pytest_xcpp.cases.model import Case
from pytest_xcpp.cases.naming import DEFAULT_SUFFIXES, dialect_of_input, is_case_file
from pytest_xcpp.cases.pair import load_pair


def load_cases(folder: Path) -> list[Case]:
    """The cases that pytest would collect there with no ini settings. Raises `CaseError`."""
    cases = []
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        if is_case_file(path):
            cases += load_case_file(path)
        elif dialect := dialect_of_input(path.name, DEFAULT_SUFFIXES):
            cases.append(load_pair(path, dialect))
    return cases
