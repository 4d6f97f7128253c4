"""Tests and effect sizes for every index and contrast."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from tachogram.arrays import Cells
from tachogram.cohorts.contrasts import Contrast
from tachogram.settings.run import CohortStatistics
from tachogram.stats.adjustment import adjusted_difference, corrected_p
from tachogram.stats.effects import hedges_g
from tachogram.stats.omnibus import omnibus_test
from tachogram.stats.ranks import mann_whitney_p, wilcoxon_p
from tachogram.stats.tests import paired_t_test, t_test

COLUMNS = [
    *("index", "factor", "within", "first", "second", "test", "n_first", "n_second"),
    *("mean_first", "sd_first", "mean_second", "sd_second"),
    *("difference", "difference_low", "difference_high"),
    *("hedges_g", "hedges_g_low", "hedges_g_high", "p_value", "p_corrected"),
    *("adjusted_difference", "adjusted_low", "adjusted_high", "adjusted_p", "adjusted_p_corrected"),
]
ALL = "(all)"


def compare(
    contrasts: list[Contrast],
    indices: list[str],
    covariates: list[str],
    statistics: CohortStatistics,
) -> pd.DataFrame:
    """One row for each index and pair of levels, and one for all levels where there are more.

    The correction runs over all pairs of a factor, and apart from those over its overall tests.
    """
    by_rank = statistics.test == "rank"
    rows = [
        {"index": index, "factor": contrast.factor, "within": contrast.within} | row
        for contrast in contrasts
        for index in indices
        for row in _rows(contrast, index, covariates, by_rank)
    ]
    table = pd.DataFrame(rows, columns=COLUMNS).astype(dict.fromkeys(COLUMNS[6:], float))
    for _, family in table.groupby([table["factor"], table["first"] == ALL]):
        for raw, corrected in (("p_value", "p_corrected"), ("adjusted_p", "adjusted_p_corrected")):
            table.loc[family.index, corrected] = corrected_p(
                family[raw].to_numpy(), statistics.correction
            )
    return table


def _rows(contrast: Contrast, index: str, covariates: list[str], by_rank: bool) -> Iterator[Cells]:
    everyone = [values.to_numpy() for values in contrast.values(index, *contrast.levels)]
    if len(everyone) > 2 and min(map(len, everyone)) > 1:
        test, p_value = omnibus_test(everyone, contrast.paired, by_rank)
        yield {"first": ALL, "second": ALL, "test": test, "p_value": p_value}
    for pair in contrast.pairs():
        first, second = contrast.values(index, *pair)
        row: Cells = {"first": pair[0], "second": pair[1], "test": "too few subjects"}
        for side, values in (("first", first), ("second", second)):
            row |= {
                f"n_{side}": len(values),
                f"mean_{side}": values.mean(),
                f"sd_{side}": values.std(),
            }
        if min(len(first), len(second)) > 1:
            row |= _test(first.to_numpy(), second.to_numpy(), contrast.paired, by_rank)
            if covariates and not contrast.paired:
                row |= _adjusted(contrast, pair, index, covariates)
        if len(first) or len(second):
            yield row


def _test(first: np.ndarray, second: np.ndarray, paired: bool, by_rank: bool) -> Cells:
    means = paired_t_test(first, second) if paired else t_test(first, second, equal_variances=False)
    test, p_value = "paired t" if paired else "Welch's t", means.p_value
    if by_rank:
        test = "Wilcoxon" if paired else "Mann-Whitney"
        p_value = (wilcoxon_p if paired else mann_whitney_p)(first, second)
    numbers = (means.estimate, means.low, means.high, *hedges_g(first, second, paired), p_value)
    return {"test": test} | dict(zip(COLUMNS[12:19], numbers, strict=True))


def _adjusted(
    contrast: Contrast, pair: tuple[str, str], index: str, covariates: list[str]
) -> dict[str, float]:
    parts = [contrast.levels[level][[index, *covariates]] for level in pair]
    both = pd.concat(parts, keys=[0, 1]).replace("", np.nan).dropna()
    design = pd.get_dummies(both[covariates], drop_first=True, dtype=float)
    design = design.loc[:, design.nunique() > 1]
    in_second = both.index.get_level_values(0).to_numpy()
    return adjusted_difference(
        both[index].to_numpy(dtype=float), in_second, design.to_numpy(dtype=float)
    )
