"""Macros, and their expansion."""
