"""Print layouts: the map sheet and the field sheet."""
