"""García-González and Pallàs-Areny: RMSSD from a truncated histogram."""
