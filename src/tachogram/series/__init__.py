"""Beats, the intervals between them, and rejection."""
