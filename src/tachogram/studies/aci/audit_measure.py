"""Each record's ACI under every tie rule, and after evening out sampling rate and length."""

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.datasets.manifest import Manifest
from tachogram.indices.aci import TIE_RULES
from tachogram.studies.aci.measure import aci_or_nan, ties_pct
from tachogram.studies.aci.recordings import recordings


def measure(dataset: Manifest, common_rate_hz: float, common_beats: int) -> Outputs:
    """One row for each record and treatment, with a column for each tie rule."""
    rows = []
    for record, series in recordings(dataset):
        rounded = series.resampled(common_rate_hz)
        treated = {"as recorded": series, "one rate": rounded}
        if len(series) >= common_beats:
            treated |= {"one length": series.part(0, common_beats)}
            treated |= {"one rate and length": rounded.part(0, common_beats)}
        for treatment, one in treated.items():
            row = {"record": record, "treatment": treatment, "ties_pct": ties_pct(one)}
            rows.append(row | {rule: aci_or_nan(one, rule) for rule in TIE_RULES})
    return {"treatments.csv": pd.DataFrame(rows)}
