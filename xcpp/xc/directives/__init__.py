"""What each construct does, as a `Node`."""
