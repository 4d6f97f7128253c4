"""A matrix that holds one beat a row: cutting it from a signal, and searching along it."""

from typing import Any

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.indexing import sliding

AVERAGED_BEATS = 17
BESIDE = np.array([[-1], [0], [1]])


def pick(rows: Floats, at: Integers) -> Floats:
    """One value from each row."""
    return rows[np.arange(len(rows)), np.minimum(np.maximum(at, 0), rows.shape[1] - 1)]


def first_true(flags: Flags, start: Integers) -> tuple[Integers, Flags]:
    """The first true column at or after `start` in each row, and whether there is one."""
    flags = flags & (np.arange(flags.shape[1]) >= start[:, None])
    return flags.argmax(axis=1), np.asarray(flags.any(axis=1))


def argmax_between(rows: Floats, low: Integers, high: Integers) -> Integers:
    """The column of each row's largest value from `low` to `high`."""
    low = np.minimum(low, rows.shape[1] - 1)
    high = np.clip(high, low, rows.shape[1] - 1)
    # Repeating a short span's last column changes nothing, as the first of equals wins.
    columns = np.minimum(low[:, None] + np.arange((high - low).max() + 1), high[:, None])
    return low + np.take_along_axis(rows, columns, axis=1).argmax(axis=1)


def crossing(rows: Floats, after: Integers, level: Floats | float) -> Floats:
    """The fractional column, just before `after`, at which each row falls through `level`."""
    high, low = pick(rows, after - 1), pick(rows, after)
    return after - 1 + np.clip((high - level) / np.maximum(high - low, 1e-20), 0, 1)


def moving_average_beats(rows: Floats, usual: Flags) -> Floats:
    """For a usual beat the mean of its usual neighbours, and for any other its own row.

    Which wave is which is decided on these, so that noise cannot change the reading from one beat
    to the next.
    """
    result = rows.copy()
    if usual.any():
        mirrored = np.pad(np.flatnonzero(usual), AVERAGED_BEATS // 2, mode="symmetric")
        result[usual] = moving_sum(rows[mirrored], AVERAGED_BEATS) / AVERAGED_BEATS
    return result


def moving_sum(rows: Floats, count: int) -> Floats:
    """The sum of each `count` consecutive rows.

    Sums of 2, 4, 8 and so on are built by doubling, which takes far fewer additions.
    """
    total, summed = rows, 1
    while 2 * summed <= count:
        total, summed = total[:-summed] + total[summed:], 2 * summed
    length = len(rows) - count + 1
    total = total[:length]
    for extra in range(summed, count):
        total = total + rows[extra : extra + length]
    return total


def median(values: Floats | Integers) -> Any:
    """As NumPy's, for a short row without NaN, at a fifth of the cost."""
    (ordered := values.copy()).sort()
    return (ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def windows(samples: Floats, centres: Integers, before: int, after: int) -> Floats:
    """One row of samples around each centre. Beyond the ends, the last value goes on."""
    firsts, length = centres - before, before + after + 1
    is_outside = (firsts < 0) | (firsts > len(samples) - length)
    if not is_outside.any() and len(centres):
        return sliding(samples, length)[firsts]
    edge_rows = samples.take(firsts[is_outside, None] + np.arange(length), mode="clip")
    if len(edge_rows) == len(centres):
        return edge_rows
    rows = sliding(samples, length)[firsts * ~is_outside]
    rows[is_outside] = edge_rows
    return rows


def row_means(rows: Floats) -> Floats:
    """As a matrix product, since NumPy is slow to reduce many short rows."""
    return rows @ np.full(rows.shape[-1], 1 / rows.shape[-1], dtype=rows.dtype)


def vertex(rows: Floats, at: Integers) -> Floats:
    """How far from `at` the parabola through three points of each row turns."""
    places = np.minimum(np.maximum(at + BESIDE, 0), rows.shape[1] - 1)
    left, middle, right = rows.take(places + rows.shape[1] * np.arange(len(rows))).astype(float)
    bend = left - 2 * middle + right
    return np.clip(0.5 * (left - right) / np.where(bend == 0, np.inf, bend), -0.5, 0.5)
