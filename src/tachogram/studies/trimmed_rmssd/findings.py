"""What the study concludes, under the ids of the paper's claims."""

import numpy as np
import pandas as pd

from tachogram.claims.findings import Finding, by_majority, cells
from tachogram.studies.trimmed_rmssd.panel import UNTRIMMED, index_label, trims_of

# The paper's own bar for "correlates well" (section V).
HIGH_CORRELATION = 0.95
# The 95th over the 5th percentile of moving windows. Constant variability stays under this.
VARIES = 1.6


def by_record(errors: pd.DataFrame, column: str) -> pd.DataFrame:
    """One column of Table II, with a row for each record and a column for each index."""
    return errors.pivot(index="record", columns="index", values=column)[errors["index"].unique()]


def simulation_conclusions(
    linearity: pd.DataFrame, false: pd.DataFrame, missed: pd.DataFrame, equation: pd.DataFrame
) -> list[Finding]:
    """Linearity, equation 9, and robustness in Gaussian series."""
    trimmed = list(trims_of(list(linearity)))
    slopes = linearity.diff().div(linearity["sd_ms"].diff(), axis=0).iloc[1:]
    kept = slopes.iloc[-1] / slopes.max()
    findings = [
        Finding(
            "linearity.no_saturation",
            holds=bool(kept["pnn50"] < 0.5 < kept[trimmed].min()),
            detail=f"at the largest SD, pNN50 keeps {100 * kept['pnn50']:.0f} % of its steepest "
            f"slope and rMSDDx at least {100 * kept[trimmed].min():.0f} %",
        ),
        Finding(
            "equation_9",
            holds=bool(np.allclose(equation["largest_gap_ms"], 0, atol=1e-6)),
            detail=f"the equation is off by at most {equation['largest_gap_ms'].max():.2g} ms",
        ),
    ]
    middle = equation["direct_ms"].iloc[len(equation) // 2]
    worst = equation.iloc[int(equation["direct_ms"].argmax())]
    findings.append(
        Finding(
            "equation_9.worst_at_half",
            holds=bool(middle == worst["direct_ms"]),
            detail=f"rMSDD is {middle:.0f} ms at α = 0.5 and {worst['direct_ms']:.0f} ms "
            f"at α = {worst['alpha']:.2f}",
        )
    )
    for name, table in (("false", false), ("missed", missed)):
        errors = table.set_index("index").loc[trimmed].filter(regex=r"^error_\d+_mean_pct$")
        ordered = (errors.diff().iloc[1:] < 0).all(axis=None)
        growing = (errors.diff(axis=1).iloc[:, 1:] > 0).all(axis=None)
        last = errors.iloc[:, -1]
        detail = (
            f"with {errors.shape[1]} {name} beats the error is {last.iloc[0]:.0f} % untrimmed "
            f"and {last.iloc[-1]:.0f} % for {index_label(trimmed[-1])}"
        )
        findings.append(Finding(f"robust.{name}", holds=bool(ordered and growing), detail=detail))
    return findings


def orderings(table: pd.DataFrame) -> list[Finding]:
    """Which index errs less than which, over the records."""
    errors = by_record(table, "error_mean_pct")
    steps = errors[list(trims_of(list(errors)))].diff(axis=1).iloc[:, 1:]
    exceptions = list(errors.index[(steps > 0).any(axis=1)])
    findings = [
        Finding("records", len(errors)),
        Finding("ordering.exceptions", detail=", ".join(exceptions) or "none"),
    ]
    for better, worse in (("rmssd_1", UNTRIMMED), ("rmssd_5", "pnn50"), ("pnn50", UNTRIMMED)):
        if better in errors:
            wins = int((errors[better] < errors[worse]).sum())
            detail, most = f"in {wins} of {len(errors)} records", wins > len(errors) / 2
            findings.append(Finding(f"ordering.{better}_beats", wins, holds=most, detail=detail))
    pnn50 = table[table["index"] == "pnn50"]
    rho = pnn50["clean_mean"].rank().corr(pnn50["error_mean_pct"].rank())
    detail = f"Spearman's correlation of pNN50 with its error is {rho:.2f}"
    return [*findings, Finding("ordering.small_pnn50", holds=bool(rho < 0), detail=detail)]


def correlation_findings(correlations: pd.DataFrame) -> list[Finding]:
    """How well the trimmed indices follow rMSDD."""
    worst = correlations.drop(columns="pnn50").min(axis=1).idxmin()
    high = int((correlations > HIGH_CORRELATION).sum().sum())
    # The paper describes its own records here, and infers nothing about others.
    described = Finding(
        "correlation.mostly_high",
        holds=high > correlations.size / 2,
        detail=f"{high} of {correlations.size} correlations exceed {HIGH_CORRELATION}",
    )
    return [
        *cells("correlation", correlations, list(correlations.index)),
        Finding("correlation.worst", detail=str(worst)),
        described,
    ]


def mostly_high(correlations: pd.DataFrame) -> Finding:
    """Whether most indices follow rMSDD closely in most subjects of a new sample."""
    is_high = correlations > HIGH_CORRELATION
    detail = (
        f"{is_high.sum().sum()} of {is_high.size} correlations exceed {HIGH_CORRELATION}; most of "
        "the subject's correlations do so"
    )
    most = int((is_high.mean(axis=1) > 0.5).sum())
    return by_majority("correlation.mostly_high", most, len(correlations), detail)


def exercise_findings(athletes: pd.DataFrame) -> list[Finding]:
    """Whether the trimmed index goes on varying where pNN50 has reached zero."""
    if not len(athletes):
        return []
    detail = f"while pNN50 is 0, the trimmed index still varies more than {VARIES:g}-fold"
    return [
        by_majority(
            "figure_2", int((athletes["trimmed_spread"] > VARIES).sum()), len(athletes), detail
        )
    ]


def sel103_findings(saturation: pd.DataFrame) -> list[Finding]:
    """Whether pNN50 is zero for most of the paper's one patient record."""
    return [
        Finding(
            "figure_3",
            holds=row["pnn50_median_pct"] == 0,
            detail=(
                f"pNN50 is between {row['pnn50_min_pct']:.0f} % and {row['pnn50_max_pct']:.0f} %"
            ),
        )
        for row in saturation.to_dict("records")
    ]
