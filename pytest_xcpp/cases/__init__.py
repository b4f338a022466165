"""What a case is, and reading one from a pair or from YAML."""
