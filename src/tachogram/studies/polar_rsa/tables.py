"""Table 2 and the regression of Figure 4, and the study's findings."""

import numpy as np
import pandas as pd

from tachogram.claims.findings import Finding, as_table, by_majority, by_test
from tachogram.datasets.measurements import Measurements
from tachogram.stats.intervals import adjusted_r2_interval, mean_with_interval
from tachogram.studies.polar_rsa.breathing_rate import rate_findings, sweep_table
from tachogram.studies.polar_rsa.level import level_findings, level_table
from tachogram.studies.polar_rsa.settings import STAND_IN

PAIR = ["peak_valley_ms", "amplitude_ms"]


def tabulate(
    measured: Measurements,
    rejection_rates: pd.DataFrame,
    by_breathing_rate: pd.DataFrame,
    alpha: float,
) -> dict[str, pd.DataFrame]:
    """The tables of all recordings, and the findings on the stand-in's subjects."""
    records = measured.table("records", "inspiration_pct")
    windows = measured.table("windows", *PAIR, "phase_pct")
    regression, findings = agreement(of_stand_in(records), of_stand_in(windows), alpha)
    false_positives = measured.table("false_positives")
    levels = level_table(of_stand_in(false_positives))
    sweeps = measured.table("sweeps", "from_per_min", "to_per_min")
    findings += level_findings(levels, rejection_rates, alpha) + rate_findings(by_breathing_rate)
    return {
        "records": records,
        "windows": windows,
        "table_2": measured.table("halves"),
        "regression": regression,
        "level": levels,
        "level_records": false_positives,
        "sweeps": sweep_table(sweeps),
        "sweep_records": sweeps,
        "findings": as_table(findings),
    }


def of_stand_in(table: pd.DataFrame) -> pd.DataFrame:
    """The rows that claims are judged on. Each recording is of another person."""
    rows = table[table["dataset"] == STAND_IN]
    return rows.assign(subject=rows["record"])


def agreement(
    records: pd.DataFrame, windows: pd.DataFrame, alpha: float
) -> tuple[pd.DataFrame, list[Finding]]:
    """The regression on peak-valley, and what the recordings show of the method."""
    findings = _method_findings(records, windows) if len(windows) else []
    paired = windows.dropna(subset=PAIR)
    if paired["subject"].nunique() < 3:
        return pd.DataFrame(columns=["windows", "slope"]), findings
    line = regress(paired)
    detail = f"r = {line['r']:.2f} over {line['subjects']} subjects"
    findings.append(
        by_test("agrees_with_peak_valley", line["slope"], line["p_value"], 1, alpha, detail)
    )
    for name, column, factor in (
        ("slope", "slope", 1),
        ("intercept_s", "intercept_ms", 1e-3),
        ("adjusted_r2", "adjusted_r2", 1),
    ):
        value, low, high = (factor * line[column + part] for part in ("", "_low", "_high"))
        findings.append(Finding(f"regression.{name}", value, low=low, high=high))
    return pd.DataFrame([line]).assign(note="fitted to each subject's mean over windows"), findings


def regress(windows: pd.DataFrame) -> dict[str, float]:
    """Amplitude on peak-valley, over subjects. The windows of one subject are not independent."""
    from statsmodels.regression.linear_model import OLS

    columns = windows[PAIR].astype(float)
    means = columns.groupby(windows["subject"]).mean().sort_values(PAIR[0]).to_numpy()
    fit = OLS(means[:, 1], np.column_stack([np.ones(len(means)), means[:, 0]])).fit()
    r = np.corrcoef(means.T)[0, 1]
    limits = [*fit.conf_int(), adjusted_r2_interval(r, len(means))]
    row: dict[str, float] = {
        "windows": len(windows),
        "recordings": windows["record"].nunique(),
        "subjects": len(means),
    }
    values = {
        "intercept_ms": fit.params[0],
        "slope": fit.params[1],
        "adjusted_r2": fit.rsquared_adj,
    }
    for (name, value), (low, high) in zip(values.items(), limits, strict=True):
        row |= {name: value, f"{name}_low": low, f"{name}_high": high}
    # What is left once each recording's own level is removed shows agreement within a person.
    within = columns - columns.groupby(windows["record"]).transform("mean")
    return row | {
        "r": r,
        "r_within_recordings": within.corr().iloc[0, 1],
        "p_value": fit.pvalues[1],
        "slope_without_largest": np.polyfit(means[:-1, 0], means[:-1, 1], 1)[0],
    }


def _method_findings(records: pd.DataFrame, windows: pd.DataFrame) -> list[Finding]:
    shares = records.groupby("subject")["inspiration_pct"].mean().to_numpy() / 100
    share = mean_with_interval(shares)
    determined = windows["phase_pct"].notna().groupby(windows["subject"]).mean() > 0.5
    return [
        Finding(
            "inspiration_share", shares.mean(), low=share.low, high=share.high, subjects=len(shares)
        ),
        by_majority(
            "one_minute",
            int(determined.sum()),
            len(determined),
            "most one-minute windows give both an amplitude and a phase",
        ),
    ]
