"""Euler deconvolution of rasters and profiles."""
