"""Showing how two texts differ. It starts at `unified`."""
