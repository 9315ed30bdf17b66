"""The borehole view: logs, a section with anomaly vectors, and the dZ-dH plot."""
