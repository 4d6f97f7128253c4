"""Sample entropy (Richman and Moorman, Am J Physiol 278:H2039, 2000)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Floats
from tachogram.errors import UndefinedIndexError
from tachogram.indices.requirements import require


def sample_entropy(rr_ms: Floats, length: int = 2, tolerance_sd: float = 0.2) -> float:
    """Minus the log of the chance that two runs alike for `length` beats stay alike for one more.

    NaN is a rejected interval, which no run contains.

    >>> sample_entropy(np.tile([800.0, 850, 900], 40))
    0.0
    """
    require(np.isfinite(rr_ms).sum(), max(100, length + 1), "NN intervals")
    tolerance_ms = tolerance_sd * np.nanstd(rr_ms, ddof=1)
    if tolerance_ms < 1e-9:
        raise UndefinedIndexError("the series is constant")
    runs = sliding_window_view(rr_ms, length + 1)
    runs = runs[np.isfinite(runs).all(axis=1)]
    require(len(runs), 2, "runs of consecutive NN intervals")
    alike = _close_pairs(runs[:, 0], tolerance_ms)
    for beat in range(1, length):
        alike &= _close_pairs(runs[:, beat], tolerance_ms)
    shorter = int(np.bitwise_count(alike).sum()) - len(runs)
    alike &= _close_pairs(runs[:, length], tolerance_ms)
    longer = int(np.bitwise_count(alike).sum()) - len(runs)
    require(longer, 1, "matching runs")
    return float(np.log(shorter / longer))


def _close_pairs(values: Floats, tolerance: float) -> np.ndarray:
    """A matrix of bits, 64 to a word: bit j of row i says that values i and j are close.

    The values close to any one are a range of the sorted values, and so the difference of two
    cumulative sets. That takes n²/64 operations instead of n².
    """
    levels, level_of = np.unique(values, return_inverse=True)
    position = np.arange(len(values), dtype=np.uint64)
    below = np.zeros((len(levels) + 1, len(values) // 64 + 1), dtype=np.uint64)
    np.bitwise_or.at(below, (level_of + 1, position // 64), np.uint64(1) << position % 64)
    np.bitwise_or.accumulate(below, axis=0, out=below)
    first = np.searchsorted(levels, levels - tolerance, side="left")
    stop = np.searchsorted(levels, levels + tolerance, side="right")
    return (below[stop] ^ below[first])[level_of]
