"""Assembling and cleaning archaeological squares."""
