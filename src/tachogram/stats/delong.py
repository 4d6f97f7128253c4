"""Intervals and tests of AUCs that need no resampling (DeLong, DeLong and Clarke-Pearson, 1988)."""

import numpy as np
from scipy.special import expit, logit, ndtr, ndtri

from tachogram.arrays import Floats

Groups = tuple[Floats, Floats]


def _placements(low: Floats, high: Floats) -> Groups:
    """For each subject, the share of the other group that lies on the expected side."""

    def share_below(values: Floats, others: Floats) -> Floats:
        ordered = np.sort(others)
        return (ordered.searchsorted(values, "left") + ordered.searchsorted(values, "right")) / (
            2 * len(others)
        )

    return 1 - share_below(low, high), share_below(high, low)


def _standard_error(low: Floats, high: Floats) -> float:
    return float(np.sqrt(low.var(ddof=1) / len(low) + high.var(ddof=1) / len(high)))


def delong_interval(low: Floats, high: Floats) -> tuple[float, float]:
    """The 95 % interval of an AUC, on the logit scale. Perfect separation has none."""
    placements = _placements(low, high)
    area, error = placements[1].mean(), _standard_error(*placements)
    if not error > 0:
        return np.nan, np.nan
    margin = ndtri(0.975) * error / (area * (1 - area))
    return float(expit(logit(area) - margin)), float(expit(logit(area) + margin))


def delong_p(one: Groups, other: Groups) -> float:
    """The two-sided p-value that two indices have the same AUC in the same subjects."""
    low, high = (a - b for a, b in zip(_placements(*one), _placements(*other), strict=True))
    gap, error = high.mean(), _standard_error(low, high)
    if error < 1e-12:
        return float(abs(gap) < 1e-12)
    return float(2 * ndtr(-abs(gap) / error))
