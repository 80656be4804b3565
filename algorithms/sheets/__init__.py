"""Digitized and scanned world maps, back to latitude and longitude."""
