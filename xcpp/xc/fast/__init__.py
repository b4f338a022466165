"""The fast tier, behind the seam of `runtime.tier`. Without it, every translation is the same."""
