"""Putting translations together: layout, joints, the origins of lines, and the output."""
