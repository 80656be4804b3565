"""Input and output layers, and the values in their columns."""
