"""Conversion between kinds of latitude."""
