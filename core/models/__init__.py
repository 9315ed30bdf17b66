"""The fields of magnetised bodies."""
