"""Table 2 and the regression of Figure 4 on the stand-ins, and the study's findings."""

import numpy as np
import pandas as pd

from tachogram.claims.findings import Finding, as_table
from tachogram.datasets.measurements import Measurements
from tachogram.stats.classification import exact_interval_pct
from tachogram.stats.resampling import percentile_interval, resamples, stream
from tachogram.stats.tests import paired_t_test

RESAMPLES = 2000


def tabulate(
    measured: Measurements, rejection_rates: pd.DataFrame, alpha: float, seed: int
) -> dict[str, pd.DataFrame]:
    """The stand-ins' tables, and the findings."""
    records = measured.table("records")
    windows = measured.table("windows", "amplitude_ms", "peak_valley_ms", "phase_pct")
    paired = windows.dropna(subset=["amplitude_ms", "peak_valley_ms"])
    findings = _calibration_findings(rejection_rates, alpha)
    regression = pd.DataFrame(columns=["windows", "slope"])
    if len(paired) > 2:
        line = regress(paired, stream(seed, "regression"))
        regression = pd.DataFrame([line]).assign(
            note="windows of one recording are not independent"
        )
        findings += _stand_in_findings(records, windows, line, alpha)
    return {
        "records": records,
        "windows": windows,
        "table_2": measured.table("halves"),
        "regression": regression,
        "findings": as_table(findings),
    }


def regress(windows: pd.DataFrame, rng: np.random.Generator) -> dict[str, float]:
    """Amplitude on peak-valley. The intervals take windows as independent, so are too narrow."""
    from statsmodels.regression.linear_model import OLS

    pairs = windows[["peak_valley_ms", "amplitude_ms"]].to_numpy(dtype=float)
    fit = OLS(pairs[:, 1], np.column_stack([np.ones(len(pairs)), pairs[:, 0]])).fit()
    drawn = resamples(pairs, RESAMPLES, rng)
    drawn -= drawn.mean(axis=1, keepdims=True)
    r2 = drawn.prod(axis=2).sum(axis=1) ** 2 / np.maximum(
        (drawn**2).sum(axis=1).prod(axis=1), 1e-30
    )
    limits = [*fit.conf_int(), percentile_interval(1 - (1 - r2) * (len(pairs) - 1) / fit.df_resid)]
    row: dict[str, float] = {"windows": len(pairs), "recordings": windows["record"].nunique()}
    values = {
        "intercept_ms": fit.params[0],
        "slope": fit.params[1],
        "adjusted_r2": fit.rsquared_adj,
    }
    for (name, value), (low, high) in zip(values.items(), limits, strict=True):
        row |= {name: value, f"{name}_low": low, f"{name}_high": high}
    # What is left once each recording's own level is removed shows agreement within a person.
    columns = windows[["peak_valley_ms", "amplitude_ms"]].astype(float)
    within = columns - columns.groupby(windows["record"]).transform("mean")
    return row | {
        "r": np.corrcoef(pairs.T)[0, 1],
        "r_within_recordings": within.corr().iloc[0, 1],
        "p_value": fit.pvalues[1],
    }


def _stand_in_findings(
    records: pd.DataFrame, windows: pd.DataFrame, line: dict[str, float], alpha: float
) -> list[Finding]:
    shares = records["inspiration_pct"].to_numpy() / 100
    share = paired_t_test(np.zeros(len(shares)), shares)
    determined = int(windows["phase_pct"].notna().sum())
    findings = [
        Finding("inspiration_share", share.estimate, low=share.low, high=share.high),
        Finding(
            "one_minute",
            holds=determined > len(windows) / 2,
            detail=f"amplitude and phase determined in {determined} of {len(windows)} windows",
        ),
        Finding(
            "agrees_with_peak_valley",
            holds=bool(line["slope"] > 0 and line["p_value"] < alpha),
            detail=f"r = {line['r']:.2f} over {line['windows']} windows of "
            f"{line['recordings']} recordings",
        ),
    ]
    for name, column, factor in (
        ("slope", "slope", 1),
        ("intercept_s", "intercept_ms", 1e-3),
        ("adjusted_r2", "adjusted_r2", 1),
    ):
        value, low, high = (factor * line[column + part] for part in ("", "_low", "_high"))
        findings.append(Finding(f"regression.{name}", value, low=low, high=high))
    return findings


def _calibration_findings(rates: pd.DataFrame, alpha: float) -> list[Finding]:
    null = rates[rates["amplitude_change_ms"] == 0]
    findings = []
    for name, rows in (("independent", null.iloc[:1]), ("real", null.iloc[1:])):
        for test in ("f_test", "t_test") if len(rows) else ():
            # A test holds its level unless it rejects clearly more often than it should.
            worst_pct, trials = rows[f"{test}_pct"].max(), int(rows["trials"].iloc[0])
            low_pct, _ = exact_interval_pct(round(worst_pct * trials / 100), trials)
            seen = " to ".join(
                dict.fromkeys(f"{v:.1f}" for v in rows[f"{test}_pct"].agg(["min", "max"]))
            )
            detail = f"{seen} % false positives"
            findings.append(Finding(f"{test}.{name}", holds=low_pct <= 100 * alpha, detail=detail))
    return findings
