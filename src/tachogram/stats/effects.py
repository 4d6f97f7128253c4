"""Standardised differences, with 95 % intervals from their large-sample variances."""

import numpy as np
from scipy.special import ndtri

from tachogram.arrays import Floats
from tachogram.stats.discriminant import pooled_sd


def hedges_g(first: Floats, second: Floats, paired: bool) -> tuple[float, float, float]:
    """The second mean less the first, over the pooled SD or, for pairs, the SD of the changes.

    Hedges and Olkin, Statistical Methods for Meta-Analysis, 1985.
    """
    if paired:
        spread, freedom, share = (
            float(np.std(second - first, ddof=1)),
            len(first) - 1,
            1 / len(first),
        )
    else:
        spread, freedom = pooled_sd(first, second), len(first) + len(second) - 2
        share = 1 / len(first) + 1 / len(second)
    if not spread > 1e-12 or freedom < 2:
        return np.nan, np.nan, np.nan
    g = float((second.mean() - first.mean()) / spread * (1 - 3 / (4 * freedom - 1)))
    margin = float(ndtri(0.975) * np.sqrt(share + g**2 / (2 * (freedom + 2 - paired))))
    return g, g - margin, g + margin
