"""Map projections, one to a file, and what is computed from them."""
