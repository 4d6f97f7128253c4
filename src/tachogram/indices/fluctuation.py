"""Detrended fluctuation analysis (Peng and others, Chaos 5:82, 1995)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Floats
from tachogram.errors import UndefinedIndexError
from tachogram.indices.requirements import require

LEAST_BOXES = 3


def dfa_alpha(rr_ms: Floats, smallest: int, largest: int) -> float:
    """The slope of log fluctuation against log box size, over every size in the range, in beats.

    Boxes do not overlap. NaN is a rejected interval: boxes tile the stretches between those.
    """
    kept = np.isfinite(rr_ms)
    edges = np.flatnonzero(np.diff(kept, prepend=False, append=False))
    starts, lengths = edges[::2], np.diff(edges)[::2]
    require((lengths // largest).sum(), LEAST_BOXES, f"unbroken runs of {largest} NN intervals")
    profile = np.cumsum(np.where(kept, rr_ms - rr_ms[kept].mean(), 0))
    sizes, variances = np.arange(smallest, largest + 1), []
    for size in sizes.tolist():
        counts = lengths // size
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        boxes = sliding_window_view(profile, size)[np.repeat(starts, counts) + within * size]
        boxes -= boxes[:, :1].copy()
        ramp = np.arange(size) - (size - 1) / 2
        line = np.column_stack([np.full(size, size**-0.5), ramp / np.linalg.norm(ramp)])
        trend = boxes @ line
        variances.append((np.vdot(boxes, boxes) - np.vdot(trend, trend)) / boxes.size)
    if min(variances) < 1e-9:
        raise UndefinedIndexError("the series is constant")
    return float(np.polyfit(np.log(sizes), 0.5 * np.log(variances), 1)[0])
