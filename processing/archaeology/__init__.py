"""Archaeological squares."""
