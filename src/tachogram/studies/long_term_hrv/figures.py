"""Figures 1 and 2 of the paper."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.plots import style
from tachogram.studies.long_term_hrv.groups import GROUP_NAMES, MEASURES, split, stem


def draw(
    records: pd.DataFrame,
    classifier: pd.DataFrame,
    published: dict[str, float],
    names: dict[str, str] = GROUP_NAMES,
) -> dict[str, Figure]:
    """Both figures, with the published values beside ours."""
    return {
        "figure_1": box_plots(records, published, names),
        "figure_2": densities(records, classifier.iloc[0], published, names),
    }


def box_plots(records: pd.DataFrame, published: dict[str, float], names: dict[str, str]) -> Figure:
    """SDNN and SDANN by group."""
    figure, panels = style.new_figure(1, 2, sharey=True)
    for axes, column in zip(panels, ("sdnn_ms", "sdann_ms"), strict=True):
        groups = dict(zip(GROUP_NAMES, split(records, column), strict=True))
        for position, (group, values) in enumerate(groups.items()):
            style.box_with_points(axes, position, values, style.COLOURS[position])
            cell = f"table_2.{stem(column)}.{group}"
            ours = axes.errorbar(
                position + 0.34, values.mean(), values.std(ddof=1), fmt="o", color=style.GREY
            )
            theirs = axes.errorbar(
                position + 0.43, published[f"{cell}_mean"], published[f"{cell}_sd"],
                **style.PUBLISHED,
            )  # fmt: skip
        axes.set_xticks([0, 1], [f"{names[g]} (n = {len(v)})" for g, v in groups.items()])
        axes.set_ylabel(f"{MEASURES[column]} (ms)")
        axes.tick_params(labelleft=True)
    panels[0].set_ylim(bottom=0)
    panels[1].legend([ours, theirs], ["Obtained mean ± SD", "Published mean ± SD"])
    return figure


def densities(
    records: pd.DataFrame, classifier: pd.Series, published: dict[str, float], names: dict[str, str]
) -> Figure:
    """The two fitted densities, scaled by their priors, above each subject's SDNN."""
    figure, (axes, strip) = style.new_figure(2, 1, 3.2, sharex=True, height_ratios=[4, 1])
    groups = split(records, "sdnn_ms")
    everyone, sd_ms = np.concatenate(groups), classifier["pooled_sd_ms"]
    sdnn_ms = np.linspace(0, everyone.max() + sd_ms, 300)
    for position, (name, values) in enumerate(zip(names.values(), groups, strict=True)):
        density = np.exp(-0.5 * ((sdnn_ms - values.mean()) / sd_ms) ** 2) / np.sqrt(2 * np.pi)
        axes.plot(sdnn_ms, density / sd_ms * len(values) / len(everyone), label=name)
        strip.plot(values, style.spread(position, len(values)), style.MARKERS[position], alpha=0.7)
    ours_ms, theirs_ms = classifier["threshold_ms"], published["classifier.sdnn.threshold_ms"]
    axes.axvline(ours_ms, color=style.GREY, ls="--", label=f"Threshold, {ours_ms:.2f} ms")
    strip.axvline(ours_ms, color=style.GREY, ls="--")
    label = f"Published threshold, {theirs_ms:.2f} ms"
    axes.plot(theirs_ms, 0, **style.PUBLISHED, label=label, clip_on=False)
    axes.set(ylabel="Density × prior (1/ms)", ylim=(0, None))
    axes.legend(loc="upper left")
    strip.set_yticks([0, 1], names.values())
    strip.set(xlabel="SDNN (ms)", ylim=(1.5, -0.5), xlim=(0, None))
    return figure
