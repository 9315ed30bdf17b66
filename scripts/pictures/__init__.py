"""Generators of the manual's pictures."""
