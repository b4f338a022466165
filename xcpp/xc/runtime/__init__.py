"""Expanding a block: its steps, the names in scope, macros, files and the output."""
