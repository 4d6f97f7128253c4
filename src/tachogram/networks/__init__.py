"""Small fitted networks, and their parameters. `validation.fitting` writes those."""
