"""Readings to a grid."""
