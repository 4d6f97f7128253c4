"""Change a signal's rate by a ratio of whole numbers."""

from functools import lru_cache

import numpy as np

from tachogram.arrays import Floats
from tachogram.signals.filtering import filtered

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
    weights = _polyphase(up, down)
    return filtered(samples, weights, weights.shape[1] * down // up)
