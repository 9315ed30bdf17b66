"""The dock: profiles and borehole vectors, linked with the map."""
