"""Places a world map by its coasts, with no control points."""
