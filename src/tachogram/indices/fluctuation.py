"""Detrended fluctuation analysis (Peng and others, Chaos 5:82, 1995)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tachogram.arrays import Floats, Integers
from tachogram.errors import UndefinedIndexError, require

LEAST_BOXES = 3
# Up to this many intervals times the largest box, a loop over sizes costs more than padding.
AT_ONCE, LONG_BOXES = 60_000, 20


def dfa_alpha(rr_ms: Floats, smallest: int, largest: int) -> float:
    """The slope of log fluctuation against log box size in beats (Peng and others, 1995).

    Departures: every whole size in the range is used, where sizes are often spaced evenly in their
    logarithm; and no box reaches across a rejected interval.
    """
    sizes, fluctuation_ms = fluctuations(rr_ms, smallest, largest)
    logs = np.log(sizes) - np.log(sizes).mean()
    return float(logs @ np.log(fluctuation_ms) / (logs @ logs))


def fluctuations(rr_ms: Floats, smallest: int, largest: int) -> tuple[Integers, Floats]:
    """Each box size, and the root mean square in ms of the profile about each box's line.

    Boxes do not overlap. NaN is a rejected interval: boxes tile the stretches between those.
    """
    kept = np.isfinite(rr_ms)
    edges = np.flatnonzero(np.diff(kept, prepend=False, append=False))
    starts, lengths = edges[::2], np.diff(edges)[::2]
    require((lengths // largest).sum(), LEAST_BOXES, f"unbroken runs of {largest} NN intervals")
    profile = np.cumsum(np.where(kept, rr_ms - rr_ms[kept].mean(), 0))
    sizes = np.arange(smallest, largest + 1)
    if len(rr_ms) * largest <= AT_ONCE:
        variances = _all_sizes(profile, starts, lengths, sizes)
    else:
        variances = np.array([_one_size(profile, starts, lengths, size) for size in sizes.tolist()])
    if variances.min() < 1e-9:
        raise UndefinedIndexError("the series is constant")
    return sizes, np.sqrt(variances)


def _places(counts: Integers) -> Integers:
    """0 to each count in turn."""
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)


def _one_size(profile: Floats, starts: Integers, lengths: Integers, size: int) -> float:
    counts = lengths // size
    if len(starts) * LONG_BOXES < counts.sum():  # A few long stretches are copied faster whole.
        spans = zip(starts.tolist(), (starts + counts * size).tolist(), strict=True)
        boxes = np.concatenate([profile[start:stop] for start, stop in spans]).reshape(-1, size)
    else:
        firsts = np.repeat(starts, counts) + _places(counts) * size
        boxes = sliding_window_view(profile, size)[firsts]
    boxes -= boxes[:, :1].copy()
    ramp = np.arange(size) - (size - 1) / 2
    trend = boxes @ np.column_stack([np.full(size, size**-0.5), ramp / np.linalg.norm(ramp)])
    return float((np.vdot(boxes, boxes) - np.vdot(trend, trend)) / boxes.size)


def _all_sizes(profile: Floats, starts: Integers, lengths: Integers, sizes: Integers) -> Floats:
    """The same for every size at once, with each box padded by zeros."""
    counts = lengths // sizes[:, None]
    kind = np.repeat(np.arange(len(sizes)), counts.sum(axis=1))
    size, place = sizes[kind], np.arange(sizes[-1])
    first = np.repeat(np.tile(starts, len(sizes)), counts.ravel()) + _places(counts.ravel()) * size
    boxes = profile.take(first[:, None] + place, mode="clip")
    boxes = (boxes - boxes[:, :1]) * (place < size[:, None])
    total = boxes.sum(axis=1)
    slope = boxes @ place - total * (size - 1) / 2
    left = np.einsum("ij,ij->i", boxes, boxes) - total**2 / size - 12 * slope**2 / (size**3 - size)
    return np.bincount(kind, left) / (sizes * counts.sum(axis=1))
