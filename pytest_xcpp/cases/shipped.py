"""Where the conformance suite and its specifications are."""

from __future__ import annotations

from pathlib import Path

NAME = "conformance"
INSTALLED = Path(__file__).resolve().parents[1] / NAME


def folder() -> Path:
    """In a source checkout, the suite is beside the package."""
    return INSTALLED if INSTALLED.is_dir() else INSTALLED.parent.parent / NAME


def specifications() -> Path:
    installed = INSTALLED.with_name("spec")
    return installed if installed.is_dir() else INSTALLED.parent.parent / "docs" / "spec"
