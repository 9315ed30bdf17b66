"""Generators of the bundled examples."""
