"""A user's own recordings, from a sample sheet to group results."""
