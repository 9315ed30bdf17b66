"""Survey layout and search design."""
