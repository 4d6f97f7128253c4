"""Heart rate variability, reproduced claim by claim."""

__version__ = "0.1.0"
