"""What the report says of each study. Every number and conclusion is taken from the run."""
