"""What the group's longer algorithms do when run. None of it loads as QGIS starts."""
