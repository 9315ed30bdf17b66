"""The profile view: values along a line, over the geology, with depths by dragging."""
