"""Borehole logs."""
