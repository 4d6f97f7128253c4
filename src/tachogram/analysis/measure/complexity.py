"""The entropies of a series.

They are computed for each part, because the SD of 24 hours would inflate the tolerance r.
"""

import numpy as np

from tachogram.analysis.measure.row import Row
from tachogram.arrays import Floats
from tachogram.errors import UndefinedIndexError, require
from tachogram.indices.entropy import FEWEST_VALUES, coarse_grained, entropies
from tachogram.settings.analysis import Entropy

SCALES = {"mse_short": range(1, 6), "mse_long": range(6, 21)}
FEWEST_INTERVALS = 100


def entropy_row(rr_ms: Floats, options: Entropy) -> Row:
    """NaN is a rejected interval."""
    row = Row()
    try:
        rows_ms, sd_ms = _parts(rr_ms, options.window_beats)
    except UndefinedIndexError as error:
        row.leave_empty(["sample_entropy", "approximate_entropy", *SCALES], str(error))
        return row
    method = (options.length, options.tolerance_sd * sd_ms)
    single = entropies(rows_ms, *method)

    def sample_entropy_at(scale: int) -> Floats:
        if scale == 1:
            return single.sample
        means_ms = coarse_grained(rows_ms, scale)
        runs = np.isfinite(means_ms).sum(axis=1).max()
        require(runs, FEWEST_VALUES, f"blocks of {scale} consecutive NN intervals")
        return entropies(means_ms, *method).sample

    def over(scales: range) -> float:
        return _median(np.mean([sample_entropy_at(scale) for scale in scales[::-1]], axis=0))

    row.add("sample_entropy", _median, single.sample)
    row.add("approximate_entropy", _median, single.approximate)
    for name, scales in SCALES.items():
        row.add(name, over, scales)
    return row


def _parts(rr_ms: Floats, most: int) -> tuple[Floats, Floats]:
    """Equal parts as rows, and their SDs. One with under half the NN of the fullest is left out."""
    parts_ms = np.array_split(rr_ms, max(1, -(-len(rr_ms) // most)))
    rows_ms = np.full((len(parts_ms), len(parts_ms[0])), np.nan)
    for target, part_ms in zip(rows_ms, parts_ms, strict=True):
        target[: len(part_ms)] = part_ms
    counts = np.isfinite(rows_ms).sum(axis=1)
    require(counts.max(), FEWEST_INTERVALS, "NN intervals")
    rows_ms = rows_ms[counts >= max(counts.max() / 2, FEWEST_INTERVALS)]
    sd_ms = np.nanstd(rows_ms, axis=1, ddof=1)
    if sd_ms.max() < 1e-6:
        raise UndefinedIndexError("the series is constant")
    return rows_ms[sd_ms >= 1e-6], sd_ms[sd_ms >= 1e-6]


def _median(values: Floats) -> float:
    if not np.isfinite(values).any():
        raise UndefinedIndexError("no two sequences of NN intervals match within the tolerance")
    return float(np.median(values[np.isfinite(values)]))
