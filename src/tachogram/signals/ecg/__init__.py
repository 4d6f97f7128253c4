"""From an ECG to its beats, their classes and their waves."""
