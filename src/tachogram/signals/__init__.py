"""From sampled signals to beats, wave boundaries and breaths."""
