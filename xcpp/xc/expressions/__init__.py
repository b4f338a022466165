"""The typed expression language, which works on text that is already expanded."""
