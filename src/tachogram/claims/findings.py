"""What a study obtained, under the ids of the claims that it bears on.

A study states its findings without seeing the published values. Judging is `verdicts`' job.
"""

from dataclasses import asdict, dataclass, fields
from math import nan

import pandas as pd


@dataclass(frozen=True)
class Finding:
    """One result.

    `standard_error` is the sampling error of a simulation of the paper's size. `low` and `high`
    bound a stand-in's 95 % interval. `holds` says whether a conclusion stands, and `detail` why.
    """

    id: str
    value: float = nan
    standard_error: float = nan
    low: float = nan
    high: float = nan
    holds: bool | None = None
    detail: str = ""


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


def as_table(findings: list[Finding]) -> pd.DataFrame:
    """The findings as rows, with `holds` as 1, 0 or empty."""
    table = pd.DataFrame(map(asdict, findings), columns=[field.name for field in fields(Finding)])
    return table.astype({"holds": float})


def from_table(table: pd.DataFrame) -> list[Finding]:
    """The findings that `as_table` wrote."""
    return [
        Finding(**row | {"holds": None if pd.isna(row["holds"]) else bool(row["holds"])})
        for row in table.fillna({"detail": ""}).to_dict("records")
    ]
