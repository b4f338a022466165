"""The Python code of a source. It is imported only when some runs."""
