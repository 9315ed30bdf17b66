"""Gridding, contouring and printing maps."""
