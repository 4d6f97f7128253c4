"""Figure 2 of the paper, and the index in every cohort."""

import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style
from tachogram.studies.aci.cohorts import STAGES, Cast, public_cast, values_of
from tachogram.studies.aci.settings import Statistics
from tachogram.studies.aci.tables import as_cohorts


def draw(
    measured: Measurements,
    records: pd.DataFrame,
    fractal: pd.DataFrame,
    published: dict[str, float],
    statistics: Statistics,
) -> Outputs:
    """All figures of the study."""
    cohorts, cast = as_cohorts(records), public_cast(statistics.control)
    return {
        "figure_1": measured.figure("gudb", "figure_1") or style.not_drawn("gudb is missing"),
        "figure_2": fractal_curves(fractal),
        "physiology": physiology(cohorts, cast, published),
        "separation": separation(cohorts, cast, statistics.thresholds),
    }


def fractal_curves(fractal: pd.DataFrame) -> Figure:
    """Mean ACI and its 5th and 95th percentiles against the fractal dimension."""
    lengths = fractal["length"].unique()
    figure, panels = style.new_figure(1, len(lengths), sharey=True, squeeze=False)
    for axes, length in zip(panels[0], lengths, strict=True):
        curve = fractal[fractal["length"] == length]
        dimension, label = curve["dimension"], "5th to 95th percentile"
        axes.fill_between(dimension, curve["aci_p5"], curve["aci_p95"], alpha=0.25, label=label)
        axes.plot(dimension, curve["aci_mean"], label="Mean")
        correlation = dimension.corr(curve["aci_mean"])
        axes.set(title=f"{length:,} samples, r = {correlation:.4f}", xlabel="Fractal dimension")
    panels[0, 0].set_ylabel("ACI")
    panels[0, 0].legend(loc="upper left")
    return figure


def physiology(cohorts: pd.DataFrame, cast: Cast, published: dict[str, float]) -> Figure:
    """Breathing and exercise, beside the paper's means."""
    figure, (breathing, exercise) = style.new_figure(1, 2, sharey=True, width_ratios=[2, 3])
    for axes, parts, shown, names in (
        (breathing, ("gudb", "meditation"), cast.breathing, ("Free", "Paced")),
        (exercise, STAGES, STAGES, ("Rest", "Peak effort", "After effort")),
    ):
        labels = []
        for position, (part, cohort, name) in enumerate(zip(parts, shown, names, strict=True)):
            values = values_of(cohorts, cohort)
            labels.append(f"{name}\nn = {len(values)}")
            style.box_with_points(axes, position, values, style.BLUE)
            if f"aci.{part}.mean" in published:
                mean, sd = published[f"aci.{part}.mean"], published[f"aci.{part}.sd"]
                theirs = axes.errorbar(position + 0.38, mean, sd, **style.PUBLISHED)
        axes.set_xticks(range(len(names)), labels)
    breathing.set(title=f"a  Breathing ({cast.source})", ylabel="ACI", ylim=(0, 1))
    exercise.set_title(f"b  Exercise ({cast.source})")
    exercise.legend([theirs], ["Published mean ± SD"], loc="lower right")
    return figure


def separation(cohorts: pd.DataFrame, cast: Cast, thresholds: dict[str, float]) -> Figure:
    """Every subject of each cohort, against the threshold published for each."""
    figure, axes = style.new_figure(height_in=3.3)
    own = {
        datasets[0]: thresholds[group]
        for group, datasets in cast.patients.items()
        if len(datasets) == 1
    }
    labels = []
    for position, (dataset, name) in enumerate(cast.names.items()):
        values, threshold = values_of(cohorts, dataset), own.get(dataset, thresholds["ab"])
        colour = style.BLUE if dataset in cast.controls else style.VERMILION
        style.box_with_points(axes, position, values, colour)
        line = axes.hlines(threshold, position - 0.5, position + 0.5, style.BLACK, "--", lw=0.9)
        labels.append(f"{name}\n{(values > threshold).sum()} of {len(values)} > {threshold:g}")
    axes.set_xticks(range(len(labels)), labels)
    axes.set(ylabel="ACI", ylim=(0, 1), xlim=(-0.5, len(labels) - 0.5))
    axes.legend([line], ["Published threshold"], loc="lower right")
    return figure
