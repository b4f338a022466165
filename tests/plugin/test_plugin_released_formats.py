"""Pairs, case files, known failures and JSON reports of version 1 keep their meaning."""

import json
import shutil
from pathlib import Path

import pytest

RELEASED = Path(__file__).with_name("released")
OPTIONS = ["--xcpp-known-failures=known.txt", "--xcpp-strict"]


@pytest.fixture
def stored(project):
    for path in RELEASED.glob("*.v1"):
        shutil.copy(path, project.path / path.stem)
    return project


def test_they_give_the_same_results(stored):
    stored.run(*OPTIONS).assert_outcomes(passed=6, xfailed=3, skipped=1)


def test_nothing_in_them_needs_to_be_written_again(stored):
    snapshot = stored.snapshot()
    stored.run(*OPTIONS, "--xcpp-update")
    assert stored.snapshot() == snapshot


def without_additions(new, old):
    if isinstance(old, dict):
        return {key: without_additions(new[key], old[key]) for key in old}
    if isinstance(old, list):
        return [without_additions(*pair) for pair in zip(new, old, strict=True)]
    return new


def test_a_report_has_every_field_that_it_had(stored):
    old = json.loads(stored.read("report.json"))
    stored.run(*OPTIONS, "--xcpp-report=new.json")
    new = json.loads(stored.read("new.json"))
    new["implementations"][0]["command"] = old["implementations"][0]["command"]  # it has a version
    assert without_additions(new, old) == old
