"""Filtering grids."""
