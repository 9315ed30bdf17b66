"""The QGIS lifecycle, and what the algorithms and the dock share."""
