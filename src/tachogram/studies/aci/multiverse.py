"""Does a threshold separate the healthy from the patients under every combination of choices?"""

import numpy as np
import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.findings import proportion
from tachogram.indices.aci import TIE_RULES
from tachogram.plots.specification import Scale
from tachogram.stats.discriminant import equal_distance_threshold
from tachogram.studies.aci.audit_measure import SHORTENED
from tachogram.studies.aci.cohorts import PATIENT_HZ, PATIENTS, public_cast, values_of
from tachogram.studies.aci.settings import StudySettings
from tachogram.studies.multiverse import Universe, cross


def multiverse(treated: pd.DataFrame, settings: StudySettings) -> Outputs:
    """The table, its summary and its curve. The patients are groups A and B together."""
    audit, published = settings.audit, settings.statistics.thresholds["ab"]
    by_treatment = dict(list(treated.groupby("treatment")))
    names = ("as recorded", f"at most {PATIENT_HZ} Hz", f"all at {audit.common_rate_hz:g} Hz")
    own_rule = settings.measurement.tie_rule.replace("_", " ")
    rates = dict(zip(names, SHORTENED, strict=True))

    def analyse(control: str, rate: str, length: str, ties: str, source: str) -> Universe | None:
        treatment = rates[rate] if length == "whole" else SHORTENED[rates[rate]]
        table, rule = by_treatment.get(treatment, treated[:0]), ties.replace(" ", "_")
        healthy, ill = (values_of(table, *d, column=rule) for d in ((control,), PATIENTS["ab"]))
        if min(len(healthy), len(ill)) < 3:
            return None
        threshold = equal_distance_threshold(healthy, ill) if source == "refitted" else published
        sensitivity = proportion("", int(np.sum(ill > threshold)), len(ill))
        specificity = proportion("", int(np.sum(healthy <= threshold)), len(healthy))
        conclusion = (
            f"At a threshold of {threshold:.2f}, sensitivity is {sensitivity.value:.0f} % in "
            f"{len(ill)} patients and specificity {specificity.value:.0f} % in {len(healthy)} "
            "controls."
        )
        lesser, low, high = (
            min(getattr(rate, part) for rate in (sensitivity, specificity))
            for part in ("value", "low", "high")
        )
        inputs = (healthy.tobytes(), ill.tobytes(), source)
        return Universe(lesser, low, high, lesser >= audit.separated_pct, conclusion, inputs)

    def objection(control: str, rate: str, length: str, ties: str, source: str) -> str:
        if control != settings.statistics.control:
            return "use controls that were recorded differently from the paper's"
        if source == "published" and (rate == names[-1] or ties != own_rule):
            return "keep the published threshold although the ACI's scale has changed"
        if rate == names[-1] or length != "whole":
            return "use a lower sampling rate or shorter records than the paper did"
        return ""

    rules = dict.fromkeys((settings.measurement.tie_rule, *TIE_RULES))
    choices = {
        "controls": list(public_cast(settings.statistics.control).controls),
        "sampling_rate": list(rates),
        "length": ["whole", f"first {audit.common_beats} intervals"],
        "tie_rule": [rule.replace("_", " ") for rule in rules],
        "threshold": ["published", "refitted"],
    }
    return cross(choices, analyse, objection, scale_of(settings))


def scale_of(settings: StudySettings) -> Scale:
    """The effect size of this multiverse."""
    name = "the lesser of sensitivity and specificity"
    return Scale(
        name, "The lesser of sensitivity\nand specificity", "%", settings.audit.separated_pct, 0
    )
