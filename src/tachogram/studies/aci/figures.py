"""Figure 2 of the paper, and the index in every cohort."""

import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style
from tachogram.studies.aci.cohorts import COHORT_NAMES, CONTROLS, values_of


def draw(
    measured: Measurements,
    records: pd.DataFrame,
    fractal: pd.DataFrame,
    published: dict[str, float],
) -> Outputs:
    """All figures of the study."""
    return {
        "figure_1": measured.figure("gudb", "figure_1") or style.not_drawn("gudb is missing"),
        "figure_2": fractal_curves(fractal),
        "physiology": physiology(records, published),
        "separation": separation(records, published["table_5.ab.threshold"]),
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


def physiology(records: pd.DataFrame, published: dict[str, float]) -> Figure:
    """Breathing and exercise on the stand-ins, beside the paper's means."""
    figure, (breathing, exercise) = style.new_figure(1, 2, sharey=True, width_ratios=[2, 3])
    for axes, key, names in (
        (breathing, "dataset", {"gudb": "Free (gudb)", "meditation": "Paced (meditation)"}),
        (exercise, "stage", {"rest": "Rest", "effort": "Peak effort", "recovery": "Recovery"}),
    ):
        labels = []
        for position, (cohort, name) in enumerate(names.items()):
            values = records.loc[records[key] == cohort, "aci"].dropna().to_numpy()
            labels.append(f"{name}\nn = {len(values)}")
            style.box_with_points(axes, position, values, style.BLUE)
            if f"aci.{cohort}.mean" in published:
                mean, sd = published[f"aci.{cohort}.mean"], published[f"aci.{cohort}.sd"]
                theirs = axes.errorbar(position + 0.38, mean, sd, **style.PUBLISHED)
        axes.set_xticks(range(len(names)), labels)
    breathing.set(title="a  Breathing (stand-ins)", ylabel="ACI", ylim=(0, 1))
    exercise.set_title("b  Exercise (stand-in: actes)")
    exercise.legend([theirs], ["Published mean ± SD"], loc="lower right")
    return figure


def separation(records: pd.DataFrame, threshold: float) -> Figure:
    """Every record of the healthy and the patient cohorts, against the published threshold."""
    figure, axes = style.new_figure()
    labels = []
    for position, (dataset, name) in enumerate(COHORT_NAMES.items()):
        values = values_of(records, dataset)
        colour = style.BLUE if dataset in CONTROLS else style.VERMILION
        style.box_with_points(axes, position, values, colour)
        labels.append(f"{name}\n{(values > threshold).sum()} of {len(values)} above")
    axes.axhline(threshold, color=style.BLACK, ls="--", label=f"Published threshold, {threshold:g}")
    axes.set_xticks(range(len(labels)), labels)
    axes.set(ylabel="ACI", ylim=(0, 1))
    axes.legend(loc="lower right")
    return figure
