"""Equidistant points, equidistance lines and maritime zones on the ellipsoid."""
