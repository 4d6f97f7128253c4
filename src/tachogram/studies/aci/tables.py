"""Breathing, exercise, and Table V."""

from itertools import combinations

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.claims.findings import Finding, as_table
from tachogram.datasets.measurements import Measurements
from tachogram.stats.classification import Confusion, exact_interval_pct
from tachogram.stats.discriminant import equal_distance_threshold
from tachogram.stats.resampling import percentile_interval, resamples, stream
from tachogram.stats.tests import Difference, paired_t_test, t_test
from tachogram.studies.aci.cohorts import CONTROLS, PATIENTS, STAGES, values_of
from tachogram.studies.aci.settings import Statistics

RATES = ("sensitivity_pct", "specificity_pct", "ppv_pct", "npv_pct")
TEST_COLUMNS = ["first", "second", "test", "n_first", "n_second", "difference", "p_value"]


def tabulate(
    measured: Measurements,
    fractal_summary: pd.DataFrame,
    artefact_bound: pd.DataFrame,
    statistics: Statistics,
    alpha: float,
    seed: int,
) -> dict[str, pd.DataFrame]:
    """All tables of the study, and its findings."""
    records = measured.table("records")
    records["cohort"] = records["stage"].where(records["stage"].notna(), records["dataset"])
    summary = records.groupby("cohort", sort=False).agg(
        n=("aci", "count"),
        aci_mean=("aci", "mean"),
        aci_sd=("aci", "std"),
        ties_pct=("ties_pct", "mean"),
    )
    tests = compare(records, measured, statistics.equal_variances)
    findings = [
        *_simulation_findings(fractal_summary, artefact_bound),
        *_physiology_findings(summary, tests, statistics.control, alpha),
        *_separation_findings(records, statistics, stream(seed, "threshold")),
    ]
    return {
        "records": records.drop(columns="cohort"),
        "cohorts": summary.reset_index(),
        "t_tests": tests,
        "table_5": table_5(records, statistics.thresholds),
        "findings": as_table(findings),
    }


def compare(records: pd.DataFrame, measured: Measurements, equal_variances: bool) -> pd.DataFrame:
    """The paper's t-tests. Free and paced breathing are of different people here, so unpaired."""
    rows = []

    def add(names: tuple[str, str], test: str, one: Floats, two: Floats, found: Difference) -> None:
        rows.append([*names, test, len(one), len(two), found.estimate, found.p_value])

    for pair in [("gudb", "meditation"), *((c, p) for c in CONTROLS for p in PATIENTS["ab"])]:
        if measured.has(*pair):
            first, second = (values_of(records, name) for name in pair)
            add(pair, "unpaired", first, second, t_test(first, second, equal_variances))
    if measured.has("actes"):
        exercise = records[records["dataset"] == "actes"]
        stages = exercise.pivot(index="record", columns="stage", values="aci")
        for pair in combinations(STAGES, 2):
            first, second = stages[list(pair)].dropna().to_numpy().T
            add(pair, "paired", first, second, paired_t_test(first, second))
    return pd.DataFrame(rows, columns=TEST_COLUMNS)


def table_5(records: pd.DataFrame, thresholds: dict[str, float]) -> pd.DataFrame:
    """The separation of each healthy stand-in from the patients, at both kinds of threshold."""
    rows = []
    for control in CONTROLS:
        healthy = values_of(records, control)
        for group, datasets in PATIENTS.items() if len(healthy) > 1 else ():
            ill = values_of(records, *datasets)
            refitted = equal_distance_threshold(healthy, ill)
            for source, threshold in (("published", thresholds[group]), ("refitted", refitted)):
                rates = Confusion.count(ill > threshold, healthy > threshold).rates_pct()
                rows.append(
                    {"control": control, "patients": group.upper(), "threshold_from": source}
                    | {"threshold": threshold, "n_patients": len(ill), "n_controls": len(healthy)}
                    | {"patients_above": np.sum(ill > threshold)}
                    | {"controls_above": np.sum(healthy > threshold)}
                    | {name: rates[name] for name in RATES}
                )
    return pd.DataFrame(rows)


