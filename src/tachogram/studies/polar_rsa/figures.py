"""Figure 4, and the calibration of the tests."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style
from tachogram.studies.polar_rsa.tables import PAIR

MISSING = "the stand-in recordings are missing"


def draw(
    measured: Measurements,
    windows: pd.DataFrame,
    regression: pd.DataFrame,
    rejection_rates: pd.DataFrame,
    published: dict[str, float],
    alpha: float,
) -> Outputs:
    """All figures but the simulated mission's."""
    figures: Outputs = {"calibration": calibration(rejection_rates, alpha)}
    for name in ("figure_1", "figure_2", "figure_3"):
        drawn = filter(None, (measured.figure(dataset, name) for dataset in measured.datasets))
        figures[name] = next(drawn, None) or style.not_drawn(MISSING)
    if not len(regression):
        return figures | {"figure_4": style.not_drawn(MISSING)}
    return figures | {
        "figure_4": against_peak_valley(
            windows.assign(subject=windows["record"]), regression.iloc[0], published
        )
    }


def against_peak_valley(
    windows: pd.DataFrame, line: pd.Series, published: dict[str, float], source: str = "stand-ins"
) -> Figure:
    """The polar amplitude against peak-valley, for each subject and faintly for each window."""
    figure, axes = style.new_figure(height_in=3.2)
    subjects = windows.dropna(subset=PAIR).groupby("subject")[PAIR]
    for position, (subject, rows) in enumerate(subjects):
        named = len(subjects) <= len(style.COLOURS)
        look = {
            "marker": style.MARKERS[position * named],
            "color": style.COLOURS[position * named],
            "ls": "none",
        }
        axes.plot(*rows.to_numpy().T, **look, ms=2.5, alpha=0.4, mew=0)
        axes.plot(*rows.mean(), **look, ms=6, mec="white", label=f" {subject}" if named else None)
    ends_ms = np.array([0, windows["peak_valley_ms"].max()])
    theirs = {key.removeprefix("regression."): value for key, value in published.items()}
    theirs["intercept_ms"] = 1000 * theirs["intercept_s"]
    for name, fit, dashes in (("Obtained", line, "-"), ("Published", theirs, "--")):
        label = f"{name}: slope {fit['slope']:.2f}, adjusted R² {fit['adjusted_r2']:.2f}"
        fitted_ms = fit["intercept_ms"] + fit["slope"] * ends_ms
        axes.plot(ends_ms, fitted_ms, dashes, color=style.BLACK, label=label)
    axes.set(xlabel="Peak-valley estimate (ms)", ylabel="Polar amplitude (ms)", xlim=0, ylim=0)
    axes.set_title(
        f"The means of {line['subjects']} {source} (p = {line['p_value']:.2g}), with their "
        "windows faint"
    )
    axes.legend(loc="lower right")
    return figure


def calibration(rates: pd.DataFrame, alpha: float) -> Figure:
    """False positives of the published and the block tests, and the power of both for cosines."""
    figure, _ = style.new_figure(height_in=4.8)
    figure.clear()
    upper, lower = figure.subfigures(2, height_ratios=[3, 2])
    level, kinds = upper.subplots(), rates.groupby("residuals", sort=False)
    null = rates[rates["amplitude_change_ms"] == 0]
    names = {"t_test": "Means: t-test", "block_mean": "Means: blocks"}
    names |= {"f_test": "Cosines: F-test", "block_cosine": "Cosines: blocks"}
    colours = (style.ORANGE, style.SKY, style.VERMILION, style.BLUE)
    for shift, (test, name) in enumerate(names.items()):
        at = np.arange(len(null)) + 0.2 * shift - 0.3
        level.barh(at, null[f"{test}_pct"], 0.19, color=colours[shift], label=name)
    level.axvline(100 * alpha, color=style.BLACK, ls="--", lw=0.8, label="Nominal")
    level.set_yticks(range(len(null)), null["residuals"])
    level.set(title="a  No true difference", xlabel="False positives (%)")
    level.set(ylabel="Simulated residuals", ylim=(len(null) - 0.5, -0.5))
    level.legend(loc="upper right")
    panels = lower.subplots(1, len(kinds), sharey=True, squeeze=False)[0]
    for axes, (kind, rows) in zip(panels, kinds, strict=True):
        for test, colour, marker in zip(("f_test", "block_cosine"), colours[2:], "so", strict=True):
            axes.plot(
                rows["amplitude_change_ms"],
                rows[f"{test}_pct"],
                marker=marker,
                ms=3,
                color=colour,
                clip_on=False,
            )
        axes.set(title=kind, ylim=(0, 100))
    panels[0].set_ylabel("Rejections (%)")
    lower.suptitle("b  Power of the two tests of the cosines", x=0.07, ha="left", fontsize=8.5)
    lower.supxlabel("True change in amplitude (ms)", fontsize=8)
    return figure
