"""The parts of the `xcpp` command, which `xcpp.cli` puts together."""
