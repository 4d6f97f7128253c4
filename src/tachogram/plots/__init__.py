"""One look for all figures, and those that studies and cohorts share."""
