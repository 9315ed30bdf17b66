"""Depths, bodies and targets."""
