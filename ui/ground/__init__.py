"""What the map says along a line: rock units, crossing lines, terrain and other rasters."""
