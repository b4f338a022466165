"""What exists only for speed. Without it, every translation would be the same."""
