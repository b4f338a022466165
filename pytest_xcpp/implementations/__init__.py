"""What translates a case: the built-in expander, or an external program."""
