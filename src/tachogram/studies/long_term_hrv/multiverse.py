"""Is SDNN the best measure under every combination of the choices that could unseat it?"""

from functools import partial

import numpy as np
import pandas as pd
from scipy.special import ndtri

from tachogram.arrays import Floats, Outputs
from tachogram.claims.prose import with_interval
from tachogram.datasets.measurements import Measurements
from tachogram.plots.specification import Scale
from tachogram.stats.discriminant import pooled_sd
from tachogram.stats.resampling import jackknife_interval
from tachogram.stats.roc import auc
from tachogram.studies.long_term_hrv.groups import GROUPS, MEASURES
from tachogram.studies.long_term_hrv.settings import StudySettings
from tachogram.studies.multiverse import Universe, cross

CRITERIA = ("Fisher's", "Fisher's, on logarithms", "AUC")
WELCH, WHOLE = "Welch's segments", "whole record"
# By whether intervals are limited, and by the spectrum.
VARIANTS = {
    (False, WELCH): "published",
    (False, WHOLE): "whole_record",
    (True, WELCH): "limits",
    (True, WHOLE): "limits_whole_record",
}
SCALE = Scale(
    "SDNN's lead over the best other measure",
    "SDNN's lead over the\nbest other measure",
    "SD",
    0,
    2,
)


def separation(normal: Floats, chf: Floats, criterion: str) -> float:
    """The distance of the groups in SDs. It ranks measures just as the criterion does."""
    if criterion == "AUC":
        return float(np.sqrt(2) * abs(ndtri(np.clip(auc(chf, normal), 1e-4, 1 - 1e-4))))
    if criterion != CRITERIA[0]:
        normal, chf = np.log(normal.clip(1e-9)), np.log(chf.clip(1e-9))
    return float(abs(normal.mean() - chf.mean()) / pooled_sd(normal, chf))


def lead_sd(normal: Floats, chf: Floats, criterion: str) -> float:
    """How much further the first column separates the groups than the second."""
    first, second = (separation(normal[:, k], chf[:, k], criterion) for k in (0, 1))
    return first - second


def best_measure(normal: pd.DataFrame, chf: pd.DataFrame, criterion: str) -> Universe:
    """SDNN's lead over the best other measure, with a jackknife interval."""
    groups = {column: (normal[column].to_numpy(), chf[column].to_numpy()) for column in MEASURES}
    distances = {column: separation(*pair, criterion) for column, pair in groups.items()}
    rival = max(list(MEASURES)[1:], key=distances.__getitem__)
    lead = distances["sdnn_ms"] - distances[rival]
    pairs = (group[["sdnn_ms", rival]].to_numpy() for group in (normal, chf))
    low, high = jackknife_interval(partial(lead_sd, criterion=criterion), *pairs)
    conclusion = (
        f"In {len(normal)} normal and {len(chf)} heart-failure subjects, SDNN separates the "
        f"groups by {distances['sdnn_ms']:.2f} SD. Its lead over {MEASURES[rival]} is "
        f"{with_interval(lead, low, high, 2, 'SD')}."
    )
    # Analyses that differ only in measures far behind these two are one and the same.
    inputs = (
        criterion,
        *(values.tobytes() for name in ("sdnn_ms", rival) for values in groups[name]),
    )
    return Universe(lead, low, high, lead > 0, conclusion, inputs, MEASURES[rival])


def multiverse(measured: Measurements, settings: StudySettings) -> Outputs:
    """The table, its summary and its curve."""
    table = measured.table("crossed")
    table["group"] = table["dataset"].map(GROUPS)
    own_marks = settings.measurement.break_at_marks
    marks = {
        "break an interval" if breaks else "are ignored": breaks
        for breaks in (own_marks, not own_marks)
    }
    limits_pct = [settings.statistics.max_rejected_pct, *settings.audit.max_rejected_pct]
    exclusions = {
        f"over {pct:g} % rejected" if pct < 100 else "no record": pct for pct in limits_pct
    }
    low_ms, high_ms = settings.audit.range_ms

    def analyse(
        mark: str, limit: str, spectrum: str, exclusion: str, criterion: str
    ) -> Universe | None:
        rows = table[
            (table["break_at_marks"] == marks[mark])
            & (table["variant"] == VARIANTS[limit != "none", spectrum])
            & (table["rejected_pct"] <= exclusions[exclusion])
        ]
        normal, chf = (rows[rows["group"] == group] for group in ("normal", "chf"))
        return best_measure(normal, chf, criterion) if min(len(normal), len(chf)) > 2 else None

    def objection(mark: str, limit: str, *_: str) -> str:
        if not marks[mark] and limit == "none":
            return "count a stretch of lost signal as one long interval"
        return ""

    choices = {
        "noise_marks": list(marks),
        "interval_limits": ["none", f"{low_ms:g} to {high_ms:g} ms"],
        "spectrum": [WELCH, WHOLE],
        "exclusion": list(exclusions),
        "criterion": list(CRITERIA),
    }
    return cross(choices, analyse, objection, SCALE)
