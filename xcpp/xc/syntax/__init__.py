"""Text alone: tokens, extents, margins and literals."""
