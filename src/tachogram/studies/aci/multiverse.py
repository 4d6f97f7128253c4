"""Does a threshold separate the healthy from the patients under every combination of choices?"""

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.indices.aci import TIE_RULES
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
    rates = dict(zip(names, SHORTENED, strict=True))

    def analyse(control: str, rate: str, length: str, ties: str, source: str) -> Universe | None:
        treatment = rates[rate] if length == "whole" else SHORTENED[rates[rate]]
        table, rule = by_treatment.get(treatment, treated[:0]), ties.replace(" ", "_")
        healthy, ill = (values_of(table, *d, column=rule) for d in ((control,), PATIENTS["ab"]))
        if min(len(healthy), len(ill)) < 3:
            return None
        threshold = equal_distance_threshold(healthy, ill) if source == "refitted" else published
        sensitivity, specificity = (
            100 * (ill > threshold).mean(),
            100 * (healthy <= threshold).mean(),
        )
        conclusion = (
            f"At a threshold of {threshold:.2f}, sensitivity is {sensitivity:.0f} % in {len(ill)} "
            f"patients and specificity {specificity:.0f} % in {len(healthy)} controls."
        )
        lesser = min(sensitivity, specificity)
        return Universe(
            lesser,
            lesser >= audit.separated_pct,
            conclusion,
            (healthy.tobytes(), ill.tobytes(), source),
        )

    rules = dict.fromkeys((settings.measurement.tie_rule, *TIE_RULES))
    choices = {
        "controls": list(public_cast(settings.statistics.control).controls),
        "sampling_rate": list(rates),
        "length": ["whole", f"first {audit.common_beats} intervals"],
        "tie_rule": [rule.replace("_", " ") for rule in rules],
        "threshold": ["published", "refitted"],
    }
    return cross(
        choices, analyse, "The lesser of sensitivity\nand specificity (%)", audit.separated_pct
    )
