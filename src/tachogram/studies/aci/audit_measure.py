"""Each record's ACI under every tie rule, and after evening out sampling rate and length."""

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.datasets.manifest import Manifest
from tachogram.indices.aci import TIE_RULES
from tachogram.studies.aci.cohorts import PATIENT_HZ
from tachogram.studies.aci.recordings import aci_or_nan, recordings, ties_pct

SHORTENED = {
    "as recorded": "one length",
    "patients' rate": "patients' rate and one length",
    "one rate": "one rate and length",
}


def measure(dataset: Manifest, common_rate_hz: float, common_beats: int) -> Outputs:
    """One row for each record and treatment, with a column for each tie rule."""
    rows = []
    for record, series in recordings(dataset):
        # Nothing can bring a coarser clock up to the patients' own.
        by_rate = {
            "as recorded": series,
            "patients' rate": series.resampled(min(series.rate_hz, PATIENT_HZ)),
            "one rate": series.resampled(common_rate_hz),
        }
        treated = dict(by_rate)
        if len(series) >= common_beats:
            treated |= {SHORTENED[name]: one.part(0, common_beats) for name, one in by_rate.items()}
        for treatment, one in treated.items():
            row = {"record": record, "treatment": treatment, "ties_pct": ties_pct(one)}
            rows.append(row | {rule: aci_or_nan(one, rule) for rule in TIE_RULES})
    return {"treatments.csv": pd.DataFrame(rows)}
