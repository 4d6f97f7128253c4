"""Reproducible random streams, and the bootstrap."""

import zlib
from collections.abc import Callable

import numpy as np
from scipy.special import stdtrit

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


def jackknife_interval(statistic: Callable[..., float], *groups: Floats) -> tuple[float, float]:
    """A 95 % interval from leaving out one subject at a time. It depends on no seed."""
    variance = 0.0
    for position, group in enumerate(groups):
        without = [
            statistic(*groups[:position], np.delete(group, i, axis=0), *groups[position + 1 :])
            for i in range(len(group))
        ]
        variance += (len(group) - 1) * float(np.var(without))
    centre, margin = (
        statistic(*groups),
        stdtrit(min(map(len, groups)) - 1, 0.975) * np.sqrt(variance),
    )
    return float(centre - margin), float(centre + margin)
