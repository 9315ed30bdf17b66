"""Small controls that both views are built from."""
