"""Do any of three or more samples differ?"""

import numpy as np
from scipy import stats

from tachogram.arrays import Floats


def omnibus_test(
    samples: list[Floats], paired: bool, by_rank: bool
) -> tuple[str, float, float, float]:
    """The test's name, p-value, statistic and degrees of freedom; NaN where nothing varies."""
    levels = len(samples)
    if paired:
        table = np.column_stack(samples)
        changes = table - table.mean(axis=1, keepdims=True)
        if not by_rank:
            return "repeated-measures ANOVA", *_repeated_measures(changes)
        name, varies, test = "Friedman", changes.any(), stats.friedmanchisquare
    elif by_rank:
        name, varies, test = "Kruskal-Wallis", np.ptp(np.concatenate(samples)) > 0, stats.kruskal
    else:
        from statsmodels.stats.oneway import anova_oneway

        if not all(np.ptp(sample) > 0 for sample in samples):
            return "Welch's ANOVA", np.nan, np.nan, np.nan
        welch = anova_oneway(samples, use_var="unequal")
        return "Welch's ANOVA", welch.pvalue, welch.statistic, welch.df_denom
    statistic, p_value = test(*samples) if varies else (np.nan, np.nan)
    return name, p_value, statistic, levels - 1


def _repeated_measures(changes: Floats) -> tuple[float, float, float]:
    """With the Greenhouse-Geisser correction, since visits close in time are more alike."""
    subjects, residuals = len(changes), changes - changes.mean(axis=0)
    scatter = residuals.T @ residuals
    if not (error := np.trace(scatter)) > 0:
        return np.nan, np.nan, np.nan
    ratio = subjects * (subjects - 1) * np.sum(changes.mean(axis=0) ** 2) / error
    freedom = error**2 / np.sum(scatter**2)
    return stats.f.sf(ratio, freedom, freedom * (subjects - 1)), ratio, freedom * (subjects - 1)
