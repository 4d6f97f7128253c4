"""Figures that studies and cohorts share."""
