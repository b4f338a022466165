"""Cases as pytest sees them: collectors, items and the fixture."""
