"""The `xcpp` command, which starts in `main`."""
