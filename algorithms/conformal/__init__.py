"""Conformal projections that keep geodesics straight."""
