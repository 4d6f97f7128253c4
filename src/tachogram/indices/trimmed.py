"""RMSSD from a truncated histogram (García-González and Pallàs-Areny)."""

from statistics import NormalDist
from typing import Any

import numpy as np

from tachogram.arrays import Floats, Integers
from tachogram.indices.time_domain import sdsd


def trimmed_rmssd(differences_ms: Floats, trim_pct: float, literal: bool = False) -> Any:
    """The standard deviation of successive differences without their tails, in ms.

    Of the n sorted differences, floor(trim_pct * n / 100) are dropped from each end. The paper's
    equation 12, which `literal` follows, drops floor(trim_pct * N / 100) - 1 of them from each end,
    where N = n + 1. For its own N of 300 and whole percentages, the two are the same.

    >>> float(trimmed_rmssd(np.array([-900.0, -10.0, 0.0, 10.0, 700.0]), 20))
    10.0
    """
    count = differences_ms.shape[-1]
    dropped = int(tail_size(count, trim_pct, literal))
    if not np.all(differences_ms[..., 1:] >= differences_ms[..., :-1]):
        differences_ms = np.sort(differences_ms, axis=-1)
    return sdsd(differences_ms[..., dropped : count - dropped])


def tail_size(count: int | Integers, trim_pct: float, literal: bool) -> Integers:
    """How many of `count` differences go from each end."""
    return np.maximum(np.floor(trim_pct * (count + literal) / 100 + 1e-9) - literal, 0).astype(int)


def gaussian_correction(trim_pct: float) -> float:
    """The factor from the trimmed index to the untrimmed one, for an endless Gaussian series."""
    if trim_pct == 0:
        return 1.0
    tail = trim_pct / 100
    edge = NormalDist().inv_cdf(1 - tail)
    return float((1 - 2 * edge * NormalDist().pdf(edge) / (1 - 2 * tail)) ** -0.5)
