"""Scores against reference labels, and the fitting of what is scored."""
