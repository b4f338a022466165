"""Random programs, and the smallest of them on which an implementation goes wrong."""
