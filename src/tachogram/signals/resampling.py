"""Change a signal's rate by a ratio of whole numbers."""

from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Floats

# A steep window: with SciPy's default, a large offset leaks through as a ripple.
KAISER_BETA, CROSSINGS, LEAST_OUTPUTS = 9.0, 10, 24


@lru_cache(maxsize=8)
def _polyphase(up: int, down: int) -> Floats:
    """The weights from a run of samples, with margins, to the run of outputs that lies in it."""
    half, cycles = CROSSINGS * max(up, down), -(-LEAST_OUTPUTS // up)
    taps = np.sinc(np.arange(-half, half + 1) / max(up, down)) * np.kaiser(
        2 * half + 1, KAISER_BETA
    )
    inputs = np.arange(-(half // up), cycles * down + half // up + 1)
    lags = down * np.arange(cycles * up) - up * inputs[:, None]
    weights = np.where(np.abs(lags) <= half, taps.take(lags + half, mode="clip"), 0)
    return (weights * up / taps.sum()).astype(np.float32)


def resampled(samples: Floats, up: int, down: int) -> Floats:
    """As `scipy.signal.resample_poly` with edge padding, by a faster matrix product."""
    weights, count = _polyphase(up, down), -(-len(samples) * up // down)
    step, margin = weights.shape[1] * down // up, CROSSINGS * max(up, down) // up
    padded = np.pad(samples.astype(np.float32), (margin, margin + step), "edge")
    runs = sliding_window_view(padded, len(weights))[::step]
    return (np.ascontiguousarray(runs) @ weights).ravel()[:count]
