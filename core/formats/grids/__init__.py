"""Readers of gridded data, one file for each format."""
