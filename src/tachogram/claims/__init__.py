"""What the papers printed, what the studies found, and the verdict on each pair."""
