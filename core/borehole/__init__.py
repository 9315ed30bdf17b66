"""Hole paths, borehole vectors and source location."""
