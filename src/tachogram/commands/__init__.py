"""One module for each command, whose `run` takes its options and returns the exit status."""
