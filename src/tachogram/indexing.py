"""Two ways to index an array that the signals, the networks and the statistics share."""

import numpy as np

from tachogram.arrays import Floats, Integers


def sliding(values: Floats, length: int, step: int = 1) -> Floats:
    """As `sliding_window_view`, whose checks cost more than many of the products here."""
    values = np.ascontiguousarray(values)
    shape, size = ((len(values) - length) // step + 1, length), values.itemsize
    return np.ndarray(shape, values.dtype, values.data, 0, (step * size, size))


def nearest(times: Floats | Integers, targets: Floats | Integers) -> Integers:
    """For each target, the index of the closest of the sorted, non-empty `times`."""
    return np.searchsorted((times[:-1] + times[1:]) / 2, targets)
