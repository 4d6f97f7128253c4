"""Approximate, sample and multiscale entropy, of each row of a matrix of intervals.

NaN is a rejected interval, which no run contains. A row with too few values gives NaN, and one in
which no two runs match gives infinity.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tachogram.arrays import Flags, Floats, Integers

FEWEST_VALUES = 50
AT_ONCE_WORDS = 60_000  # About what a processor's cache holds.
ONE = np.uint64(1)


class Entropies(NamedTuple):
    """One value of each for each row."""

    sample: Floats
    approximate: Floats


def entropies(rows_ms: Floats, length: int, tolerance_ms: Floats) -> Entropies:
    """How seldom runs that are alike for `length` beats stay alike for one more.

    Sample entropy is minus the log of that chance over all pairs of runs (Richman and Moorman, Am
    J Physiol 278:H2039, 2000). Approximate entropy averages the log over runs, and counts each as
    its own match (Pincus, PNAS 88:2297, 1991). The one departure from both is that a run with a
    rejected interval is left out.

    >>> entropies(np.tile([[800.0, 850, 900]], 40), 2, np.array([8.0])).sample.tolist()
    [0.0]
    """
    values = np.full((len(rows_ms), rows_ms.shape[1] + length), np.nan)
    values[:, :-length] = rows_ms / tolerance_ms[:, None]
    enough = np.flatnonzero(np.isfinite(values).sum(axis=1) >= FEWEST_VALUES)
    found, step = np.full((2, len(values)), np.nan), 1 + 64 * AT_ONCE_WORDS // values.shape[1] ** 2
    for some in (enough[first : first + step] for first in range(0, len(enough), step)):
        found[:, some] = _of_scaled(values[some], length)
    return Entropies(*found)


def coarse_grained(rows_ms: Floats, scale: int) -> Floats:
    """The means of so many intervals, whose sample entropy is that of this scale.

    Costa, Goldberger and Peng, Phys Rev Lett 89:068102, 2002.
    """
    whole_ms = rows_ms[:, : rows_ms.shape[1] // scale * scale]
    return whole_ms.reshape(len(rows_ms), -1, scale) @ np.ones(scale) / scale


def _of_scaled(values: Floats, length: int) -> tuple[Floats, Floats]:
    """For a tolerance of 1, and rows that end in `length` NaNs."""
    *_, shorter, longer = _matches(values, length)
    short, long = (_bits(bits).reshape(values.shape) for bits in (shorter, longer))
    # Sample entropy counts only the runs that a further value follows.
    is_last = (short > 0) & (long == 0)
    part = np.nonzero(is_last)[0]
    among = _bits(shorter[is_last.ravel()] & _as_bits(is_last, shorter.shape[1])[part])
    short_pairs = (short * np.where(is_last, -1, 1)).sum(axis=1)
    short_pairs = short_pairs + np.bincount(part, among, len(values))
    short_runs, runs = (np.count_nonzero(counts, axis=1) for counts in (short, long))
    long_pairs = long.sum(axis=1) - runs
    with np.errstate(divide="ignore", invalid="ignore"):
        sample = np.where(long_pairs > 0, np.log((short_pairs - runs) / long_pairs), np.inf)
        phi = [
            np.log(np.maximum(counts, 1)).sum(axis=1) / total - np.log(total)
            for counts, total in ((short, short_runs), (long, runs))
        ]
    return sample, phi[0] - phi[1]


def _bits(rows: Integers) -> Floats:
    with np.errstate(invalid="ignore"):  # OpenBLAS can raise it from lanes that it does not use.
        return (np.bitwise_count(rows) @ np.ones(rows.shape[1], dtype=np.float32)).astype(float)


def _as_bits(flags: Flags, words: int) -> Integers:
    packed, (part, place) = np.zeros(len(flags) * words, dtype=np.uint64), np.nonzero(flags)
    np.add.at(packed, part * words + place % words, ONE << (place // words).astype(np.uint64))
    return packed.reshape(-1, words)


def _matches(values: Floats, length: int) -> Iterator[Integers]:
    """For runs of 1 to `length + 1` values, a row of bits for each run: those that it matches.

    The values close to any one are a range of the sorted values, and so the difference of two
    cumulative sets, which takes n²/64 operations instead of n². Neighbouring values lie in
    neighbouring words, so the next value of every run is one word further.
    """
    (parts, count), words = values.shape, values.shape[1] // 64 + 1
    present = np.flatnonzero(np.isfinite(values))
    span = np.ptp(values.ravel()[present]) + 3
    keys = (values + span * np.arange(parts)[:, None]).ravel()[present]
    order = np.argsort(keys)
    present, keys = present[order], keys[order]
    is_new = np.append(True, keys[1:] != keys[:-1])
    levels, ranks = keys[is_new], np.cumsum(is_new)
    level_of = np.zeros(values.size + length, dtype=int)
    level_of[present] = ranks
    bit, word = np.divmod(present.astype(np.uint32) % count, words)
    below = np.zeros((len(levels) + 1, words), dtype=np.uint64)
    np.add.at(below.ravel(), ranks * words + word, ONE << bit.astype(np.uint64))
    np.add.accumulate(below, axis=0, out=below)
    stop = np.append(0, levels.searchsorted(levels + 1, side="right"))
    # Closeness is mutual, so a range starts after the levels whose own ranges stop short of it.
    first = np.append(0, np.cumsum(np.bincount(stop[1:]))[:-1])
    close = below.take(stop, axis=0)
    close -= below.take(first, axis=0)
    yield (alike := close.take(level_of[: values.size], axis=0))
    for lag in range(1, length + 1):
        close = np.concatenate([close[:, 1:], close[:, :1] >> ONE], axis=1)
        later = close.take(level_of[lag : lag + values.size], axis=0)
        yield (alike := np.bitwise_and(later, alike, out=later))
