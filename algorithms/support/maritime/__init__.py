"""What the maritime algorithms share: coasts, land, outputs, styles and the report."""
