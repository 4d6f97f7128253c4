"""The report of a user's cohort."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from tachogram import __version__
from tachogram.analysis.names import axis_label
from tachogram.arrays import Cells
from tachogram.cohorts import figures
from tachogram.cohorts.analyse import Analysis
from tachogram.cohorts.contrasts import Contrast
from tachogram.cohorts.gather import LABELS, Cohort
from tachogram.cohorts.plan import Plan
from tachogram.pages.html import as_yaml, number, render
from tachogram.plots.png import render_png
from tachogram.plots.polar import visits_figure
from tachogram.settings.loading import as_plain
from tachogram.settings.run import CohortSettings

KEY_INDICES = [
    "mean_nn_ms",
    "sdnn_ms",
    "rmssd_ms",
    "qtvi",
    "rsa_amplitude_ms",
    "lf_ms2",
    "hf_ms2",
    "dfa_alpha1",
    "sample_entropy",
    "aci",
]
# Beyond these a page is no longer read, and the files beside it have everything.
MOST_ROWS, MOST_FIGURES = 500, 24


class PairView(NamedTuple):
    """Two levels, or all together, as the page shows them."""

    first: str
    second: str
    test: str
    tested: int
    differing: list[str]
    tests: pd.DataFrame
    models: pd.DataFrame
    roc: bytes


class ContrastView(NamedTuple):
    """One section of the page."""

    contrast: Contrast
    pairs: list[PairView]
    figure: bytes


class Course(NamedTuple):
    """A subject's visits under one condition, with the points of a small plot for each index."""

    subject: str
    about: str
    visits: list[str]
    plots: list[list[Cells]]


def cohort_page(cohort: Cohort, analysis: Analysis, plan: Plan, settings: CohortSettings) -> str:
    """One self-contained page."""
    table, statistics = cohort.table, settings.statistics
    shown = list(statistics.indices) or [name for name in KEY_INDICES if name in table]
    shown = [name for name in shown if table[name].notna().mean() > 0.25][:8]
    described = [
        "n_intervals",
        "duration_s",
        "rejected_pct",
        "n_edits",
        "rhythm",
        "excluded",
        "doubtful",
        *shown[:3],
        "notes",
    ]
    rsa = (
        list(analysis.rsa_pairs.groupby(["subject", "first", "second"], sort=False))
        if len(analysis.rsa_pairs)
        else []
    )
    rejected = (
        table.groupby("group", sort=False)
        .sum(numeric_only=True)
        .filter(regex="^n_(intervals|rejected|gaps|edits)")
    )
    return render(
        "cohort.html",
        sheet=plan.sheet,
        papers=list(plan.papers),
        cohort=cohort,
        analysis=analysis,
        cautions=[*plan.notes, *analysis.cautions],
        settings=as_plain(settings),
        settings_text=as_yaml(settings),
        version=__version__,
        most_rows=MOST_ROWS,
        sections=[
            _section(contrast, analysis, shown, settings.alpha)
            for contrast in analysis.contrasts[:MOST_FIGURES]
        ],
        records=table[[name for name in LABELS if table[name].any()] + described].head(MOST_ROWS),
        rejected=rejected.rename(columns=lambda name: name.removeprefix("n_")).reset_index(),
        courses=list(_courses(table, plan.visits, shown[:5])),
        course_labels=[axis_label(name) for name in shown[:5]],
        rsa_figures=[
            render_png(visits_figure(rows, f"Subject {key[0]}")) for key, rows in rsa[:MOST_FIGURES]
        ],
    )


def _interval(rows: pd.DataFrame, name: str) -> list[str]:
    columns = (rows[name], rows[f"{name}_low"], rows[f"{name}_high"])
    return [
        f"{number(value)} ({number(low)} to {number(high)})" if np.isfinite(low) else number(value)
        for value, low, high in zip(*(column.astype(float) for column in columns), strict=True)
    ]


def _section(
    contrast: Contrast, analysis: Analysis, shown: list[str], alpha: float
) -> ContrastView:
    tests, models = (
        table[(table["factor"] == contrast.factor) & (table["within"] == contrast.within)]
        for table in (analysis.comparison, analysis.classification)
    )
    pairs: list[PairView] = []
    for (first, second), rows in tests.groupby(["first", "second"], sort=False):
        rows = rows.sort_values("p_value", kind="stable")
        fitted = models[(models["first"] == first) & (models["second"] == second)]
        fitted = fitted.sort_values("cv_auc", ascending=False, kind="stable")
        view = rows[["index", "n_first", "n_second", "mean_first", "mean_second"]].assign(
            difference=_interval(rows, "difference"), hedges_g=_interval(rows, "hedges_g")
        )
        view = view.join(rows[["p_value", "p_corrected", "adjusted_p_corrected"]])
        scored = fitted[["index", "second_is", "threshold"]].assign(auc=_interval(fitted, "auc"))
        drawn = len(fitted) and len(pairs) < 6
        pairs.append(
            PairView(
                first,
                second,
                test=rows["test"].iloc[0],
                tested=int(rows["p_value"].count()),
                differing=list(rows.loc[rows["p_corrected"] < alpha, "index"]),
                tests=view.replace("", np.nan).dropna(axis=1, how="all"),
                models=scored.join(fitted.filter(like="cv_")),
                roc=render_png(figures.roc_curves(fitted, analysis.scores, shown))
                if drawn
                else b"",
            )
        )
    figure = render_png(figures.distributions(contrast, shown)) if shown else b""
    return ContrastView(contrast, pairs, figure)


def _courses(table: pd.DataFrame, visits: list[str], indices: list[str]) -> Iterator[Course]:
    """For each subject with several visits, the points of a small plot of each index.

    Coordinates run from 0 to 1. Dates are spaced by time, and other visits evenly.
    """
    dates = pd.to_datetime(pd.Series(visits, dtype=str), format="%Y-%m-%d", errors="coerce")
    when = (dates - dates.min()).dt.days if visits and dates.notna().all() else range(len(visits))
    dated = table[table["visit"] != ""].assign(
        when=table["visit"].map(dict(zip(visits, when, strict=True)))
    )
    repeated = dated[dated.groupby("subject")["visit"].transform("nunique") > 1]
    repeated = repeated[repeated["subject"].isin(repeated["subject"].unique()[:MOST_ROWS])]
    # One scale for everyone, so that a steep line is a large change.
    lowest, span = (
        repeated[indices].min(),
        (repeated[indices].max() - repeated[indices].min()).replace(0, 1),
    )
    for (subject, condition), rows in repeated.groupby(["subject", "condition"], sort=False):
        rows = rows.sort_values("when", kind="stable")
        across = (rows["when"] - rows["when"].min()) / (np.ptp(rows["when"]) or 1)
        heights = (rows[indices] - lowest) / span
        plots = [
            [
                {"x": x, "y": y, "value": value, "visit": visit, "excluded": excluded}
                for x, y, value, visit, excluded in zip(
                    across, heights[name], rows[name], rows["visit"], rows["excluded"], strict=True
                )
                if np.isfinite(value)
            ]
            for name in indices
        ]
        about = ", ".join(filter(None, [*rows["group"].unique(), condition]))
        yield Course(subject, about, list(rows["visit"].unique()), plots)
