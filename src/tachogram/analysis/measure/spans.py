"""Cut a series into windows of about equal length, as spans of its intervals."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from tachogram.arrays import Integers
from tachogram.series.intervals import Intervals


def _edges(series: Intervals, count: int, window_s: float) -> Integers:
    start_s = series.beat_ticks[0] / series.rate_hz if len(series) else 0
    return np.searchsorted(series.time_s, start_s + window_s * np.arange(count + 1), side="right")


def exact_spans(series: Intervals, window_s: float) -> Iterator[tuple[int, int]]:
    """The first and the stop interval of each window, as the paper has them.

    A short series is one window. A remainder counts when it is nearly whole, since a recording's
    first and last beats lie inside it.
    """
    count = max(1, int(series.duration_s / window_s + 0.1))
    return pairwise(_edges(series, count, window_s).tolist())


def window_spans(
    series: Intervals, window_s: float, keep_all: bool = False
) -> Iterator[tuple[int, int]]:
    """The same for equal windows of about that length, which leave no remainder.

    A window with under half the NN time of the fullest counts only with `keep_all`.
    """
    count = max(1, round(series.duration_s / window_s))
    edges = _edges(series, count, series.duration_s / count + 1e-9)
    filled = np.diff(np.concatenate([[0], np.cumsum(series.ticks * series.kept)])[edges])
    used = (2 * filled >= filled.max()) | keep_all
    yield from zip(edges[:-1][used].tolist(), edges[1:][used].tolist(), strict=True)


def nn_spans(series: Intervals, window_s: float) -> Iterator[slice]:
    """The same windows, as slices of the NN intervals."""
    before = np.append(0, np.cumsum(series.kept))
    return (slice(before[first], before[stop]) for first, stop in window_spans(series, window_s))
