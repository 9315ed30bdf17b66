"""Vector layers to arrays and back."""
