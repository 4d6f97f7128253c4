"""Migeotte and Verbandt: respiratory sinus arrhythmia in polar form."""
