"""Asyali: discrimination power of long-term HRV measures."""
