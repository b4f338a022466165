"""Measures of how well conformance/xcpp catches a wrong expander. See docs/suite-strength.md."""
