"""Searches along the rows of a matrix that holds one beat a row."""

import numpy as np

from tachogram.arrays import Flags, Floats, Integers

GUIDE_BEATS = 17


def pick(rows: Floats, at: Integers) -> Floats:
    """One value from each row."""
    return rows[np.arange(len(rows)), np.clip(at, 0, rows.shape[1] - 1)]


def first_true(flags: Flags, start: Integers) -> tuple[Integers, Flags]:
    """The first true column at or after `start` in each row, and whether there is one."""
    flags = flags & (np.arange(flags.shape[1]) >= start[:, None])
    return flags.argmax(axis=1), np.asarray(flags.any(axis=1))


def argmax_between(rows: Floats, low: Integers, high: Integers) -> Integers:
    """The column of each row's largest value from `low` to `high`."""
    columns = np.arange(rows.shape[1])
    inside = (columns >= low[:, None]) & (columns <= high[:, None])
    return np.where(inside, rows, -np.inf).argmax(axis=1)


def crossing(rows: Floats, after: Integers, level: Floats | float) -> Floats:
    """The fractional column, just before `after`, at which each row falls through `level`."""
    high, low = pick(rows, after - 1), pick(rows, after)
    return after - 1 + np.clip((high - level) / np.maximum(high - low, 1e-20), 0, 1)


def guides(rows: Floats, usual: Flags) -> Floats:
    """For a usual beat the mean of its usual neighbours, and for any other its own row.

    Which wave is which is decided on these, so that noise cannot change the reading from one beat
    to the next.
    """
    from scipy.ndimage import uniform_filter1d

    result = rows.copy()
    if usual.any():
        result[usual] = uniform_filter1d(rows[usual], GUIDE_BEATS, axis=0, mode="reflect")
    return result
