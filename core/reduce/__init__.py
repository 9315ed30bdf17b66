"""Corrections that turn readings into anomalies."""
