"""What Harita adds to QGIS besides algorithms."""
