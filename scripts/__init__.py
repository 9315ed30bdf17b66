"""Development tools; run them through scripts/run.py."""
