"""Units of length, in metres."""

NAUTICAL_MILE = 1852.0
