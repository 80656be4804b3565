"""Rasters, read and warped through GDAL."""
