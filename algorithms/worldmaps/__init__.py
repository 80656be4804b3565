"""World maps: layers and graticules on them, and their distortion."""
