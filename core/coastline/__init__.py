"""One clean coastline from polygons and lines as they come."""
