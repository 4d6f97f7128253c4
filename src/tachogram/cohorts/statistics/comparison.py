"""Tests and effect sizes for every index and contrast."""

from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from tachogram.arrays import Cells, Floats
from tachogram.cohorts.statistics.contrasts import Contrast
from tachogram.settings.run import CohortStatistics
from tachogram.stats.adjustment import adjusted_difference, corrected_p
from tachogram.stats.effects import hedges_g
from tachogram.stats.omnibus import omnibus_test
from tachogram.stats.ranks import least_p, mann_whitney_p, rank_statistic, wilcoxon_p
from tachogram.stats.tests import paired_t_test, t_test

COLUMNS = [
    *("index", "factor", "within", "first", "second", "test", "n_first", "n_second"),
    *("mean_first", "sd_first", "mean_second", "sd_second"),
    *("difference", "difference_low", "difference_high"),
    *("hedges_g", "hedges_g_low", "hedges_g_high", "p_value", "p_corrected"),
    *("adjusted_difference", "adjusted_low", "adjusted_high", "adjusted_p", "adjusted_p_corrected"),
    *("adjusted_n_first", "adjusted_n_second", "statistic", "df", "d_z", "least_p_corrected"),
    *(f"{name}_{side}" for side in ("first", "second") for name in ("median", "q1", "q3")),
]
ALL = "(all)"
QUANTILES = {"median": 0.5, "q1": 0.25, "q3": 0.75}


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
        tested = family["p_value"].count() if statistics.correction != "fdr_bh" else 1
        table.loc[family.index, "least_p_corrected"] = (tested * family["least_p_corrected"]).clip(
            upper=1
        )
    return table


def _rows(contrast: Contrast, index: str, covariates: list[str], by_rank: bool) -> Iterator[Cells]:
    everyone = _arrays(contrast, index, contrast.levels)
    if len(everyone) > 2 and min(map(len, everyone)) > 1:
        result = omnibus_test(everyone, contrast.paired, by_rank)
        count = len(everyone[0]) if contrast.paired else sum(map(len, everyone))
        names = ("test", "p_value", "statistic", "df")
        yield {
            "first": ALL,
            "second": ALL,
            "n_first": count,
            **dict(zip(names, result, strict=True)),
        }
    for pair in contrast.pairs():
        first, second = everyone if len(everyone) == 2 else _arrays(contrast, index, pair)
        paired = contrast.is_paired(*pair)
        row: Cells = {"first": pair[0], "second": pair[1], "test": "too few subjects"}
        for side, values in (("first", first), ("second", second)):
            row |= {f"{name}_{side}": value for name, value in _described(values).items()}
        if min(len(first), len(second)) > 1:
            row |= _test(first, second, paired, by_rank)
            if covariates and not paired:
                row |= _adjusted(contrast, pair, index, covariates)
        if len(first) or len(second):
            yield row


def _arrays(contrast: Contrast, index: str, levels: Iterable[str]) -> list[Floats]:
    return [values.to_numpy(dtype=float) for values in contrast.values(index, *levels)]


def _described(values: Floats) -> Cells:
    if not len(values):
        return {"n": 0}
    quantiles = dict(zip(QUANTILES, np.quantile(values, list(QUANTILES.values())), strict=True))
    sd = values.std(ddof=1) if len(values) > 1 else np.nan
    return {"n": len(values), "mean": values.mean(), "sd": sd, **quantiles}


def _test(first: np.ndarray, second: np.ndarray, paired: bool, by_rank: bool) -> Cells:
    means = paired_t_test(first, second) if paired else t_test(first, second, equal_variances=False)
    test, p_value = "paired t" if paired else "Welch's t", means.p_value
    more: Cells = {"statistic": means.statistic, "df": means.df}
    if by_rank:
        more = {"statistic": rank_statistic(first, second, paired)}
        more["least_p_corrected"] = least_p(len(first), len(second), paired)
        test = "Wilcoxon" if paired else "Mann-Whitney"
        p_value = (wilcoxon_p if paired else mann_whitney_p)(first, second)
    numbers = (means.estimate, means.low, means.high, *hedges_g(first, second, paired), p_value)
    more["d_z"] = means.statistic / np.sqrt(len(first)) if paired else np.nan
    return {"test": test} | more | dict(zip(COLUMNS[12:19], numbers, strict=True))


def _adjusted(
    contrast: Contrast, pair: tuple[str, str], index: str, covariates: list[str]
) -> dict[str, float]:
    """On the subjects who have the index and every covariate."""
    tables = contrast.tables(*pair)
    in_second = np.repeat([0, 1], [len(table) for table in tables])
    values, *columns = (
        np.concatenate([table[name].to_numpy() for table in tables])
        for name in (index, *covariates)
    )
    values = values.astype(float)
    used = np.isfinite(values) & np.all([pd.notna(one) & (one != "") for one in columns], axis=0)
    design = np.hstack([_as_regressors(one[used]) for one in columns])
    design = design[:, (design != design[:1]).any(axis=0)]
    counts = {
        "adjusted_n_first": float(np.sum(in_second[used] == 0)),
        "adjusted_n_second": float(in_second[used].sum()),
    }
    return counts | adjusted_difference(values[used], in_second[used], design)


def _as_regressors(column: np.ndarray) -> Floats:
    """A number as it is, and a category as an indicator of each level but the first."""
    if column.dtype.kind in "fiub":
        return column[:, None].astype(float)
    return (column[:, None] == np.unique(column)[1:]).astype(float)
