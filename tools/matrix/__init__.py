"""Runs conformance/c on the installed C preprocessors. See docs/c-matrix.md."""
