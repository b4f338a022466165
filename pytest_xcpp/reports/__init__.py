"""What a run leaves to read: JSON, Markdown, HTML, coverage, and its last lines."""