def _simulation_findings(summary: pd.DataFrame, bound: pd.DataFrame) -> list[Finding]:
    findings = [
        Finding(f"fractal.{row['length']}.{name}", row[name], row[f"{name}_se"])
        for row in summary.to_dict("records")
        for name in ("correlation", "mean_sd")
    ]
    by_length = summary.sort_values("length")
    detail = ", ".join(f"SD {r.mean_sd:.3f} at {r.length} samples" for r in by_length.itertuples())
    falls = by_length["mean_sd"].is_monotonic_decreasing if len(summary) > 1 else None
    return [
        *findings,
        Finding("fractal.shorter_is_noisier", holds=falls, detail=detail),
        Finding("artefact.k", bound["largest_rise_k"].max()),
        Finding("artefact.m", bound["largest_rise_m"].max()),
    ]


def _physiology_findings(
    summary: pd.DataFrame, tests: pd.DataFrame, control: str, alpha: float
) -> list[Finding]:
    results = {(row["first"], row["second"]): row for row in tests.to_dict("records")}
    findings = []
    # Each conclusion: the pair compared, and the sign of the change that the paper reports.
    for name, pair, sign in (
        ("breathing.paced_is_lower", ("gudb", "meditation"), -1),
        ("exercise.effort_above_rest", ("rest", "effort"), 1),
        ("exercise.effort_above_recovery", ("effort", "recovery"), -1),
        ("exercise.rest_equals_recovery", ("rest", "recovery"), 0),
        ("separation.a_is_higher", (control, "cudb"), 1),
        ("separation.b_is_higher", (control, "edb"), 1),
    ):
        if test := results.get(pair):
            holds = bool(np.sign(test["difference"]) * (test["p_value"] < alpha) == sign)
            means = " against ".join(f"{summary.at[c, 'aci_mean']:.2f}" for c in pair[::-1])
            detail = f"{means}, p = {test['p_value']:.2g}"
            findings.append(Finding(name, test["p_value"], holds=holds, detail=detail))
            if name in ("breathing.paced_is_lower", "exercise.effort_above_rest"):
                for cohort in pair:
                    mean, sd = summary.loc[cohort, ["aci_mean", "aci_sd"]].to_numpy(dtype=float)
                    findings.append(Finding(f"aci.{cohort}.mean", mean, holds=holds))
                    findings.append(Finding(f"aci.{cohort}.sd", sd))
    return findings


def _separation_findings(
    records: pd.DataFrame, statistics: Statistics, rng: np.random.Generator
) -> list[Finding]:
    healthy = values_of(records, statistics.control)
    findings = [Finding(f"records.{d}", len(values_of(records, d))) for d in PATIENTS["ab"]]
    ages = records.loc[records["dataset"] == "edb", "age_years"]
    findings += [Finding("edb.youngest", ages.min()), Finding("edb.oldest", ages.max())]
    for group, datasets in PATIENTS.items():
        ill, threshold = values_of(records, *datasets), statistics.thresholds[group]
        calls = Confusion.count(ill > threshold, healthy > threshold)
        for name in RATES if len(healthy) > 1 else RATES[:1]:
            low, high = exact_interval_pct(*calls.proportions()[name])
            value = calls.rates_pct()[name]
            findings.append(Finding(f"table_5.{group}.{name}", value, low=low, high=high))
        if len(healthy) > 1:
            drawn = (resamples(values, statistics.resamples, rng) for values in (healthy, ill))
            low, high = percentile_interval(np.array(list(map(equal_distance_threshold, *drawn))))
            refitted = equal_distance_threshold(healthy, ill)
            findings.append(Finding(f"table_5.{group}.threshold", refitted, low=low, high=high))
    return findings
