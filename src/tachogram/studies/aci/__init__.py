"""García-González and Pallàs-Areny: the acceleration change index."""
