"""Figure 4, and the calibration of the tests."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style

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
    return figures | {"figure_4": against_peak_valley(windows, regression.iloc[0], published)}


def against_peak_valley(
    windows: pd.DataFrame, line: pd.Series, published: dict[str, float]
) -> Figure:
    """The polar amplitude of each window against its peak-valley estimate."""
    figure, axes = style.new_figure(height_in=3.2)
    for marker, (record, rows) in zip(style.MARKERS, windows.groupby("record"), strict=False):
        axes.plot(rows["peak_valley_ms"], rows["amplitude_ms"], marker, label=record)
    ends_ms = np.array([0, windows["peak_valley_ms"].max()])
    theirs = {key.removeprefix("regression."): value for key, value in published.items()}
    theirs["intercept_ms"] = 1000 * theirs["intercept_s"]
    for name, fit, dashes in (("Obtained", line, "-"), ("Published", theirs, "--")):
        label = f"{name}: slope {fit['slope']:.2f}, adjusted R² {fit['adjusted_r2']:.2f}"
        fitted_ms = fit["intercept_ms"] + fit["slope"] * ends_ms
        axes.plot(ends_ms, fitted_ms, dashes, color=style.BLACK, label=label)
    axes.set(xlabel="Peak-valley estimate (ms)", ylabel="Polar amplitude (ms)", xlim=0, ylim=0)
    axes.set_title(f"{line['windows']} windows of {line['recordings']} stand-ins, not independent")
    axes.legend(loc="lower right")
    return figure


def calibration(rates: pd.DataFrame, alpha: float) -> Figure:
    """False positives of the published and the block tests, and the power of both for cosines."""
    figure, (level, power) = style.new_figure(1, 2, 3.3, width_ratios=[3, 2])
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
    for _, rows in rates.groupby("residuals", sort=False):
        for test, colour in zip(("f_test", "block_cosine"), colours[2:], strict=True):
            power.plot(rows["amplitude_change_ms"], rows[f"{test}_pct"], ".-", color=colour, lw=0.7)
    power.set(title="b  Power, by kind of residual", ylim=(0, 102))
    power.set(xlabel="True change in amplitude (ms)", ylabel="Rejections (%)")
    figure.legend(loc="outside lower center", ncols=5)
    return figure
