"""The review of a whole cohort in a browser, from a server on this machine."""
