"""The report of one record."""
