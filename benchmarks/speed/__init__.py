"""Our speed and memory beside GMT, QGIS, Verde and Harmonica, file to file."""
