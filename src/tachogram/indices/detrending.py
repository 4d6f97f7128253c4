"""Trends by smoothness priors (Tarvainen, Ranta-aho and Karjalainen, IEEE TBME 49:172, 2002)."""

from itertools import pairwise

import numpy as np

from tachogram.arrays import Floats
from tachogram.series.interpolation import resample

# Kubios's rate, so that a lambda means the same here: 500 cuts off at 0.035 Hz.
RATE_HZ = 4
# Across more than this, the heart rate before says nothing of that after.
LONGEST_GAP_S = 30
# Columns, for each √λ, in half of which the start is forgotten to double precision.
SETTLED = 100


def cut_off_hz(smoothing: float) -> float:
    """Where half of a wave's power is taken away with the trend."""
    return float(RATE_HZ / np.pi * np.arcsin(min((1 + 2**0.5) ** 0.25 / 2 / smoothing**0.5, 1)))


def smooth_trend(values: Floats, smoothing: float) -> Floats:
    """(I + λ² DᵀD)⁻¹ values, where D takes second differences. The matrix has five diagonals."""
    from scipy.linalg import cho_solve_banded

    if len(values) < 3:
        return values
    factor, mean = _cholesky_factor(len(values), smoothing), values.mean()
    return mean + cho_solve_banded((factor, True), values - mean, True, check_finite=False)


def _cholesky_factor(count: int, smoothing: float) -> Floats:
    """That of I + λ² DᵀD, as bands. Its columns settle, so a long one repeats a settled column."""
    from scipy.linalg import cholesky_banded

    worked = min(count, SETTLED * (1 + int(smoothing**0.5)))
    rows, bands = np.full(worked - 2, float(smoothing) ** 2), np.zeros((3, worked))
    bands[0] = 1 + np.convolve(rows, [1, 4, 1])
    bands[1, :-1], bands[2, :-2] = np.convolve(rows, [-2, -2]), rows
    repeats = np.ones(worked, dtype=int)
    repeats[worked // 2] += count - worked
    return cholesky_banded(bands, lower=True).T.repeat(repeats, axis=0).T


def trend_ms(time_s: Floats, nn_ms: Floats, smoothing: float) -> Floats:
    """The trend at each NN interval, by the smoothness priors of Tarvainen and others (2002).

    Departures: the trend is fitted on an even grid but read off at the beats, so that time-domain
    indices keep their own beats; and each stretch between long gaps gets a trend of its own.
    """
    trend = np.empty(len(nn_ms))
    breaks = np.flatnonzero(np.diff(time_s, prepend=-np.inf, append=np.inf) > LONGEST_GAP_S)
    for part in (slice(first, stop) for first, stop in pairwise(breaks.tolist())):
        if len(nn_ms[part]) < 4:
            trend[part] = nn_ms[part].mean()
            continue
        even_ms = resample(time_s[part], nn_ms[part], RATE_HZ, "bridged_spline")
        places = (time_s[part] - time_s[part][0]) * RATE_HZ
        trend[part] = np.interp(places, np.arange(len(even_ms)), smooth_trend(even_ms, smoothing))
    return trend
