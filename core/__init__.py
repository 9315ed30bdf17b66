"""The geophysics, on numpy, scipy, pyproj and matplotlib; never QGIS or Qt."""
