"""The study's figures, of which Figure 4 is drawn here."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.claims.prose import p_text, with_interval
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style
from tachogram.studies.polar_rsa.audit_figures import breathing_rate, calibration
from tachogram.studies.polar_rsa.settings import STAND_IN
from tachogram.studies.polar_rsa.tables import PAIR, of_stand_in

MISSING = "the stand-in recordings are missing"


def draw(
    measured: Measurements,
    windows: pd.DataFrame,
    regression: pd.DataFrame,
    level: pd.DataFrame,
    sweeps: pd.DataFrame,
    rejection_rates: pd.DataFrame,
    by_breathing_rate: pd.DataFrame,
    published: dict[str, float],
    alpha: float,
) -> Outputs:
    """All figures but the simulated mission's."""
    figures: Outputs = {
        "calibration": calibration(
            of_stand_in(measured.table("false_positives")), level, rejection_rates, alpha
        ),
        "breathing_rate": breathing_rate(by_breathing_rate, measured.table("sweeps"), sweeps),
    }
    for name in ("figure_1", "figure_2", "figure_3"):
        drawn = filter(None, (measured.figure(dataset, name) for dataset in measured.datasets))
        figures[name] = next(drawn, None) or style.not_drawn(MISSING)
    if not len(regression):
        return figures | {"figure_4": style.not_drawn(MISSING)}
    return figures | {
        "figure_4": against_peak_valley(
            of_stand_in(windows), regression.iloc[0], published, f"subjects of {STAND_IN}"
        )
    }


def against_peak_valley(
    windows: pd.DataFrame, line: pd.Series, published: dict[str, float], source: str
) -> Figure:
    """The polar amplitude against peak-valley, for each subject and faintly for each window."""
    figure, axes = style.new_figure(height_in=3.2)
    subjects = windows.dropna(subset=PAIR).groupby("subject")[PAIR]
    for position, (subject, rows) in enumerate(subjects):
        named = len(subjects) <= len(style.COLOURS)
        own = position if named else 0
        look = {"marker": style.MARKERS[own], "color": style.COLOURS[own], "ls": "none"}
        axes.plot(*rows.to_numpy().T, **look, ms=2.5, alpha=0.4, mew=0)
        axes.plot(*rows.mean(), **look, ms=6, mec="white", label=f" {subject}" if named else None)
    ends_ms = np.array([0, windows["peak_valley_ms"].max()])
    theirs = {key.removeprefix("regression."): value for key, value in published.items()}
    theirs["intercept_ms"] = 1000 * theirs["intercept_s"]
    for name, fit, dashes in (("Obtained", line, "-"), ("Published", theirs, "--")):
        slope = with_interval(
            fit["slope"], fit.get("slope_low", np.nan), fit.get("slope_high", np.nan), 2
        )
        label = f"{name}: slope {slope}, adjusted R² {fit['adjusted_r2']:.2f}"
        fitted_ms = fit["intercept_ms"] + fit["slope"] * ends_ms
        axes.plot(ends_ms, fitted_ms, dashes, color=style.BLACK, label=label)
    axes.set(xlabel="Peak-valley estimate (ms)", ylabel="Polar amplitude (ms)", xlim=0, ylim=0)
    axes.set_title(
        f"{line['subjects']} {source} ({p_text(line['p_value'])}). Large dots are their means, and "
        "small dots single windows."
    )
    axes.legend(loc="lower right")
    return figure
