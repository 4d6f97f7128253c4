"""Pure functions from intervals to numbers."""
