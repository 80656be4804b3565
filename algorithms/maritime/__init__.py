"""Maritime boundaries and zones."""
