"""What makes an algorithm: its base class, parameters, run and outputs."""
