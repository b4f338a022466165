"""Text alone: logical lines, and tokens."""
