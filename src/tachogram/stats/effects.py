"""Standardised differences, with 95 % intervals from their large-sample variances."""

import numpy as np
from scipy.special import ndtri

from tachogram.arrays import Floats
from tachogram.stats.discriminant import pooled_sd


def hedges_g(first: Floats, second: Floats, paired: bool) -> tuple[float, float, float]:
    """The second mean less the first, over the pooled SD, so that all designs share one scale.

    Hedges and Olkin, Statistical Methods for Meta-Analysis, 1985. For pairs, the correlation
    narrows the interval and takes degrees of freedom from the SD.
    """
    spread, freedom = pooled_sd(first, second), float(len(first) + len(second) - 2)
    if not spread > 1e-12 or freedom < 2 + 2 * paired:
        return np.nan, np.nan, np.nan
    share = 1 / len(first) + 1 / len(second)
    if paired:
        unlike = float(np.var(second - first, ddof=1)) / spread**2
        share, freedom = unlike / len(first), freedom / (1 + (1 - unlike / 2) ** 2)
    g = float((second.mean() - first.mean()) / spread * (1 - 3 / (4 * freedom - 1)))
    margin = float(ndtri(0.975) * np.sqrt(share + g**2 / (2 * (freedom + 2 - paired))))
    return g, g - margin, g + margin
