"""Correcting readings."""
