"""Table 2 and the regression of Figure 4, and the study's findings."""

import numpy as np
import pandas as pd

from tachogram.claims.findings import Finding, as_table, by_majority, by_test
from tachogram.datasets.measurements import Measurements
from tachogram.stats.tests import paired_t_test

PAIR = ["peak_valley_ms", "amplitude_ms"]
# A test holds its level if it rejects no more than this many times too often (Bradley, 1978).
LIBERAL = 1.5


def tabulate(
    measured: Measurements, rejection_rates: pd.DataFrame, alpha: float
) -> dict[str, pd.DataFrame]:
    """The stand-ins' tables, and the findings. Each recording is of another person."""
    records = measured.table("records", "inspiration_pct")
    windows = measured.table("windows", *PAIR, "phase_pct")
    records_by, windows_by = (t.assign(subject=t["record"]) for t in (records, windows))
    regression, findings = agreement(records_by, windows_by, alpha)
    return {
        "records": records,
        "windows": windows,
        "table_2": measured.table("halves"),
        "regression": regression,
        "findings": as_table(calibration_findings(rejection_rates, alpha) + findings),
    }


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
    with np.errstate(divide="ignore", invalid="ignore"):  # Three subjects allow any correlation.
        ends = np.tanh(np.arctanh(r) + np.array([-1.96, 1.96]) / np.sqrt(len(means) - 3))
    r2 = np.array([0 if ends.prod() < 0 else np.min(ends**2), np.max(ends**2)])
    limits = [*fit.conf_int(), 1 - (1 - r2) * (len(means) - 1) / fit.df_resid]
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
    share = paired_t_test(np.zeros(len(shares)), shares)
    determined = windows["phase_pct"].notna().groupby(windows["subject"]).mean() > 0.5
    return [
        Finding("inspiration_share", shares.mean(), low=share.low, high=share.high),
        by_majority("one_minute", int(determined.sum()), len(determined), "most windows give both"),
    ]


def calibration_findings(rates: pd.DataFrame, alpha: float) -> list[Finding]:
    """Whether the paper's two tests hold their level."""
    null, findings = rates[rates["amplitude_change_ms"] == 0], []
    for name, rows in (("independent", null.iloc[:1]), ("real", null.iloc[1:])):
        for test in ("f_test", "t_test") if len(rows) else ():
            seen_pct = rows[f"{test}_pct"].agg(["min", "max"])
            detail = " to ".join(dict.fromkeys(f"{v:.0f}" for v in seen_pct)) + " % false positives"
            holds = bool(seen_pct["max"] <= 100 * alpha * LIBERAL)
            findings.append(Finding(f"{test}.{name}", holds=holds, detail=detail))
    return findings
