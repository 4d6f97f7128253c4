"""Tests and effect sizes that use only the order of values."""

from math import comb

import numpy as np

from tachogram.arrays import Floats

EXACT_UP_TO = 50


def mann_whitney_p(first: Floats, second: Floats) -> float:
    """Two-sided. Exact for groups of up to 50 without ties, and otherwise asymptotic."""
    from scipy.stats import mannwhitneyu

    both = np.concatenate([first, second])
    if min(len(first), len(second)) < 1 or np.ptp(both) == 0:
        return np.nan
    exact = max(len(first), len(second)) <= EXACT_UP_TO and len(np.unique(both)) == len(both)
    return float(mannwhitneyu(first, second, method="exact" if exact else "asymptotic").pvalue)


def wilcoxon_p(first: Floats, second: Floats) -> float:
    """The two-sided signed-rank test of pairs. Pairs that do not change are left out."""
    from scipy.stats import wilcoxon

    changes = (second - first)[second != first]
    if not len(changes):
        return np.nan
    exact = len(changes) <= EXACT_UP_TO and len(np.unique(np.abs(changes))) == len(changes)
    return float(wilcoxon(changes, method="exact" if exact else "approx").pvalue)


def rank_statistic(first: Floats, second: Floats, paired: bool) -> float:
    """The second sample's U, or for pairs the sum of the ranks of the rises."""
    from scipy.stats import rankdata

    if paired:
        changes = (second - first)[second != first]
        return float(rankdata(np.abs(changes))[changes > 0].sum())
    return float(
        rankdata(np.concatenate([second, first]))[: len(second)].sum() - comb(len(second) + 1, 2)
    )


def least_p(first: int, second: int, paired: bool) -> float:
    """The smallest two-sided p-value that an exact rank test can give with so many subjects.

    >>> least_p(5, 5, True)
    0.0625
    """
    first, second = min(first, EXACT_UP_TO), min(second, EXACT_UP_TO)
    return min(1.0, 2 / (2**first if paired else comb(first + second, first)))
