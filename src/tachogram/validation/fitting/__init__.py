"""Fit the networks, on the tuning records alone."""
