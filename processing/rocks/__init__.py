"""Rock properties."""
