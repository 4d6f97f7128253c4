"""The paper's two groups, its nine measures, and who is excluded."""

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.errors import TachogramError

# The paper's two databases, two that it never saw, and the roles in a user's cohort.
GROUPS = {"nsr2db": "normal", "chf2db": "chf", "nsrdb": "normal", "chfdb": "chf"}
GROUPS |= {"healthy": "normal", "ill": "chf"}
GROUP_NAMES = {"normal": "Normal", "chf": "Heart failure"}
MEASURES = {
    "sdnn_ms": "SDNN",
    "sdann_ms": "SDANN",
    "sdnn_index_ms": "SDNN index",
    "sdsd_ms": "SDSD",
    "total_ms2": "Total power",
    "ulf_ms2": "ULF",
    "vlf_ms2": "VLF",
    "lf_ms2": "LF",
    "hf_ms2": "HF",
}


def stem(column: str) -> str:
    """A measure's column without its unit, as claim ids have it."""
    return column.rpartition("_")[0]


def with_exclusions(records: pd.DataFrame, max_rejected_pct: float) -> pd.DataFrame:
    """Add each record's group, whether it is included, and the reason if it is not."""
    over = f"more than {max_rejected_pct:g} % of intervals rejected"
    problem = records["problem"].astype(object).fillna("")
    reason = np.where(records["rejected_pct"] > max_rejected_pct, over, problem)
    table = records.drop(columns="problem").assign(included=reason == "", reason=reason)
    table.insert(2, "group", table["dataset"].map(GROUPS))
    return table


def split(records: pd.DataFrame, column: str) -> tuple[Floats, Floats]:
    """A column's values for the included normal and heart-failure subjects."""
    included = records[records["included"]]
    normal, chf = (included.loc[included["group"] == g, column].to_numpy() for g in GROUP_NAMES)
    if min(len(normal), len(chf)) < 2:
        raise TachogramError(
            f"long_term_hrv is left with {len(normal)} normal and {len(chf)} heart-failure "
            "records, and needs two of each. Raise long_term_hrv.statistics.max_rejected_pct."
        )
    return normal, chf
