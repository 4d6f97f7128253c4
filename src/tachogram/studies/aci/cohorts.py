"""Which dataset plays which part."""

import pandas as pd

from tachogram.arrays import Floats

CONTROLS = ("gudb", "nsrdb", "nsr2db")
# The paper's group A had ventricular tachyarrhythmia, and its group B ischaemia.
PATIENTS = {"a": ("cudb",), "b": ("edb",), "ab": ("cudb", "edb")}
STAGES = ("rest", "effort", "recovery")
COHORT_NAMES = {
    "gudb": "Healthy, gudb",
    "nsrdb": "Healthy, nsrdb",
    "nsr2db": "Healthy, nsr2db",
    "cudb": "Group A, cudb",
    "edb": "Group B, edb",
}


def values_of(records: pd.DataFrame, *datasets: str, column: str = "aci") -> Floats:
    """The index of every record of these datasets that has one."""
    return records.loc[records["dataset"].isin(datasets), column].dropna().to_numpy(dtype=float)
