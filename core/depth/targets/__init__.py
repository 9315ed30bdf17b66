"""Buried objects on a raster."""
