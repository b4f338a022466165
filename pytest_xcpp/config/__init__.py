"""The options and ini keys, and the settings that they add up to."""
