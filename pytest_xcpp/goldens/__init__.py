"""Rewriting what users keep: goldens, and lists of known failures."""
