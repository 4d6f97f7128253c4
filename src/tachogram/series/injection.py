"""False and missed beats, injected into rows of intervals to test an index's robustness."""

import numpy as np

from tachogram.arrays import Floats, Integers


def split_interval(rr_ms: Floats, position: Integers, share: Floats) -> Floats:
    """Put one false beat in each row, `share` of the way through the interval at `position`."""
    rows = np.arange(len(rr_ms))
    columns = np.arange(rr_ms.shape[1] + 1)
    result = np.take_along_axis(rr_ms, columns - (columns > position[:, None]), axis=1)
    result[rows, position] *= share
    result[rows, position + 1] *= 1 - share
    return result


def add_false_beat(rr_ms: Floats, rng: np.random.Generator) -> Floats:
    """Split one random inner interval of each row at a uniformly random point."""
    count, length = rr_ms.shape
    return split_interval(rr_ms, rng.integers(1, length - 1, count), rng.uniform(size=(count,)))


def miss_beat(rr_ms: Floats, rng: np.random.Generator) -> Floats:
    """Merge one random inner pair of intervals in each row."""
    count, length = rr_ms.shape
    position = rng.integers(1, length - 2, count)
    rows, columns = np.arange(count), np.arange(length - 1)
    result = np.take_along_axis(rr_ms, columns + (columns > position[:, None]), axis=1)
    result[rows, position] += rr_ms[rows, position + 1]
    return result


INJECTORS = {"false": add_false_beat, "missed": miss_beat}
