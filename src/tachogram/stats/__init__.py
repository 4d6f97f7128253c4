"""Tests, discriminants, classification and resampling."""
