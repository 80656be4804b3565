"""What the algorithms for digitized and scanned world maps share."""
