"""Whether a case passed and, if not, why."""
