"""From per-record measures to Table II and the classifier."""

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.claims.findings import Finding, as_table, cells, proportion
from tachogram.datasets.measurements import Measurements
from tachogram.stats.classification import Confusion
from tachogram.stats.discriminant import bayes_threshold, fisher_criterion, pooled_sd
from tachogram.stats.tests import t_test
from tachogram.studies.long_term_hrv.groups import (
    GROUP_NAMES,
    MEASURES,
    split,
    stem,
    with_exclusions,
)
from tachogram.studies.long_term_hrv.measure import COLUMNS
from tachogram.studies.long_term_hrv.settings import Statistics


def tabulate(
    measured: Measurements, unseen: Measurements, statistics: Statistics, alpha: float
) -> dict[str, pd.DataFrame]:
    """All tables of the study, and its findings."""
    records, others = (
        with_exclusions(one.table("records", *COLUMNS[1:]), statistics.max_rejected_pct)
        for one in (measured, unseen)
    )
    scores = at_threshold(others, statistics.threshold_ms)
    return papers_tables(records, statistics, alpha) | {"unseen": scores, "unseen_records": others}


def at_threshold(records: pd.DataFrame, threshold_ms: float) -> pd.DataFrame:
    """How a threshold that was fitted elsewhere classifies each group, with exact intervals."""
    rows = []
    for (dataset, group), members in records.groupby(["dataset", "group"], sort=False):
        sdnn_ms = members.loc[members["included"], "sdnn_ms"]
        below = int((sdnn_ms < threshold_ms).sum())
        right = proportion("", below if group == "chf" else len(sdnn_ms) - below, len(sdnn_ms))
        rate = "sensitivity" if group == "chf" else "specificity"
        counts = (len(members), len(sdnn_ms), below)
        rows.append((dataset, threshold_ms, *counts, rate, right.value, right.low, right.high))
    columns = ["dataset", "threshold_ms", "records", "included", "below", "rate"]
    return pd.DataFrame(rows, columns=[*columns, "value_pct", "low_pct", "high_pct"])


def papers_tables(
    records: pd.DataFrame, statistics: Statistics, alpha: float
) -> dict[str, pd.DataFrame]:
    """The paper's tables and findings, from any records that have `group` and `included`."""
    table_2 = discrimination(records, statistics.equal_variances)
    cohort = describe(records)
    classifier = classify(*split(records, "sdnn_ms"))
    included = records[records["included"]]
    correlation = included["sdnn_ms"].corr(included["sdann_ms"])
    rates_bpm = cohort["heart_rate_bpm"].to_numpy()
    findings = [
        *cells("table_2", table_2, [stem(column) for column in table_2.index]),
        *cells("cohort", cohort, list(cohort["group"])),
        *cells("classifier", classifier, ["sdnn"]),
        Finding("heart_rate_rise_pct", 100 * (rates_bpm[1] / rates_bpm[0] - 1)),
        Finding("sdnn_sdann_correlation", correlation),
        *_conclusions(table_2, alpha),
    ]
    excluded = records.loc[~records["included"], ["record", "group", "rejected_pct", "reason"]]
    return {
        "records": records,
        "exclusions": excluded,
        "cohort": cohort,
        "table_2": table_2,
        "classifier": classifier.assign(sdnn_sdann_correlation=correlation),
        "findings": as_table(findings),
    }


def discrimination(records: pd.DataFrame, equal_variances: bool) -> pd.DataFrame:
    """Table II: each measure by group, ranked by Fisher's criterion."""
    rows = {}
    for column, name in MEASURES.items():
        normal, chf = split(records, column)
        rows[column] = {
            "measure": name,
            "normal_mean": normal.mean(),
            "normal_sd": normal.std(ddof=1),
            "chf_mean": chf.mean(),
            "chf_sd": chf.std(ddof=1),
            "p_value": t_test(normal, chf, equal_variances).p_value,
            "fisher_ld": fisher_criterion(normal, chf),
            "unit": "ms²" if column.endswith("ms2") else "ms",
            "normal_n": len(normal),
            "chf_n": len(chf),
        }
    table = pd.DataFrame.from_dict(rows, orient="index")
    return table.sort_values("fisher_ld", ascending=False, kind="stable")


def describe(records: pd.DataFrame) -> pd.DataFrame:
    """Each database as a whole, and the mean interval of those included."""
    rows = []
    for group in GROUP_NAMES:
        members = records[records["group"] == group]
        age_years, mean_nn_ms = members["age_years"], members["mean_nn_ms"][members["included"]]
        rows.append(
            {
                "group": group,
                "subjects": len(members),
                "men": (members["sex"] == "M").sum(),
                "women": (members["sex"] == "F").sum(),
                "sex_unknown": (members["sex"] == "unknown").sum(),
                "age_mean_years": age_years.mean(),
                "age_sd_years": age_years.std(),
                "age_min_years": age_years.min(),
                "age_max_years": age_years.max(),
                "excluded": (~members["included"]).sum(),
                "included": members["included"].sum(),
                "mean_nn_ms": mean_nn_ms.mean(),
                "mean_nn_sd_ms": mean_nn_ms.std(),
                "heart_rate_bpm": 60_000 / mean_nn_ms.mean(),
            }
        )
    return pd.DataFrame(rows)


def classify(normal: Floats, chf: Floats) -> pd.DataFrame:
    """The Bayesian classifier of equation 2, scored on the data that it was fitted to."""
    threshold_ms = bayes_threshold(normal, chf)
    side = np.sign(chf.mean() - normal.mean())
    calls = Confusion.count(side * (chf - threshold_ms) > 0, side * (normal - threshold_ms) > 0)
    rates = calls.rates_pct()
    row = {
        "threshold_ms": threshold_ms,
        "sklearn_threshold_ms": sklearn_threshold(normal, chf),
        "pooled_sd_ms": pooled_sd(normal, chf),
        "normal_misclassified": calls.false_positives,
        "chf_misclassified": calls.false_negatives,
        "correct": calls.true_positives + calls.true_negatives,
        **{name: rates[name] for name in ("sensitivity_pct", "specificity_pct", "agreement_pct")},
        **dict(zip(("kappa", "kappa_low", "kappa_high"), calls.kappa(), strict=True)),
    }
    return pd.DataFrame([row])


def sklearn_threshold(normal: Floats, chf: Floats) -> float:
    """The same boundary by scikit-learn's LDA, as an independent check.

    Its `lsqr` solver pools the variance over n, so the prior's term is scaled to the paper's n - 2.
    """
    from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

    values = np.concatenate([normal, chf])[:, None]
    is_chf = np.arange(len(values)) >= len(normal)
    odds = (len(chf) / len(normal)) ** (len(values) / (len(values) - 2))
    model = LinearDiscriminantAnalysis(solver="lsqr").fit(values, is_chf)
    intercept = model.intercept_[0] - np.log(len(chf) / len(normal)) + np.log(odds)
    return float(-intercept / model.coef_[0, 0])


def _conclusions(table_2: pd.DataFrame, alpha: float) -> list[Finding]:
    ranked = list(table_2["measure"])
    spectral = table_2[table_2["unit"] == "ms²"]
    return [
        Finding("best_measure", detail=ranked[0]),
        Finding("best_two", detail=" and ".join(ranked[:2])),
        Finding("ranking", detail=", ".join(ranked)),
        Finding(
            "no_spectral_measure",
            holds=bool((spectral["p_value"] >= alpha).all()),
            detail=f"smallest p = {spectral['p_value'].min():.2g}",
        ),
    ]
