"""What both views draw with: the canvas, colours, axes and export."""
