"""Do any of three or more samples differ?"""

import numpy as np
from scipy import stats

from tachogram.arrays import Floats


def omnibus_test(samples: list[Floats], paired: bool, by_rank: bool) -> tuple[str, float]:
    """The name of the test that fits, and its p-value; NaN where the samples do not vary."""
    if paired:
        table = np.column_stack(samples)
        changes = table - table.mean(axis=1, keepdims=True)
        if by_rank:
            return "Friedman", stats.friedmanchisquare(*samples).pvalue if changes.any() else np.nan
        error = np.sum((changes - changes.mean(axis=0)) ** 2)
        subjects, levels = table.shape
        ratio = subjects * (subjects - 1) * np.sum(changes.mean(axis=0) ** 2) / (error or np.nan)
        return "repeated-measures ANOVA", stats.f.sf(
            ratio, levels - 1, (levels - 1) * (subjects - 1)
        )
    if by_rank:
        varies = np.ptp(np.concatenate(samples)) > 0
        return "Kruskal-Wallis", stats.kruskal(*samples).pvalue if varies else np.nan
    from statsmodels.stats.oneway import anova_oneway

    varies = all(np.ptp(sample) > 0 for sample in samples)
    return "Welch's ANOVA", anova_oneway(samples, use_var="unequal").pvalue if varies else np.nan
