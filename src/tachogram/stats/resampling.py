"""Reproducible random streams, and the bootstrap."""

import zlib

import numpy as np

from tachogram.arrays import Floats


def stream(seed: int, name: str) -> np.random.Generator:
    """A generator of its own for each named use, so that no result depends on the order of jobs."""
    return np.random.default_rng([seed, zlib.crc32(name.encode())])


def resamples(values: Floats, count: int, rng: np.random.Generator) -> Floats:
    """`count` bootstrap samples of the rows of `values`, along a new first axis."""
    return values[rng.integers(0, len(values), (count, len(values)))]


def percentile_interval(estimates: Floats) -> tuple[float, float]:
    """The central 95 % of bootstrap estimates."""
    low, high = np.percentile(estimates, [2.5, 97.5])
    return float(low), float(high)
