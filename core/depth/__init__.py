"""Depth estimates and body fitting."""
