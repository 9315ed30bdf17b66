"""Gridding, contouring and grid filters."""
