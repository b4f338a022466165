"""Golden-file tests for preprocessors, as a pytest plugin."""
