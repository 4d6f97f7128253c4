"""Petry and Marques: heart rate and QT interval variability from the raw ECG."""
