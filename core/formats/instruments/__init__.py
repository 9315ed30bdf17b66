"""One reader for each format of readings. ``registry.py`` lists them."""
