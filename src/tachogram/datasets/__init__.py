"""Public records: the catalogue, downloads, and what was measured on them."""
