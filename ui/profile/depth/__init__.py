"""Depths by dragging: the constructions, the fitted body, and their panel."""
