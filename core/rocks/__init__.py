"""Rock properties from specimens."""
