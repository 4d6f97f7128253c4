"""What a study obtained, under the ids of the claims that it bears on.

A study states its findings without seeing the published values. Judging is `verdicts`' job.
"""

from dataclasses import asdict, dataclass, fields
from math import isnan, nan

import numpy as np
import pandas as pd
from scipy.special import chdtri

from tachogram.arrays import Floats
from tachogram.claims.prose import p_text
from tachogram.stats.classification import exact_interval_pct
from tachogram.stats.intervals import mean_with_interval

NOT_SIGNIFICANT = "not significant, which neither shows a change nor rules one out"


@dataclass(frozen=True)
class Finding:
    """One result.

    `standard_error` is the sampling error of a simulation of the paper's size. `low` and `high`
    bound a stand-in's 95 % interval, from so many `subjects`. `holds` says whether a conclusion
    stands, and `detail` why. `undecided` says why the data can tell neither way.
    """

    id: str
    value: float = nan
    standard_error: float = nan
    low: float = nan
    high: float = nan
    holds: bool | None = None
    detail: str = ""
    undecided: str = ""
    subjects: int = 0


def cells(
    name: str, table: pd.DataFrame, keys: list[str], errors: pd.DataFrame | None = None
) -> list[Finding]:
    """A finding for each number of a table, with the id `name.key.column`."""
    found = []
    for position, key in enumerate(keys):
        for column in table.select_dtypes("number"):
            error = nan if errors is None else float(errors[column].iloc[position])
            value = float(table[column].iloc[position])
            found.append(Finding(f"{name}.{key}.{column}", value, error))
    return found


def by_test(
    name: str, change: float, p_value: float, sign: int, alpha: float, detail: str
) -> Finding:
    """A claim that something changes with this `sign`, or with 0 that it does not change.

    Only a significant result decides, since a sample may simply be too small to show a change.
    """
    detail = detail if isnan(p_value) else f"{detail}, {p_text(p_value)}"
    if not p_value < alpha:
        return Finding(name, detail=detail, undecided=NOT_SIGNIFICANT)
    return Finding(name, holds=bool(np.sign(change) == sign), detail=detail)


def by_majority(
    name: str, showing: int, subjects: int, detail: str, unit: str = "subjects"
) -> Finding:
    """A claim about most subjects, which holds if its exact interval lies above a half."""
    low_pct, high_pct = exact_interval_pct(showing, subjects)
    detail = f"{detail} in {showing} of {subjects} {unit}"
    if low_pct <= 50 <= high_pct:
        return Finding(
            name, detail=detail, undecided="too few subjects to show a majority either way"
        )
    return Finding(name, holds=low_pct > 50, detail=detail)


def by_limit(name: str, low: float, high: float, limit: float, detail: str) -> Finding:
    """A claim that a quantity stays under a limit, decided by its 95 % interval."""
    if high < limit or low > limit:
        return Finding(name, holds=bool(high < limit), detail=detail)
    return Finding(name, detail=detail, undecided="the 95 % CI includes the limit")


def proportion(name: str, successes: int, trials: int) -> Finding:
    """A percentage with its exact interval."""
    if not trials:
        return Finding(name)
    low_pct, high_pct = exact_interval_pct(successes, trials)
    return Finding(name, 100 * successes / trials, low=low_pct, high=high_pct)


def mean_and_sd(mean_name: str, sd_name: str, values: Floats) -> list[Finding]:
    """The mean and the SD over subjects, with the intervals of a normal sample."""
    if len(values) < 2:
        return []
    mean, sd, freedom = mean_with_interval(values), values.std(ddof=1), len(values) - 1
    low, high = sd * np.sqrt(freedom / chdtri(freedom, [0.025, 0.975]))
    return [
        Finding(mean_name, mean.estimate, low=mean.low, high=mean.high),
        Finding(sd_name, sd, low=low, high=high),
    ]


def as_table(findings: list[Finding]) -> pd.DataFrame:
    """The findings as rows, with `holds` as 1, 0 or empty."""
    table = pd.DataFrame(map(asdict, findings), columns=[field.name for field in fields(Finding)])
    return table.astype({"holds": float})


def from_table(table: pd.DataFrame) -> list[Finding]:
    """The findings that `as_table` wrote."""
    return [
        Finding(**row | {"holds": None if pd.isna(row["holds"]) else bool(row["holds"])})
        for row in table.fillna({"detail": "", "undecided": ""}).to_dict("records")
    ]
