"""One pytest run, and the hooks of each feature that an option turns on."""
